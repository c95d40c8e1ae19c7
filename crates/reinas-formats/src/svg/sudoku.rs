use std::collections::HashSet;
use std::fmt::Write as _;

use reinas_sudoku::{Grid, Puzzle};

use super::{BLUE, INK, document};
use crate::sudoku::Style;

/// Draws `grid`, or else the givens alone, in the symbols of `style`, with givens in bold and clashing cells shaded.
pub fn sudoku(title: &str, puzzle: &Puzzle, grid: Option<&Grid>, style: &Style) -> String {
    let shape = puzzle.shape();
    let grid = grid.unwrap_or(puzzle.givens());
    let side = (640 / shape.size()).clamp(24, 44);
    let length = side * shape.size();
    let font = side * 11 / 20;
    let clashing: HashSet<_> = grid.clashes().flat_map(<[usize; 2]>::from).collect();
    let mut body = String::new();
    for (cell, (&digit, &given)) in grid.cells().iter().zip(puzzle.givens().cells()).enumerate() {
        let x = shape.square(cell).column * side;
        let y = shape.square(cell).row * side;
        let fill = if clashing.contains(&cell) {
            "#f8c9a0"
        } else {
            "white"
        };
        let _ = writeln!(
            body,
            r#"<rect x="{x}" y="{y}" width="{side}" height="{side}" fill="{fill}" stroke="silver"/>"#
        );
        if digit != 0 {
            let (colour, weight) = if given == 0 {
                (BLUE, "normal")
            } else {
                (INK, "bold")
            };
            let x = x + side / 2;
            let y = y + side * 7 / 10;
            let _ = writeln!(
                body,
                r#"<text x="{x}" y="{y}" font-size="{font}" font-weight="{weight}" fill="{colour}">{}</text>"#,
                style.symbol(digit)
            );
        }
    }
    let across = (0..=length)
        .step_by(side * shape.box_rows())
        .map(|y| format!("M0 {y}h{length}"));
    let down = (0..=length)
        .step_by(side * shape.box_columns())
        .map(|x| format!("M{x} 0v{length}"));
    let _ = writeln!(
        body,
        r#"<path d="{}" stroke="{INK}" stroke-width="2" stroke-linecap="square"/>"#,
        across.chain(down).collect::<String>()
    );
    let key = format!(
        "bold: given; blue: filled{}",
        if clashing.is_empty() {
            ""
        } else {
            "; shaded: clash"
        }
    );
    document(title, &key, "", (length as f64, length as f64), &body)
}
