//! The command line that does what the page has done.
//!
//! A problem is written anew from its numbers, so nothing that was pasted reaches a shell.

use std::time::Duration;

use reinas_formats::sudoku::Style;
use reinas_formats::{board, weights};
use reinas_methods::sudoku::{Puzzle, Shape};
use reinas_methods::{Board, Square};

use crate::problem::Problem;

/// `reinas VERB`, the arguments that state `problem`, and `flags`. `time_limit` is named only where
/// it has ended the search.
pub(crate) fn command(
    verb: &str,
    problem: &Problem,
    flags: &str,
    time_limit: Option<Duration>,
) -> String {
    let (arguments, input) = match problem {
        Problem::Queens(board) => of_board(board),
        Problem::Weights(problem) => {
            let sense = if problem.maximize { " --maximize" } else { "" };
            let arguments = format!("- --format plain --decimal point{sense}");
            (arguments, Some(weights::to_exact_csv(&problem.weights)))
        }
        Problem::Sudoku(entry) => of_puzzle(&entry.puzzle),
    };
    let mut command = format!("reinas {verb} {arguments}{flags}");
    if let Some(limit) = time_limit {
        command += &format!(" --time-limit {}", limit.as_secs_f64());
    }
    // No row of numbers, marks or a puzzle's symbols is this word.
    if let Some(input) = input {
        command += &format!(" <<'END'\n{input}END");
    }
    command
}

fn of_board(board: &Board) -> (String, Option<String>) {
    let mut arguments = board.size().to_string();
    for Square { row, column } in board.queens() {
        arguments += &format!(" --queen {row},{column}");
    }
    if board.blocked().len() == 0 {
        return (arguments, None);
    }
    (
        arguments + " --board -",
        Some(board::to_picture(board, None)),
    )
}

fn of_puzzle(puzzle: &Puzzle) -> (String, Option<String>) {
    let shape = puzzle.shape();
    let mut arguments = String::from("-");
    if Shape::for_size(shape.size()) != Some(shape) {
        arguments += &format!(" --box {shape}");
    }
    let Some(marks) = puzzle.marks() else {
        // Past 9x9, a puzzle that lacks some digit does not tell its symbols.
        if shape.size() > Shape::CLASSIC.size() {
            return (
                arguments + " --alphabet numbers",
                Some(Style::table().format(puzzle.givens())),
            );
        }
        return (arguments, Some(Style::line(shape).format(puzzle.givens())));
    };
    let style = Style::line(shape);
    let mut line = String::new();
    for candidates in marks {
        for digit in 1..=shape.size() {
            line += &style.symbol(if candidates.contains(digit) {
                digit as u8
            } else {
                0
            });
        }
    }
    (arguments, Some(line + "\n"))
}
