//! Checking the stars and crosses that a player or a program has put on a board.

use reinas_methods::reinas_stars::exact;
use reinas_methods::stars::{Puzzle, Squares, Violation, square_name, violations};
use reinas_methods::{Budget, Error, Status, StopReason};
use reinas_stars_files::Entry;

use crate::puzzles::{AttemptCheck, Remaining};

const MISSING: Remaining = Remaining {
    field: "missing",
    noun: "star",
    verb: "place",
    when_none: "every star is placed",
};

/// Checks the answer beside `entry`, or else the marks on it, against `puzzle` or the entry's own regions.
///
/// An answer claims to be a solution, so a unit with too few stars is a mistake in it. Marks may be
/// unfinished, and are wrong only if they break a rule or lead to no solution.
pub(super) fn check(
    entry: &Entry,
    puzzle: Option<&Puzzle>,
    budget: &Budget,
) -> Result<AttemptCheck, Error> {
    let own = &entry.puzzle;
    if puzzle.is_some_and(|puzzle| puzzle.regions() != own.regions()) {
        return Err(Error::Invalid(
            "these are not the regions of --puzzle".into(),
        ));
    }
    let unmarked = own
        .clone()
        .with_given(Squares::EMPTY)?
        .with_crossed(Squares::EMPTY)?;
    let (stars, crosses, puzzle) = match entry.answer {
        Some(answer) => (answer, Squares::EMPTY, puzzle.unwrap_or(own)),
        None => (*own.given(), *own.crossed(), puzzle.unwrap_or(&unmarked)),
    };
    let remaining = (puzzle.size() * puzzle.stars_per_unit()).saturating_sub(stars.len());
    let claims_solution = entry.answer.is_some() || remaining == 0;
    let mut broken = violations(puzzle, &stars);
    broken.retain(|rule| claims_solution || !matches!(rule, Violation::TooFew(..)));
    let mistakes = match broken.is_empty() && !claims_solution {
        true => wrong_marks(
            puzzle,
            &puzzle
                .clone()
                .with_given(stars)?
                .with_crossed(crosses | *puzzle.crossed())?,
            budget,
        ),
        false => Ok(broken.iter().map(|rule| rule.describe(puzzle)).collect()),
    };
    Ok(AttemptCheck {
        stopped: mistakes.as_ref().err().copied(),
        mistakes: mistakes.unwrap_or_default(),
        remaining,
        words: &MISSING,
        line: entry.line,
    })
}

/// Names the marks that keep `marked` from being completed. They can be told only if `puzzle`, which
/// is the same board without them, has exactly one solution.
fn wrong_marks(
    puzzle: &Puzzle,
    marked: &Puzzle,
    budget: &Budget,
) -> Result<Vec<String>, StopReason> {
    match exact::solve(marked, budget).status {
        Status::Stopped(reason) => return Err(reason),
        Status::Solved => return Ok(Vec::new()),
        _ => {}
    }
    let counted = exact::count(puzzle, 2, budget);
    let only = counted
        .answer()
        .filter(|found| found.count == 1)
        .and_then(|found| found.first);
    let Some(solution) = only else {
        return Ok(vec![
            "no rule is broken yet, but the board cannot be completed".into(),
        ]);
    };
    let named = |squares: Squares, mark: &'static str| {
        squares
            .iter()
            .map(move |square| format!("the {mark} at {} is wrong", square_name(square)))
    };
    Ok(named(*marked.given() - solution, "star")
        .chain(named(*marked.crossed() & solution, "cross"))
        .collect())
}
