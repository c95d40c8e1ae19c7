//! Which lines hold a queen, and which squares are still open to one.

use std::borrow::Cow;

use crate::board::Board;
use crate::lines::WideLineSet;
use crate::square::Square;

/// The rows and diagonals that a set of non-attacking queens holds. Columns are the caller's to track.
#[derive(Clone, Debug)]
pub struct Occupancy {
    size: usize,
    rows: WideLineSet,
    diagonals: WideLineSet,
    antidiagonals: WideLineSet,
}

impl Occupancy {
    /// Starts with no queen on a board of `size`.
    pub fn new(size: usize) -> Self {
        // Fresh zeros take no memory until they are written, as a copy would.
        Self {
            size,
            rows: WideLineSet::new(size),
            diagonals: WideLineSet::new(2 * size),
            antidiagonals: WideLineSet::new(2 * size),
        }
    }

    /// Whether a queen holds the row or a diagonal of `square`.
    #[inline]
    pub fn attacks(&self, square: Square) -> bool {
        self.rows.contains(square.row)
            | self.diagonals.contains(square.diagonal(self.size))
            | self.antidiagonals.contains(square.antidiagonal())
    }

    /// Adds a queen.
    #[inline]
    pub fn place(&mut self, square: Square) {
        self.rows.insert(square.row);
        self.diagonals.insert(square.diagonal(self.size));
        self.antidiagonals.insert(square.antidiagonal());
    }

    /// Takes a queen away.
    #[inline]
    pub fn remove(&mut self, square: Square) {
        self.rows.remove(square.row);
        self.diagonals.remove(square.diagonal(self.size));
        self.antidiagonals.remove(square.antidiagonal());
    }
}

/// The squares of a board on which a solution could have a queen: the given queens' own, and those that
/// are neither blocked nor attacked by a given queen. Where the given queens clash there are none.
#[derive(Clone, Debug)]
pub struct OpenSquares<'a> {
    board: Cow<'a, Board>,
    given: Occupancy,
    given_columns: WideLineSet,
    clashing: bool,
}

impl<'a> OpenSquares<'a> {
    /// Finds the open squares of `board`.
    pub fn new(board: &'a Board) -> Self {
        Self::of(Cow::Borrowed(board))
    }

    /// Finds the open squares of `board` and keeps the board, for a search that must own it.
    pub fn owning(board: Board) -> Self {
        Self::of(Cow::Owned(board))
    }

    fn of(board: Cow<'a, Board>) -> Self {
        let mut given = Occupancy::new(board.size());
        let mut given_columns = WideLineSet::new(board.size());
        for queen in board.queens() {
            given.place(queen);
            given_columns.insert(queen.column);
        }
        let clashing = board.clash().is_some();
        Self {
            board,
            given,
            given_columns,
            clashing,
        }
    }

    /// The board that the squares belong to.
    #[inline]
    pub fn board(&self) -> &Board {
        &self.board
    }

    /// Whether `square`, which must be on the board, is open.
    #[inline]
    pub fn contains(&self, square: Square) -> bool {
        if self.clashing {
            false
        } else if self.given_columns.contains(square.column) {
            self.board.has_queen(square)
        } else {
            !self.given.attacks(square) && !self.board.is_blocked(square)
        }
    }

    /// The open rows of one column, ascending.
    pub fn rows(&self, column: usize) -> impl Iterator<Item = usize> + '_ {
        (0..self.board.size()).filter(move |&row| self.contains(Square::new(row, column)))
    }

    /// The rows with no given queen, ascending.
    pub fn free_rows(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.board.size()).filter(|&row| !self.given.rows.contains(row))
    }

    /// The columns with no given queen, ascending.
    pub fn free_columns(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.board.size()).filter(|&column| !self.given_columns.contains(column))
    }
}
