//! The usual SAT encodings, with what the givens rule out already left out, and CaDiCaL on them.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;
use std::process::Command;

use anyhow::Result;
use reinas_core::{Board, OpenSquares, Square};
use reinas_sudoku::Puzzle;

/// `choices` gives the groups of each variable. At most one of a group holds, and in the first `exact` kinds of group exactly one.
fn encode(choices: &[[usize; 4]], exact: usize) -> String {
    let mut groups = BTreeMap::<_, Vec<usize>>::new();
    for (variable, choice) in (1..).zip(choices) {
        for group in choice.iter().enumerate() {
            groups.entry(group).or_default().push(variable);
        }
    }
    let mut clauses = String::new();
    for ((kind, _), variables) in groups {
        for (index, a) in variables.iter().enumerate() {
            for b in variables[..index].iter() {
                writeln!(clauses, "-{a} -{b} 0").expect("a string takes every write");
            }
        }
        if kind < exact {
            clauses.extend(
                variables
                    .iter()
                    .map(|variable| format!("{variable} "))
                    .chain(["0\n".into()]),
            );
        }
    }
    format!(
        "p cnf {} {}\n{clauses}",
        choices.len(),
        clauses.lines().count()
    )
}

pub(super) fn of_board(board: &Board) -> String {
    let open = OpenSquares::new(board);
    let squares = (0..board.size())
        .flat_map(|column| open.rows(column).map(move |row| Square::new(row, column)));
    encode(
        &squares
            .map(|at| {
                [
                    at.row,
                    at.column,
                    at.diagonal(board.size()),
                    at.antidiagonal(),
                ]
            })
            .collect::<Vec<_>>(),
        2,
    )
}

pub(super) fn of_puzzle(puzzle: &Puzzle) -> String {
    let shape = puzzle.shape();
    let givens = puzzle.givens().cells();
    let groups = |cell: usize, digit: u8| {
        let Square { row, column } = shape.square(cell);
        let block = row / shape.box_rows() * shape.box_rows() + column / shape.box_columns();
        let [row, column, block] = [row, column, block].map(|unit| unit * 64 + usize::from(digit));
        [cell, row, column, block]
    };
    let taken: Vec<_> = (0..givens.len())
        .filter(|&cell| givens[cell] != 0)
        .map(|cell| groups(cell, givens[cell]))
        .collect();
    let all = (0..givens.len())
        .flat_map(|cell| (1..=shape.size() as u8).map(move |digit| groups(cell, digit)));
    encode(
        &all.filter(|choice| {
            taken
                .iter()
                .all(|given| (0..4).all(|kind| given[kind] != choice[kind]))
        })
        .collect::<Vec<_>>(),
        4,
    )
}

/// CaDiCaL's time on `formula`, and whether it is satisfiable.
pub(super) fn cadical(scratch: &Path, formula: &str) -> Result<(f64, bool)> {
    let file = scratch.join("formula.cnf");
    std::fs::write(&file, formula)?;
    let (seconds, output) = super::time(Command::new("cadical").args(["-q", "-n"]).arg(file))?;
    anyhow::ensure!(
        matches!(output.status.code(), Some(10 | 20)),
        "cadical gave no answer"
    );
    Ok((seconds, output.status.code() == Some(10)))
}
