//! The squares that are still open, and the lines that must get a queen.

use std::ops::Range;

use reinas_core::{Board, OpenSquares, Square};

/// A square as its four lines: its row, its column, its diagonal and its antidiagonal.
pub type Cell = [u16; 4];

/// The numbers of the lines of one kind, in the order of a [`Cell`].
pub fn lines_of_kind(size: usize, kind: usize) -> Range<usize> {
    let starts = [0, size, 2 * size, 4 * size - 1, 6 * size - 2];
    starts[kind]..starts[kind + 1]
}

/// The kinds of line that are diagonals.
pub const DIRECTIONS: [usize; 2] = [2, 3];

pub fn cell_of(size: usize, square: Square) -> Cell {
    let within_kind = [
        square.row,
        square.column,
        square.diagonal(size),
        square.antidiagonal(),
    ];
    std::array::from_fn(|kind| (lines_of_kind(size, kind).start + within_kind[kind]) as u16)
}

#[inline(always)]
pub fn share_a_line(a: Cell, b: Cell) -> bool {
    (a[0] == b[0]) | (a[1] == b[1]) | (a[2] == b[2]) | (a[3] == b[3])
}

#[derive(Clone)]
pub struct Region {
    /// N, which is not 0.
    pub size: usize,
    pub cells: Vec<Cell>,
    /// For each line, whether it must still get a queen. Every free row and column must.
    pub needs_queen: Vec<bool>,
}

impl Region {
    /// No diagonal has to be used.
    pub fn new(size: usize, cells: Vec<Cell>) -> Self {
        let mut needs_queen = vec![false; lines_of_kind(size, 3).end];
        needs_queen[..2 * size].fill(true);
        Self {
            size,
            cells,
            needs_queen,
        }
    }

    /// The open squares of `board`, its given queens' among them. None if it is bare or too large.
    pub fn of(board: &Board) -> Option<Self> {
        let size = board.size();
        if size > super::MAX_SIZE || !board.is_constrained() {
            return None;
        }
        let open = OpenSquares::new(board);
        let mut cells = Vec::new();
        for column in 0..size {
            cells.extend(
                open.rows(column)
                    .map(|row| cell_of(size, Square::new(row, column))),
            );
        }
        let mut region = Self::new(size, cells);
        for line in board.queens().flat_map(|queen| cell_of(size, queen)) {
            region.needs_queen[usize::from(line)] = true;
        }
        Some(region)
    }

    pub fn square(&self, cell: Cell) -> Square {
        Square::new(cell[0].into(), usize::from(cell[1]) - self.size)
    }

    /// The number of open squares on each line.
    pub fn counts(&self) -> Vec<u16> {
        let mut counts = vec![0; self.needs_queen.len()];
        for &line in self.cells.as_flattened() {
            counts[usize::from(line)] += 1;
        }
        counts
    }

    pub(super) fn place(&mut self, queen: Cell) {
        self.cells.retain(|&cell| !share_a_line(cell, queen));
        for line in queen {
            self.needs_queen[usize::from(line)] = false;
        }
    }
}
