//! The squares that are still open, and the lines that must get a queen.

use std::ops::Range;

use reinas_core::{Board, OpenSquares, Square};

/// The largest N for which a region is made. On larger boards, setting up a dive costs more than it
/// saves.
pub const MAX_SIZE: usize = 256;

/// A square as its four lines: its row, its column, its diagonal and its antidiagonal.
pub type Cell = [u16; 4];

/// The numbers of all lines of one kind. The kinds are 0 for rows, 1 for columns, 2 for diagonals
/// and 3 for antidiagonals, as in a [`Cell`].
#[inline]
pub fn lines_of_kind(size: usize, kind: usize) -> Range<usize> {
    let starts = [0, size, 2 * size, 4 * size - 1, 6 * size - 2];
    starts[kind]..starts[kind + 1]
}

/// The kinds of line that are diagonals.
pub const DIRECTIONS: [usize; 2] = [2, 3];

/// The four lines through `square` on a board of `size`.
#[inline]
pub fn cell_of(size: usize, square: Square) -> Cell {
    let within_kind = [
        square.row,
        square.column,
        square.diagonal(size),
        square.antidiagonal(),
    ];
    std::array::from_fn(|kind| (lines_of_kind(size, kind).start + within_kind[kind]) as u16)
}

/// Whether queens on `a` and `b` would attack each other.
#[inline(always)]
pub fn share_a_line(a: Cell, b: Cell) -> bool {
    (a[0] == b[0]) | (a[1] == b[1]) | (a[2] == b[2]) | (a[3] == b[3])
}

/// The part of a board that is still to be filled.
#[derive(Clone)]
pub struct Region {
    /// The board's N, which is not 0.
    pub size: usize,
    /// The open squares.
    pub cells: Vec<Cell>,
    /// For each line, whether it must still get a queen. Every free row and column must.
    pub needs_queen: Vec<bool>,
}

impl Region {
    /// A region in which every row and column needs a queen, and no diagonal does.
    pub fn new(size: usize, cells: Vec<Cell>) -> Self {
        let mut needs_queen = vec![false; lines_of_kind(size, 3).end];
        needs_queen[..2 * size].fill(true);
        Self {
            size,
            cells,
            needs_queen,
        }
    }

    /// The open squares of `board`, including those of its given queens. Returns `None` if the
    /// board has no given queens or blocked squares, or is larger than [`MAX_SIZE`].
    pub fn of(board: &Board) -> Option<Self> {
        let size = board.size();
        if size > MAX_SIZE || !board.is_constrained() {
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

    /// The row and column of `cell`.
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
