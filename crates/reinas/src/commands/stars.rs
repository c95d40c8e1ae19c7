//! The declaration of `reinas stars`.

use reinas_jobs::ReadOptions;
use reinas_jobs::stars::Entry;

use super::puzzles::{CommandHelp, Help, PuzzleSyntax};
use crate::arguments::StarsArguments;

impl PuzzleSyntax for StarsArguments {
    type Kind = Entry;

    const HELP: Help = Help {
        name: "stars",
        solve: CommandHelp {
            about: "Solve each puzzle of a file, and mark its stars",
            examples: &[
                "reinas stars solve regions.txt",
                "reinas generate stars 10 --stars 2 | reinas stars solve - --svg solution.svg",
                "reinas stars solve regions.txt --method forward-checking --trace replay.html",
            ],
        },
        count: CommandHelp {
            about: "Say of each puzzle whether it has no solution, one or many",
            examples: &[
                "reinas stars count regions.txt",
                "echo AAAABBBBCCCCDDDD | reinas stars count - --limit 1000",
            ],
        },
        verify: CommandHelp {
            about: "Check the stars and crosses on each board, or the solution beside it, and name each broken rule",
            examples: &[
                "reinas stars solve regions.txt | reinas stars verify -",
                "reinas stars solve regions.txt --json | reinas stars verify - --puzzle regions.txt",
            ],
        },
        rate: CommandHelp {
            about: "Say how hard each puzzle is for people, and by which technique",
            examples: &[
                "reinas stars rate regions.txt",
                "reinas generate stars 8 --count 100 | reinas stars rate - --json",
            ],
        },
        explain: CommandHelp {
            about: "Solve a puzzle step by step as a person would, with the reason for each step",
            examples: &[
                "reinas stars explain regions.txt",
                "reinas stars explain regions.txt --next",
                "reinas stars explain regions.txt --trace steps.html",
            ],
        },
        file: "Regions as letters, numbers or colours in a grid or on a line, or as puzz.link addresses or SBN",
        started_from: "The puzzle that the attempts started from, or one for each; FILE may then hold stars alone",
        hint: "Give one hint: the easiest step from the stars and crosses in the file",
        cost: "conflicts",
    };

    fn options(&self) -> ReadOptions {
        self.add_to(ReadOptions::default())
    }
}
