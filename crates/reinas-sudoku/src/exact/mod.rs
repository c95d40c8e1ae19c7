//! The exact solver: `Infeasible` and every count are proofs.
//!
//! 9x9 puzzles go to a band-based solver that runs sixteen at once in vector lanes. Other shapes fill singles, try a
//! short backtracking search, and hand what is still open to a SAT solver.

mod bands;
#[allow(unsafe_code)]
mod kernels;
mod lanes;
mod minimal;
pub(crate) mod plain;
mod sat;
pub(crate) mod tally;

use reinas_core::{
    Budget, ChaCha8Rng, Error, Kernel, Meter, Outcome, Stats, StopReason, seeded_rng,
};
use reinas_grid::{Grid, Puzzle, Shape};

use crate::candidates::{Candidates, Rules};
use crate::local::searches::weighted_dp;
use tally::Tally;

pub use tally::Solutions;

/// Finds a solution or proves that there is none.
///
/// ```
/// use reinas_core::Budget;
///
/// let outcome = reinas_sudoku::exact::solve(&"1..4 ..1. .1.. 43.1".parse()?, &Budget::unlimited());
/// assert_eq!(outcome.into_answer()?.to_string(), "1234341221434321");
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn solve(puzzle: &Puzzle, budget: &Budget) -> Outcome<Grid> {
    Solutions::into_solution(count(puzzle, 1, budget))
}

/// Counts solutions until there are `limit` (at least 1); 2 tells none, one and many apart. `stats.expanded` counts guesses.
///
/// ```
/// use reinas_core::Budget;
///
/// let outcome = reinas_sudoku::exact::count(&".".repeat(16).parse()?, 1000, &Budget::unlimited());
/// assert_eq!(outcome.into_answer()?.count, 288);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn count(puzzle: &Puzzle, limit: u64, budget: &Budget) -> Outcome<Solutions> {
    let outcomes = count_batch(&[puzzle], limit, Kernel::default(), budget);
    outcomes.expect("the default kernel is available").remove(0)
}

/// Runs [`count`] on each puzzle, in order, on one thread. Each has the whole budget. The answers do not depend on the kernel or
/// on what else is in the batch, but 9x9 puzzles are many times faster in batches of hundreds.
pub fn count_batch(
    puzzles: &[&Puzzle],
    limit: u64,
    kernel: Kernel,
    budget: &Budget,
) -> Result<Vec<Outcome<Solutions>>, Error> {
    let classic: Vec<_> = puzzles
        .iter()
        .copied()
        .filter(|puzzle| puzzle.shape() == Shape::CLASSIC)
        .collect();
    let mut classic =
        kernels::dispatch(kernel.checked()?, Count(&classic, limit, budget)).into_iter();
    let answer = |puzzle: &&Puzzle| {
        if puzzle.shape() == Shape::CLASSIC {
            return classic.next().expect("the lanes answer each 9x9 puzzle");
        }
        let meter = budget.start();
        let mut stats = Stats::default();
        let mut tally = Tally::new(puzzle, limit);
        let ending = count_any_shape(puzzle, &meter, &mut stats, &mut tally);
        tally.outcome(ending, stats, meter.elapsed())
    };
    Ok(puzzles.iter().map(answer).collect())
}

struct Count<'a>(&'a [&'a Puzzle], u64, &'a Budget);

impl kernels::Task for Count<'_> {
    type Output = Vec<Outcome<Solutions>>;

    #[inline(always)]
    fn run(self) -> Self::Output {
        lanes::count(self.0, self.1, self.2)
    }
}

struct Make<'a>(&'a mut [ChaCha8Rng], &'a [Vec<usize>]);

impl kernels::Task for Make<'_> {
    type Output = Vec<[Grid; 2]>;

    #[inline(always)]
    fn run(self) -> Self::Output {
        minimal::make(self.0, self.1)
    }
}

/// Makes a minimal 9x9 puzzle and its solution from each of `rngs`.
pub(crate) fn make_minimal(
    rngs: &mut [ChaCha8Rng],
    orbits: &[Vec<usize>],
    kernel: Kernel,
) -> Vec<[Grid; 2]> {
    kernels::dispatch(kernel, Make(rngs, orbits))
}

/// After this many dead ends in a row, backtracking is taken to be thrashing.
const PATIENCE: u64 = 100;

fn count_any_shape(
    puzzle: &Puzzle,
    meter: &Meter,
    stats: &mut Stats,
    tally: &mut Tally<'_>,
) -> Result<(), StopReason> {
    let rules = Rules::new(puzzle.shape());
    let Some(start) = rules.start(puzzle) else {
        return Ok(());
    };
    let guide = fill_if_open(puzzle, &start, meter);
    let is_finished = plain::search(
        &rules,
        start.clone(),
        guide.as_ref(),
        PATIENCE,
        meter,
        stats,
        tally,
    )?;
    if is_finished {
        return Ok(());
    }
    // The SAT solver starts over, and meets the same solutions again.
    tally.solutions.count = 0;
    sat::search(&rules, &start, meter, stats, tally)
}

/// Up to this side, even an empty grid is a small SAT problem.
const LARGEST_SMALL_SIZE: usize = 12;
/// Local search gets this many sweeps over all blocks. An open grid needs some tens.
const SWEEPS_TO_FILL: u64 = 1000;

/// A large grid with few givens has a huge SAT encoding, but local search fills it at once. That
/// solution then leads backtracking straight to itself and its neighbours.
fn fill_if_open(puzzle: &Puzzle, start: &Candidates, meter: &Meter) -> Option<Grid> {
    let size = puzzle.shape().size();
    let candidates: usize = start.iter().map(|digits| digits.len()).sum();
    let keeps_a_quarter = candidates > start.len() * size / 4;
    if size <= LARGEST_SMALL_SIZE || !keeps_a_quarter {
        return None;
    }
    let max_steps = SWEEPS_TO_FILL * size as u64;
    let filled = weighted_dp::fill(
        puzzle,
        max_steps,
        &mut seeded_rng(0, 0),
        &meter.remaining(0),
    );
    filled.into_answer().ok()
}
