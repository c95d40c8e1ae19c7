//! The exact solver: `Infeasible` and every count are proofs.
//!
//! 9x9 puzzles go to a band-based solver that runs sixteen at once in vector lanes. Other shapes fill singles, try a
//! short backtracking search, and hand what is still open to a SAT solver.

mod bands;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod kernels;
mod lanes;
pub(crate) mod plain;
mod sat;

use reinas_core::{Budget, Error, Kernel, Meter, Outcome, Stats, Status, StopReason, seeded_rng};

use crate::candidates::Rules;
use crate::{Grid, Puzzle, Shape, local};
use plain::Tally;

/// What a count found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Solutions {
    /// The number of solutions, up to the limit.
    pub count: u64,
    /// Whether that is all of them. It is false once the limit is reached.
    pub exact: bool,
    /// The first one found, verified.
    pub first: Option<Grid>,
}

impl Solutions {
    /// Reads a count as an answer to "solve it".
    pub fn into_solution(counted: Outcome<Self>) -> Outcome<Grid> {
        let first = counted.value.and_then(|found| found.first);
        let status = if first.is_some() {
            Status::Solved
        } else {
            counted
                .status
                .stop_reason()
                .map_or(Status::Infeasible, Status::Stopped)
        };
        Outcome::new(status, first, counted.stats, counted.elapsed)
    }
}

/// Finds a solution or proves that there is none.
pub fn solve(puzzle: &Puzzle, budget: &Budget) -> Outcome<Grid> {
    Solutions::into_solution(count(puzzle, 1, budget))
}

/// Counts solutions until there are `limit` (at least 1); 2 tells none, one and many apart. `stats.expanded` counts guesses.
pub fn count(puzzle: &Puzzle, limit: u64, budget: &Budget) -> Outcome<Solutions> {
    let outcomes = count_batch(&[puzzle], limit, Kernel::default(), budget);
    outcomes.expect("the default kernel is available").remove(0)
}

/// [`count`] for each puzzle, in order, on one thread. Each has the whole budget. The answers do not depend on the kernel or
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
    let mut classic = match kernel.checked()? {
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx512 => kernels::avx512(&classic, limit, budget),
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx2 => kernels::avx2(&classic, limit, budget),
        _ => lanes::count(&classic, limit, budget),
    }
    .into_iter();
    let answer = |puzzle: &&Puzzle| {
        (puzzle.shape() == Shape::CLASSIC)
            .then(|| classic.next())
            .flatten()
            .unwrap_or_else(|| {
                let meter = budget.start();
                let mut stats = Stats::default();
                let mut tally = Tally::new(puzzle, limit);
                let ending = count_any_shape(puzzle, &meter, &mut stats, &mut tally);
                tally.outcome(ending, stats, meter.elapsed())
            })
    };
    Ok(puzzles.iter().map(answer).collect())
}

/// Dead ends in a row after which backtracking is taken to be thrashing.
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
    // A large grid with few givens has a huge SAT encoding, but local search fills it at once. That solution then
    // leads backtracking straight to itself and its neighbours.
    let is_open = puzzle.shape().size() > 12
        && start.iter().map(|digits| digits.len()).sum::<usize>()
            > start.len() * puzzle.shape().size() / 4;
    let options = local::Options::default().with_max_steps(1000 * puzzle.shape().size() as u64);
    let filled = is_open.then(|| {
        local::search(
            puzzle,
            local::Method::WeightedDp,
            &options,
            &mut seeded_rng(0, 0),
            &meter.remaining(0),
            (),
        )
    });
    let guide = filled.as_ref().and_then(Outcome::answer);
    if plain::search(&rules, start.clone(), guide, PATIENCE, meter, stats, tally)? {
        return Ok(());
    }
    tally.solutions.count = 0;
    sat::search(&rules, &start, meter, stats, tally)
}
