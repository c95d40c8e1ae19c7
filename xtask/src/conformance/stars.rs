//! Boards with regions against the collections' counts and solutions.

use std::path::Path;

use anyhow::Result;
use reinas_core::Budget;
use reinas_stars::{Puzzle, exact};

use crate::data::{self, StarBattle};

/// Checks every count of queens.csv, and that each Star Battle has its solution and no other.
pub(super) fn exact(folder: &Path, check: &mut impl FnMut(bool, String)) -> Result<()> {
    let count =
        |puzzle: &Puzzle| exact::count(puzzle, u64::MAX, &Budget::unlimited()).into_answer();
    let mut report = |right: usize, all: usize, what: &str| {
        check(all > 0 && right == all, format!("{right} of {all} {what}"));
    };

    let queens = data::queens_with_regions(folder)?;
    let mut right = 0;
    for (puzzle, solutions) in &queens {
        right += usize::from(count(puzzle)?.count == *solutions);
    }
    report(
        right,
        queens.len(),
        "boards of queens with regions have their number of solutions",
    );

    let battles = data::star_battles(folder)?;
    let mut right = 0;
    for StarBattle { puzzle, solution } in &battles {
        let found = count(puzzle)?;
        right += usize::from((found.count, found.first) == (1, Some(*solution)));
    }
    report(
        right,
        battles.len(),
        "Star Battles have their solution and no other",
    );
    Ok(())
}
