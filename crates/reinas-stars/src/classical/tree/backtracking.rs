//! Backtracking on a board with regions.

use reinas_core::description::{Description, sources};
use reinas_core::{CodeLine, pseudocode};

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "place():";
    "    if no star is missing:", Goal: "";
    "        report the solution", Solution: "no rule is broken";
    "    take the first missing star", Enter: "the stars are placed in reading order";
    "    for each later square of its row that breaks no rule:",
        DeadEnd: "every square that it could take next would break a rule";
    "        put it there", Child: "it is the next square that breaks no rule";
    "        place()";
    "        take it back", Exhausted: "every branch has been searched";
};

pub(super) const DESCRIPTION: Description = Description::new(
    "backtracking",
    "row by row, retreating at a dead end",
    sources::AIMA_CONSTRAINTS,
    PSEUDOCODE,
);
