//! A board with its given queens and blocked squares.

use std::collections::{BTreeSet, HashSet};

use crate::error::Error;
use crate::lines::WideLineSet;
use crate::square::Square;
use crate::square_set::SquareSet;
use crate::violation::Violation;

/// An N×N board with given queens and blocked squares. Its memory grows with those, not with N.
///
/// Given queens may attack each other: such a board is well formed and has no solution.
///
/// ```
/// use reinas_core::{Board, Square};
///
/// let board: Board = ".Q..\n....\n...x\n....".parse()?;
/// assert!(board.has_queen(Square::new(0, 1)));
/// assert!(board.is_blocked(Square::new(2, 3)));
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(try_from = "Unchecked")
)]
pub struct Board {
    size: usize,
    queens: BTreeSet<Square>,
    blocked: SquareSet,
}

impl Board {
    /// The largest size of a board.
    pub const MAX_SIZE: usize = 1_000_000_000;

    /// Makes an empty board.
    pub fn new(size: usize) -> Result<Self, Error> {
        Error::check_limit("the board size", size, Self::MAX_SIZE)?;
        Ok(Self {
            size,
            queens: BTreeSet::new(),
            blocked: SquareSet::default(),
        })
    }

    /// The number of rows, which is also the number of columns.
    pub fn size(&self) -> usize {
        self.size
    }

    /// Gives a queen that every solution must hold.
    pub fn add_queen(&mut self, square: Square) -> Result<(), Error> {
        self.queens.insert(self.on_board(square)?);
        Ok(())
    }

    /// Blocks a square: no queen may stand on it, though attacks pass through it.
    pub fn block(&mut self, square: Square) -> Result<(), Error> {
        self.blocked.insert(self.on_board(square)?);
        Ok(())
    }

    /// Blocks some rows of one column, which is much faster than square by square.
    pub fn block_rows(
        &mut self,
        column: usize,
        rows: impl IntoIterator<Item = usize>,
    ) -> Result<(), Error> {
        let squares: Vec<_> = rows
            .into_iter()
            .map(|row| Square::new(row, column))
            .collect();
        for &square in &squares {
            self.on_board(square)?;
        }
        self.blocked.extend(squares);
        Ok(())
    }

    /// The given queens, in order.
    pub fn queens(&self) -> impl ExactSizeIterator<Item = Square> + '_ {
        self.queens.iter().copied()
    }

    /// The blocked squares, in order.
    pub fn blocked(&self) -> impl ExactSizeIterator<Item = Square> + '_ {
        self.blocked.iter()
    }

    /// The blocked rows of one column, ascending.
    pub fn blocked_rows(&self, column: usize) -> impl Iterator<Item = usize> + '_ {
        self.blocked.rows_in(column)
    }

    /// Whether a queen is given on `square`.
    pub fn has_queen(&self, square: Square) -> bool {
        self.queens.contains(&square)
    }

    /// Whether `square` is blocked.
    #[inline]
    pub fn is_blocked(&self, square: Square) -> bool {
        !self.blocked.is_empty() && self.blocked.contains(square)
    }

    /// Whether any queen is given or any square blocked.
    pub fn is_constrained(&self) -> bool {
        !(self.queens.is_empty() && self.blocked.is_empty())
    }

    /// The first rule that the given queens break by themselves, which leaves the board with no solution.
    pub fn clash(&self) -> Option<Violation> {
        let lines_of = |queen: Square| {
            let diagonal = queen.diagonal(self.size);
            [queen.row, queen.column, diagonal, queen.antidiagonal()]
        };
        // With many queens a bit for each line is far quicker than a hash set, and no larger.
        let has_many = self.queens.len() > self.size / 64;
        let mut bits = [(); 4].map(|()| WideLineSet::new(usize::from(has_many) * 2 * self.size));
        let mut hashed = HashSet::new();
        for queen in self.queens() {
            if self.is_blocked(queen) {
                return Some(Violation::Blocked(queen));
            }
            for (direction, line) in lines_of(queen).into_iter().enumerate() {
                let is_new = if has_many {
                    bits[direction].insert(line)
                } else {
                    hashed.insert((direction, line))
                };
                if !is_new {
                    let mut holders = self.queens();
                    let holder = holders.find(|&other| lines_of(other)[direction] == line)?;
                    return Some(Violation::Attack(holder, queen));
                }
            }
        }
        None
    }

    fn on_board(&self, square: Square) -> Result<Square, Error> {
        if square.row.max(square.column) < self.size {
            Ok(square)
        } else {
            Err(Error::OffBoard {
                square,
                size: self.size,
            })
        }
    }
}

#[cfg(feature = "serde")]
#[derive(serde::Deserialize)]
struct Unchecked {
    size: usize,
    queens: Vec<Square>,
    blocked: Vec<Square>,
}

#[cfg(feature = "serde")]
impl TryFrom<Unchecked> for Board {
    type Error = Error;

    fn try_from(parts: Unchecked) -> Result<Self, Error> {
        let mut board = Self::new(parts.size)?;
        for square in parts.queens {
            board.add_queen(square)?;
        }
        for square in parts.blocked {
            board.block(square)?;
        }
        Ok(board)
    }
}
