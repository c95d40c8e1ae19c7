#![doc = include_str!("../README.md")]

mod entry;
mod extent;
mod frame;
mod headed;
mod layout;
mod lines;
mod meaning;
mod number;
mod numeric_labels;
mod sections;
#[doc(hidden)]
pub mod sudoku_check;
mod summaries;
mod triples;
mod values;

use reinas_core::{Square, Weights};
use reinas_output::plural;
use reinas_tables::container::Part;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;

use crate::sudoku_check::{is_plainly_sudoku, refusal};
use lines::Spaces;
use sections::Sections;

pub use entry::Entry;
pub use number::DecimalMark;
pub use reinas_tables::{CellRange, Format, ParseError, Source};

/// Reads one square table in any common form. `mark` settles whether `1,234` and `1.234` are
/// decimals or thousands, where the file itself does not.
///
/// ```
/// use reinas_weight_files::{self as weights, Source};
///
/// let text = "Costs\n;a;b\n1;1,5 €;x\n0;3 €;4 €\n";
/// let table = weights::read(&mut Source::new("costs.csv", text.as_bytes()), None)?;
/// assert_eq!(weights::to_csv(&table), "3.0,4.0\n1.5,x\n");
/// # Ok::<(), reinas_weight_files::ParseError>(())
/// ```
pub fn read(source: &mut Source<'_>, mark: Option<DecimalMark>) -> Result<Weights> {
    let entries = read_all(source, mark)?;
    only(entries).map_err(|error| source.own(error))
}

/// Reads a file of one or more boards, each as [`read`] does. If one board is bad, the whole file
/// is refused.
pub fn read_all(source: &mut Source<'_>, mark: Option<DecimalMark>) -> Result<Vec<Entry>> {
    let entries = read_all_even_sudoku(source, mark)?;
    let cells = |weights: &Weights| {
        let size = weights.size();
        let digit =
            |cell: usize| u8::try_from(weights.get(Square::new(cell / size, cell % size))?).ok();
        (0..size * size).map(digit).collect::<Option<Vec<_>>>()
    };
    // A small table may keep a Sudoku's rules by chance.
    let is_sudoku = |entry: &Entry| {
        entry.weights.size() >= 9 && cells(&entry.weights).is_some_and(is_plainly_sudoku)
    };
    if !source.reading.says(Format::Plain) && entries.iter().all(is_sudoku) {
        let remedy = "if it is meant as weights, say --format plain";
        return Err(source.own(refusal(entries[0].line, remedy)));
    }
    Ok(entries)
}

/// Does what [`read_all`] does, for a caller who knows that the file holds weights even if they
/// look like a Sudoku.
#[doc(hidden)]
pub fn read_all_even_sudoku(
    source: &mut Source<'_>,
    mark: Option<DecimalMark>,
) -> Result<Vec<Entry>> {
    entries(source, mark).map_err(|error| source.own(error))
}

fn only(mut entries: Vec<Entry>) -> Result<Weights> {
    match entries.get(1) {
        Some(second) => Err(ParseError::at(
            second.line,
            "a second board starts here, where one is needed",
        )),
        None => Ok(entries.remove(0).weights),
    }
}

fn entries(source: &mut Source<'_>, mark: Option<DecimalMark>) -> Result<Vec<Entry>> {
    let parts = extent::parts_within_limits(source)?;
    let mark = mark.or(source.reading.stated("decimal")?);

    // Between tabs, `1 234` may be one number or two. Only one of these makes the table square, so
    // both are tried.
    let mut reading = source.reading.clone();
    let entries =
        interpret(&parts, Spaces::GroupThousands, mark, &mut reading).or_else(|error| {
            if !parts.iter().any(has_tabs_and_spaces) {
                return Err(error);
            }
            reading = source.reading.clone();
            interpret(&parts, Spaces::Separate, mark, &mut reading).or(Err(error))
        })?;
    reading.found(match &entries[..] {
        [only] => format!("{0}x{0} weights", only.weights.size()),
        several => format!("{} of weights", plural(several.len(), "board")),
    });
    source.reading = reading;
    Ok(entries)
}

fn has_tabs_and_spaces(part: &Part) -> bool {
    matches!(part, Part::Line(line) if line.text.contains('\t') && line.text.contains(' '))
}

fn interpret(
    parts: &[Part],
    spaces: Spaces,
    mark: Option<DecimalMark>,
    reading: &mut Reading,
) -> Result<Vec<Entry>> {
    let mut sections = Sections::default();
    let mut splitter = lines::Splitter::new(spaces);
    let is_record =
        |part: &Part| matches!(part, Part::Value(value) if values::is_flat_record(&value.node));
    for parts in parts.chunk_by(|a, b| is_record(a) && is_record(b)) {
        match parts {
            [Part::Line(line)] => splitter.add(line, &mut sections, reading)?,
            [Part::Value(value)] => values::add(value, &mut sections, reading)?,
            [Part::Table(table)] => sections.add_board(frame::of_picked(table, reading)?),
            records => values::add_records(records, &mut sections, reading)?,
        }
    }
    meaning::weights(&sections.into_boards(reading)?, mark, reading)
}

/// Writes the table as [`to_csv`] does, but with all the digits that the weights of a
/// [rounded](Weights::is_rounded) table were given with, so that it reads back as the same problem.
pub fn to_exact_csv(weights: &Weights) -> String {
    let lines = format!("{weights:#}").replace(' ', ",");
    lines.lines().flat_map(|line| [line, "\n"]).collect()
}

/// The table as CSV with no header, with `x` on forbidden squares.
pub fn to_csv(weights: &Weights) -> String {
    let cell = |row, column| {
        weights
            .get(Square::new(row, column))
            .map_or("x".into(), |weight| weights.format(weight))
    };
    (0..weights.size())
        .map(|row| {
            (0..weights.size())
                .map(|column| cell(row, column))
                .collect::<Vec<_>>()
                .join(",")
                + "\n"
        })
        .collect()
}
