//! The one wrapper around every method: attempts until one solves, then the verdict.
//!
//! ```text
//! repeat:
//!     start from a fresh state, and let the method make its attempt
//! until the state is solved, or the restarts have run out
//! ```

use reinas_core::{
    Board, Budget, ChaCha8Rng, Error, Observer, Outcome, Placement, Square, Stats, Status,
    StopReason, Violation, attacking_pairs, verify, violations,
};

use crate::run::Run;
use crate::{
    Halt, Method, Options, Walk, annealing, first_choice, genetic, hill_climbing, kick, local_beam,
    mimic, min_conflicts, random_sampling, stochastic_climbing, swaps, tabu,
};

/// A row, five counts of lines, the best state and the walk's lists, with room to spare.
const WALK_BYTES_PER_QUEEN: u64 = 64;
/// For each state of a population: its row in two generations, and in MIMIC's chain.
const HELD_BYTES_PER_QUEEN: u64 = 32;
/// Roughly the instructions that rating one square takes.
const WORK_OF_A_SQUARE: usize = 16;
/// Nothing is known of the steps of others' methods, so this has the clock read at each.
const UNKNOWN_WORK: usize = 1 << 16;

/// Runs `method` on `board`. The outcome's `cost` is its placement's attacking pairs.
///
/// It is `Stuck` (with the last state) when the restarts run out, and `Stopped` (with the best
/// state) at a limit. It is `Infeasible` only where that is plain without search: N=2, N=3, given
/// queens that clash, or a column wholly blocked.
///
/// ```
/// use reinas_core::{Board, Budget, Status, seeded_rng};
/// use reinas_stochastic::{Method, Options, search};
///
/// let options = Options::default().with_sideways(0).with_restarts(0);
/// let mut rng = seeded_rng(1, 0);
/// let outcome = search(&Board::new(8)?, Method::HillClimbing, &options, &mut rng, &Budget::unlimited(), ())?;
/// assert_eq!(outcome.status, Status::Stuck);
/// assert_eq!(outcome.cost, Some(2));
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn search(
    board: &Board,
    method: Method,
    options: &Options,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
    mut observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    let run = start_run(board, method, options, rng, budget, &mut observer)?;
    if method == Method::MinConflicts && options.start.is_none() && swaps::suits(board) {
        return Ok(search_by_swaps(run));
    }
    let squares_rated = match method {
        Method::Annealing => 1,
        Method::RandomSampling | Method::HillClimbing | Method::Kick | Method::MinConflicts => {
            board.size()
        }
        _ => UNKNOWN_WORK,
    };
    let states_held = options.states_held(method) as u64;
    if let Some(outcome) = refusal(
        &run,
        WALK_BYTES_PER_QUEEN.saturating_add(states_held.saturating_mul(HELD_BYTES_PER_QUEEN)),
    )
    .filter(|_| states_held > 0)
    {
        return Ok(outcome);
    }
    search_by_walk(
        run,
        WORK_OF_A_SQUARE.saturating_mul(squares_rated),
        &mut |walk| {
            match first_state(walk, options) {
                Some(start) => walk.start_from(start)?,
                None if method == Method::MinConflicts => walk.start_greedily()?,
                None => walk.start_randomly()?,
            }
            match method {
                Method::RandomSampling => random_sampling::sample(walk),
                Method::HillClimbing => hill_climbing::climb(walk, options.sideways),
                Method::Kick => kick::climb(walk),
                Method::Annealing => match options.cooling {
                    Some(cooling) => annealing::anneal_by(walk, cooling),
                    None => annealing::anneal(walk),
                },
                Method::FirstChoice => first_choice::climb(walk),
                Method::StochasticClimbing => stochastic_climbing::climb(walk),
                Method::LocalBeam => local_beam::search(walk, options.width),
                Method::Tabu => tabu::search(walk, options.tenure),
                Method::Genetic => genetic::evolve(walk, options),
                Method::Mimic => mimic::search(walk, options),
                Method::MinConflicts => min_conflicts::repair(walk),
            }
        },
    )
}

/// [`search`] with a method of your own: `attempt` improves one fresh state for as long as it sees
/// fit. Restarts, limits, counters, the trace and the verdict are as for hill climbing.
///
/// A move to a blocked square, or of a given queen, is an error.
///
/// ```
/// use reinas_core::{Board, Budget, Status, seeded_rng};
/// use reinas_stochastic::{Halt, Options, Walk, search_with};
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
/// let outcome = search_with(&Board::new(12)?, drift, &Options::default(), &mut rng, &Budget::unlimited(), ())?;
/// assert_eq!(outcome.status, Status::Solved);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn search_with(
    board: &Board,
    mut attempt: impl FnMut(&mut Walk<'_>) -> Result<(), Halt>,
    options: &Options,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
    mut observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    let mut run = start_run(
        board,
        Method::HillClimbing,
        options,
        rng,
        budget,
        &mut observer,
    )?;
    // A step may be as small as one proposal, so allow as many as annealing gets.
    run.max_steps = options.max_steps(Method::Annealing, board.size());
    search_by_walk(run, UNKNOWN_WORK, &mut |walk| {
        match first_state(walk, options) {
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

fn start_run<'a>(
    board: &'a Board,
    method: Method,
    options: &Options,
    rng: &'a mut ChaCha8Rng,
    budget: &Budget,
    observer: &'a mut dyn Observer,
) -> Result<Run<'a>, Error> {
    let meter = budget.start();
    options.check()?;
    if let Some(start) = &options.start {
        check_start(board, start)?;
    }
    Ok(Run {
        board,
        rng,
        meter,
        observer,
        stats: Stats::default(),
        max_steps: options.max_steps(method, board.size()),
        max_restarts: options.restarts(method),
    })
}

fn check_start(board: &Board, start: &Placement) -> Result<(), Error> {
    // The verifier names attacks last.
    match violations(board, start, 1).pop() {
        None | Some(Violation::Attack(..)) => Ok(()),
        Some(violation) => Err(Error::Invalid(format!(
            "the starting placement does not fit the board: {violation}"
        ))),
    }
}

/// The state that the options prescribe, which holds for the first attempt alone.
fn first_state<'a>(walk: &Walk<'_>, options: &'a Options) -> Option<&'a Placement> {
    options
        .start
        .as_ref()
        .filter(|_| walk.stats().restarts == 0)
}

/// The outcome of a run that cannot start: the board plainly has no solution, or is too large.
fn refusal(run: &Run<'_>, bytes_per_queen: u64) -> Option<Outcome<Placement>> {
    let board = run.board;
    let size = board.size();
    let tops_blocked_column =
        |square: Square| square.row == 0 && board.blocked_rows(square.column).count() == size;
    let status = if size == 2
        || size == 3
        || board.clash().is_some()
        || board.blocked().any(tops_blocked_column)
    {
        Status::Infeasible
    } else {
        Status::Stopped(
            run.meter
                .check_memory(bytes_per_queen.saturating_mul(size as u64))
                .err()?,
        )
    };
    Some(Outcome::new(status, None, run.stats, run.meter.elapsed()))
}

fn search_by_walk(
    run: Run<'_>,
    work: usize,
    attempt: &mut dyn FnMut(&mut Walk<'_>) -> Result<(), Halt>,
) -> Result<Outcome<Placement>, Error> {
    if let Some(outcome) = refusal(&run, WALK_BYTES_PER_QUEEN) {
        return Ok(outcome);
    }
    let mut walk = Walk::new(run, work);
    let mut make_attempts = || -> Result<(), Halt> {
        walk.prepare()?;
        loop {
            attempt(&mut walk)?;
            if walk.cost() == 0 || walk.is_last_attempt() {
                return Ok(());
            }
            walk.run.count_restart()?;
        }
    };
    Ok(match make_attempts() {
        Ok(()) => verdict(&walk.run, Some(walk.state.rows().into()), None),
        Err(halt) => {
            let reason = halt.into_stop_reason()?;
            match walk.take_best() {
                // Counting the attacks of millions of queens anew would overrun the limit.
                Some((best, cost @ 1..)) => {
                    let stopped = Outcome::new(
                        Status::Stopped(reason),
                        Some(best),
                        walk.run.stats,
                        walk.run.meter.elapsed(),
                    );
                    stopped.with_cost(Some(cost as i64), None)
                }
                best => verdict(
                    &walk.run,
                    best.map(|(placement, _)| placement),
                    Some(reason),
                ),
            }
        }
    })
}

fn search_by_swaps(mut run: Run<'_>) -> Outcome<Placement> {
    if let Some(outcome) = refusal(&run, swaps::BYTES_PER_QUEEN) {
        return outcome;
    }
    let mut last = None;
    let mut make_attempts = || {
        while !swaps::attempt(&mut run, &mut last)? && !run.is_last_attempt() {
            run.count_restart()?;
        }
        Ok(())
    };
    let stop = make_attempts().err();
    verdict(&run, last, stop)
}

/// Only the verifier calls a placement solved, whatever the method believes.
fn verdict(
    run: &Run<'_>,
    placement: Option<Placement>,
    stop: Option<StopReason>,
) -> Outcome<Placement> {
    let unsolved = stop.map_or(Status::Stuck, Status::Stopped);
    let (status, cost) = match &placement {
        Some(placement) if verify(run.board, placement).is_ok() => (Status::Solved, Some(0)),
        Some(placement) => (unsolved, Some(attacking_pairs(placement) as i64)),
        None => (unsolved, None),
    };
    Outcome::new(status, placement, run.stats, run.meter.elapsed()).with_cost(cost, None)
}
