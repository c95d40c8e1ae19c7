//! An export of OpenSudoku, which is XML with games that may be sorted into folders.
//!
//! ```text
//! <opensudoku version="2"><folder name="Easy">
//!   <game data="version: 3&#10;5|0|0|0|6|1| ..."/>
//! </folder></opensudoku>
//! ```
//!
//! The data of a game is either 81 digits, or a version and then some fields for each cell. The
//! first field is the digit, and the last is 0 for a given and 1 for a cell that the player may
//! change. Between them stand the notes, a second set of notes from version 4, and a colour from
//! version 5.

use reinas_grid::{Shape, cell_name};
use reinas_tables::container::Node;
use reinas_tables::error::{Result, quoted};

use super::{Found, NOTES, Saved, each};

const DATA: [&str; 2] = ["data", "cells_data"];

pub(super) fn read(node: &Node) -> Option<Found> {
    let root = node.field(&["opensudoku", "opensudoku2"])?;
    let mut games = Vec::new();
    collect(root, &mut games);
    let mut has_notes = false;
    let mut games: Vec<_> = games
        .into_iter()
        .map(|node| game(node, &mut has_notes))
        .collect();
    if games.is_empty() {
        games.push(Err(root.error("this OpenSudoku export holds no games")));
    }
    Some(Found {
        program: "an OpenSudoku export",
        games,
        left_out: Vec::from_iter(has_notes.then_some(NOTES)),
    })
}

/// Gathers the games of the root or of a folder, in the order of the file.
fn collect<'a>(node: &'a Node, games: &mut Vec<&'a Node>) {
    // The items of a list have lost their names, so a folder is told by what it holds.
    for item in node.items().unwrap_or_default() {
        let is_folder = item.items().is_some() || item.field(&["name", "game"]).is_some();
        if is_folder && item.field(&DATA).is_none() {
            collect(item, games);
        } else {
            games.push(item);
        }
    }
    for (name, child) in node.fields().unwrap_or_default() {
        match name.as_str() {
            "folder" => collect(child, games),
            "game" => games.extend(each(child)),
            _ => {}
        }
    }
}

fn game(node: &Node, has_notes: &mut bool) -> Result<Saved> {
    let data = (node.field(&DATA).and_then(Node::text))
        .ok_or_else(|| node.error("this OpenSudoku game has no `data`"))?
        .trim();
    let Some(data) = data.strip_prefix("version:") else {
        if data.len() != 81 || !data.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(node.error(format!(
                "the data of an OpenSudoku game, {}, is not 81 digits",
                quoted(data)
            )));
        }
        let givens: Vec<_> = data.bytes().map(|byte| byte - b'0').collect();
        return Saved::game(Shape::CLASSIC, givens.clone(), givens, node);
    };
    let data = data.trim_start();
    let (version, cells) = data.split_once(char::is_whitespace).unwrap_or((data, ""));
    let width = match version {
        "1" | "2" | "3" => 3,
        "4" => 4,
        "5" => 5,
        _ => {
            return Err(node.error(format!(
                "OpenSudoku's cell data is read in versions 1 to 5, not {}",
                quoted(version)
            )));
        }
    };
    // Version 2 may write two bars after the notes.
    let fields: Vec<_> = (cells.trim().split('|'))
        .filter(|field| !field.is_empty())
        .collect();
    if fields.len() != 81 * width {
        return Err(node.error(format!(
            "version {version} of OpenSudoku's cell data has {} fields, not {}",
            81 * width,
            fields.len()
        )));
    }
    let is_note = |note: &&str| note.bytes().all(|byte| b"0123456789,-".contains(&byte));
    let (mut givens, mut board) = (Vec::new(), Vec::new());
    for (cell, fields) in fields.chunks(width).enumerate() {
        let notes = &fields[1..width - 1];
        let (&[digit @ b'0'..=b'9'], editable @ ("0" | "1"), true) = (
            fields[0].as_bytes(),
            fields[width - 1],
            notes.iter().all(is_note),
        ) else {
            return Err(node.error(format!(
                "{} in {} is not a cell of an OpenSudoku game",
                quoted(&fields.join("|")),
                cell_name(Shape::CLASSIC.square(cell))
            )));
        };
        *has_notes |= notes.iter().any(|note| !["-", "0"].contains(note));
        givens.push(if editable == "0" { digit - b'0' } else { 0 });
        board.push(digit - b'0');
    }
    Saved::game(Shape::CLASSIC, givens, board, node)
}
