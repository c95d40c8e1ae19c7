use reinas_core::{Board, Error, Placement, Weights};
use reinas_exact::weighted::{
    Bound, Elaborate, Horizontal, Problem, Simple, best_first, brute_force, optimize,
};

use super::Family::{Fast, Tree};
use super::Method;

/// A weighted problem that owns its parts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WeightedBoard {
    /// The weights.
    pub weights: Weights,
    /// The given queens and blocked squares.
    pub board: Board,
    /// Whether the greatest sum is wanted.
    pub maximize: bool,
}

impl WeightedBoard {
    /// The least sum on an empty board.
    pub fn new(weights: Weights) -> Result<Self, Error> {
        Ok(Self {
            board: Board::new(weights.size())?,
            weights,
            maximize: false,
        })
    }

    fn problem(&self) -> Result<Problem<'_>, Error> {
        if self.maximize {
            Problem::maximize(&self.weights)
        } else {
            Problem::minimize(&self.weights)
        }
        .on(&self.board)
    }
}

/// The bounds of best-first search, weakest first.
pub static BOUNDS: &[(&str, &(dyn Bound + Sync))] = &[
    ("simple", &Simple),
    ("horizontal", &Horizontal),
    ("elaborate", &Elaborate),
];

/// The methods of `reinas optimize`.
pub static WEIGHTED: &[Method<WeightedBoard, Placement>] = &[
    Method::<WeightedBoard, _>::new(
        "auto",
        "vectorised Lagrangian branch and bound on all cores",
        Fast,
        |board, call| {
            optimize(
                &board.problem()?,
                &call.settings.engine,
                call.budget,
                call.observer,
            )
        },
    )
    .accepting(&["kernel"]),
    Method::<WeightedBoard, _>::new(
        "best-first",
        "best-first branch and bound with a classical bound",
        Tree,
        |board, call| {
            best_first(
                &board.problem()?,
                call.settings.bound.unwrap_or(&Elaborate),
                call.budget,
                call.observer,
            )
        },
    )
    .accepting(&["bound"]),
    Method::new(
        "brute-force",
        "prices every solution",
        Tree,
        |board, call| Ok(brute_force(&board.problem()?, call.budget, call.observer)),
    ),
];
