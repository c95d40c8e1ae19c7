//! Reading a table of numbers as lists, pairs, strings of digits or a 0/1 matrix.

use reinas_tables::container::Line;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::{Axis, Labels};
use reinas_tables::shape::placed::Placed;
use reinas_tables::shape::{Row, Table, whole_number};
use reinas_tables::{Format, ParseError};

use super::list::{List, ListOf};
use super::queens::Queens;
use super::squares;
use crate::board::picture;
use crate::board::symbols::Purpose;

/// Lines of numbers with no prose between them.
pub(super) struct Numbers {
    pub(super) table: Table,
    /// The line of words above, which may name the columns.
    pub(super) heading: Option<Row>,
    /// Whether each line had a label such as `N=5:`, so that their lengths may differ.
    pub(super) are_labelled: bool,
    pub(super) list_of: ListOf,
}

impl Numbers {
    pub(super) fn read(mut self, reading: &mut Reading) -> Result<Vec<Queens>> {
        let announced = self.take_announced();
        let all = self.placements(reading)?;
        if let Some((number, line)) = announced
            && number != all.len()
            && all.iter().any(|queens| queens.size() != number)
        {
            return Err(ParseError::at(
                line,
                format!(
                    "{number} is neither the size nor the number of the placements that follow"
                ),
            ));
        }
        Ok(all)
    }

    /// Removes a first line that holds a lone size or count, and returns that number with its line.
    fn take_announced(&mut self) -> Option<(usize, usize)> {
        let [first, second, ..] = &self.table.rows[..] else {
            return None;
        };
        let is_other_kind = second.len() > 1
            || (self.table.rows[1..]
                .iter()
                .all(|row| is_digit_string(row.cell(0)))
                && first.cell(0).len() < 4);
        let announced = (
            whole_number(first.cell(0))
                .filter(|&number| number > 0 && first.len() == 1 && is_other_kind)?,
            first.line,
        );
        self.table.rows.remove(0);
        Some(announced)
    }

    fn placements(mut self, reading: &mut Reading) -> Result<Vec<Queens>> {
        let rows = &mut self.table.rows;
        if rows
            .iter()
            .all(|row| row.len() == 1 && is_digit_string(row.cell(0)))
        {
            for row in rows.iter_mut() {
                if row.cell(0).len() > 10 && row.cell(0).contains(|digit| digit > '1') {
                    return Err(row.error("a string of digits can place at most 10 queens"));
                }
                *row = Row::new(row.line, row.cell(0).split_inclusive(|_| true));
            }
        }
        if let Some(matrices) = self.matrices(reading) {
            return matrices;
        }
        self.drop_index(reading);
        let rows = &self.table.rows;
        let width = rows[0].len();
        if let Some(row) = rows
            .iter()
            .find(|row| row.len() != width && !self.are_labelled)
        {
            return Err(row.error(format!(
                "the line has {} numbers where the first has {width}",
                row.len()
            )));
        }
        let mut lists = rows.iter().map(List::of).collect::<Result<Vec<_>>>()?;
        let is_one_each = |length: usize| {
            !reading.says(Format::Lines) && lists.iter().all(|list| list.numbers.len() == length)
        };
        if is_one_each(1) {
            lists = vec![List {
                line: lists[0].line,
                numbers: lists.iter().map(|list| list.numbers[0]).collect(),
            }];
        } else if is_one_each(2) && lists.len() > 2 {
            return Ok(vec![self.pairs(&lists, reading)?]);
        } else if !reading.says(Format::Lines) {
            refuse_sudoku(&lists)?;
        }
        self.lists(lists, reading)
    }

    /// Reads the table as 0/1 matrices, if it holds only 0s and 1s apart from its labels.
    fn matrices(&self, reading: &mut Reading) -> Option<Result<Vec<Queens>>> {
        let rows = &self.table.rows;
        let is_bit = |cell: &str| whole_number(cell).is_some_and(|number| number <= 1);
        let is_plain = self.table.cells().all(is_bit);
        let is_framed = rows.len() > 3
            && rows[1..]
                .iter()
                .all(|row| row.len() > 3 && row.cells().skip(1).all(is_bit));
        if rows.len() < 2
            || rows[1].len() < 2
            || !(is_plain || is_framed)
            || reading.says(Format::Lines)
        {
            return None;
        }
        let line_of = |row: &Row| {
            let cells: Vec<_> = row
                .cells()
                .map(|cell| whole_number(cell).map_or(cell.into(), |number| number.to_string()))
                .collect();
            Line {
                after_gap: row.rule == Some(' '),
                ..Line::new(row.line, cells.join(" "))
            }
        };
        let pictures = picture::read(
            &rows.iter().map(line_of).collect::<Vec<_>>(),
            Purpose::Placement,
            reading,
        );
        Some(pictures.map(|pictures| {
            pictures
                .into_iter()
                .map(|(_, board)| Queens::Picture(board))
                .collect()
        }))
    }

    /// Drops the heading and the index that pandas writes, or the numbers in front of the lines.
    fn drop_index(&mut self, reading: &mut Reading) {
        let rows = &mut self.table.rows;
        let counts = |cells: &mut dyn Iterator<Item = &str>| {
            Labels::of(cells).is_some_and(|labels| labels.ascend())
        };
        let mut has_corner = self
            .heading
            .as_ref()
            .is_some_and(|heading| heading.cell(0).is_empty() && heading.len() == rows[0].len());
        if let [first, second, ..] = &rows[..] {
            let is_cornered = first.skipped > second.skipped || first.len() + 1 == second.len();
            let is_heading =
                counts(&mut first.cells()) || (first.len() == 1 && first.cell(0) == "0");
            if is_cornered && is_heading && first.len() + 1 == second.len() {
                rows.remove(0);
                has_corner = true;
            }
        }
        let is_permutation = |row: &Row| row.len() > 4 && Labels::of(row.cells().skip(1)).is_some();
        let is_numbered = rows.len() > 1
            && counts(&mut rows.iter().map(|row| row.cell(0)))
            && rows.iter().all(is_permutation);
        if (has_corner || is_numbered) && rows.iter().all(|row| row.len() > 1) {
            reading.remark("the first column numbers the lines, and is left out");
            self.table.keep_columns(1..usize::MAX);
            self.heading = self
                .heading
                .as_ref()
                .map(|heading| heading.part(1..usize::MAX));
        }
    }

    fn pairs(&self, lists: &[List], reading: &mut Reading) -> Result<Queens> {
        let name = |index: usize| {
            self.heading
                .as_ref()
                .filter(|heading| heading.len() == 2)
                .map_or("", |heading| heading.cell(index))
        };
        let is_column_first = Axis::of_word(name(0)) == Some(Axis::Column)
            || Axis::of_word(name(1)) == Some(Axis::Row)
            || name(0) == "x";
        reading.remark(if is_column_first {
            "each pair is a column and a row"
        } else {
            "each pair is a row and a column"
        });
        let placed = |list: &List| Placed {
            line: list.line,
            row: list.numbers[usize::from(is_column_first)] as usize,
            column: list.numbers[usize::from(!is_column_first)] as usize,
            content: None,
        };
        squares::of_pairs(&lists.iter().map(placed).collect::<Vec<_>>(), reading)
    }

    /// Reads each list as a placement. One that does not show whether it counts from 0 or 1 follows
    /// the other lists.
    fn lists(&self, lists: Vec<List>, reading: &mut Reading) -> Result<Vec<Queens>> {
        let bases: Vec<_> = lists
            .iter()
            .map(|list| list.evident_base(reading))
            .collect();
        let usual = bases.iter().flatten().copied().min().unwrap_or(0);
        if self.list_of == ListOf::Columns {
            reading.remark("the lists give each row's column");
        }
        lists
            .into_iter()
            .zip(bases)
            .map(|(list, base)| list.into_queens_from(base.unwrap_or(usual), self.list_of))
            .collect()
    }
}

/// Whether `cell` may be a placement written as one digit for each column, such as `2031`. Such a
/// string has at least four digits, and a plain list with numbers that large would have thousands
/// of lines.
fn is_digit_string(cell: &str) -> bool {
    cell.len() >= 4 && cell.bytes().all(|byte| byte.is_ascii_digit())
}

fn refuse_sudoku(lists: &[List]) -> Result<()> {
    let size = lists[0].numbers.len();
    let digits = |grid: &[List]| {
        grid.iter()
            .flat_map(|list| &list.numbers)
            .map(|&number| u8::try_from(number).ok())
            .collect::<Option<Vec<_>>>()
    };
    let is_sudoku = |grid: &[List]| {
        grid.len() == size && digits(grid).is_some_and(crate::sudoku_check::is_plainly_sudoku)
    };
    if size > 0 && lists.chunks(size).all(is_sudoku) {
        let remedy = "if each line is meant as a placement, say --format lines";
        return Err(crate::sudoku_check::refusal(lists[0].line, remedy));
    }
    Ok(())
}
