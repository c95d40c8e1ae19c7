//! Reading a table of numbers as lists, pairs, strings of digits or a 0/1 matrix.

use reinas_tables::container::Line;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::Labels;
use reinas_tables::shape::placed::{self, Placed};
use reinas_tables::shape::{Row, Table, whole_number};
use reinas_tables::{Format, ParseError};

use super::list::{List, ListOf};
use super::queens::Queens;
use super::{margins, squares};
use crate::board::picture;
use crate::board::symbols::Purpose;

/// Lines of numbers with no prose between them.
pub(super) struct Numbers {
    pub(super) table: Table,
    /// The line of words above, which may name the columns.
    pub(super) heading: Option<Row>,
    /// Whether each line had a label or brackets, so that their lengths may differ.
    pub(super) are_whole: bool,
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
        if !reading.says(Format::Plain) {
            let has_a_name_each = |heading: &Row| {
                heading.len() > 1
                    && heading.len() >= self.table.width()
                    && heading.cells().filter(|name| !name.is_empty()).count() + 1
                        >= self.table.width()
            };
            if self.table.separator.is_some() && self.heading.as_ref().is_some_and(has_a_name_each)
            {
                reading.take_heading();
            } else {
                self.heading = margins::take_heading(&mut self.table, reading).or(self.heading);
            }
            if let Some(columns) = self.columns_of_pairs() {
                return self.pairs(columns, reading);
            }
            margins::drop_sides(&mut self.table, &mut self.heading, reading)?;
        }
        self.bare_placements(reading)
    }

    /// Reads a table that has nothing but the numbers of its placements.
    fn bare_placements(self, reading: &mut Reading) -> Result<Vec<Queens>> {
        let rows = &self.table.rows;
        let width = rows[0].len();
        // A line that has lost a number is seldom a permutation still.
        if let Some(row) = rows.iter().find(|row| row.len() != width)
            && !self.are_whole
            && !rows.iter().all(|row| margins::is_permutation(row.cells()))
        {
            return Err(row.error(format!(
                "the line has {} numbers where the first has {width}",
                row.len()
            )));
        }
        let are_lines = reading.says(Format::Lines);
        let all_have = |length: usize| !are_lines && rows.iter().all(|row| row.len() == length);
        if all_have(2) && rows.len() > 2 {
            let named = self.heading.as_ref().filter(|heading| heading.len() == 2);
            return self.pairs(
                named
                    .and_then(|heading| placed::named_axes(heading.cells()))
                    .unwrap_or([0, 1]),
                reading,
            );
        }
        reading.take_rows(rows, self.table.separator)?;
        let mut lists = rows.iter().map(List::of).collect::<Result<Vec<_>>>()?;
        if all_have(1) {
            lists = vec![List {
                line: lists[0].line,
                numbers: lists.iter().map(|list| list.numbers[0]).collect(),
            }];
        } else if !are_lines && lists.iter().all(List::is_flat_pairs) {
            reading.remark("the numbers are pairs of a row and a column; if they are one list of rows, say --format lines");
            return lists.iter().map(|list| flat_pairs(list, reading)).collect();
        } else if !are_lines {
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

    /// The columns that hold each queen's row and column, if the table has a line for each queen
    /// with a name or a number besides.
    fn columns_of_pairs(&self) -> Option<[usize; 2]> {
        let rows = &self.table.rows;
        let width = rows[0].len();
        if rows.len() < 3 || !(3..=5).contains(&width) || rows.iter().any(|row| row.len() != width)
        {
            return None;
        }
        let names = self
            .heading
            .iter()
            .flat_map(Row::cells)
            .skip(rows[0].skipped)
            .take(width);
        let named = placed::named_axes(names.clone())
            .filter(|&[row, column]| row.min(column) > 0 || names.clone().count() == width);
        let firsts = || rows.iter().map(|row| row.cell(0));
        let is_numbered = Labels::of(firsts()).is_some_and(|labels| labels.ascend())
            || firsts().all(|cell| whole_number(cell).is_none());
        // As many queens as there are lines reach the last row or column of their board.
        let fills_its_board = |columns: &[usize; 2]| {
            let numbers = rows
                .iter()
                .flat_map(|row| columns.map(|index| whole_number(row.cell(index))));
            numbers.flatten().any(|number| number >= rows.len() - 1)
        };
        named
            .or((width == 3 && rows.len() > 3 && is_numbered).then_some([1, 2]))
            .filter(fills_its_board)
    }

    /// Reads a queen from each line, whose row and column stand in the two `columns`.
    fn pairs(&self, columns: [usize; 2], reading: &mut Reading) -> Result<Vec<Queens>> {
        let rows = &self.table.rows;
        reading.remark(if columns[0] < columns[1] {
            "each pair is a row and a column"
        } else {
            "each pair is a column and a row"
        });
        for index in (0..rows[0].len()).filter(|index| !columns.contains(index)) {
            reading.leave_out_column(
                rows[0].skipped + index,
                &format!("such as {}", quoted(rows[0].cell(index))),
            );
        }
        reading.take_rows(rows, self.table.separator)?;
        let placed = |row: &Row| {
            let number = |index| {
                whole_number(row.cell(index)).ok_or_else(|| {
                    row.error_at(
                        index,
                        format!("{} is not a row number", quoted(row.cell(index))),
                    )
                })
            };
            Ok(Placed {
                line: row.line,
                row: number(columns[0])?,
                column: number(columns[1])?,
                content: None,
            })
        };
        Ok(vec![squares::of_pairs(
            &rows.iter().map(placed).collect::<Result<Vec<_>>>()?,
            reading,
        )?])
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

/// Reads a table in which every cell is data: a range that the user has picked, or an array. It is a
/// picture or a 0/1 matrix if it is square and has no larger number.
pub(super) fn of_picked(
    mut table: Table,
    list_of: ListOf,
    reading: &mut Reading,
) -> Result<Vec<Queens>> {
    let has_row_number = table
        .cells()
        .any(|cell| whole_number(cell).is_some_and(|number| number > 1));
    if !has_row_number && table.rows.len() == table.width() && !reading.says(Format::Lines) {
        return Ok(vec![Queens::Picture(picture::of_picked(
            &table,
            Purpose::Placement,
            reading,
        )?)]);
    }
    table.rows.retain(|row| !row.is_blank());
    for row in &mut table.rows {
        *row = row.part(0..row.filled().map_or(0, |filled| filled.end));
    }
    match table.rows.is_empty() {
        true => Ok(Vec::new()),
        false => Numbers {
            table,
            heading: None,
            are_whole: false,
            list_of,
        }
        .bare_placements(reading),
    }
}

fn flat_pairs(list: &List, reading: &mut Reading) -> Result<Queens> {
    let placed = |pair: &[u32]| Placed {
        line: list.line,
        row: pair[0] as usize,
        column: pair[1] as usize,
        content: None,
    };
    squares::of_pairs(
        &list.numbers.chunks(2).map(placed).collect::<Vec<_>>(),
        reading,
    )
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
        grid.len() == size
            && digits(grid).is_some_and(reinas_weight_files::sudoku_check::is_plainly_sudoku)
    };
    if size > 0 && lists.chunks(size).all(is_sudoku) {
        let remedy = "if each line is meant as a placement, say --format lines";
        return Err(reinas_weight_files::sudoku_check::refusal(
            lists[0].line,
            remedy,
        ));
    }
    Ok(())
}
