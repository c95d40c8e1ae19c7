//! The regions of a board of which only the borders are known.

use reinas_core::Square;
use reinas_regions::Puzzle;
use reinas_tables::ParseError;
use reinas_tables::error::Result;

use crate::draft::Draft;

/// The puzzle whose regions are the connected parts of a board of `size`. The two tests say whether
/// a square has a border on its right and below it, and are never asked about the board's edge.
pub(super) fn puzzle(
    size: usize,
    has_border_right: impl Fn(Square) -> bool,
    has_border_below: impl Fn(Square) -> bool,
    line: usize,
) -> Result<Draft> {
    // This is a union-find structure, in which the root of each part is its label.
    let mut parents: Vec<_> = (0..size * size).collect();
    for at in 0..size * size {
        let square = Square::new(at / size, at % size);
        let right = (square.column + 1 < size && !has_border_right(square)).then_some(at + 1);
        let below = (square.row + 1 < size && !has_border_below(square)).then_some(at + size);
        for neighbour in right.into_iter().chain(below) {
            let other = root(&mut parents, neighbour);
            parents[other] = root(&mut parents, at);
        }
    }
    let labels = (0..size * size).map(|at| Some(root(&mut parents, at)));
    let puzzle = Puzzle::new(labels, 1).map_err(|cause| ParseError::at(line, cause))?;
    Ok(Draft::new(puzzle, line))
}

fn root(parents: &mut [usize], mut at: usize) -> usize {
    while parents[at] != at {
        parents[at] = parents[parents[at]];
        at = parents[at];
    }
    at
}

/// The bit with this `index` among `digits`, each of which has `width` bits with the highest first.
pub(super) fn bit(digits: &[u8], width: usize, index: usize) -> bool {
    digits[index / width] >> (width - 1 - index % width) & 1 == 1
}
