//! The method `auto` for queens, which decides which solver gets which board.

use reinas_completion::{Completions, OutwardList, complete, construct};
use reinas_core::{Board, Error, Outcome, Placement, Status, StopReason, options};
use reinas_exact::classical::Queens;
use reinas_stochastic::QueensLocalSearch;

use crate::call::Call;
use crate::method::{Family, Method};
use crate::solutions::Solutions;

/// Forward checking gives the textbook's order, but with more free columns it may search for hours
/// between solutions.
const MAX_FREE_IN_ORDER: usize = 20;
/// Up to this many free columns, the complete search is quick by itself.
const MAX_FREE_WITHOUT_LOCAL_SEARCH: usize = 30;
/// Min-conflicts gets this many steps for each free column; an open board needs a few.
const STEPS_PER_COLUMN: u64 = 200;

pub(super) fn row() -> Method<Board> {
    Method::new(
        "auto",
        "the construction on an empty board; else min-conflicts, then a complete search",
        Family::Fast,
        solve,
    )
    .with_list(list)
    .with_option(options::kernel())
}

fn solve(board: &Board, call: &mut Call<'_>) -> Result<Outcome<Placement>, Error> {
    let engine = call.engine()?;
    if !board.is_constrained() {
        return construct(board.size(), &call.budget);
    }
    let meter = call.budget.start();
    if let Some(outcome) = try_local_search(board, call)? {
        return Ok(outcome);
    }
    let mut outcome = complete(board, &engine, &meter.remaining(0), &mut *call.observer)?;
    outcome.elapsed = meter.elapsed();
    Ok(outcome)
}

fn list(board: Board, mut call: Call<'_>) -> Result<Solutions<'_, Placement>, Error> {
    let engine = call.engine()?;
    if free_columns(&board) <= MAX_FREE_IN_ORDER {
        return Ok(Solutions::new(
            Queens::owning(board).forward_checking(&call.budget, call.observer),
        ));
    }
    let meter = call.budget.start();
    let mut first = try_local_search(&board, &mut call)?;
    if first.is_none() && is_open(&board) {
        let completed = complete(&board, &engine, &meter.remaining(0), &mut *call.observer)?;
        first = Some(completed);
    }
    Ok(match first {
        Some(first) => Solutions::new(OutwardList::new(first, board, engine, meter, call.observer)),
        None => Solutions::new(Completions::new(
            board,
            &engine,
            &meter.remaining(0),
            call.observer,
        )?),
    })
}

/// With three quarters of the squares blocked, solutions are too rare to stumble on.
fn is_open(board: &Board) -> bool {
    (board.blocked().len() as u64) < (board.size() as u64).pow(2) / 4 * 3
}

fn free_columns(board: &Board) -> usize {
    board.size().saturating_sub(board.queens().len())
}

/// Gives min-conflicts a short try. It is quick on open boards but proves nothing. The outcome is
/// solved or stopped; there is none where the complete search must decide.
fn try_local_search(
    board: &Board,
    call: &mut Call<'_>,
) -> Result<Option<Outcome<Placement>>, Error> {
    if free_columns(board) <= MAX_FREE_WITHOUT_LOCAL_SEARCH || !is_open(board) {
        return Ok(None);
    }
    let search = QueensLocalSearch::named("min-conflicts")?;
    let max_steps = STEPS_PER_COLUMN * free_columns(board) as u64;
    let settings = search.settings().with("max-steps", max_steps)?;
    let tried = search.solve(
        board,
        &settings,
        &mut call.rng,
        &call.budget,
        &mut *call.observer,
    )?;
    Ok(match tried.status {
        Status::Solved => Some(tried.with_cost(None, None)),
        Status::Stopped(reason) if reason != StopReason::Steps => {
            Some(Outcome::new(tried.status, None, tried.stats, tried.elapsed))
        }
        _ => None,
    })
}
