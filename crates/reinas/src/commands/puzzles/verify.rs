//! The command `verify` of a kind of puzzle.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context as _, Result, ensure};
use clap::Args;
use reinas_jobs::puzzles::{AttemptCheck, PuzzleKind};
use reinas_jobs::{Conclusion, Kind, Report};

use super::puzzle_file::{PuzzleFile, answer_each};
use super::syntax::PuzzleSyntax;
use crate::context::Context;
use crate::print;

#[derive(Args)]
pub(crate) struct Verify<S: PuzzleSyntax> {
    #[arg(long, value_name = "FILE", help = S::HELP.started_from)]
    puzzle: Option<PathBuf>,
    #[command(flatten)]
    grids: PuzzleFile<S>,
}

impl<S: PuzzleSyntax> Verify<S> {
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let puzzles = self.read_puzzles(context)?;
        let mut grids = self.grids.open_attempts(context, puzzles.clone())?;
        let name = grids.source().name().to_owned();
        let mismatch = |which| {
            format!(
                "{name}: there are {which} grids than the {} puzzles of --puzzle",
                puzzles.len()
            )
        };
        let budget = self.grids.job(context).limits.budget();
        let check = |context: &mut Context, number, entry: &S::Kind| {
            let puzzle = puzzles.get(if puzzles.len() > 1 { number } else { 0 });
            ensure!(puzzle.is_some() || puzzles.is_empty(), mismatch("more"));
            let checked = entry
                .check_attempt(puzzle, &budget)
                .with_context(|| format!("{name}:{}", entry.line().unwrap_or(0)))?;
            context.report(&checked, |context| print(context, &checked))
        };
        let (conclusion, checked) = answer_each(&mut grids, context, check)?;
        ensure!(
            conclusion == Conclusion::Interrupted || checked >= puzzles.len(),
            mismatch("fewer")
        );
        Ok(conclusion)
    }

    fn read_puzzles(&self, context: &Context) -> Result<Vec<S::Kind>> {
        let Some(path) = &self.puzzle else {
            return Ok(Vec::new());
        };
        let mut reader = self.grids.read(context, context.open(path)?)?;
        let puzzles = reader.by_ref().map(|entry| Ok(entry?)).collect();
        context.say_how_read(reader.source());
        puzzles
    }
}

fn print(context: &mut Context, checked: &AttemptCheck) -> std::io::Result<()> {
    print::verdict(
        context,
        checked.state().name(),
        checked.conclusion(),
        &checked.summary(),
    )?;
    checked
        .mistakes
        .iter()
        .try_for_each(|mistake| writeln!(context.out, "  {mistake}"))
}
