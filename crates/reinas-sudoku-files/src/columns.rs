//! Lists with a whole puzzle in each line, perhaps beside a number, a rating, a link or its solution.

use std::ops::Range;

use reinas_tables::container::Line;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::Labels;
use reinas_tables::shape::{Row, has_word, split};
use reinas_tables::{Format, ParseError};

use crate::block::Block;
use crate::record::{
    LONGEST_ROW, MOST_CELLS, Record, USUAL_LENGTHS, choose, is_long_field, is_rounded_puzzle,
    is_small_field, is_solved, names_puzzle, names_solution, packed, with_spaces,
};

fn is_puzzle(field: &str) -> bool {
    is_long_field(field) || is_small_field(field)
}

/// The words of a line that may hold a puzzle.
fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    let is_link = text.contains("://");
    let is_gap = move |symbol: char| {
        symbol.is_whitespace()
            || ",;:\"'|=".contains(symbol)
            || (is_link && "/?&#()<>".contains(symbol))
    };
    text.split(is_gap).filter(|word| !word.is_empty())
}

fn delimited(line: &Line, reading: &Reading) -> Option<Row> {
    split::delimiter_of(&line.text, reading).map(|delimiter| split::delimited(line, delimiter))
}

/// The columns that hold the puzzle, if `heading` counts its cells as `id,c1,c2,...,c81` does.
///
/// The labels of a 16x16 start like those of a 9x9, so the larger sizes are tried first. But the
/// labels may also count on through a solution: 162 of them are two 9x9s, and not a 12x12. So a larger
/// size is taken only if whole grids of it fill nearly all the heading.
fn columns_of_cells(heading: &Row) -> Option<Range<usize>> {
    const MOST_COLUMNS_BEFORE: usize = 3;
    const MOST_OTHER_COLUMNS: usize = 12;
    let width = heading.filled()?.end;
    let is_counted = |columns: &Range<usize>| {
        Labels::of(heading.cells().take(columns.end).skip(columns.start))
            .is_some_and(|labels| labels.len() == columns.len())
    };
    (USUAL_LENGTHS.into_iter().rev())
        .filter(|&length| length == 81 || width % length <= MOST_OTHER_COLUMNS)
        .flat_map(|length| (0..=MOST_COLUMNS_BEFORE).map(move |start| start..start + length))
        .find(is_counted)
}

/// What a file's heading and earlier lines have shown of its columns.
#[derive(Default)]
pub(crate) struct Columns {
    /// The column whose heading is `puzzle` or a word like it.
    named: Option<usize>,
    /// The column whose heading is `solution` or a word like it.
    solutions: Option<usize>,
    /// The last line of prose, which may be the heading.
    heading: Row,
    /// Whether the columns that are left out under that heading have been named.
    has_named_others: bool,
    has_solutions: bool,
    has_links: bool,
    /// The columns of the puzzle, if each of its cells has one.
    cells: Option<Range<usize>>,
}

impl Columns {
    pub(crate) fn take_heading(&mut self, cells: &Row) {
        let is_heading = cells
            .cells()
            .filter(|cell| !cell.is_empty())
            .nth(1)
            .is_some();
        self.named = cells.cells().position(names_puzzle).filter(|_| is_heading);
        self.solutions = cells
            .cells()
            .position(names_solution)
            .filter(|_| is_heading);
        self.has_solutions = self.solutions.is_some() && self.named.is_some();
        self.heading = cells.clone();
        self.has_named_others = false;
    }

    /// Names what stands beside the puzzle on `line`, if that is the first line under its heading.
    /// A solution is not named if it is read.
    pub(crate) fn leave_out_others(
        &mut self,
        line: &Line,
        is_solution_read: bool,
        reading: &mut Reading,
    ) {
        if std::mem::replace(&mut self.has_named_others, true) {
            return;
        }
        let cells =
            delimited(line, reading).unwrap_or_else(|| Row::new(0, split::words(&line.text)));
        let fields: Vec<_> = cells
            .cells()
            .filter(|cell| words(cell).any(is_puzzle))
            .collect();
        let puzzles = choose(&fields);
        let names_the_puzzle = self
            .named
            .is_none_or(|column| fields.contains(&cells.cell(column)));
        let is_headed = self.heading.len() == cells.len() && names_the_puzzle;
        if is_headed {
            reading.take_heading();
            reading.take_separator(split::delimiter_of(&line.text, reading).unwrap_or(' '));
        }
        let mut names = self.heading.cells();
        for (index, cell) in cells.cells().enumerate().filter(|_| !fields.is_empty()) {
            let is_in = |named: Option<usize>, found: &[&str]| {
                named
                    .filter(|_| is_headed)
                    .map_or(found.contains(&cell), |column| column == index)
            };
            let (is_puzzle, is_solution) =
                (is_in(self.named, &puzzles), is_in(self.solutions, &fields));
            let name = names.next().unwrap_or("");
            match () {
                () if is_puzzle || (is_solution && is_solution_read) => {}
                () if is_headed && !name.is_empty() => {
                    reading.leave_out_column(index, &quoted(name))
                }
                () if !cell.is_empty() => {
                    reading.leave_out_column(index, &format!("such as {}", quoted(cell)))
                }
                () => {}
            }
        }
    }

    /// The solution or the attempt that stands on `line` beside its only puzzle.
    pub(crate) fn answer_in(&self, line: &Line, reading: &Reading) -> Option<Record> {
        let answer = match (self.solutions, delimited(line, reading)) {
            (Some(column), Some(cells)) => split::characters(cells.cell(column)).collect(),
            _ => {
                let fields: Vec<_> = words(&line.text).filter(|word| is_puzzle(word)).collect();
                let puzzle = *choose(&fields).first()?;
                fields
                    .into_iter()
                    .find(|field| *field != puzzle && field.len() == puzzle.len())?
                    .to_owned()
            }
        };
        (!answer.is_empty()).then(|| packed(line.number, &answer))
    }

    /// Whether the puzzles may be in the first column.
    #[inline]
    pub(crate) fn may_be_first(&self) -> bool {
        self.named.is_none_or(|column| column == 0)
    }

    /// Whether the file gives a solution beside each puzzle.
    #[inline]
    pub(crate) fn has_solutions(&self) -> bool {
        self.has_solutions
    }

    /// Whether the file gives solutions, and they may be in the second column.
    #[inline]
    pub(crate) fn may_have_solutions_second(&self) -> bool {
        self.has_solutions && self.solutions.is_none_or(|column| column == 1)
    }

    /// The puzzles on `line`, each with its separator, or `None` if the line holds no whole puzzle.
    pub(crate) fn puzzles_in(
        &mut self,
        line: &Line,
        block: &Block,
        reading: &mut Reading,
    ) -> Option<Vec<Result<Record>>> {
        if reading.says(Format::Grid) {
            return None;
        }
        let text = &line.text;
        let delimiter = split::delimiter_of(text, reading);
        let cells = delimiter.map(|delimiter| split::delimited(line, delimiter));
        let has_rounded = cells.as_ref().map_or(is_rounded_puzzle(text), |cells| {
            cells.cells().any(is_rounded_puzzle)
        });
        if has_rounded
            && !block.is_inside_grid()
            && words(text).all(|word| !is_puzzle(word) || is_solved(word))
        {
            let cause = "a spreadsheet has taken this puzzle for a number, and kept only 15 of its digits; format the cell as text, and enter it again";
            return Some(vec![Err(ParseError::at(line.number, cause))]);
        }
        if let (Some(column), Some(cells)) = (self.named, &cells)
            && let Some(record) = self.named_field(cells, column)
        {
            return Some(vec![record]);
        }

        let is_link = text.contains("://");
        let words = || words(text);
        let has_company =
            words().nth(1).is_some() && !block.is_inside_grid() && words().count() < 10;
        let fields: Vec<_> = words()
            .filter(|word| is_long_field(word) || (has_company && is_small_field(word)))
            .collect();
        self.has_links |= is_link && !fields.is_empty();
        if fields.is_empty() && is_link && self.has_links && text.contains(['?', '=']) {
            return Some(vec![Err(ParseError::at(
                line.number,
                "the link holds no whole puzzle, as those before it do",
            ))]);
        }
        if fields.is_empty() {
            return self
                .spread_out(line, cells, delimiter, reading)
                .map(|record| record.into_iter().map(Ok).collect());
        }
        let chosen = choose(&fields);
        if chosen.len() < fields.len() {
            self.has_solutions = true;
        } else if self.has_solutions && fields.len() == 1 && is_solved(fields[0]) {
            return Some(vec![Err(ParseError::at(
                line.number,
                "the line has a solution, but no puzzle",
            ))]);
        }
        Some(
            chosen
                .into_iter()
                .map(|field| Ok(packed(line.number, field)))
                .collect(),
        )
    }

    fn named_field(&self, cells: &Row, column: usize) -> Option<Result<Record>> {
        let field = cells.cell(column);
        // A heading such as `Puzzle,by` may also stand over a table of cells, or name a column of titles.
        let is_row_of_cells = cells.len() > 3 && cells.cells().all(|cell| cell.len() <= 2);
        let is_elsewhere = !is_puzzle(field)
            && cells
                .cells()
                .any(|cell| is_puzzle(cell) && !is_solved(cell));
        if is_row_of_cells || is_elsewhere || cells.is_blank() || names_puzzle(field) {
            return None;
        }
        let mut filled = cells.cells().filter(|cell| !cell.is_empty());
        let starts_with_words = filled.next().is_some_and(has_word);
        // A record whose puzzle is missing must be refused, and not taken for a note or a total.
        let is_note = starts_with_words && filled.clone().next().is_none();
        let is_total = starts_with_words
            && filled.all(|cell| {
                cell.len() < 12 && cell.starts_with(|first: char| first.is_ascii_digit())
            });
        if !cells.cells().any(is_puzzle) && (is_note || is_total) {
            return None;
        }
        Some(Ok((
            Row::new(cells.line, split::characters(field).take(MOST_CELLS)),
            None,
        )))
    }

    /// Reads a whole puzzle whose cells or rows are separated, or whose blanks are spaces. A
    /// heading with a label for each cell gives an empty list.
    fn spread_out(
        &mut self,
        line: &Line,
        cells: Option<Row>,
        delimiter: Option<char>,
        reading: &mut Reading,
    ) -> Option<Vec<Record>> {
        let text = &line.text;
        let cells =
            cells.unwrap_or_else(|| Row::new(line.number, split::words(text).take(MOST_CELLS)));
        let extent = cells.filled().map_or(0, |filled| filled.end);
        let is_short = |cell: &&str| cell.chars().count() <= 2 || cell.parse::<f64>().is_ok();
        if cells.len() > LONGEST_ROW
            && (extent > LONGEST_ROW + 9
                || !reading.is_sheet && USUAL_LENGTHS.contains(&cells.len()))
        {
            if let Some(columns) = columns_of_cells(&cells) {
                reading.remark("each cell has a column of its own");
                for (index, name) in cells.cells().enumerate() {
                    if !columns.contains(&index) && !name.is_empty() {
                        reading.leave_out_column(index, &quoted(name));
                    }
                }
                self.cells = Some(columns);
                return Some(Vec::new());
            }
            if 4 * cells.cells().filter(is_short).count() > 3 * cells.len() {
                let row = cells.part(self.cells.clone().unwrap_or(0..cells.len()));
                return Some(vec![(row, delimiter.or(Some(' ')))]);
            }
        }

        with_spaces(line, &cells).map(|record| vec![record])
    }
}
