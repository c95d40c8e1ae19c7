//! What is to be optimised, and how a solver's result becomes an outcome.

use std::borrow::Cow;

use reinas_core::{
    Board, Error, OpenSquares, Outcome, Placement, Progress, Square, Stats, Status, StopReason,
    Weights,
};

use crate::costs::Costs;

/// Weights, a direction, and optionally a board with given queens and blocked squares.
#[derive(Clone, Debug)]
pub struct Objective<'a> {
    #[doc(hidden)]
    pub weights: &'a Weights,
    #[doc(hidden)]
    pub board: Cow<'a, Board>,
    /// 1 to minimise and -1 to maximise. Multiplying by it turns a weight into a cost, and back.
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

    /// The board's N.
    pub fn size(&self) -> usize {
        self.weights.size()
    }

    /// The costs to minimise, with the squares that the board rules out removed.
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

    /// Makes the outcome of a search, verifying `best` and computing its cost afresh. If a limit
    /// ended the search, `stop` holds that limit and the lower bound on the cost that had been
    /// proved.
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

    /// Makes a report of progress, turning the costs `best` and `bound` back into weights.
    #[doc(hidden)]
    pub fn progress(&self, expanded: u64, best: Option<i64>, bound: Option<i64>) -> Progress {
        Progress::new(expanded, None).with_cost(
            best.map(|best| self.sign * best),
            bound.map(|bound| self.sign * bound),
        )
    }
}
