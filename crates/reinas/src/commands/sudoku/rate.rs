//! `reinas sudoku rate`.

use std::io::Write;

use anyhow::Result;
use clap::Args;
use reinas_jobs::Conclusion;
use reinas_jobs::sudoku::{PuzzleRating, RatingTask};

use super::page::Page;
use super::puzzle_file::PuzzleFile;
use crate::context::Context;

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
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let task = RatingTask::new(&self.puzzles.job(context));
        let print =
            |page: &mut Page, report: &PuzzleRating| writeln!(page.text, "{}", report.finding);
        Ok(self.puzzles.answer_in_batches(context, task, print)?.0)
    }
}
