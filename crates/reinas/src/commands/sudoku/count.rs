//! `reinas sudoku count`.

use std::io::Write;

use anyhow::Result;
use clap::{Args, value_parser};
use reinas_jobs::Conclusion;
use reinas_jobs::sudoku::{CountingTask, PuzzleCount};

use super::page::Page;
use super::puzzle_file::PuzzleFile;
use crate::arguments::KernelArgument;
use crate::context::Context;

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
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let task = CountingTask::new(&self.kernel.add_to(self.puzzles.job(context)), self.limit)?;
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
