//! `reinas sudoku verify`.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context as _, Result, ensure};
use clap::Args;
use reinas_jobs::sudoku::{Entry, GridCheck, GridState};
use reinas_jobs::{Conclusion, Report};
use reinas_methods::sudoku::Puzzle;
use reinas_output::plural;

use super::puzzle_file::PuzzleFile;
use crate::context::Context;
use crate::print;

/// Check each filled or partly filled grid, or the solution beside each puzzle, and name its mistakes
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas sudoku verify attempt.txt
  reinas sudoku verify attempt.txt --puzzle puzzle.txt")]
pub(crate) struct Verify {
    /// The puzzle that the grids started from, or one for each; it shows wrong digits that do not clash yet
    #[arg(long, value_name = "FILE")]
    puzzle: Option<PathBuf>,
    #[command(flatten)]
    grids: PuzzleFile,
}

impl Verify {
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let mut grids = self.grids.open_with_answers(context)?;
        let name = grids.source().name().to_owned();
        let puzzles = self.read_puzzles(context)?;
        let mismatch = |which| {
            format!(
                "{name}: there are {which} grids than the {} puzzles of --puzzle",
                puzzles.len()
            )
        };
        let job = self.grids.job(context);
        let check = |context: &mut Context, number, entry: &Entry| {
            let puzzle = puzzles.get(if puzzles.len() > 1 { number } else { 0 });
            ensure!(puzzle.is_some() || puzzles.is_empty(), mismatch("more"));
            let checked = job
                .check_grid(entry, puzzle)
                .with_context(|| format!("{name}:{}", entry.line))?;
            context.report(&checked, |context| print(context, &checked))
        };
        let (conclusion, checked) = PuzzleFile::answer_each(&mut grids, context, check)?;
        ensure!(
            conclusion == Conclusion::Interrupted || checked >= puzzles.len(),
            mismatch("fewer")
        );
        Ok(conclusion)
    }

    fn read_puzzles(&self, context: &Context) -> Result<Vec<Puzzle>> {
        let Some(path) = &self.puzzle else {
            return Ok(Vec::new());
        };
        let mut reader = self.grids.read(context, context.open(path)?)?;
        let puzzles = reader.by_ref().map(|entry| Ok(entry?.puzzle)).collect();
        context.say_how_read(reader.source());
        puzzles
    }
}

fn print(context: &mut Context, checked: &GridCheck) -> std::io::Result<()> {
    let detail = match checked.state {
        GridState::Valid => "the grid is full, with no mistakes".into(),
        GridState::Incomplete => format!(
            "no mistakes so far, and {} to fill",
            plural(checked.blanks, "cell")
        ),
        GridState::Conflict => plural(checked.mistakes.len(), "mistake"),
        GridState::Stopped(reason) => reason.in_words().into(),
    };
    print::verdict(context, checked.state.name(), checked.conclusion(), &detail)?;
    checked
        .mistakes
        .iter()
        .try_for_each(|mistake| writeln!(context.out, "  {mistake}"))
}
