//! The command `rate` of a kind of puzzle.

use std::io::Write;

use anyhow::Result;
use clap::Args;
use reinas_jobs::Conclusion;
use reinas_jobs::puzzles::{PuzzleRating, RatingTask};

use super::page::Page;
use super::puzzle_file::PuzzleFile;
use super::syntax::PuzzleSyntax;
use crate::context::Context;

#[derive(Args)]
pub(crate) struct Rate<S: PuzzleSyntax> {
    #[command(flatten)]
    puzzles: PuzzleFile<S>,
}

impl<S: PuzzleSyntax> Rate<S> {
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let task = RatingTask::new(&self.puzzles.job(context));
        let print = |page: &mut Page, report: &PuzzleRating| writeln!(page.text, "{report}");
        Ok(self.puzzles.answer_in_batches(context, task, print)?.0)
    }
}
