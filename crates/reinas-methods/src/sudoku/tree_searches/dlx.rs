//! Sudoku as an exact cover, solved by dancing links.

use reinas_constraints::dlx;
use reinas_core::description::{Description, sources};
use reinas_core::{CodeLine, Error, pseudocode};
use reinas_grid::{Grid, Puzzle};

use super::model::Blanks;
use crate::call::Call;
use crate::method::Method;
use crate::solutions::Solutions;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "solve():";
    "    if every cell and every unit's digit is covered:", Goal: "";
    "        report the solution", Solution: "each item is covered exactly once";
    "    cover the item with the fewest options", Enter: "no uncovered item has fewer";
    "    for each of its options:", DeadEnd: "it must be covered, but all its options are unlinked";
    "        write that digit, and cover its other items",
        Child: "covering an item unlinks all its options";
    "        solve()";
    "        uncover those items, last first";
    "    uncover the item", Exhausted: "every branch has been searched";
};

const DESCRIPTION: Description = Description::new(
    "dlx",
    "Algorithm X on dancing links",
    sources::DANCING_LINKS,
    PSEUDOCODE,
);

pub(crate) fn row() -> Method<Puzzle> {
    Method::described_tree_search(&DESCRIPTION, list)
}

pub(crate) fn list(puzzle: Puzzle, call: Call<'_>) -> Result<Solutions<'_, Grid>, Error> {
    let blanks = Blanks::new(puzzle);
    Ok(Solutions::new(dlx(blanks, &call.budget, call.observer)))
}
