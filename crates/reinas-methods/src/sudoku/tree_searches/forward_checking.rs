//! Forward checking for Sudoku.

use reinas_constraints::Strategy;
use reinas_core::description::{Description, sources};
use reinas_core::{CodeLine, pseudocode};
use reinas_grid::Puzzle;

use super::strategy;
use crate::method::Method;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "fill():";
    "    if no cell is blank:", Goal: "";
    "        report the solution", Solution: "no two digits clash";
    "    take the first blank cell", Enter: "the cells are filled row by row";
    "    for each of its candidates:", DeadEnd: "the givens leave it no candidate";
    "        write it, and strike it from the cells that it sees",
        Child: "each of those still has a candidate";
    "        if one has no candidate left: try the next",
        Prune: "it has no candidate, so there is no need to go deeper";
    "        else: fill()";
    "        restore the candidates", Exhausted: "every branch has been searched";
};

const DESCRIPTION: Description = Description::new(
    "forward-checking",
    "backtracking that retreats once any cell has no digit",
    sources::AIMA_CONSTRAINTS,
    PSEUDOCODE,
)
.with_options(Strategy::options);

pub(crate) fn row() -> Method<Puzzle> {
    strategy::method(&DESCRIPTION, Strategy::FORWARD_CHECKING)
}
