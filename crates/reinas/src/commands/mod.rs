//! One file for each command.

mod compare;
mod count;
mod experiments;
mod generate;
mod merge;
mod optimize;
mod solve;
mod sudoku;
mod verify;

use std::io::Write;

use anyhow::Result;
use clap::{CommandFactory, Subcommand};

use crate::Cli;
use crate::context::Context;
use crate::exit::Exit;

#[derive(Subcommand)]
pub(crate) enum Command {
    Solve(solve::Solve),
    Count(count::Count),
    Optimize(optimize::Optimize),
    Verify(verify::Verify),
    Compare(compare::Compare),
    #[command(subcommand)]
    Sudoku(sudoku::Sudoku),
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
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        match self {
            Self::Solve(command) => command.run(context),
            Self::Count(command) => command.run(context),
            Self::Optimize(command) => command.run(context),
            Self::Verify(command) => command.run(context),
            Self::Compare(command) => command.run(context),
            Self::Sudoku(command) => command.run(context),
            Self::Generate(command) => command.run(context),
            Self::Merge(command) => command.run(context),
            Self::Experiments(command) => command.run(context),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "reinas", &mut script);
                Ok(context.out.write_all(&script).map(|()| Exit::Answered)?)
            }
            Self::Man { out: None } => Ok(clap_mangen::Man::new(Cli::command())
                .render(&mut context.out)
                .map(|()| Exit::Answered)?),
            Self::Man { out: Some(folder) } => {
                let written = std::fs::create_dir_all(&folder)
                    .and_then(|()| clap_mangen::generate_to(Cli::command(), &folder));
                written
                    .map(|()| Exit::Answered)
                    .map_err(|error| anyhow::anyhow!("{}: cannot write: {error}", folder.display()))
            }
        }
    }
}
