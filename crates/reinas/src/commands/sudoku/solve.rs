//! `reinas sudoku solve`.

use std::io::Write;

use anyhow::Result;
use clap::{Args, value_parser};
use reinas_jobs::sudoku::{Entry, SolvingTask, Uniqueness};
use reinas_jobs::{Conclusion, Job, Kind, Solution};
use reinas_methods::Status;
use reinas_methods::sudoku::Puzzle;
use reinas_replay::svg;
use reinas_statistics::summary::Summary;

use super::page::{Form, Page};
use super::puzzle_file::PuzzleFile;
use crate::arguments::{MethodArguments, RunArguments, title_of};
use crate::context::Context;
use crate::pictures::PictureArguments;
use crate::print;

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
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let job = self.add_to(self.puzzles.job(context));
        // A wrong option is refused before any input is waited for.
        let task = SolvingTask::new(&job)?;
        if self.all || self.limit.is_some() {
            job.listing_method::<Puzzle>()?;
            let list = |context: &mut Context, _, entry: &Entry| self.list(context, &job, entry);
            return Ok(PuzzleFile::answer_each(&mut self.puzzles.open(context)?, context, list)?.0);
        }
        if let Some(runs) = self.runs.runs {
            return self.many_runs(context, &job, runs);
        }
        if self.pictures.any() {
            return self.draw(context);
        }
        let (conclusion, batches) =
            self.puzzles
                .answer_in_batches(context, task, print_solution)?;
        if let (Conclusion::Answered, Some(puzzle)) = (conclusion, batches.only_puzzle()) {
            note_other_solutions(context, &job, puzzle)?;
        }
        Ok(conclusion)
    }

    fn add_to(&self, mut job: Job) -> Job {
        job.run = self.runs.run;
        self.method.add_to(job)
    }

    /// Prints each solution as it comes, then the totals.
    fn list(&self, context: &mut Context, job: &Job, entry: &Entry) -> Result<Conclusion> {
        let mut listing = job.list(entry, self.limit, ())?;
        while let Some(grid) = listing.next() {
            if context.json() {
                listing.fields_of(&grid).write_line(&mut context.out)?;
            } else {
                let gap = if entry.style.is_one_line() { "" } else { "\n" };
                write!(context.out, "{}{gap}", entry.style.format(&grid))?;
            }
        }
        let end = listing.end();
        let conclusion = context.report(&end, |context| print::list_end(context, &end))?;
        // `solve --all` takes an empty list for an answer. Both exit codes are released, so both stay.
        Ok(if end.is_exact && end.count == 0 {
            Conclusion::NoSolution
        } else {
            conclusion
        })
    }

    fn draw(&self, context: &mut Context) -> Result<Conclusion> {
        let entry = &self
            .puzzles
            .only(context, "--svg, --trace and --log take")?;
        let job = self.add_to(context.stoppable_job());
        let mut pictures = self.pictures.open(context, None, &job, entry)?;
        let solution = job.solve(entry, &mut pictures.recorders)?;
        let mut page = Page::default();
        page.add(Form::of(context), &solution, print_solution);
        let conclusion = page.print(context)?;
        if conclusion == Conclusion::Answered {
            note_other_solutions(context, &job, &entry.puzzle)?;
        }
        let outcome = &solution.outcome;
        let title = format!(
            "{} by {}: {}",
            title_of(&self.puzzles.file),
            solution.method,
            outcome.status.name()
        );
        pictures.write(context, &title, outcome, || {
            Ok(svg::scene(&title, &entry.scene(outcome.value.as_ref())?))
        })?;
        Ok(conclusion)
    }

    fn many_runs(&self, context: &mut Context, job: &Job, runs: u64) -> Result<Conclusion> {
        let mut summary = Summary::default();
        let (mut last_line, mut on_this_line) = (0, 0);
        let make_runs = |context: &mut Context, _, entry: &Entry| {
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
            crate::runs::make(context, job, entry, runs, &name, &mut summary)
        };
        let (conclusion, _) =
            PuzzleFile::answer_each(&mut self.puzzles.open(context)?, context, make_runs)?;
        if !summary.is_empty() {
            let request = job.request::<Puzzle>()?;
            let (method, seed) = (request.method(), request.seed());
            let title = format!(
                "{method}, {runs} runs on each puzzle, seed {seed}, {}",
                request.settings()
            );
            write!(context.out, "{}", summary.of_puzzles(&title))?;
        }
        Ok(conclusion)
    }
}

fn note_other_solutions(context: &Context, job: &Job, puzzle: &Puzzle) -> Result<()> {
    match job.uniqueness(puzzle)? {
        Uniqueness::Unique => {}
        Uniqueness::Several => {
            context.note("the puzzle has several solutions, and this is one of them")
        }
        Uniqueness::Unknown => {
            context.note("the puzzle may have other solutions; `reinas sudoku count` tells")
        }
    }
    Ok(())
}

/// Prints the grid in the puzzle's own layout, after its status unless it is solved.
fn print_solution(page: &mut Page, solution: &Solution<'_, Entry>) -> std::io::Result<()> {
    let Solution {
        problem: entry,
        outcome,
        ..
    } = solution;
    match entry.style.is_one_line() {
        true => {}
        false if page.text.is_empty() => page.starts_with_grid = true,
        false => page.text.push(b'\n'),
    }
    if outcome.status != Status::Solved {
        let mut details = Vec::new();
        details.extend(
            outcome
                .status
                .stop_reason()
                .map(|reason| reason.in_words().into()),
        );
        details.extend(solution.message());
        details.extend(
            outcome
                .cost
                .map(|fitness| format!("this is no solution, with fitness {fitness}")),
        );
        let shares_the_line = outcome.value.is_some() && entry.style.is_one_line();
        let end = if shares_the_line { ": " } else { "\n" };
        write!(
            page.text,
            "{}: {}{end}",
            outcome.status.name(),
            details.join("; ")
        )?;
    }
    match &outcome.value {
        Some(grid) => page.text.write_all(entry.style.format(grid).as_bytes()),
        None => Ok(()),
    }
}
