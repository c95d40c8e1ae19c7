use anyhow::Result;
use clap::Args;
use reinas_methods::sudoku::RateRequest;

use super::PuzzleFile;
use super::batch::Batch;
use crate::context::Context;
use crate::exit::Exit;

/// Say how hard each puzzle is for people, on Sudoku Explainer's scale, and by which technique
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas sudoku rate puzzles.txt
  reinas generate sudoku --minimal --count 100 | reinas sudoku rate - --json")]
pub(crate) struct Rate {
    #[command(flatten)]
    puzzles: PuzzleFile,
}

impl Rate {
    pub(super) fn run(self, context: &mut Context) -> Result<Exit> {
        // The batch shares the puzzles out among the threads.
        let request = RateRequest::new()
            .with_engine(context.engine().with_threads(1))
            .with_budget(self.puzzles.budget(context));
        Batch::open(context, &self.puzzles, true)?.answer(
            context,
            |puzzles| request.rate_many(puzzles),
            |answers, entry, rated| answers.rating(entry, rated),
        )
    }
}
