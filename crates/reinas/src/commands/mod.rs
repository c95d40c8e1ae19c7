//! One file for each command.

mod compare;
mod count;
mod experiments;
mod generate;
mod merge;
mod optimize;
mod puzzles;
mod show;
mod solve;
mod stars;
mod sudoku;
mod verify;

use std::io::Write;

use anyhow::Result;
use clap::Subcommand;

use crate::arguments::StarsArguments;
use crate::context::Context;
use puzzles::PuzzleCommand;
use reinas_jobs::Conclusion;

#[derive(Subcommand)]
pub(crate) enum Command {
    Solve(solve::Solve),
    Count(count::Count),
    Optimize(optimize::Optimize),
    Verify(verify::Verify),
    Show(show::Show),
    Compare(compare::Compare),
    /// Solve, count, check, rate or explain Sudoku puzzles from 4x4 to 36x36
    #[command(
        subcommand,
        after_help = "Examples:\n  reinas sudoku solve puzzles.txt\n  reinas sudoku rate puzzles.txt\n  reinas sudoku explain puzzle.txt --next"
    )]
    Sudoku(sudoku::Sudoku),
    /// Solve, count, check, rate or explain Queens with regions and Star Battle, up to 32x32
    #[command(
        subcommand,
        after_help = "Each row, column and region takes the same number of stars, and no two stars touch.\n\nExamples:\n  reinas stars solve regions.txt\n  reinas stars explain regions.txt --next"
    )]
    Stars(PuzzleCommand<StarsArguments>),
    #[command(subcommand)]
    Generate(generate::Generate),
    Merge(merge::Merge),
    Experiments(experiments::Experiments),
    /// Print a shell's completion script
    #[command(
        after_help = "Examples:\n  reinas completions bash > ~/.local/share/bash-completion/completions/reinas"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page, or write one for each command into a folder
    #[command(
        after_help = "Examples:\n  reinas man | man -l -\n  reinas man --out ~/.local/share/man/man1"
    )]
    Man {
        /// The folder
        #[arg(long, value_name = "DIR")]
        out: Option<std::path::PathBuf>,
    },
}

impl Command {
    /// `syntax` builds the whole command line, for the commands that describe it.
    pub(crate) fn run(
        self,
        context: &mut Context,
        syntax: fn() -> clap::Command,
    ) -> Result<Conclusion> {
        match self {
            Self::Solve(command) => command.run(context),
            Self::Count(command) => command.run(context),
            Self::Optimize(command) => command.run(context),
            Self::Verify(command) => command.run(context),
            Self::Show(command) => command.run(context),
            Self::Compare(command) => command.run(context),
            Self::Sudoku(command) => command.run(context),
            Self::Stars(command) => command.run(context),
            Self::Generate(command) => command.run(context),
            Self::Merge(command) => command.run(context),
            Self::Experiments(command) => command.run(context),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut syntax(), "reinas", &mut script);
                Ok(context
                    .out
                    .write_all(&script)
                    .map(|()| Conclusion::Answered)?)
            }
            Self::Man { out: None } => Ok(clap_mangen::Man::new(syntax())
                .render(&mut context.out)
                .map(|()| Conclusion::Answered)?),
            Self::Man { out: Some(folder) } => {
                let written = std::fs::create_dir_all(&folder)
                    .and_then(|()| clap_mangen::generate_to(syntax(), &folder));
                written
                    .map(|()| Conclusion::Answered)
                    .map_err(|error| anyhow::anyhow!("{}: cannot write: {error}", folder.display()))
            }
        }
    }
}
