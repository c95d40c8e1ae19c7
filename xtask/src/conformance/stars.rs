//! Boards with regions against the collections' counts and solutions.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use reinas_core::Budget;
use reinas_stars::techniques::{Level, rate};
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
    for StarBattle {
        puzzle, solution, ..
    } in &battles
    {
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

/// Checks the share of puzzles that the techniques finish, and prints our levels beside the
/// collection's grades. Boards past 10x10 have no target and take longer, so they need `is_slow`.
pub(super) fn techniques(
    folder: &Path,
    is_slow: bool,
    check: &mut impl FnMut(bool, String),
) -> Result<()> {
    let level = |puzzle: &Puzzle| {
        let rated = rate(puzzle, &Budget::unlimited())?;
        anyhow::Ok(rated.is_exact.then_some(rated.level))
    };
    let mut report = |levels: &[Option<Level>], percent: usize, what: &str| {
        let (finished, all) = (levels.iter().flatten().count(), levels.len());
        let holds = all > 0 && 100 * finished >= percent * all;
        check(
            holds,
            format!("the techniques finish {finished} of {all} {what}"),
        );
    };

    let queens = data::queens_with_regions(folder)?;
    let unique = queens.iter().filter(|(_, solutions)| *solutions == 1);
    let levels = unique
        .map(|(puzzle, _)| level(puzzle))
        .collect::<Result<Vec<_>>>()?;
    report(
        &levels,
        98,
        "boards of queens with regions that have one solution",
    );
    print_levels("queens with regions", &levels);

    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for StarBattle { puzzle, grade, .. } in data::star_battles(folder)? {
        if is_slow || puzzle.size() <= 10 {
            groups
                .entry((puzzle.size(), grade))
                .or_default()
                .push(level(&puzzle)?);
        }
    }
    let of_ten = groups.iter().filter(|((size, _), _)| *size == 10);
    report(
        &of_ten
            .flat_map(|(_, levels)| levels.clone())
            .collect::<Vec<_>>(),
        99,
        "Star Battles of 10x10",
    );
    for ((size, grade), levels) in &groups {
        print_levels(&format!("{size}x{size} graded {grade}"), levels);
    }
    Ok(())
}

/// `None` stands for a puzzle that is beyond the techniques.
fn print_levels(group: &str, levels: &[Option<Level>]) {
    let count = |wanted| levels.iter().filter(|&&level| level == wanted).count();
    let ours = Level::ALL.map(|level| format!("{} {level}", count(Some(level))));
    println!(
        "       {group}: {}, {} beyond",
        ours.join(", "),
        count(None)
    );
}
