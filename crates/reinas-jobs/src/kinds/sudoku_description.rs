//! A Sudoku as `show` prints and converts it.

use reinas_methods::LineSet;
use reinas_methods::sudoku::{Puzzle, Shape};
use reinas_output::plural;
use reinas_sudoku_files::Style;

use crate::description::{Description, Notation, comma_separated};
use crate::fields::{Fields, Value};

impl Description for Puzzle {
    fn summary(&self) -> String {
        let givens = self
            .givens()
            .cells()
            .iter()
            .filter(|&&digit| digit > 0)
            .count();
        let marks = if self.marks().is_some() {
            " and pencil marks"
        } else {
            ""
        };
        let (size, boxes) = (self.shape().size(), self.shape());
        format!(
            "a Sudoku of {size}x{size} in boxes of {boxes}, with {}{marks}",
            plural(givens, "given")
        )
    }

    fn add_fields<'a>(&'a self, fields: Fields<'a>) -> Fields<'a> {
        let size = self.shape().size();
        let row = |marks: &[LineSet]| {
            marks
                .iter()
                .map(|&digits| digits_of(digits, size))
                .collect::<Vec<_>>()
        };
        fields
            .with("size", size)
            .with("box", self.shape().to_string())
            .with("grid", Value::Grid(self.givens().cells()))
            .with_some(
                "candidates",
                self.marks()
                    .map(|marks| Value::Json(marks.chunks(size).map(row).collect())),
            )
    }

    fn write(&self, notation: Notation) -> Option<String> {
        let shape = self.shape();
        let has_empty_cell = self
            .marks()
            .is_some_and(|marks| marks.contains(&LineSet::EMPTY));
        Some(match (notation, self.marks()) {
            (_, Some(marks))
                if shape == Shape::CLASSIC && (notation == Notation::Line || has_empty_cell) =>
            {
                marks_as_line(shape, marks)
            }
            (Notation::Line, Some(_)) => cells(self, "").join(" ") + "\n",
            (Notation::Line, None) => Style::line(shape).format(self.givens()),
            (Notation::Csv, _) => comma_separated(&cells(self, "0"), shape.size()),
            _ => in_boxes(&cells(self, "."), shape),
        })
    }

    fn options(&self, notation: Notation) -> String {
        let shape = self.shape();
        let symbol = |digit| Style::line(shape).symbol(digit);
        match notation {
            Notation::Line if self.marks().is_none() => format!(
                "--box {shape} --alphabet {}-{} --format lines",
                symbol(1),
                symbol(shape.size() as u8)
            ),
            Notation::Line => format!("--box {shape} --format lines"),
            _ => format!("--box {shape} --alphabet numbers --format grid --format plain"),
        }
    }
}

fn digits_of(marks: LineSet, size: usize) -> Vec<usize> {
    (1..=size).filter(|&digit| marks.contains(digit)).collect()
}

/// The text of each cell: its candidates, its digit, or else `blank`.
fn cells(puzzle: &Puzzle, blank: &str) -> Vec<String> {
    let candidates = |&marks: &LineSet| {
        digits_of(marks, puzzle.shape().size())
            .iter()
            .map(usize::to_string)
            .collect()
    };
    let given = |&digit: &u8| {
        if digit == 0 {
            blank.into()
        } else {
            digit.to_string()
        }
    };
    match puzzle.marks() {
        Some(marks) => marks.iter().map(candidates).collect(),
        None => puzzle.givens().cells().iter().map(given).collect(),
    }
}

/// The grid with bars and rules between its boxes.
fn in_boxes(cells: &[String], shape: Shape) -> String {
    let width = cells.iter().map(String::len).max().unwrap_or(0);
    let part = |cells: &[String]| {
        cells
            .iter()
            .map(|cell| format!("{cell:>width$}"))
            .collect::<Vec<_>>()
            .join(" ")
    };
    let line = |row: &[String]| {
        row.chunks(shape.box_columns())
            .map(part)
            .collect::<Vec<_>>()
            .join(" | ")
            + "\n"
    };
    let band = |band: &[String]| band.chunks(shape.size()).map(line).collect::<String>();
    let rule = vec!["-".repeat((width + 1) * shape.box_columns() - 1); shape.box_rows()]
        .join("-+-")
        + "\n";
    cells
        .chunks(shape.size() * shape.box_rows())
        .map(band)
        .collect::<Vec<_>>()
        .join(&rule)
}

/// Pencil marks as one line, in which each cell has a place for each digit.
pub(super) fn marks_as_line(shape: Shape, marks: &[LineSet]) -> String {
    let style = Style::line(shape);
    let mut line = String::new();
    for candidates in marks {
        for digit in 1..=shape.size() {
            line += &style.symbol(if candidates.contains(digit) {
                digit as u8
            } else {
                0
            });
        }
    }
    line + "\n"
}
