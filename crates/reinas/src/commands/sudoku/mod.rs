//! `reinas sudoku solve` and `reinas sudoku count`.

mod answer;
mod batch;

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{Args, Subcommand, value_parser};
use reinas_core::{Budget, Observer, Outcome, seeded_rng};
use reinas_experiments::methods::{Call, Family, Method, SUDOKU, Settings};
use reinas_experiments::{Row, summary};
use reinas_formats::sudoku::{Entry, Reader};
use reinas_formats::trace::Trace;
use reinas_formats::{Source, svg};
use reinas_sudoku::exact::{Solutions, count_batch};
use reinas_sudoku::{Grid, Puzzle};

use crate::arguments::{
    KernelArgument, PuzzleArguments, RunArguments, check_options, method, title_of,
};
use crate::context::Context;
use crate::exit::Exit;
use crate::pictures::PictureArguments;
use answer::Answers;

/// Solve or count Sudoku puzzles from 4x4 to 36x36
#[derive(Subcommand)]
#[command(
    after_help = "Examples:\n  reinas sudoku solve puzzles.txt\n  reinas sudoku count puzzles.txt"
)]
pub(crate) enum Sudoku {
    Solve(Solve),
    Count(Count),
}

/// Solve each puzzle of a file, and answer in its own alphabet and layout
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas sudoku solve puzzles.txt
  reinas sudoku solve puzzles.txt --method dp --runs 100
  reinas sudoku solve puzzle.txt --method weighted-dp --trace replay.html")]
pub(crate) struct Solve {
    /// Puzzles as lines, grids, tables, CSV or pencil marks
    file: PathBuf,
    /// How to search
    #[arg(long, default_value = "auto", value_parser = method(SUDOKU))]
    method: &'static Method<Puzzle, Grid>,
    #[command(flatten)]
    runs: RunArguments,
    /// Steps of a local search [default: 20000000]
    #[arg(long, value_name = "K")]
    max_steps: Option<u64>,
    /// What a clash with a given adds to the fitness [default: 50]
    #[arg(long, value_name = "K", value_parser = value_parser!(u32).range(1..))]
    given_penalty: Option<u32>,
    #[command(flatten)]
    puzzle: PuzzleArguments,
    #[command(flatten)]
    kernel: KernelArgument,
    #[command(flatten)]
    pictures: PictureArguments,
}

/// Say of each puzzle whether it has no solution, one or many
#[derive(Args)]
#[command(
    after_help = "Examples:\n  reinas sudoku count puzzles.txt\n  echo ................ | reinas sudoku count - --limit 1000"
)]
pub(crate) struct Count {
    /// Puzzles as lines, grids, tables, CSV or pencil marks
    file: PathBuf,
    /// Stop counting at K solutions
    #[arg(long, value_name = "K", default_value_t = 2, value_parser = value_parser!(u64).range(1..))]
    limit: u64,
    #[command(flatten)]
    puzzle: PuzzleArguments,
    #[command(flatten)]
    kernel: KernelArgument,
}

impl Sudoku {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        match self {
            Self::Solve(command) => command.run(context),
            Self::Count(command) => command.run(context),
        }
    }
}

/// A pipe may keep the reader waiting, where only the signal's own action can end the program.
fn is_stream(path: &Path) -> bool {
    !path.is_file() || path == Path::new("-")
}

fn budget_for(context: &Context, path: &Path) -> Budget {
    if is_stream(path) {
        context.limits()
    } else {
        context.budget()
    }
}

fn puzzles<'a>(entries: &[&'a Entry]) -> Vec<&'a Puzzle> {
    entries.iter().map(|entry| &entry.puzzle).collect()
}

impl Count {
    fn run(self, context: &mut Context) -> Result<Exit> {
        let kernel = self.kernel.engine(context)?.kernel();
        let reader = self.puzzle.reader(Source::open(&self.file)?);
        let budget = budget_for(context, &self.file);
        let count =
            |entries: &[&Entry]| Ok(count_batch(&puzzles(entries), self.limit, kernel, &budget)?);
        batch::run(
            context,
            reader,
            is_stream(&self.file),
            true,
            count,
            |answers, entry, outcome| answers.count(entry, &outcome),
        )
    }
}

impl Solve {
    fn run(self, context: &mut Context) -> Result<Exit> {
        check_options(
            SUDOKU,
            self.method,
            &[
                ("max-steps", self.max_steps.is_some()),
                ("given-penalty", self.given_penalty.is_some()),
                ("kernel", self.kernel.is_given()),
            ],
        )?;
        let mut settings = Settings::default();
        settings.max_steps = self.max_steps;
        settings.given_penalty = self.given_penalty;
        let kernel = self.kernel.engine(context)?.kernel();
        let reader = self.puzzle.reader(Source::open(&self.file)?);
        let seeding = self.runs.seeding(context, self.method)?;
        let budget = budget_for(context, &self.file);
        let (seed, first_run) = seeding.unwrap_or_default();
        let search = |entry: &Entry, run, observer: &mut dyn Observer| {
            (self.method.run)(
                &entry.puzzle,
                Call::new(&settings, &budget, &mut seeded_rng(seed, run), observer),
            )
        };

        if let Some(runs) = self.runs.runs {
            return self.many_runs(context, reader, seed, runs, |entry, run| {
                Ok(search(entry, run, &mut ())?)
            });
        } else if self.pictures.any() {
            return self.draw(context, reader, seeding, |entry, observer| {
                Ok(search(entry, first_run, observer)?)
            });
        }
        let is_exact = self.method.family == Family::Fast;
        let solve = |entries: &[&Entry]| {
            if is_exact {
                Ok(count_batch(&puzzles(entries), 1, kernel, &budget)?
                    .into_iter()
                    .map(Solutions::into_solution)
                    .collect())
            } else {
                entries
                    .iter()
                    .map(|entry| Ok(search(entry, first_run, &mut ())?))
                    .collect()
            }
        };
        batch::run(
            context,
            reader,
            is_stream(&self.file),
            is_exact,
            solve,
            |answers, entry, outcome| answers.solution(entry, &outcome, seeding),
        )
    }

    fn draw(
        &self,
        context: &mut Context,
        mut reader: Reader<'_>,
        seeding: Option<(u64, u64)>,
        search: impl Fn(&Entry, &mut dyn Observer) -> Result<Outcome<Grid>>,
    ) -> Result<Exit> {
        let entries = reader.by_ref().take(2).collect::<Result<Vec<_>, _>>()?;
        let [entry] = &entries[..] else {
            bail!(
                "{}: --svg and --trace take a file with one puzzle",
                self.file.display()
            )
        };
        for note in reader.source().take_notes().iter() {
            context.note(note);
        }
        let mut pictures = self.pictures.open(None, self.method.family, 0, || {
            Trace::of_sudoku(self.method.name, &entry.puzzle)
        })?;
        let outcome = match &mut pictures.trace {
            Some(trace) => search(entry, trace),
            None => search(entry, &mut ()),
        }?;
        let mut answers = Answers::new(context.json());
        answers.solution(entry, &outcome, seeding)?;
        context.out.write_all(&answers.text)?;
        let title = format!(
            "{} by {}: {}",
            title_of(&self.file),
            self.method.name,
            outcome.status.name()
        );
        pictures.write(context, &title, || {
            Ok(svg::sudoku(
                &title,
                &entry.puzzle,
                outcome.value.as_ref(),
                &entry.style,
            ))
        })?;
        Ok(answers.exit)
    }

    fn many_runs(
        &self,
        context: &mut Context,
        mut reader: Reader<'_>,
        seed: u64,
        runs: u64,
        search: impl Fn(&Entry, u64) -> Result<Outcome<Grid>> + Sync,
    ) -> Result<Exit> {
        let mut rows = Vec::new();
        let mut exit = Exit::Answered;
        while let Some(entry) = reader.next().filter(|_| exit != Exit::Interrupted) {
            for note in reader.source().take_notes().iter() {
                context.note(note);
            }
            let entry = match entry {
                Ok(entry) => entry,
                Err(error) => {
                    let mut answers = Answers::new(context.json());
                    answers.invalid(&error)?;
                    exit = answers.deliver(context)?;
                    continue;
                }
            };
            context.stream(
                0..runs,
                entry.puzzle.shape().cell_count(),
                |run| search(&entry, run),
                |context, run, outcome| {
                    let outcome = outcome?;
                    if Exit::from(outcome.status) == Exit::Interrupted {
                        exit = Exit::Interrupted;
                    } else if context.json() {
                        let mut answers = Answers::new(true);
                        answers.solution(&entry, &outcome, Some((seed, run)))?;
                        answers.deliver(context)?;
                    } else {
                        let mut row = Row::of(&outcome);
                        row.instance = format!("{}:{}", title_of(&self.file), entry.line);
                        rows.push(row);
                    }
                    Ok(exit != Exit::Interrupted)
                },
            )?;
        }
        if !rows.is_empty() {
            write!(
                context.out,
                "{}",
                summary::of_puzzles(
                    &format!(
                        "{}, {runs} runs on each puzzle, seed {seed}",
                        self.method.name
                    ),
                    &rows
                )
            )?;
        }
        Ok(exit)
    }
}
