//! `reinas sudoku shuffle`.

use std::io::Write;

use anyhow::Result;
use clap::{Args, value_parser};
use reinas_jobs::Conclusion;
use reinas_jobs::sudoku::{Entry, shuffles};

use crate::arguments::SudokuArguments;
use crate::commands::puzzles::{PuzzleFile, answer_each};
use crate::context::Context;

/// Make random equivalents of each puzzle, by reordering its lines and renaming its digits
#[derive(Args)]
#[command(after_help = "\
A solution that stands beside a puzzle is changed with it.

Examples:
  reinas sudoku shuffle puzzle.txt
  reinas generate sudoku --count 100 --with-solution | reinas sudoku shuffle - --count 10")]
pub(crate) struct Shuffle {
    /// How many for each puzzle
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = value_parser!(u64).range(1..))]
    count: u64,
    #[command(flatten)]
    puzzles: PuzzleFile<SudokuArguments>,
}

impl Shuffle {
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let mut puzzles = self.puzzles.open_attempts(context, Vec::new())?;
        let seed = context.job().seed();
        let shuffle = |context: &mut Context, number: usize, entry: &Entry| {
            for (copy, shuffled) in (0..self.count).zip(shuffles(entry, seed, number as u64)) {
                let gap = if entry.style.is_one_line() || (number, copy) == (0, 0) {
                    ""
                } else {
                    "\n"
                };
                context.report(&shuffled, |context| {
                    write!(context.out, "{gap}{}", shuffled.text())
                })?;
            }
            Ok(Conclusion::Answered)
        };
        Ok(answer_each(&mut puzzles, context, shuffle)?.0)
    }
}
