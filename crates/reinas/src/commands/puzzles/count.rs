//! The command `count` of a kind of puzzle.

use std::io::Write;

use anyhow::Result;
use clap::{Args, value_parser};
use reinas_jobs::puzzles::{CountingTask, PuzzleCount};
use reinas_jobs::{Conclusion, Kind};

use super::page::Page;
use super::puzzle_file::PuzzleFile;
use super::syntax::PuzzleSyntax;
use crate::arguments::{FastSolver, OptionsOf};
use crate::context::Context;

#[derive(Args)]
pub(crate) struct Count<S: PuzzleSyntax> {
    /// Stop counting at K solutions
    #[arg(long, value_name = "K", default_value_t = 2, value_parser = value_parser!(u64).range(1..))]
    limit: u64,
    #[command(flatten)]
    puzzles: PuzzleFile<S>,
    #[command(flatten)]
    options: OptionsOf<FastSolver<<S::Kind as Kind>::Problem>>,
}

impl<S: PuzzleSyntax> Count<S> {
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let task = CountingTask::new(&self.options.add_to(self.puzzles.job(context)), self.limit)?;
        Ok(self.puzzles.answer_in_batches(context, task, print)?.0)
    }
}

fn print(page: &mut Page, report: &PuzzleCount) -> std::io::Result<()> {
    match (
        report.outcome.status.stop_reason(),
        report.count,
        report.is_exact,
    ) {
        (Some(reason), count, _) => writeln!(
            page.text,
            "stopped: {}; at least {count}",
            reason.in_words()
        ),
        (None, 0, _) => page.text.write_all(b"none\n"),
        (None, 1, true) => page.text.write_all(b"one\n"),
        (None, 1, false) => page.text.write_all(b"at least one\n"),
        (None, count, true) => writeln!(page.text, "many: {count}"),
        (None, count, false) => writeln!(page.text, "many: at least {count}"),
    }
}
