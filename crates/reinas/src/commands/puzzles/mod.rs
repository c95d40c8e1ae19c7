//! The commands that every puzzle for people has, such as those under `reinas sudoku`.

mod count;
mod explain;
mod page;
mod puzzle_file;
mod rate;
mod solve;
mod syntax;
mod verify;

use anyhow::Result;
use clap::Subcommand;
use reinas_jobs::Conclusion;

use crate::context::Context;

pub(super) use page::{Form, Page};
pub(super) use puzzle_file::{PuzzleFile, answer_each};
pub(super) use syntax::{CommandHelp, Help, PuzzleSyntax};

#[derive(Subcommand)]
pub(crate) enum PuzzleCommand<S: PuzzleSyntax> {
    #[command(about = S::HELP.solve.about, after_help = S::HELP.solve.after_help())]
    Solve(solve::Solve<S>),
    #[command(about = S::HELP.count.about, after_help = S::HELP.count.after_help())]
    Count(count::Count<S>),
    #[command(about = S::HELP.verify.about, after_help = S::HELP.verify.after_help())]
    Verify(verify::Verify<S>),
    #[command(about = S::HELP.rate.about, after_help = S::HELP.rate.after_help())]
    Rate(rate::Rate<S>),
    #[command(about = S::HELP.explain.about, after_help = S::HELP.explain.after_help())]
    Explain(explain::Explain<S>),
}

impl<S: PuzzleSyntax> PuzzleCommand<S> {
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
