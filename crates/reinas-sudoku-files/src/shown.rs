//! The JSON that `reinas show` writes for a puzzle:
//!
//! ```text
//! {"kind":"sudoku","box":"2x2","grid":[[1,0,0,4],...],"candidates":[[[1],[2,3],...],...]}
//! ```
//!
//! Only a puzzle with pencil marks has `candidates`, and its `grid` is then not read.

use reinas_core::LineSet;
use reinas_grid::{Grid, Puzzle, Shape};
use reinas_tables::container::Node;
use reinas_tables::error::Result;

use crate::entry::Entry;

/// Reads `node`, if it is such a record.
pub(crate) fn read(node: &Node) -> Option<Result<Entry>> {
    node.field(&["kind"])
        .filter(|kind| kind.text() == Some("sudoku"))?;
    let shape: Shape = node.field(&["box"])?.text()?.parse().ok()?;
    let cells = |key| {
        let rows = node.field(&[key])?.items()?.iter();
        let rows = rows.map(|row| row.items().filter(|cells| cells.len() == shape.size()));
        Some(rows.collect::<Option<Vec<_>>>()?.into_iter().flatten())
    };
    let digit = |cell: &Node| cell.number().filter(|&digit| digit <= shape.size());
    let puzzle = match node.field(&["candidates"]) {
        Some(_) => {
            let marks = |cell: &Node| {
                cell.items()?
                    .iter()
                    .try_fold(LineSet::EMPTY, |marks, mark| Some(marks.with(digit(mark)?)))
            };
            Puzzle::from_marks(
                shape,
                cells("candidates")?.map(marks).collect::<Option<_>>()?,
            )
        }
        None => Grid::new(
            shape,
            cells("grid")?
                .map(|cell| Some(digit(cell)? as u8))
                .collect::<Option<_>>()?,
        )
        .map(Puzzle::from),
    };
    Some(
        puzzle
            .map(|puzzle| Entry {
                line: node.line(),
                ..puzzle.into()
            })
            .map_err(|cause| node.error(cause)),
    )
}
