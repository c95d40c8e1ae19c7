//! Lines that hold a whole puzzle, perhaps beside a number, a rating, its solution or a link.

use reinas_tables::Format;
use reinas_tables::container::Line;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::Labels;
use reinas_tables::shape::{Row, has_word, is_bar, is_rule, split};

use crate::block::Block;
use crate::meaning::is_row_of_marks;

/// The most cells in a row of a grid, with its labels. A longer line may be a whole puzzle.
pub(crate) const LONGEST_ROW: usize = 40;
/// A line is cut after this many cells, which is more than the largest puzzle has.
const MOST_CELLS: usize = 2000;
/// The lengths of the usual puzzles and of pencil marks.
const USUAL_LENGTHS: [usize; 6] = [81, 144, 256, 625, 729, 1296];

const PUZZLE_NAMES: [&str; 16] = [
    "puzzle", "quiz", "quizze", "question", "problem", "sudoku", "given", "board", "grid", "start",
    "mission", "input", "rätsel", "grille", "tablero", "unsolved",
];
const SOLUTION_NAMES: [&str; 9] = [
    "solution",
    "answer",
    "solved",
    "output",
    "target",
    "lösung",
    "solución",
    "solucion",
    "soluzione",
];

/// A puzzle's cells, and what stands between them.
pub(crate) type Record = (Row, Option<char>);

fn is_among(names: &[&str], name: &str) -> bool {
    names.contains(&name.to_lowercase().trim_end_matches('s'))
}

pub(crate) fn names_puzzle(name: &str) -> bool {
    is_among(&PUZZLE_NAMES, name)
}

pub(crate) fn names_solution(name: &str) -> bool {
    is_among(&SOLUTION_NAMES, name)
}

/// Whether `field` is meant as a puzzle of 8x8 or more, even if it has typos.
pub(crate) fn is_long_field(field: &str) -> bool {
    let length = field.chars().count();
    let plain = field
        .chars()
        .filter(|symbol| !symbol.is_alphabetic() || symbol.is_ascii_uppercase() || *symbol == 'x')
        .count();
    let is_path = field.contains(['/', '\\'])
        && (has_word(field) || field.matches('/').count() > 2)
        && field.matches('/').count() < 20;
    let has_usual_length = USUAL_LENGTHS.contains(&length);
    length > LONGEST_ROW
        && !is_path
        && !field.contains(is_bar)
        && (has_usual_length
            || (!is_rule(field) && (2 * plain > length || (length > 200 && field.is_ascii()))))
}

/// Whether `field` is a 4x4 or a 6x6 on one line.
pub(crate) fn is_small_field(field: &str) -> bool {
    let length = field.chars().count();
    let is_small = |symbol: char| {
        symbol
            .to_digit(10)
            .map_or(!symbol.is_alphanumeric() || symbol == 'x', |digit| {
                digit as usize <= length.isqrt()
            })
    };
    [16, 36].contains(&length) && field.chars().all(is_small) && !is_rule(field)
}

/// Whether each symbol of `field` occurs as often as in a solved grid.
pub(crate) fn is_solved(field: &str) -> bool {
    let mut counts = [0; 256];
    for byte in field.bytes() {
        counts[usize::from(byte)] += 1;
    }
    let size = field.len().isqrt();
    let has_blanks = size <= 9 && field.bytes().any(|byte| !(b'1'..=b'9').contains(&byte));
    !has_blanks && (size <= 9 || counts.iter().all(|&count| count == 0 || count == size))
}

/// Picks the puzzles among `fields`: those with blanks, or else the first. A field whose length is
/// far from a puzzle's is a hash or the like.
pub(crate) fn choose<'a>(fields: &[&'a str]) -> Vec<&'a str> {
    let lengths = || fields.iter().map(|field| field.chars().count());
    let usual = lengths().find(|length| USUAL_LENGTHS.contains(length));
    let is_near = |field: &&str| {
        usual.is_none_or(|usual| {
            field.chars().count().abs_diff(usual) <= usual / 8 || field.contains('.')
        })
    };
    let near: Vec<_> = fields.iter().copied().filter(is_near).collect();
    let open: Vec<_> = near
        .iter()
        .copied()
        .filter(|field| !is_solved(field))
        .collect();
    if open.is_empty() {
        near.into_iter().take(1).collect()
    } else {
        open
    }
}

/// The record of a puzzle that has one character for each cell, and no separator.
pub(crate) fn packed(line: usize, text: &str) -> Record {
    (
        Row::new(line, text.split_inclusive(|_| true).take(MOST_CELLS)),
        None,
    )
}

/// What a file's heading and earlier lines have shown of its columns.
#[derive(Default)]
pub(crate) struct Columns {
    /// The column whose heading is `puzzle` or a word like it.
    named: Option<usize>,
    has_solutions: bool,
    has_links: bool,
    /// The first column and the number of columns of the puzzle, if each of its cells has a column.
    cells: Option<(usize, usize)>,
}

impl Columns {
    pub(crate) fn take_heading(&mut self, cells: &Row) {
        let is_heading = cells
            .cells()
            .filter(|cell| !cell.is_empty())
            .nth(1)
            .is_some();
        self.named = cells.cells().position(names_puzzle).filter(|_| is_heading);
        self.has_solutions =
            is_heading && cells.cells().any(names_solution) && self.named.is_some();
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
        if let (Some(column), Some(cells)) = (self.named, &cells)
            && let Some(record) = self.named_field(cells, column)
        {
            return Some(vec![record]);
        }

        let is_link = text.contains("://");
        let is_gap = |symbol: char| {
            symbol.is_whitespace()
                || ",;:\"'|=".contains(symbol)
                || (is_link && "/?&#()<>".contains(symbol))
        };
        let words = || text.split(is_gap).filter(|word| !word.is_empty());
        let has_company =
            words().nth(1).is_some() && !block.is_inside_grid() && words().count() < 10;
        let fields: Vec<_> = words()
            .filter(|word| is_long_field(word) || (has_company && is_small_field(word)))
            .collect();
        self.has_links |= is_link && !fields.is_empty();
        if fields.is_empty() && is_link && self.has_links && text.contains(['?', '=']) {
            return Some(vec![Err(reinas_tables::ParseError::at(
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
            reading.remark("the solution beside each puzzle is left out");
            self.has_solutions = true;
        } else if self.has_solutions && fields.len() == 1 && is_solved(fields[0]) {
            return Some(vec![Err(reinas_tables::ParseError::at(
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

    fn named_field(&mut self, cells: &Row, column: usize) -> Option<Result<Record>> {
        let field = cells.cell(column);
        // A heading such as `Puzzle,by` may also stand over a table of cells, or name a column of titles.
        let is_row_of_cells = cells.len() > 3 && cells.cells().all(|cell| cell.len() <= 2);
        let is_puzzle = |cell: &str| is_long_field(cell) || is_small_field(cell);
        let is_elsewhere = !is_puzzle(field)
            && cells
                .cells()
                .any(|cell| is_puzzle(cell) && !is_solved(cell));
        if is_row_of_cells || is_elsewhere || cells.is_blank() || names_puzzle(field) {
            return None;
        }
        if !is_puzzle(field)
            && !cells.cells().any(is_puzzle)
            && cells.filled().is_some_and(|filled| filled.len() == 1)
            && has_word(field)
        {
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
            let run = |start: usize, length: usize| {
                Labels::of(cells.cells().skip(start).take(length))
                    .is_some_and(|labels| labels.len() == length)
            };
            if let Some(found) = USUAL_LENGTHS
                .iter()
                .find_map(|&length| Some(((0..4).find(|&start| run(start, length))?, length)))
            {
                self.cells = Some(found);
                reading.remark("each cell has a column of its own");
                return Some(Vec::new());
            }
            if 4 * cells.cells().filter(is_short).count() > 3 * cells.len() {
                let row = self.cells.map_or(cells.clone(), |(start, length)| {
                    cells.part(start..start + length)
                });
                return Some(vec![(row, delimiter.or(Some(' ')))]);
            }
        }

        with_spaces(line, &cells).map(|record| vec![record])
    }
}

/// Reads a puzzle on one line whose spaces are blanks, or separate its rows.
fn with_spaces(line: &Line, cells: &Row) -> Option<Record> {
    let text = &line.text;
    // Spaces may be the blanks of a line of 81 symbols. No table of numbers or candidates is
    // laid out like that.
    let is_candidates = cells.len() <= 9
        && cells
            .cells()
            .all(|cell| cell.as_bytes().is_sorted_by(|a, b| a < b));
    let is_uneven = cells.cells().any(|cell| cell.len() > 2);
    if text.len() + line.padding == 81
        && text
            .bytes()
            .all(|byte| byte == b' ' || (b'1'..=b'9').contains(&byte))
        && is_uneven
        && !is_candidates
    {
        return Some(packed(
            line.number,
            &format!("{:.<81}", text.replace(' ', ".")),
        ));
    }
    // The rows of the puzzle may be groups that are separated by spaces, bars or slashes.
    let groups: Vec<_> = text
        .split([' ', '/', '|', ',', ';'])
        .filter(|group| !group.is_empty())
        .collect();
    // Up to 36 cells may be one row of a large grid.
    let has_rows = (groups.len() > 6 || (groups.len() > 3 && text.contains('/')))
        && 2 * groups
            .iter()
            .filter(|group| group.chars().count() == groups.len())
            .count()
            > groups.len();
    let is_spoilt = groups.len() <= 3
        && cells.len() <= 3
        && groups.concat().len() > LONGEST_ROW + 20
        && is_long_field(&groups.concat());
    let is_dense_marks = groups.len() == 9 && is_row_of_marks(groups.concat().as_bytes());
    let is_numbers = groups.len() < 9 && groups.iter().all(|group| group.parse::<f64>().is_ok());
    ((has_rows && !is_candidates && !is_numbers && !has_word(text) && !is_rule(text))
        || is_spoilt
        || is_dense_marks)
        .then(|| packed(line.number, &groups.concat()))
}
