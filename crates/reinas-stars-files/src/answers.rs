//! A file of answers without their puzzles.

use reinas_output::plural;
use reinas_regions::{Puzzle, Squares};
use reinas_tables::container::{Line, Node, Part};
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::{has_word, is_rule, placed, split};
use reinas_tables::{ParseError, Source};

use crate::marks::{self, Marks, are_marks};
use crate::text::{is_blank, without_comment};
use crate::{cells, grid, values};

/// The most lines without a gap. A longer run is refused before it takes much memory.
const MOST_LINES: usize = 1 << 20;
const FORMS: &str =
    "an answer is a list of [row, column] pairs, a string of bits or a grid of marks";

/// Reads the stars of every answer in a file, for boards of `size`.
///
/// An answer is a list of pairs or of squares such as `r1c3`, a string of bits, a grid of marks, or
/// the JSON or the picture that reinas writes for a solution.
///
/// ```
/// use reinas_stars_files::{Source, read_answers};
///
/// let text = "[[0, 1], [1, 3], [2, 0], [3, 2]]\n0100000110000010\n";
/// let answers = read_answers(&mut Source::new("answers.txt", text.as_bytes()), 4)?;
/// assert_eq!(answers[0], answers[1]);
/// # Ok::<(), reinas_stars_files::ParseError>(())
/// ```
pub fn read_answers(source: &mut Source<'_>, size: usize) -> Result<Vec<Squares>, ParseError> {
    let answers = all_answers(source, size).map_err(|error| source.own(error))?;
    source.reading.found(plural(answers.len(), "answer"));
    Ok(answers)
}

fn all_answers(source: &mut Source<'_>, size: usize) -> Result<Vec<Squares>> {
    if !(1..=Puzzle::MAX_SIZE).contains(&size) {
        return Err(ParseError::new("", format!("no board has {size} rows")));
    }
    let (mut answers, mut block) = (Vec::new(), Vec::new());
    while let Some(part) = source.next_part()? {
        let reading = &mut source.reading;
        if !matches!(&part, Part::Line(line) if !line.after_gap && !is_blank(line)) {
            answers.extend(of_block(&std::mem::take(&mut block), size, reading)?);
        }
        match part {
            Part::Line(line) if block.len() == MOST_LINES => {
                let cause = format!("there are more lines than the limit of {MOST_LINES}");
                return Err(ParseError::at(line.number, cause));
            }
            Part::Line(line) => block.extend(without_comment(line).filter(|line| !is_blank(line))),
            Part::Value(value) => answers.extend(of_node(&value.node, size, reading)?),
            Part::Table(table) => answers.push(Marks::of_table(table, size, 1, reading)?.stars),
        }
    }
    answers.extend(of_block(&block, size, &mut source.reading)?);
    if answers.is_empty() {
        return Err(ParseError::at(
            1,
            format!("there is no answer in the file; {FORMS}"),
        ));
    }
    Ok(answers)
}

fn of_node(node: &Node, size: usize, reading: &mut Reading) -> Result<Vec<Squares>> {
    let own = values::answer_field(node).unwrap_or(node);
    let stars = marks::stars_of(own, size, reading);
    let is_list = |items: &&[Node]| items.iter().all(|item| item.number().is_none());
    match (stars, own.items().filter(is_list)) {
        (Some(Ok(stars)), _) => Ok(vec![stars]),
        (None, Some(items)) => {
            let each = items.iter().map(|item| of_node(item, size, reading));
            Ok(each.collect::<Result<Vec<_>>>()?.concat())
        }
        (Some(Err(error)), _) => Err(error),
        (None, None) => Err(node.error(format!("this holds no answer; {FORMS}"))),
    }
}

/// The answers in lines that have no gap between them.
fn of_block(mut lines: &[Line], size: usize, reading: &mut Reading) -> Result<Vec<Squares>> {
    let mut answers = Vec::new();
    while let Some(first) = lines.first() {
        let is_whole = |line: &Line| split::characters(&line.text).count() > 2 * size;
        let is_row =
            |line: &&Line| are_marks(&line.text) && (!is_whole(line) || is_rule(&line.text));
        let rows = lines.iter().take_while(is_row).count();
        let pairs = lines.iter().take_while(|line| pair(line).is_some()).count();
        let mut count = 1;
        if pairs > rows {
            count = pairs;
            let pairs: Vec<_> = lines[..count].iter().filter_map(pair).collect();
            let base = placed::evident_base(pairs.iter().flatten().copied(), size, reading)
                .ok_or_else(|| placed::unknown_base(first.number))?;
            answers.push(marks::squares(&pairs, base, size, first.number)?);
        } else if rows > 1 {
            let has_rules = lines[..rows].iter().any(|line| is_rule(&line.text));
            let is_stack = rows.is_multiple_of(size) && !has_rules;
            count = if is_stack { size } else { rows };
            answers.push(Marks::of_lines(&lines[..count], size, reading)?.stars);
        } else if are_marks(&first.text) {
            answers.push(Marks::of_text(&first.text, size, first.number)?.stars);
        } else if let Some(pairs) = named_squares(&first.text) {
            answers.push(marks::squares(&pairs, 1, size, first.number)?);
        } else if let Some((stars, rows)) = picture(lines, size, reading)? {
            count = rows;
            answers.push(stars);
        } else if has_word(&first.text) {
            reading.pass_over(first.number);
        } else {
            return Err(ParseError::at(
                first.number,
                format!("this is no answer; {FORMS}"),
            ));
        }
        lines = &lines[count..];
    }
    Ok(answers)
}

/// The row and the column on a line such as `3,5`.
fn pair(line: &Line) -> Option<[usize; 2]> {
    let numbers = line.text.split([',', ';', '\t', ' ']);
    let numbers = numbers.filter(|number| !number.is_empty());
    let numbers: Option<Vec<_>> = numbers.map(|number| number.parse().ok()).collect();
    numbers?.try_into().ok()
}

/// The rows and columns of a line such as `r1c2 r2c4`.
fn named_squares(text: &str) -> Option<Vec<[usize; 2]>> {
    let square = |name: &str| {
        let (row, column) = name.strip_prefix(['r', 'R'])?.split_once(['c', 'C'])?;
        Some([row.parse().ok()?, column.parse().ok()?])
    };
    let names = text.split([',', ';', '\t', ' ']);
    names.filter(|name| !name.is_empty()).map(square).collect()
}

/// The stars of a grid of regions at the start of `lines`, and the number of its lines.
fn picture(lines: &[Line], size: usize, reading: &mut Reading) -> Result<Option<(Squares, usize)>> {
    let rows = &lines[..size.min(lines.len())];
    let has_stars = rows.iter().any(|row| row.text.contains(cells::STARS));
    let found = has_stars.then(|| grid::first(rows, Some(size), &mut reading.clone()));
    let Some(mut found) = found
        .flatten()
        .filter(|found| found.lines.start == rows[0].number)
    else {
        return Ok(None);
    };
    let draft = found.drafts.remove(0)?;
    draft.check_size(size)?;
    Ok(Some((*draft.puzzle.given(), size)))
}
