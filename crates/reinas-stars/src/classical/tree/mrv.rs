//! Forward checking with the heuristic of minimum remaining values (MRV), on a board with regions.

use reinas_constraints::Strategy;
use reinas_core::description::{Description, sources};
use reinas_core::{CodeLine, pseudocode};

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "place():";
    "    if no star is missing:", Goal: "";
    "        report the solution", Solution: "no rule is broken";
    "    take the missing star with the fewest squares", Enter: "no missing star has fewer";
    "    for each square that it has left:", DeadEnd: "the puzzle leaves it no square";
    "        put it there, and strike the squares that this rules out",
        Child: "no missing star has lost its last square";
    "        if a missing star has no square left: try the next",
        Prune: "it has no square left, so there is no need to go deeper";
    "        else: place()";
    "        restore the struck squares", Exhausted: "every branch has been searched";
};

pub(super) const DESCRIPTION: Description = Description::new(
    "mrv",
    "forward checking on the star with the fewest squares",
    sources::AIMA_CONSTRAINTS,
    PSEUDOCODE,
)
.with_options(Strategy::options);
