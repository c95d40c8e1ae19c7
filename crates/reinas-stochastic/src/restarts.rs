//! The one wrapper around every method: attempts until one solves, then the verdict.

use reinas_core::{
    Board, Budget, ChaCha8Rng, Error, Observer, Outcome, Placement, Stats, Status, StopReason,
    Violation, verify, violations,
};

use crate::walk::{Run, Walk};
use crate::{
    Method, Options, annealing, hill_climbing, kick, min_conflicts, random_sampling, swaps,
};

/// Runs `method` on `board`. The outcome's `cost` is its placement's attacking pairs.
///
/// It is `Stuck` (with the last state) when the restarts run out, and `Stopped` (with the best state) at a limit. It is
/// `Infeasible` only where that is plain without search: N=2, N=3, given queens that clash, or a column wholly blocked.
pub fn search(
    board: &Board,
    method: Method,
    options: &Options,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
    observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    let size = board.size();
    let meter = budget.start();
    options
        .start
        .as_ref()
        .map_or(Ok(()), |start| check_start(board, start))?;
    let blocked_column = |square: reinas_core::Square| {
        square.row == 0 && board.blocked_rows(square.column).count() == size
    };
    if size == 2 || size == 3 || board.clash().is_some() || board.blocked().any(blocked_column) {
        return Ok(Outcome::new(
            Status::Infeasible,
            None,
            Stats::default(),
            meter.elapsed(),
        ));
    }
    let by_swaps = method == Method::MinConflicts && options.start.is_none() && swaps::suits(board);
    let bytes_per_queen = if by_swaps { 5 } else { 64 };
    if let Err(reason) = meter.check_memory(bytes_per_queen * size as u64) {
        return Ok(Outcome::new(
            Status::Stopped(reason),
            None,
            Stats::default(),
            meter.elapsed(),
        ));
    }

    let mut run = Run {
        board,
        rng,
        meter,
        observer,
        stats: Stats::default(),
        max_steps: options.max_steps(method, size),
    };
    let restarts = options.restarts(method);
    let (ending, placement) = if by_swaps {
        let mut last = None;
        let ending = with_restarts(
            &mut run,
            |run| run,
            restarts,
            |run, _| swaps::attempt(run, &mut last),
        );
        (ending, last)
    } else {
        let mut walk = Walk::new(run, method);
        let ending = with_restarts(
            &mut walk,
            |walk| &mut walk.run,
            restarts,
            |walk, is_last| attempt(walk, method, options, is_last),
        );
        let placement = if ending.is_ok() {
            Some(walk.state.rows().to_vec().into())
        } else {
            walk.best()
        };
        run = walk.run;
        (ending, placement)
    };

    let solved = placement
        .as_ref()
        .is_some_and(|placement| verify(board, placement).is_ok());
    let status = if solved {
        Status::Solved
    } else {
        ending.map_or_else(Status::Stopped, |()| Status::Stuck)
    };
    let cost = placement.as_ref().map(|placement| {
        if solved {
            0
        } else {
            reinas_core::attacking_pairs(placement) as i64
        }
    });
    Ok(Outcome::new(status, placement, run.stats, run.meter.elapsed()).with_cost(cost, None))
}

/// Makes attempts until one says that it solved. `attempt` is told whether it is the last.
fn with_restarts<'a, S, O: Observer>(
    searcher: &mut S,
    run_of: impl Fn(&mut S) -> &mut Run<'a, O>,
    restarts: u64,
    mut attempt: impl FnMut(&mut S, bool) -> Result<bool, StopReason>,
) -> Result<(), StopReason> {
    loop {
        let is_last = run_of(searcher).stats.restarts == restarts;
        if attempt(searcher, is_last)? || is_last {
            return Ok(());
        }
        run_of(searcher).restart()?;
    }
}

fn attempt<O: Observer>(
    walk: &mut Walk<'_, O>,
    method: Method,
    options: &Options,
    is_last: bool,
) -> Result<bool, StopReason> {
    match &options.start {
        Some(start) if walk.run.stats.restarts == 0 => walk.start_from(start.rows()),
        _ if method == Method::MinConflicts => min_conflicts::start_greedily(walk)?,
        _ => walk.start_randomly(),
    }
    match method {
        Method::RandomSampling => random_sampling::sample(walk),
        Method::HillClimbing => hill_climbing::climb(walk, options.sideways),
        Method::Kick => kick::climb(walk, is_last),
        Method::Annealing => annealing::anneal(walk),
        Method::MinConflicts => min_conflicts::repair(walk, is_last),
    }?;
    Ok(walk.state.cost() == 0)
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
