//! A game saved by GNOME Sudoku, which is JSON with a record for each cell that is not empty.
//!
//! ```text
//! {"difficulty_category": "Easy Difficulty", "time_elapsed": 4.0, "cells": [
//!   {"position": [0, 3], "value": 2, "fixed": true, "earmarks": []}, ...]}
//! ```
//!
//! A position is a row and a column, counted from 0. A given is `fixed`, and a cell with nothing
//! but notes has the value 0. The earliest saves have `notes` in place of `earmarks`, and a
//! `difficulty_rating` in place of the category.

use reinas_grid::{Shape, cell_name};
use reinas_tables::container::Node;
use reinas_tables::error::Result;

use super::{Found, NOTES, Saved, number, required};

pub(super) fn read(node: &Node) -> Option<Found> {
    node.field(&["time_elapsed"])?;
    let cells = node.field(&["cells"])?.items()?;
    // Other programs may name a time and cells too, but not with these fields.
    let is_cell = |cell: &Node| ["position", "fixed"].map(|key| cell.field(&[key]).is_some());
    if node.field(&["difficulty_category"]).is_none() && is_cell(cells.first()?) != [true; 2] {
        return None;
    }
    let has_notes = (cells.iter())
        .filter_map(|cell| cell.field(&["earmarks", "notes"]))
        .any(|notes| notes.flat().is_some() || notes.text().is_some_and(|text| !text.is_empty()));
    Some(Found {
        program: "a GNOME Sudoku game",
        games: vec![game(node, cells)],
        left_out: Vec::from_iter(has_notes.then_some(NOTES)),
    })
}

fn game(node: &Node, cells: &[Node]) -> Result<Saved> {
    let (mut givens, mut board) = (vec![0; 81], vec![0; 81]);
    let mut is_seen = [false; 81];
    for record in cells {
        let position = required(record, "position")?;
        let Some([row, column]) = position.items() else {
            return Err(position.error("a `position` must be a row and a column"));
        };
        let cell = 9 * number(row, "row", 8)? + number(column, "column", 8)?;
        if std::mem::replace(&mut is_seen[cell], true) {
            let name = cell_name(Shape::CLASSIC.square(cell));
            return Err(record.error(format!("{name} is saved twice")));
        }
        board[cell] = number(required(record, "value")?, "value", 9)? as u8;
        let fixed = required(record, "fixed")?;
        match fixed.text() {
            Some("true") => givens[cell] = board[cell],
            Some("false") => {}
            _ => return Err(fixed.error("`fixed` must be true or false")),
        }
    }
    Saved::game(Shape::CLASSIC, givens, board, node)
}
