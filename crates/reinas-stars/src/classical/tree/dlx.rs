//! A puzzle with one star in each row as an exact cover, solved by dancing links.
//!
//! Each open square is an option. Rows, columns and regions are the items that must be covered
//! exactly once. The 2x2 blocks are secondary items, which are covered at most once, and so keep
//! stars from touching.

use reinas_core::description::{Description, sources};
use reinas_core::{CodeLine, Error, pseudocode};
use reinas_regions::Puzzle;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "solve():";
    "    if every row, column and region is covered:", Goal: "";
    "        report the solution", Solution: "each row, column and region is covered exactly once";
    "    cover the one with the fewest squares",
        Enter: "no uncovered row, column or region has fewer";
    "    for each of its squares:", DeadEnd: "it must be covered, but all its squares are unlinked";
    "        put a star there, and cover its lines, region and 2x2 blocks",
        Child: "covering a line, a region or a block unlinks all its squares";
    "        solve()";
    "        uncover those, last first";
    "    uncover it", Exhausted: "every branch has been searched";
};

pub(super) const DESCRIPTION: Description = Description::new(
    "dlx",
    "Algorithm X on dancing links, for one star in each row",
    sources::DANCING_LINKS,
    PSEUDOCODE,
);

/// An exact cover takes each item once, so it cannot ask for several stars in a row.
pub(super) fn check_one_star(puzzle: &Puzzle) -> Result<(), Error> {
    match puzzle.stars_per_unit() {
        1 => Ok(()),
        stars => Err(Error::Invalid(format!(
            "the method `dlx` puts one star in each row, column and region, and this puzzle needs {stars}; try --method mrv"
        ))),
    }
}
