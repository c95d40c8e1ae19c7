use std::io::Write;
use std::time::Duration;

use anyhow::{Result, ensure};
use clap::{Args, value_parser};
use reinas_experiments::Row;
use reinas_experiments::summary::Summary;
use reinas_formats::svg;

use reinas_methods::Request;
use reinas_methods::sudoku::{CountRequest, Puzzle};

use super::PuzzleFile;
use super::answer::Answers;
use super::batch::Batch;
use crate::arguments::{MethodArguments, RunArguments, title_of};
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Seeding;
use crate::pictures::PictureArguments;

/// A second solution is looked for this long. A 9x9 takes microseconds, but a 36x36 may take hours.
const SECOND_SOLUTION: Duration = Duration::from_millis(400);

/// Solve each puzzle of a file, and answer in its own alphabet and layout
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas sudoku solve puzzles.txt
  reinas sudoku solve puzzles.txt --method dp --runs 100
  reinas sudoku solve puzzle.txt --method weighted-dp --trace replay.html")]
pub(crate) struct Solve {
    #[command(flatten)]
    method: MethodArguments<Puzzle>,
    /// List every solution
    #[arg(long, conflicts_with_all = ["runs", "run", "svg", "trace", "log"])]
    all: bool,
    /// List the first K solutions
    #[arg(long, value_name = "K", value_parser = value_parser!(u64).range(1..), conflicts_with_all = ["runs", "run", "svg", "trace", "log"])]
    limit: Option<u64>,
    #[command(flatten)]
    runs: RunArguments,
    #[command(flatten)]
    puzzles: PuzzleFile,
    #[command(flatten)]
    pictures: PictureArguments,
}

impl Solve {
    pub(super) fn run(self, context: &mut Context) -> Result<Exit> {
        let request = self.method.request(context)?;
        let request = self
            .runs
            .seed(context, request)?
            .with_budget(self.puzzles.budget(context));
        if self.all || self.limit.is_some() {
            let method = request.method();
            ensure!(
                method.can_list(),
                "--all and --limit belong to the tree searches, not to --method {method}"
            );
            return super::list::run(
                context,
                &self.puzzles,
                &request,
                self.limit.unwrap_or(u64::MAX),
            );
        }
        if let Some(runs) = self.runs.runs {
            return self.many_runs(context, &request, runs);
        }
        if self.pictures.any() {
            return self.draw(context, &request);
        }
        let mut batch = Batch::open(context, &self.puzzles, request.method().has_batch())?;
        // The batch shares the puzzles out among the threads.
        let request = request.with_threads(1);
        let exit = batch.answer(
            context,
            |puzzles| request.solve_many(puzzles),
            |answers, entry, outcome| answers.solution(entry, &outcome, Seeding::of(&request)),
        )?;
        if let (Exit::Answered, Some(puzzle)) = (exit, batch.only_puzzle()) {
            self.note_other_solutions(context, puzzle)?;
        }
        Ok(exit)
    }

    fn note_other_solutions(&self, context: &Context, puzzle: &Puzzle) -> Result<()> {
        let time = SECOND_SOLUTION.min(context.time_limit().unwrap_or(SECOND_SOLUTION));
        let budget = self.puzzles.budget(context).with_time(time);
        let outcome = CountRequest::new().with_budget(budget).count(puzzle)?;
        match outcome.answer().map(|found| found.count) {
            Some(2..) => context.note("the puzzle has several solutions, and this is one of them"),
            Some(_) => {}
            None => {
                context.note("the puzzle may have other solutions; `reinas sudoku count` tells")
            }
        }
        Ok(())
    }

    fn draw(&self, context: &mut Context, request: &Request<Puzzle>) -> Result<Exit> {
        let entry = &self
            .puzzles
            .only(context, "--svg, --trace and --log take")?;
        let method = request.method();
        let mut pictures = self.pictures.open(context, None, request, &entry.puzzle)?;
        let request = &request.clone().with_budget(context.budget());
        let outcome = request.solve(&entry.puzzle, &mut pictures.recorders)?;
        let mut answers = Answers::new(context.json());
        answers.solution(entry, &outcome, Seeding::of(request))?;
        let exit = answers.deliver(context)?;
        if exit == Exit::Answered {
            self.note_other_solutions(context, &entry.puzzle)?;
        }
        let title = format!(
            "{} by {method}: {}",
            title_of(&self.puzzles.file),
            outcome.status.name()
        );
        pictures.write(context, &title, &outcome, || {
            Ok(svg::sudoku(
                &title,
                &entry.puzzle,
                outcome.value.as_ref(),
                &entry.style,
            ))
        })?;
        Ok(exit)
    }

    fn many_runs(
        &self,
        context: &mut Context,
        request: &Request<Puzzle>,
        runs: u64,
    ) -> Result<Exit> {
        let mut reader = self.puzzles.open(context)?;
        let seed = request.seed();
        let mut summary = Summary::default();
        let mut last_line = 0;
        let mut on_this_line = 0;
        let mut exit = Exit::Answered;
        while exit != Exit::Interrupted
            && let Some(entry) = reader.next()
        {
            let entry = match entry {
                Ok(entry) => entry,
                Err(error) => {
                    exit = Answers::deliver_invalid(context, &error)?;
                    continue;
                }
            };
            on_this_line = if entry.line == last_line {
                on_this_line + 1
            } else {
                1
            };
            last_line = entry.line;
            let mut name = format!("{}:{}", title_of(&self.puzzles.file), entry.line);
            if on_this_line > 1 {
                name += &format!("#{on_this_line}");
            }

            context.take_runs(
                request.runs(&entry.puzzle, 0..runs)?,
                runs,
                |context, run, outcome| {
                    if Exit::from(outcome.status) == Exit::Interrupted {
                        exit = Exit::Interrupted;
                    } else if context.json() {
                        let mut answers = Answers::new(true);
                        answers.solution(&entry, &outcome, Some(Seeding { seed, run }))?;
                        answers.deliver(context)?;
                    } else {
                        summary.add(&name, &Row::of(&outcome));
                    }
                    Ok(exit != Exit::Interrupted)
                },
            )?;
        }
        context.say_how_read(reader.source());
        if !summary.is_empty() {
            let title = format!(
                "{}, {runs} runs on each puzzle, seed {seed}, {}",
                request.method(),
                request.settings()
            );
            write!(context.out, "{}", summary.of_puzzles(&title))?;
        }
        Ok(exit)
    }
}
