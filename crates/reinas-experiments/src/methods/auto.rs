//! `--method auto` for queens: which solver gets which board.

use reinas_core::{Board, Error, Meter, Outcome, Placement, Square, Stats, Status, StopReason};
use reinas_exact::classical::forward_checking;
use reinas_exact::{complete, construct, for_each_completion};
use reinas_stochastic::{Method as Local, Options};

use super::{Call, queens};

/// Forward checking gives the textbook's order, but with more free columns it may search for hours between solutions.
const MAX_FREE_IN_ORDER: usize = 20;
/// Up to here the complete search is quick by itself.
const MAX_FREE_WITHOUT_GUESS: usize = 30;
/// Roughly what a given queen takes in a board and in the checks on it.
const BYTES_PER_GIVEN_QUEEN: u64 = 400;

pub(super) fn solve(board: &Board, mut call: Call<'_>) -> Result<Outcome<Placement>, Error> {
    if !board.is_constrained() {
        return construct(board.size(), call.budget);
    }
    let meter = call.budget.start();
    if let Some(outcome) = guess(board, &mut call)? {
        return Ok(outcome);
    }
    let mut outcome = complete(
        board,
        &call.settings.engine,
        &meter.remaining(0),
        call.observer,
    )?;
    outcome.elapsed = meter.elapsed();
    Ok(outcome)
}

pub(super) fn list(
    board: &Board,
    mut call: Call<'_>,
    show: &mut dyn FnMut(Placement) -> bool,
) -> Result<Outcome<u128>, Error> {
    if free_columns(board) <= MAX_FREE_IN_ORDER {
        return Ok(queens::list(
            forward_checking(board, call.budget, call.observer),
            show,
        ));
    }
    let meter = call.budget.start();
    match guess(board, &mut call)? {
        Some(Outcome {
            value: Some(first), ..
        }) => list_around(&first, board, call, &meter, show),
        Some(Outcome {
            status,
            stats,
            elapsed,
            ..
        }) => Ok(Outcome::new(status, Some(0), stats, elapsed)),
        None => for_each_completion(
            board,
            &call.settings.engine,
            &meter.remaining(0),
            call.observer,
            show,
        ),
    }
}

fn free_columns(board: &Board) -> usize {
    board.size().saturating_sub(board.queens().len())
}

/// A short try of local search, which is quick on open boards but proves nothing. None where the complete search must decide.
fn guess(board: &Board, call: &mut Call<'_>) -> Result<Option<Outcome<Placement>>, Error> {
    let is_open = (board.blocked().len() as u64) < (board.size() as u64).pow(2) / 4 * 3;
    if free_columns(board) <= MAX_FREE_WITHOUT_GUESS || !is_open {
        return Ok(None);
    }
    let options = Options::default().with_max_steps(200 * free_columns(board) as u64);
    let tried = reinas_stochastic::search(
        board,
        Local::MinConflicts,
        &options,
        call.rng,
        call.budget,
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

/// Lists `first`, then the solutions that differ from it in the last 16 free columns, the last 32, and so on to all.
/// From an open board of hundreds of columns, the complete search alone may never reach a solution.
/// The construction would be a poor `first`: no other solution shares most of its queens.
fn list_around(
    first: &Placement,
    board: &Board,
    call: Call<'_>,
    meter: &Meter,
    show: &mut dyn FnMut(Placement) -> bool,
) -> Result<Outcome<u128>, Error> {
    let mut goes_on = show(first.clone());
    let mut count = 1;
    let mut stats = Stats::default();
    let mut status = Status::Counted;
    // Every solution that agrees with `first` in this many columns from the left has been shown.
    let mut listed = board.size();
    let is_free =
        |&column: &usize| !board.has_queen(Square::new(first.rows()[column] as usize, column));
    let mut still_held = (0..board.size()).rev().filter(is_free);
    let mut released = 0;
    while goes_on && listed > 0 && status == Status::Counted {
        let more = usize::max(released, 16);
        let kept = still_held.nth(more - 1).unwrap_or(0);
        released += more;
        let narrowed = match with_queens(board, first.squares().take(kept), meter) {
            Ok(narrowed) => narrowed,
            Err(reason) => {
                status = Status::Stopped(reason);
                break;
            }
        };
        let budget = meter.remaining(stats.expanded);
        let round = for_each_completion(
            &narrowed,
            &call.settings.engine,
            &budget,
            &mut *call.observer,
            |solution| {
                if solution.rows()[kept..listed] != first.rows()[kept..listed] {
                    count += 1;
                    goes_on = show(solution);
                }
                goes_on
            },
        )?;
        stats.absorb(&round.stats);
        status = round.status;
        listed = kept;
    }
    Ok(Outcome::new(status, Some(count), stats, meter.elapsed()))
}

fn with_queens(
    board: &Board,
    queens: impl Iterator<Item = Square>,
    meter: &Meter,
) -> Result<Board, StopReason> {
    meter.check_memory(BYTES_PER_GIVEN_QUEEN * board.size() as u64)?;
    let mut board = board.clone();
    for queen in queens {
        if queen.column.is_multiple_of(1 << 12) {
            meter.check(0)?;
        }
        board
            .add_queen(queen)
            .expect("a solution's queens are on its board");
    }
    Ok(board)
}

#[cfg(test)]
mod tests {
    use reinas_core::{Budget, seeded_rng};

    use super::*;
    use crate::methods::Settings;

    #[test]
    fn listing_around_a_solution_gives_every_solution_once() {
        let settings = Settings::default();
        let budget = Budget::unlimited();
        let mut rng = seeded_rng(1, 0);
        for (size, blocks) in [(9, 5), (18, 190), (22, 330), (36, 1030)] {
            let board = Board::random_blocked(size, blocks, &mut seeded_rng(7, 0)).unwrap();
            let mut expected = Vec::new();
            let mut found = Vec::new();
            for_each_completion(&board, &settings.engine, &budget, (), |solution| {
                expected.push(solution.into_rows());
                true
            })
            .unwrap();
            assert!(expected.len() > 1, "N={size}");
            let first = expected[expected.len() / 2].clone().into();
            let outcome = list_around(
                &first,
                &board,
                Call::new(&settings, &budget, &mut rng, &mut ()),
                &budget.start(),
                &mut |solution| {
                    found.push(solution.into_rows());
                    true
                },
            );
            assert_eq!(outcome.unwrap().answer(), Some(&(expected.len() as u128)));
            for list in [&mut expected, &mut found] {
                list.sort();
            }
            assert_eq!(found, expected);
        }
    }
}
