//! The commands under `reinas sudoku`.

mod answer;
mod batch;
mod count;
mod entries;
mod explain;
mod finding;
mod list;
mod rate;
mod solve;
mod verify;

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{Args, Subcommand};
use reinas_formats::sudoku::Entry;
use reinas_methods::Budget;

use crate::arguments::{InputArguments, PuzzleArguments};
use crate::context::Context;
use crate::exit::Exit;
use entries::Entries;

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
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        match self {
            Self::Solve(command) => command.run(context),
            Self::Count(command) => command.run(context),
            Self::Verify(command) => command.run(context),
            Self::Rate(command) => command.run(context),
            Self::Explain(command) => command.run(context),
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
    fn open(&self, context: &Context) -> Result<Entries> {
        let source = self.input.open(context, &self.file)?;
        Entries::read(context, source, self.puzzle.options())
    }

    /// The file's only puzzle. `takers` names what needs there to be just one, with its verb.
    fn only(&self, context: &Context, takers: &str) -> Result<Entry> {
        let mut reader = self.open(context)?;
        let entries = reader.by_ref().take(2).collect::<Result<Vec<_>, _>>()?;
        let Ok([entry]) = <[Entry; 1]>::try_from(entries) else {
            bail!(
                "{}: {takers} a file with one puzzle",
                reader.source().name()
            )
        };
        context.say_how_read(reader.source());
        Ok(entry)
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
