//! Maintaining arc consistency (MAC), on a board with regions.

use reinas_constraints::Strategy;
use reinas_core::description::{Description, sources};
use reinas_core::{CodeLine, pseudocode};

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "place():";
    "    if no star is missing:", Goal: "";
    "        report the solution", Solution: "no rule is broken";
    "    take the first missing star", Enter: "the stars are placed in reading order";
    "    for each square that it has left:", DeadEnd: "the puzzle leaves it no square";
    "        put it there, and strike the squares that this rules out";
    "        while a square clashes with all that another star has left: strike it",
        Child: "after all the strikes that follow, no missing star has lost its last square";
    "        if a missing star has no square left: try the next",
        Prune: "the strikes that follow take its last square";
    "        else: place()";
    "        restore the struck squares", Exhausted: "every branch has been searched";
};

pub(super) const DESCRIPTION: Description = Description::new(
    "mac",
    "backtracking that maintains arc consistency",
    sources::AIMA_CONSTRAINTS,
    PSEUDOCODE,
)
.with_options(Strategy::options);
