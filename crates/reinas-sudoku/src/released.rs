//! The names under which items were released before they were replaced. They stay for good, and are
//! no part of the design.

use reinas_core::{Budget, ChaCha8Rng, Cooling, Observer, Outcome};
use reinas_grid::{Grid, Puzzle};

use crate::local::algorithm::{self, CommonOptions, solve};
use crate::local::searches::annealing::{self, Annealing};
use crate::local::searches::block_dp::BlockDp;
use crate::local::searches::swap::Swap;
use crate::local::searches::weighted_dp::{ForcedCells, WeightedDp};

/// A local search for Sudoku.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Takes a random improving swap within a block until there is none. A step is a swap made.
    Swap,
    /// Gives each block in turn its best permutation until a sweep brings no gain. A step is a block visited.
    Dp,
    /// The same block move, with weights that grow on what stays unsatisfied, until it solves.
    WeightedDp,
    /// Takes random swaps within a block, those that lose ever more rarely. A step is a swap proposed.
    Annealing,
}

/// The settings of a run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    given_penalty: u32,
    max_steps: u64,
    cooling: Cooling,
    fills_forced_cells: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            given_penalty: Self::DEFAULT_GIVEN_PENALTY,
            max_steps: Self::DEFAULT_MAX_STEPS,
            cooling: annealing::default_cooling(),
            fills_forced_cells: true,
        }
    }
}

impl Options {
    /// As in the program behind the published table.
    pub const DEFAULT_GIVEN_PENALTY: u32 = algorithm::DEFAULT_GIVEN_PENALTY;
    /// Some seconds on a 9x9 with no solution, and far more than one with a solution needs.
    pub const DEFAULT_MAX_STEPS: u64 = algorithm::DEFAULT_MAX_STEPS;

    /// Annealing starts here. Most grids are solved between 0.4 and 0.2.
    pub const DEFAULT_TEMPERATURE: f64 = annealing::DEFAULT_TEMPERATURE;
    /// It halves the temperature in some 140,000 steps.
    pub const DEFAULT_COOLING: f64 = annealing::DEFAULT_COOLING;

    /// Sets the schedule of annealing.
    #[must_use]
    pub fn with_cooling(self, cooling: Cooling) -> Self {
        Self { cooling, ..self }
    }

    /// Says whether [`Method::WeightedDp`] first fills the naked and hidden singles, as it does by default.
    #[must_use]
    pub fn with_forced_cells_filled(self, fills_forced_cells: bool) -> Self {
        Self {
            fills_forced_cells,
            ..self
        }
    }

    /// What a clash with a given adds to the fitness, where any other adds 1. The default is 50, the least is 1.
    #[must_use]
    pub fn with_given_penalty(self, given_penalty: u32) -> Self {
        Self {
            given_penalty,
            ..self
        }
    }

    /// Limits the steps; the default is twenty million.
    #[must_use]
    pub fn with_max_steps(self, max_steps: u64) -> Self {
        Self { max_steps, ..self }
    }
}

/// Runs `method`, as [`SudokuLocalSearch::solve`](crate::local::SudokuLocalSearch::solve) does.
pub fn search(
    puzzle: &Puzzle,
    method: Method,
    options: &Options,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
    observer: impl Observer,
) -> Outcome<Grid> {
    let Options {
        given_penalty,
        max_steps,
        cooling,
        fills_forced_cells,
    } = *options;
    let common = CommonOptions {
        max_steps,
        given_penalty,
    };
    let forced_cells = if fills_forced_cells {
        ForcedCells::Fill
    } else {
        ForcedCells::Leave
    };
    match method {
        Method::Swap => solve(&Swap, puzzle, common, rng, budget, observer),
        Method::Dp => solve(&BlockDp, puzzle, common, rng, budget, observer),
        Method::WeightedDp => solve(
            &WeightedDp { forced_cells },
            puzzle,
            common,
            rng,
            budget,
            observer,
        ),
        Method::Annealing => solve(
            &Annealing { cooling },
            puzzle,
            common,
            rng,
            budget,
            observer,
        ),
    }
}
