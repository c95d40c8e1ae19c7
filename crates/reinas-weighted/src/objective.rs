//! What is to be optimised, and its costs as the solvers see them.

use std::borrow::Cow;

use reinas_core::{
    Board, Error, OpenSquares, Outcome, Placement, Progress, Square, Stats, Status, StopReason,
    Weights,
};

use reinas_core::board_symmetry::BoardSymmetry;

/// Weights, a direction, and optionally a board with given queens and blocked squares.
#[derive(Clone, Debug)]
pub struct Objective<'a> {
    #[doc(hidden)]
    pub weights: &'a Weights,
    #[doc(hidden)]
    pub board: Cow<'a, Board>,
    /// What turns a weight into a cost to minimise, and back.
    #[doc(hidden)]
    pub sign: i64,
}

impl<'a> Objective<'a> {
    /// Asks for the least sum.
    pub fn minimize(weights: &'a Weights) -> Self {
        let board = Board::new(weights.size()).expect("weights are smaller than the largest board");
        Self {
            weights,
            board: Cow::Owned(board),
            sign: 1,
        }
    }

    /// Asks for the greatest sum.
    pub fn maximize(weights: &'a Weights) -> Self {
        Self {
            sign: -1,
            ..Self::minimize(weights)
        }
    }

    /// Adds the given queens and blocked squares of `board`.
    pub fn on(self, board: &'a Board) -> Result<Self, Error> {
        Error::check_size("the board", board.size(), self.weights.size())?;
        Ok(Self {
            board: Cow::Borrowed(board),
            ..self
        })
    }

    /// N.
    pub fn size(&self) -> usize {
        self.weights.size()
    }

    #[doc(hidden)]
    pub fn costs(&self) -> Costs {
        let size = self.size();
        let open = OpenSquares::new(&self.board);
        let cost =
            |square| Some(self.sign * self.weights.get(square).filter(|_| open.contains(square))?);
        Costs {
            size,
            cells: (0..size * size)
                .map(|cell| cost(Square::new(cell / size, cell % size)))
                .collect(),
        }
    }

    /// Verifies and prices `best` anew. `stop` holds the limit that ended the search and its bound on the cost.
    #[doc(hidden)]
    pub fn outcome(
        &self,
        best: Option<Vec<u32>>,
        stop: Option<(StopReason, Option<i64>)>,
        stats: Stats,
        meter: &reinas_core::Meter,
    ) -> Outcome<Placement> {
        let best = best.map(|rows| reinas_core::verified(&self.board, rows.into()));
        let cost = best.as_ref().map(|best| {
            self.weights
                .cost(best)
                .expect("no queen stands on a forbidden square")
        });
        let (status, bound) = match stop {
            Some((reason, bound)) => {
                let bound = bound.map(|bound| {
                    self.sign * bound.min(cost.map_or(i64::MAX, |cost| self.sign * cost))
                });
                (Status::Stopped(reason), bound)
            }
            None if best.is_some() => (Status::Optimal, cost),
            None => (Status::Infeasible, None),
        };
        Outcome::new(status, best, stats, meter.elapsed()).with_cost(cost, bound)
    }

    #[doc(hidden)]
    pub fn progress(&self, expanded: u64, best: Option<i64>, bound: Option<i64>) -> Progress {
        Progress::new(expanded, None).with_cost(
            best.map(|best| self.sign * best),
            bound.map(|bound| self.sign * bound),
        )
    }
}

/// The costs to minimise, row by row; none where no queen may stand.
#[derive(Clone)]
#[doc(hidden)]
pub struct Costs {
    pub size: usize,
    pub cells: Vec<Option<i64>>,
}

impl Costs {
    #[inline]
    pub fn get(&self, row: usize, column: usize) -> Option<i64> {
        self.cells[row * self.size + column]
    }

    /// The cost of the first columns.
    pub fn of(&self, rows: &[u32]) -> Option<i64> {
        rows.iter()
            .enumerate()
            .map(|(column, &row)| self.get(row as usize, column))
            .sum()
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = (usize, i64)> + '_ {
        (0..self.size).filter_map(move |row| Some((row, self.get(row, column)?)))
    }

    /// The symmetries that change no cost.
    pub fn symmetries(&self) -> Vec<BoardSymmetry> {
        let keeps = |symmetry: &BoardSymmetry| {
            self.cells.iter().enumerate().all(|(cell, &cost)| {
                let image =
                    symmetry.apply(Square::new(cell / self.size, cell % self.size), self.size);
                self.get(image.row, image.column) == cost
            })
        };
        BoardSymmetry::all().filter(keeps).collect()
    }

    pub fn column_minimum(&self, column: usize) -> Option<i64> {
        self.column(column).map(|(_, cost)| cost).min()
    }

    /// The simplest bound on the whole board.
    pub fn column_minima(&self) -> Option<i64> {
        (0..self.size)
            .map(|column| self.column_minimum(column))
            .sum()
    }
}
