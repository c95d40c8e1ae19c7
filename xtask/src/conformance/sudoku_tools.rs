//! The players' techniques and the canonical form against those of other programs.

use std::path::Path;

use anyhow::{Context, Result};
use reinas_core::Budget;
use reinas_equivalents::canonical;
use reinas_formats::Source;
use reinas_formats::sudoku::{Options, Reader};
use reinas_sudoku::{Puzzle, exact};
use reinas_techniques::steps_of;

fn puzzle_of(line: &str) -> Result<Puzzle> {
    let mut reader = Reader::new(Source::new("a line", line.as_bytes()), Options::default());
    Ok(reader.next().context("a line is empty")??.puzzle)
}

/// Checks that the steps of each line's technique make, between them, every strike of that line.
pub(super) fn techniques(folder: &Path, check: &mut impl FnMut(bool, String)) -> Result<()> {
    let (mut found, mut all, mut true_digits) = (0, 0, 0);
    for record in csv::Reader::from_path(folder.join("sudoku/techniques.csv"))?.deserialize() {
        let (technique, candidates, expected): (String, String, String) = record?;
        let (puzzle, budget) = (puzzle_of(&candidates)?, Budget::unlimited());
        let solution = exact::solve(&puzzle, &budget).into_answer()?;
        let steps = steps_of(&puzzle, technique.parse()?, &budget)?;
        let mut strikes = Vec::new();
        for struck in steps.iter().flat_map(|step| step.strikes()) {
            true_digits += usize::from(usize::from(solution.cells()[struck.cell]) == struck.digit);
            strikes.push(format!(
                "r{}c{}-{}",
                struck.cell / 9 + 1,
                struck.cell % 9 + 1,
                struck.digit
            ));
        }
        found += usize::from(
            expected
                .split(' ')
                .all(|strike| strikes.iter().any(|own| own == strike)),
        );
        all += 1;
    }
    check(
        all > 0 && 100 * found >= 97 * all,
        format!("{found} of {all} of HoDoKu's steps are found"),
    );
    check(
        true_digits == 0,
        format!("those steps strike {true_digits} true digits"),
    );
    Ok(())
}

pub(super) fn canonical_forms(folder: &Path, check: &mut impl FnMut(bool, String)) -> Result<()> {
    let (mut same, mut all) = (0, 0);
    for record in csv::Reader::from_path(folder.join("sudoku/canonical.csv"))?.records() {
        let record = record?;
        let form = canonical(puzzle_of(&record[0])?.givens())?;
        same += usize::from(
            form.cells()
                .iter()
                .map(|digit| b'0' + digit)
                .eq(record[1].bytes()),
        );
        all += 1;
    }
    check(
        all > 0 && same == all,
        format!("{same} of {all} canonical forms are the published ones"),
    );
    Ok(())
}
