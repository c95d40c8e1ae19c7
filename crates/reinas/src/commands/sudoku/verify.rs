use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context as _, Result, bail};
use clap::Args;
use reinas_formats::sudoku::{Entry, cell_name};
use reinas_methods::sudoku::{Mistake, Puzzle, mistakes};

use super::PuzzleFile;
use super::answer::Answers;
use super::entries::Entries;
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::print;

/// Check each filled or partly filled grid, and name its mistakes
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
    pub(super) fn run(self, context: &mut Context) -> Result<Exit> {
        let mut reader = self.grids.open(context)?;
        let puzzles = self.read_puzzles(context)?;
        let mut exit = Exit::Answered;
        let mut checked = 0;
        while exit != Exit::Interrupted
            && let Some(entry) = reader.next()
        {
            let puzzle = if puzzles.len() > 1 {
                puzzles.get(checked)
            } else {
                puzzles.first()
            };
            if puzzle.is_none() && !puzzles.is_empty() {
                bail!(
                    "{}: there are more grids than the {} puzzles of --puzzle",
                    reader.source().name(),
                    puzzles.len()
                );
            }
            exit = exit.max(match entry {
                Ok(entry) => self
                    .check(context, &entry, puzzle)
                    .with_context(|| format!("{}:{}", reader.source().name(), entry.line))?,
                Err(error) => Answers::deliver_invalid(context, &error)?,
            });
            checked += 1;
        }
        context.say_how_read(reader.source());
        if exit != Exit::Interrupted && checked < puzzles.len() {
            bail!(
                "{}: there are fewer grids than the {} puzzles of --puzzle",
                reader.source().name(),
                puzzles.len()
            );
        }
        Ok(exit)
    }

    fn read_puzzles(&self, context: &Context) -> Result<Vec<Puzzle>> {
        let Some(path) = &self.puzzle else {
            return Ok(Vec::new());
        };
        let mut reader = Entries::read(context, context.open(path)?, self.grids.puzzle.options())?;
        let puzzles = reader.by_ref().map(|entry| Ok(entry?.puzzle)).collect();
        context.say_how_read(reader.source());
        puzzles
    }

    fn check(&self, context: &mut Context, entry: &Entry, puzzle: Option<&Puzzle>) -> Result<Exit> {
        let grid = entry.puzzle.givens();
        let outcome = mistakes(grid, puzzle, &self.grids.budget(context))?;
        let stopped = outcome.status.stop_reason();
        let messages: Vec<_> = outcome
            .value
            .iter()
            .flatten()
            .map(|&mistake| describe(mistake, entry, puzzle))
            .collect();
        let blanks = grid.cells().iter().filter(|&&digit| digit == 0).count();
        let (status, exit, detail) = match (stopped, messages.len(), blanks) {
            (Some(reason), ..) => ("stopped", outcome.status.into(), reason.in_words().into()),
            (None, 0, 0) => (
                "valid",
                Exit::Answered,
                "the grid is full, with no mistakes".into(),
            ),
            (None, 0, _) => (
                "incomplete",
                Exit::Answered,
                format!(
                    "no mistakes so far, and {} to fill",
                    print::plural(blanks, "cell")
                ),
            ),
            (None, count, _) => (
                "conflict",
                Exit::NoSolution,
                print::plural(count, "mistake"),
            ),
        };
        if context.json() {
            Object::new(&mut context.out, status)
                .optional("reason", stopped.map(|reason| reason.name()))
                .field("line", entry.line)
                .field("blanks", blanks)
                .field("violations", messages)
                .end()?;
        } else {
            print::verdict(context, status, exit == Exit::Answered, &detail)?;
            for message in messages {
                writeln!(context.out, "  {message}")?;
            }
        }
        Ok(exit)
    }
}

fn describe(mistake: Mistake, entry: &Entry, puzzle: Option<&Puzzle>) -> String {
    let shape = entry.puzzle.shape();
    let holding = |cell: usize| match entry.puzzle.givens().cells()[cell] {
        0 => format!("{} is blank", cell_name(shape.square(cell))),
        digit => format!(
            "{} is {}",
            cell_name(shape.square(cell)),
            entry.style.symbol(digit)
        ),
    };
    match (mistake, puzzle) {
        (Mistake::Clash(a, b), _) => entry.clash_between(shape.square(a), shape.square(b)),
        (Mistake::LostGiven(cell), Some(puzzle)) => format!("{}, but the puzzle gives {}", holding(cell), entry.style.symbol(puzzle.givens().cells()[cell])),
        (Mistake::WrongDigit(cell), _) => format!("{}, which is wrong", holding(cell)),
        (_, None) => "nothing clashes, but the grid cannot be completed; --puzzle can tell which digit is wrong".into(),
        (_, Some(_)) => "nothing clashes, but the grid cannot be completed".into(),
    }
}
