//! The declaration of `reinas sudoku`, and the commands that only Sudoku has.

mod canonical;
mod shuffle;
mod written_lines;

use anyhow::Result;
use clap::Subcommand;
use reinas_jobs::sudoku::Entry;
use reinas_jobs::{Conclusion, ReadOptions};

use super::puzzles::{CommandHelp, Help, PuzzleCommand, PuzzleSyntax};
use crate::arguments::SudokuArguments;
use crate::context::Context;

#[derive(Subcommand)]
pub(crate) enum Sudoku {
    #[command(flatten)]
    Shared(PuzzleCommand<SudokuArguments>),
    Canonical(canonical::Canonical),
    Shuffle(shuffle::Shuffle),
}

impl Sudoku {
    pub(crate) fn run(self, context: &mut Context) -> Result<Conclusion> {
        match self {
            Self::Shared(command) => command.run(context),
            Self::Canonical(command) => command.run(context),
            Self::Shuffle(command) => command.run(context),
        }
    }
}

impl PuzzleSyntax for SudokuArguments {
    type Kind = Entry;

    const HELP: Help = Help {
        name: "sudoku",
        solve: CommandHelp {
            about: "Solve each puzzle of a file, and answer in its own alphabet and layout",
            examples: &[
                "reinas sudoku solve puzzles.txt",
                "reinas sudoku solve puzzles.txt --method dp --runs 100",
                "reinas sudoku solve puzzle.txt --method weighted-dp --trace replay.html",
            ],
        },
        count: CommandHelp {
            about: "Say of each puzzle whether it has no solution, one or many",
            examples: &[
                "reinas sudoku count puzzles.txt",
                "echo ................ | reinas sudoku count - --limit 1000",
            ],
        },
        verify: CommandHelp {
            about: "Check each filled or partly filled grid, or the solution beside each puzzle, and name its mistakes",
            examples: &[
                "reinas sudoku verify attempt.txt",
                "reinas sudoku verify attempt.txt --puzzle puzzle.txt",
            ],
        },
        rate: CommandHelp {
            about: "Say how hard each puzzle is for people, on Sudoku Explainer's scale, and by which technique",
            examples: &[
                "reinas sudoku rate puzzles.txt",
                "reinas generate sudoku --minimal --count 100 | reinas sudoku rate - --json",
            ],
        },
        explain: CommandHelp {
            about: "Solve a puzzle step by step as a person would, with the reason for each step",
            examples: &[
                "reinas sudoku explain puzzle.txt",
                "reinas sudoku explain puzzle.txt --next",
                "reinas sudoku explain puzzle.txt --order players",
                "reinas sudoku explain marks.txt --technique skyscraper",
                "reinas sudoku explain puzzle.txt --trace steps.html",
            ],
        },
        file: "Puzzles as lines, grids, CSV, JSON, XML, a workbook or pencil marks",
        started_from: "The puzzle that the grids started from, or one for each; it shows wrong digits that do not clash yet",
        hint: "Give one hint: the way to the next digit, or the next step if the file has pencil marks",
        cost: "fitness",
    };

    fn options(&self) -> ReadOptions {
        self.add_to(ReadOptions::default())
    }
}
