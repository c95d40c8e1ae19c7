//! Backtracking for Sudoku.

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
    "    for each digit that clashes with none:",
        DeadEnd: "its row, column and box rule out every digit";
    "        write it", Child: "it is the next digit that clashes with none";
    "        fill()";
    "        erase it", Exhausted: "every branch has been searched";
};

const DESCRIPTION: Description = Description::new(
    "backtracking",
    "cell by cell, retreating at a dead end",
    sources::AIMA_CONSTRAINTS,
    PSEUDOCODE,
);

pub(crate) fn row() -> Method<Puzzle> {
    strategy::method(&DESCRIPTION, Strategy::BACKTRACKING)
}
