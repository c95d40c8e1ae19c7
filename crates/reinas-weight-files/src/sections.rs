//! Telling a file's boards from each other, from prose, and from the numbers that announce them.

use reinas_core::Weights;
use reinas_output::plural;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::Labels;
use reinas_tables::shape::{Row, whole_number};
use reinas_tables::{Format, ParseError};

use crate::frame::Framed;
use crate::layout::Layout;
use crate::number::is_data;

/// The most columns, with room for labels, notes and margins.
const WIDEST: usize = Weights::MAX_SIZE + 50;

/// Rows of weights with no prose between them.
#[derive(Default)]
struct Section {
    /// The prose above, of which one line may be a heading.
    above: Vec<Row>,
    /// Each number alone on a line above, with that line.
    announced: Vec<(usize, usize)>,
    rows: Vec<Row>,
    /// The number of cells in all the rows, and the number of weights in the first.
    cell_count: usize,
    first_width: usize,
    separator: Option<char>,
    /// Whether the rows stood in brackets, so that none of them is a stray.
    is_list: bool,
}

enum Item {
    /// A row of the file, with the number of weights in it and its separator.
    Row(Row, usize, Option<char>),
    /// The size of the next board, and the line that states it.
    Announced(usize, usize),
    Board(Box<Framed>),
    End,
}

impl Item {
    /// The number of weights in a row, and 0 for any other item.
    fn weights(&self) -> usize {
        match self {
            Self::Row(_, weights, _) => *weights,
            _ => 0,
        }
    }
}

/// All that a file holds, in its order, before it is divided into boards.
#[derive(Default)]
pub(crate) struct Sections {
    items: Vec<Item>,
    is_after_gap: bool,
}

impl Sections {
    pub(crate) fn add_gap(&mut self) {
        self.is_after_gap = true;
    }

    pub(crate) fn add_row(&mut self, row: Row, separator: Option<char>) -> Result<()> {
        let Some(filled) = row.filled() else {
            self.add_gap();
            return Ok(());
        };
        if filled.len() > Weights::MAX_SIZE.pow(2) {
            return Err(too_large(&row));
        }
        let mut row = if filled.end < row.len() {
            row.part(0..filled.end)
        } else {
            row
        };
        row.rule = std::mem::take(&mut self.is_after_gap).then_some(' ');
        let weights = row.cells().filter(|cell| is_data(cell)).count();
        self.items.push(Item::Row(row, weights, separator));
        Ok(())
    }

    /// Says that the next board has this size.
    pub(crate) fn announce(&mut self, size: usize, line: usize) {
        self.items.push(Item::Announced(size, line));
    }

    pub(crate) fn add_board(&mut self, board: Framed) {
        self.items.push(Item::Board(Box::new(board)));
    }

    /// Ends the present table, as a closing bracket does.
    pub(crate) fn end_table(&mut self) {
        self.items.push(Item::End);
    }

    pub(crate) fn into_boards(self, reading: &mut Reading) -> Result<Vec<Framed>> {
        let counts: Vec<_> = self.items.iter().map(Item::weights).collect();
        let has_table = counts.iter().any(|&count| count > 0)
            || self.items.iter().any(|item| matches!(item, Item::Board(_)));
        let last_wide = counts.iter().rposition(|&count| count > 1);
        let mut found = Found {
            widest: counts.iter().copied().max().unwrap_or(0),
            ..Found::default()
        };
        let mut section = Section::default();
        for (index, item) in self.items.into_iter().enumerate() {
            let near = counts[index.saturating_sub(1)..counts.len().min(index + 3)]
                .iter()
                .copied()
                .max()
                .unwrap_or(0);
            match item {
                // In a file of nothing but words, the last line is read as weights, so that the
                // error quotes it.
                Item::Row(row, weights, _)
                    if is_prose(&row, weights, near) && (has_table || index + 1 < counts.len()) =>
                {
                    // In a pivot table of pandas, the name of the index parts the heading from the rows.
                    if section.is_only_a_heading() {
                        section.above.append(&mut section.rows);
                        section.cell_count = 0;
                    }
                    found.end(&mut section, reading)?;
                    section.above.push(row);
                }
                Item::Row(row, weights, separator) => match announcement(&row, weights, near) {
                    Some(number) if section.may_end(&row) && last_wide > Some(index) => {
                        found.end(&mut section, reading)?;
                        section.announced.push((number, row.line));
                    }
                    // Contest problems end their input with a size of 0, but a 1x1 board may weigh 0 too.
                    Some(0)
                        if section.may_end(&row)
                            && section.announced.last().is_some_and(|&(size, _)| {
                                size != 1 || !section.rows.is_empty()
                            }) => {}
                    _ => {
                        section.push(row, weights);
                        section.separator = separator;
                    }
                },
                Item::Announced(size, line) => {
                    found.end(&mut section, reading)?;
                    section.announced.push((size, line));
                }
                Item::Board(board) => {
                    found.end(&mut section, reading)?;
                    found.announce(&mut section);
                    found.boards.push(*board);
                }
                Item::End => {
                    section.is_list = !section.rows.is_empty();
                    found.end(&mut section, reading)?;
                }
            }
        }
        found.end(&mut section, reading)?;
        found.announce(&mut section);
        for row in &section.above {
            reading.pass_over(row.line);
        }
        found.checked()
    }
}

fn too_large(row: &Row) -> ParseError {
    row.error(format!(
        "the table is larger than the limit of {0}x{0}",
        Weights::MAX_SIZE
    ))
}

/// Whether `row`, which holds `weights` numbers, is prose because the rows near it hold up to
/// `near`, which is far more. A row with a label, a note or a typo is not prose.
fn is_prose(row: &Row, weights: usize, near: usize) -> bool {
    if weights == near && weights > 1 {
        return false;
    }
    let mut filled = row.cells().filter(|cell| !cell.is_empty());
    let words = filled.clone().count() - weights;
    let starts_with_word = filled.next().is_some_and(|cell| !is_data(cell));
    let is_numbered_title = weights == 1 && words > 2;
    weights == 0
        || is_numbered_title
        || (starts_with_word && 2 * weights <= near)
        || (words > weights && weights < near)
}

/// The size or count that a line such as `8` or `8 8` states among wider rows.
fn announcement(row: &Row, weights: usize, near: usize) -> Option<usize> {
    let mut numbers = row
        .cells()
        .filter(|cell| !cell.is_empty())
        .map(whole_number);
    let first = numbers.next()??;
    let is_short = weights == 1 || (weights == 2 && near > 2);
    (is_short && numbers.all(|other| other == Some(first))).then_some(first)
}

impl Section {
    /// Adds `row`, which holds this many `weights`.
    fn push(&mut self, row: Row, weights: usize) {
        if self.rows.is_empty() {
            self.first_width = weights;
        }
        self.cell_count += row.len();
        self.rows.push(row);
    }

    /// Whether the section is one row that counts up.
    fn is_only_a_heading(&self) -> bool {
        let counts_up = |row: &Row| {
            Labels::of(row.cells().filter(|cell| is_data(cell)))
                .is_some_and(|labels| labels.ascend() && labels.len() > 2)
        };
        matches!(&self.rows[..], [only] if counts_up(only))
    }

    /// Whether the table of this section may be complete before the row `next`.
    fn may_end(&self, next: &Row) -> bool {
        if self.rows.is_empty() {
            return true;
        }
        let width = self.first_width;
        let is_wrapped = self
            .announced
            .last()
            .is_some_and(|&(size, _)| size > width && self.cell_count < size.saturating_mul(size));
        next.rule.is_some()
            || (self.rows.len() >= width && !(is_wrapped && self.rows.len() != width))
    }

    fn into_boards(mut self, widest: usize, reading: &mut Reading) -> Result<Vec<Framed>> {
        self.unwrap_lines(reading);
        if let Some(row) = self.rows.iter().find(|row| {
            row.len() > WIDEST && row.filled().is_some_and(|filled| filled.len() > WIDEST)
        }) {
            return Err(too_large(row));
        }
        let heading = self
            .above
            .iter()
            .rposition(|row| row.filled().is_some_and(|filled| filled.len() > 1))
            .map(|index| self.above.remove(index));
        for row in &self.above {
            reading.pass_over(row.line);
        }
        let width = self.rows[0]
            .cells()
            .filter(|cell| is_data(cell))
            .count()
            .max(1);
        let is_announced = |&(number, _): &(usize, usize)| {
            number == width || number.checked_mul(width) == Some(self.rows.len())
        };
        let layout = Layout {
            is_side_by_side: false,
            separator: self.separator,
            stack: (self.announced.iter().any(is_announced) || reading.says(Format::Stacked))
                .then_some(width),
            widest: if self.is_list || !self.announced.is_empty() {
                0
            } else {
                widest
            },
        };
        layout.boards(heading.as_ref(), &self.rows, reading)
    }

    /// Cuts the numbers into rows of the announced size. After its size, a board's numbers may run
    /// on over lines of any length.
    fn unwrap_lines(&mut self, reading: &mut Reading) {
        let Some(&(size, _)) = self.announced.last() else {
            return;
        };
        let is_unwrapped = self.rows.iter().all(|row| row.len() == size) || self.rows.len() == size;
        if is_unwrapped || size.checked_mul(size) != Some(self.cell_count) {
            return;
        }
        let cells: Vec<_> = self
            .rows
            .iter()
            .flat_map(|row| row.cells().map(|cell| (row.line, cell)))
            .collect();
        self.rows = cells
            .chunks(size)
            .map(|cells| Row::new(cells[0].0, cells.iter().map(|&(_, cell)| cell)))
            .collect();
        reading.remark(format!("the numbers are cut into rows of {size}"));
    }
}

#[derive(Default)]
struct Found {
    /// The most weights in any row of the file.
    widest: usize,
    boards: Vec<Framed>,
    /// Each announced number, with its line and the index of the board after it.
    announced: Vec<(usize, usize, usize)>,
}

impl Found {
    fn announce(&mut self, section: &mut Section) {
        let next = self.boards.len();
        self.announced.extend(
            section
                .announced
                .iter()
                .map(|&(number, line)| (number, line, next)),
        );
        section.announced.clear();
    }

    fn end(&mut self, section: &mut Section, reading: &mut Reading) -> Result<()> {
        if section.rows.is_empty() {
            return Ok(());
        }
        let mut section = std::mem::take(section);
        let announced = section.announced.clone();
        self.announce(&mut section);
        self.boards.extend(
            Section {
                announced,
                ..section
            }
            .into_boards(self.widest, reading)?,
        );
        Ok(())
    }

    /// Returns the boards, after checking that each announced number is the size of the next board,
    /// its ordinal, or the number of all boards.
    fn checked(self) -> Result<Vec<Framed>> {
        let count = self.boards.len();
        if count == 0 {
            return Err(ParseError::at(
                1,
                "there is no table of weights in the file",
            ));
        }
        let is_numbered = self.announced.iter().any(|&(.., next)| next > 0);
        for &(number, line, next) in &self.announced {
            let Some(size) = self.boards.get(next).map(|board| board.rows.len()) else {
                return Err(ParseError::at(line, "no board follows this number"));
            };
            let is_right = number == size
                || (next == 0 && number == count)
                || (is_numbered && (next..=next + 1).contains(&number));
            if !is_right {
                return Err(ParseError::at(
                    line,
                    format!(
                        "{number} is neither the size of the next board ({size}) nor the number that follow ({}); to leave it out, say where the weights lie with --range",
                        plural(count, "board")
                    ),
                ));
            }
        }
        Ok(self.boards)
    }
}
