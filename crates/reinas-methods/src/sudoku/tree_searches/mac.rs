//! Maintaining arc consistency (MAC), for Sudoku.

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
    "        write it, and strike it from the cells that it sees";
    "        while a cell has one candidate: strike that likewise",
        Child: "after all the strikes that follow, every cell still has a candidate";
    "        if a cell has none left: try the next",
        Prune: "the strikes that follow take its last candidate";
    "        else: fill()";
    "        restore the candidates", Exhausted: "every branch has been searched";
};

const DESCRIPTION: Description = Description::new(
    "mac",
    "backtracking that maintains arc consistency",
    sources::AIMA_CONSTRAINTS,
    PSEUDOCODE,
)
.with_options(Strategy::options);

pub(crate) fn row() -> Method<Puzzle> {
    strategy::method(&DESCRIPTION, Strategy::MAC)
}
