//! The commands under `reinas sudoku`.

mod count;
mod explain;
mod page;
mod puzzle_file;
mod rate;
mod solve;
mod verify;

use anyhow::Result;
use clap::Subcommand;
use reinas_jobs::Conclusion;

use crate::context::Context;

/// Solve, count, check, rate or explain Sudoku puzzles from 4x4 to 36x36
#[derive(Subcommand)]
#[command(
    after_help = "Examples:\n  reinas sudoku solve puzzles.txt\n  reinas sudoku rate puzzles.txt\n  reinas sudoku explain puzzle.txt --next"
)]
pub(crate) enum Sudoku {
    Solve(solve::Solve),
    Count(count::Count),
    Verify(verify::Verify),
    Rate(rate::Rate),
    Explain(explain::Explain),
}

impl Sudoku {
    pub(crate) fn run(self, context: &mut Context) -> Result<Conclusion> {
        match self {
            Self::Solve(command) => command.run(context),
            Self::Count(command) => command.run(context),
            Self::Verify(command) => command.run(context),
            Self::Rate(command) => command.run(context),
            Self::Explain(command) => command.run(context),
        }
    }
}
