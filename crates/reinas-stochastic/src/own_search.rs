//! Running a local search that is written outside this crate.

use reinas_core::options::Settings;
use reinas_core::{Board, Budget, ChaCha8Rng, Error, Observer, Outcome, Placement};

use crate::algorithm::{Algorithm, UNKNOWN_WORK};
use crate::attempts::{Attempts, walk_until_solved};
use crate::halt::Halt;
use crate::searches::annealing::Annealing;
use crate::walk::Walk;

/// Runs a local search of your own: `attempt` improves one fresh state for as long as it sees fit.
/// Restarts, limits, counters, the trace and the outcome are as for a built-in search. The options
/// `restarts`, `max-steps` and `start` are honoured where `settings` declares them.
///
/// A move to a blocked square, or of a given queen, is an error.
///
/// ```
/// use reinas_core::options::Settings;
/// use reinas_core::{Board, Budget, Status, seeded_rng};
/// use reinas_stochastic::{Halt, Walk, solve_with};
///
/// /// Takes any random move that does no harm.
/// fn drift(walk: &mut Walk<'_>) -> Result<(), Halt> {
///     for _ in 0..2000 {
///         if walk.cost() == 0 {
///             break;
///         }
///         walk.count_step()?;
///         let square = walk.random_move()?;
///         if walk.evaluate(square)? <= walk.cost() {
///             walk.move_queen(square)?;
///         }
///     }
///     Ok(())
/// }
///
/// let mut rng = seeded_rng(1, 0);
/// let outcome = solve_with(&Board::new(12)?, drift, &Settings::default(), &mut rng, &Budget::unlimited(), ())?;
/// assert_eq!(outcome.status, Status::Solved);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn solve_with(
    board: &Board,
    mut attempt: impl FnMut(&mut Walk<'_>) -> Result<(), Halt>,
    settings: &Settings,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
    mut observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    let attempts = Attempts::from_settings(settings)?;
    make_attempts(&attempts, &mut attempt, board, rng, budget, &mut observer)
}

pub(crate) fn make_attempts(
    attempts: &Attempts,
    attempt: &mut dyn FnMut(&mut Walk<'_>) -> Result<(), Halt>,
    board: &Board,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
    observer: &mut dyn Observer,
) -> Result<Outcome<Placement>, Error> {
    // A step may be as small as one proposal, so the search gets as many as annealing does.
    let max_steps = Annealing { cooling: None }.default_max_steps(board.size().max(1) as u64);
    let run = attempts.begin(board, max_steps, rng, budget, observer)?;
    walk_until_solved(run, UNKNOWN_WORK, 0, &mut |walk| {
        match attempts.prescribed_start(walk) {
            Some(start) => walk.start_from(start)?,
            None => walk.start_randomly()?,
        }
        if walk.cost() == 0 {
            Ok(())
        } else {
            attempt(walk)
        }
    })
}
