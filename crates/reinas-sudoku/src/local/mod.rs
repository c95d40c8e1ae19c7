//! Local search on grids whose blocks (boxes) each hold every digit once, so that only rows and columns can clash.
//!
//! The heart of it is the block step: [`Filling::cost_table`] prices each missing digit in each free cell of one block, and
//! [`subset_dp`] finds the cheapest permutation.

mod annealing;
mod assignment;
mod block_dp;
mod filling;
mod hungarian;
mod swap;
mod weighted_dp;

use reinas_core::{
    Budget, ChaCha8Rng, Cooling, Details, Meter, Observer, Outcome, Schedule, Stats, Status, Step,
    StepKind, StopReason,
};

pub use assignment::{CostTable, MAX_DP_CELLS, subset_dp};
pub use filling::Filling;
pub use hungarian::hungarian;

use crate::candidates::Rules;
use crate::{Grid, Puzzle, verify};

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
            cooling: Cooling::new(
                Schedule::Geometric,
                Self::DEFAULT_TEMPERATURE,
                Self::DEFAULT_COOLING,
            )
            .expect("the defaults are in range"),
            fills_forced_cells: true,
        }
    }
}

impl Options {
    /// As in the program behind the published table.
    pub const DEFAULT_GIVEN_PENALTY: u32 = 50;
    /// Some seconds on a 9x9 with no solution, and far more than one with a solution needs.
    pub const DEFAULT_MAX_STEPS: u64 = 20_000_000;

    /// Annealing starts here. Most grids are solved between 0.4 and 0.2.
    pub const DEFAULT_TEMPERATURE: f64 = 0.5;
    /// It halves the temperature in some 140,000 steps.
    pub const DEFAULT_COOLING: f64 = 0.999_995;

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

/// Runs `method` from a random filling. The outcome's `cost` is its grid's fitness, which is 0 exactly when it is solved.
///
/// It is `Infeasible` only where givens clash or, for [`Method::WeightedDp`], where filling the singles leads to a contradiction.
///
/// ```
/// use reinas_core::{Budget, seeded_rng};
/// use reinas_sudoku::local::{Method, Options, search};
///
/// let empty = ".".repeat(81).parse()?;
/// let mut rng = seeded_rng(1, 0);
/// let outcome = search(&empty, Method::WeightedDp, &Options::default(), &mut rng, &Budget::unlimited(), ());
/// assert_eq!(outcome.cost, Some(0));
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn search(
    puzzle: &Puzzle,
    method: Method,
    options: &Options,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
    observer: impl Observer,
) -> Outcome<Grid> {
    let mut run = Run {
        rng,
        meter: budget.start(),
        stats: Stats::default(),
        observer,
        max_steps: options.max_steps,
        details: Details::default(),
    };
    let start = if method == Method::WeightedDp && options.fills_forced_cells {
        let narrowed = Rules::new(puzzle.shape())
            .start(puzzle)
            .and_then(|marks| Puzzle::from_marks(puzzle.shape(), marks).ok());
        narrowed
            .and_then(|narrowed| Filling::random(&narrowed, options.given_penalty, run.rng).ok())
    } else {
        Filling::random(puzzle, options.given_penalty, run.rng).ok()
    };
    let Some(mut filling) = start else {
        return Outcome::new(Status::Infeasible, None, run.stats, run.meter.elapsed());
    };
    run.show(StepKind::Start, &filling, None);
    let ending = match method {
        Method::Swap => swap::descend(&mut filling, &mut run),
        Method::Annealing => annealing::anneal(&mut filling, options.cooling, &mut run),
        Method::Dp => block_dp::descend(&mut filling, &mut run),
        Method::WeightedDp => weighted_dp::solve(&mut filling, &mut run),
    };
    let status = if verify(puzzle, filling.grid()).is_ok() {
        Status::Solved
    } else {
        ending.map_or_else(Status::Stopped, |()| Status::Stuck)
    };
    Outcome::new(
        status,
        Some(filling.grid().clone()),
        run.stats,
        run.meter.elapsed(),
    )
    .with_cost(Some(filling.fitness()), None)
}

/// Roughly the instructions that one block's table and its assignment take.
const WORK_OF_A_STEP: usize = 1 << 12;

/// What one run has and has spent.
struct Run<'a, O> {
    rng: &'a mut ChaCha8Rng,
    meter: Meter,
    stats: Stats,
    observer: O,
    max_steps: u64,
    /// What the method has said of the step that is shown next.
    details: Details,
}

impl<O: Observer> Run<'_, O> {
    /// Counts a step, if the limits allow one.
    fn count_step(&mut self) -> Result<(), StopReason> {
        if self.stats.steps >= self.max_steps {
            return Err(StopReason::Steps);
        }
        self.meter.tick(self.stats.steps, WORK_OF_A_STEP)?;
        self.stats.steps += 1;
        Ok(())
    }

    /// Shows the observer the grid, and the block that was worked on with its table.
    fn show(&mut self, kind: StepKind, filling: &Filling, block: Option<(usize, &CostTable)>) {
        if self.observer.wants_steps() {
            let cells: Vec<_> = filling
                .grid()
                .cells()
                .iter()
                .map(|&digit| u32::from(digit))
                .collect();
            let details = std::mem::take(&mut self.details);
            let mut step = Step::new(kind, &cells, self.stats)
                .with_details(&details)
                .with_cost(Some(filling.fitness()), None);
            if let Some((block, table)) = block {
                step = step.with_table(
                    &table.costs,
                    filling.free_cells(block),
                    filling.missing_digits(block),
                );
            }
            self.observer.step(&step);
        }
    }
}
