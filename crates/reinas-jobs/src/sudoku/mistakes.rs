//! Checking a grid that a player has filled, wholly or in part.

use std::cell::LazyCell;

use reinas_grid::cell_name;
use reinas_methods::sudoku::{Mistake, Puzzle, mistakes};
use reinas_methods::{Budget, Error};
use reinas_sudoku_files::Entry;

use crate::puzzles::{AttemptCheck, Remaining};

const BLANKS: Remaining = Remaining {
    field: "blanks",
    noun: "cell",
    verb: "fill",
    when_none: "the grid is full",
};

/// Checks the grid of `entry`. The `puzzle` that it started from shows wrong digits that do not clash yet.
/// If the entry has an answer beside it, that is checked instead, against the entry's own puzzle.
pub(super) fn check(
    entry: &Entry,
    puzzle: Option<&Puzzle>,
    budget: &Budget,
) -> Result<AttemptCheck, Error> {
    let (grid, puzzle) = match &entry.answer {
        Some(answer) => (&**answer, puzzle.or(Some(&entry.puzzle))),
        None => (entry.puzzle.givens(), puzzle),
    };
    let outcome = mistakes(grid, puzzle, budget)?;
    let found = outcome.value.iter().flatten();
    // Most answers are right, so the entry that names the cells of a wrong one is made only on demand.
    let attempt = LazyCell::new(|| {
        let mut attempt = entry.clone();
        attempt.puzzle = grid.clone().into();
        attempt
    });
    Ok(AttemptCheck {
        mistakes: found
            .map(|&mistake| describe(mistake, &attempt, puzzle))
            .collect(),
        remaining: grid.cells().iter().filter(|&&digit| digit == 0).count(),
        words: &BLANKS,
        stopped: outcome.status.stop_reason(),
        line: entry.line,
    })
}

fn describe(mistake: Mistake, entry: &Entry, puzzle: Option<&Puzzle>) -> String {
    const DEAD_END: &str = "nothing clashes, but the grid cannot be completed";
    let shape = entry.puzzle.shape();
    let holding = |cell: usize| match entry.puzzle.givens().cells()[cell] {
        0 => format!("{} is blank", cell_name(shape.square(cell))),
        digit => format!(
            "{} is {}",
            cell_name(shape.square(cell)),
            entry.style.symbol(digit)
        ),
    };
    match (mistake, puzzle) {
        (Mistake::Clash(a, b), _) => entry.clash_between(shape.square(a), shape.square(b)),
        (Mistake::LostGiven(cell), Some(puzzle)) => {
            let given = entry.style.symbol(puzzle.givens().cells()[cell]);
            format!("{}, but the puzzle gives {given}", holding(cell))
        }
        (Mistake::WrongDigit(cell), _) => format!("{}, which is wrong", holding(cell)),
        (_, None) => format!("{DEAD_END}; --puzzle can tell which digit is wrong"),
        (_, Some(_)) => DEAD_END.into(),
    }
}
