//! `reinas sudoku solve` and `reinas sudoku count`.

mod answer;
mod batch;
mod count;
mod solve;

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, Subcommand};
use reinas_formats::sudoku::Reader;
use reinas_methods::Budget;

use crate::arguments::{InputArguments, PuzzleArguments};
use crate::context::Context;
use crate::exit::Exit;

/// Solve or count Sudoku puzzles from 4x4 to 36x36
#[derive(Subcommand)]
#[command(
    after_help = "Examples:\n  reinas sudoku solve puzzles.txt\n  reinas sudoku count puzzles.txt"
)]
pub(crate) enum Sudoku {
    Solve(solve::Solve),
    Count(count::Count),
}

impl Sudoku {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        match self {
            Self::Solve(command) => command.run(context),
            Self::Count(command) => command.run(context),
        }
    }
}

#[derive(Args)]
struct PuzzleFile {
    /// Puzzles as lines, grids, CSV, JSON, XML, a workbook or pencil marks
    file: PathBuf,
    #[command(flatten)]
    input: InputArguments,
    #[command(flatten)]
    puzzle: PuzzleArguments,
}

impl PuzzleFile {
    fn open(&self, context: &Context) -> Result<Reader<'static>> {
        Ok(Reader::new(
            self.input.open(context, &self.file)?,
            self.puzzle.options(),
        ))
    }

    fn is_stream(&self) -> bool {
        !self.file.is_file() || self.file == Path::new("-")
    }

    /// A pipe may keep the reader waiting, where only the signal's own action can end the program.
    fn budget(&self, context: &Context) -> Budget {
        if self.is_stream() {
            context.limits()
        } else {
            context.budget()
        }
    }
}
