//! Many solutions on one sheet.

use std::fmt::Write as _;

use reinas_core::{Board, Placement, Square};

use super::document::{BLUE, CROWN, INK, document};

/// A sheet holds about this many queens, which is some 3 MB: all 2680 solutions of N=11.
const MOST_QUEENS: usize = 30_000;
/// Sizes are in pixels.
const SIDE: usize = 13;
const GAP: usize = 22;
const WIDTH: usize = 1260;

/// The most boards of `size` that [`sheet`] draws.
pub fn most_on_a_sheet(size: usize) -> usize {
    (MOST_QUEENS / size.max(1)).max(1)
}

/// Draws `solutions` of `board` as small boards, numbered from 1. Those past [`most_on_a_sheet`] are left out.
pub fn sheet(title: &str, board: &Board, solutions: &[Placement]) -> String {
    let size = board.size();
    let solutions = &solutions[..solutions.len().min(most_on_a_sheet(size))];
    let extent = size * SIDE;
    let across = (WIDTH / (extent + GAP)).clamp(1, solutions.len().max(1));
    let at = |square: Square| format!("{} {}", square.column * SIDE, square.row * SIDE);

    let mut dark = String::new();
    for square in (0..size * size).map(|cell| Square::new(cell / size, cell % size)) {
        if (square.row + square.column) % 2 == 1 {
            let _ = write!(dark, "M{}h{SIDE}v{SIDE}h-{SIDE}z", at(square));
        }
    }
    let crosses: String = board
        .blocked()
        .map(|square| format!("M{}m3 3l7 7m0-7l-7 7", at(square)))
        .collect();
    let scale = SIDE as f64 / 100.0;
    let mut body = format!(
        r##"<defs><path id="queen" d="{CROWN}" transform="scale({scale})"/><g id="board"><rect width="{extent}" height="{extent}" fill="#f3efe6"/><path d="{dark}" fill="#d5cdb9"/><path d="{crosses}" stroke="gray"/></g></defs>"##
    );
    for (index, solution) in solutions.iter().enumerate() {
        let x = index % across * (extent + GAP);
        let y = index / across * (extent + GAP);
        let _ = write!(
            body,
            r##"<g transform="translate({x} {y})"><text x="{}" y="-4" font-size="10">{}</text><use href="#board"/>"##,
            extent / 2,
            index + 1
        );
        for queen in solution.squares() {
            let colour = if board.has_queen(queen) { BLUE } else { INK };
            let _ = write!(
                body,
                r##"<use href="#queen" transform="translate({})" fill="{colour}"/>"##,
                at(queen)
            );
        }
        body += "</g>\n";
    }
    let keys = [
        (board.queens().len() > 0, "blue: given"),
        (board.blocked().len() > 0, "cross: blocked"),
    ];
    let key: Vec<_> = keys.iter().filter(|key| key.0).map(|key| key.1).collect();
    let [width, height] = [across, solutions.len().div_ceil(across)]
        .map(|boards| (boards * (extent + GAP)).saturating_sub(GAP) as f64);
    document(title, &key.join("; "), "", (width, height), &body)
}
