use anyhow::Result;
use clap::{Args, value_parser};
use reinas_methods::sudoku::CountRequest;

use super::PuzzleFile;
use super::batch::Batch;
use crate::arguments::KernelArgument;
use crate::context::Context;
use crate::exit::Exit;

/// Say of each puzzle whether it has no solution, one or many
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas sudoku count puzzles.txt
  echo ................ | reinas sudoku count - --limit 1000")]
pub(crate) struct Count {
    /// Stop counting at K solutions
    #[arg(long, value_name = "K", default_value_t = 2, value_parser = value_parser!(u64).range(1..))]
    limit: u64,
    #[command(flatten)]
    puzzles: PuzzleFile,
    #[command(flatten)]
    kernel: KernelArgument,
}

impl Count {
    pub(super) fn run(self, context: &mut Context) -> Result<Exit> {
        // The batch shares the puzzles out among the threads.
        let request = CountRequest::new()
            .with_limit(self.limit)
            .with_engine(self.kernel.engine(context)?.with_threads(1))
            .with_budget(self.puzzles.budget(context));
        Batch::open(context, &self.puzzles, true)?.answer(
            context,
            |puzzles| request.count_many(puzzles),
            |answers, entry, outcome| answers.count(entry, &outcome),
        )
    }
}
