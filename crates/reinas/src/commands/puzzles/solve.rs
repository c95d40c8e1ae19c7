//! The command `solve` of a kind of puzzle.

use std::io::Write;

use anyhow::Result;
use clap::{Args, value_parser};
use reinas_jobs::puzzles::{PuzzleKind, SolvingTask, Uniqueness};
use reinas_jobs::{Conclusion, Job, Kind, Solution};
use reinas_methods::Status;
use reinas_replay::svg;
use reinas_statistics::summary::Summary;

use super::page::{Form, Page};
use super::puzzle_file::{PuzzleFile, answer_each};
use super::syntax::PuzzleSyntax;
use crate::arguments::{MethodArguments, RunArguments, title_of};
use crate::context::Context;
use crate::pictures::PictureArguments;
use crate::print;

/// What the methods of the kind of `S` take.
type ProblemOf<S> = <<S as PuzzleSyntax>::Kind as Kind>::Problem;

#[derive(Args)]
pub(crate) struct Solve<S: PuzzleSyntax> {
    #[command(flatten)]
    method: MethodArguments<ProblemOf<S>>,
    /// List every solution
    #[arg(long, conflicts_with_all = ["runs", "run", "svg", "trace", "log"])]
    all: bool,
    /// List the first K solutions
    #[arg(long, value_name = "K", value_parser = value_parser!(u64).range(1..), conflicts_with_all = ["runs", "run", "svg", "trace", "log"])]
    limit: Option<u64>,
    #[command(flatten)]
    runs: RunArguments,
    #[command(flatten)]
    puzzles: PuzzleFile<S>,
    #[command(flatten)]
    pictures: PictureArguments,
}

impl<S: PuzzleSyntax> Solve<S> {
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let job = self.add_to(self.puzzles.job(context));
        // A wrong option is refused before any input is waited for.
        let task = SolvingTask::new(&job)?;
        if self.all || self.limit.is_some() {
            job.listing_method::<ProblemOf<S>>()?;
            let list = |context: &mut Context, _, entry: &S::Kind| self.list(context, &job, entry);
            return Ok(answer_each(&mut self.puzzles.open(context)?, context, list)?.0);
        }
        if let Some(runs) = self.runs.runs {
            return self.many_runs(context, &job, runs);
        }
        if self.pictures.any() {
            return self.draw(context);
        }
        let (conclusion, batches) =
            self.puzzles
                .answer_in_batches(context, task, print_solution::<S>)?;
        if let (Conclusion::Answered, Some(puzzle)) = (conclusion, batches.only_puzzle()) {
            note_other_solutions::<S>(context, &job, puzzle)?;
        }
        Ok(conclusion)
    }

    fn add_to(&self, mut job: Job) -> Job {
        job.run = self.runs.run;
        self.method.add_to(job)
    }

    /// Prints each solution as it comes, then the totals.
    fn list(&self, context: &mut Context, job: &Job, entry: &S::Kind) -> Result<Conclusion> {
        let mut listing = job.list(entry, self.limit, ())?;
        while let Some(answer) = listing.next() {
            if context.json() {
                listing.fields_of(&answer).write_line(&mut context.out)?;
            } else {
                let gap = if entry.is_one_line() { "" } else { "\n" };
                write!(context.out, "{}{gap}", entry.answer_text(&answer))?;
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
        page.add(Form::of(context), &solution, print_solution::<S>);
        let conclusion = page.print(context)?;
        if conclusion == Conclusion::Answered {
            note_other_solutions::<S>(context, &job, entry)?;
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
        let make_runs = |context: &mut Context, _, entry: &S::Kind| {
            let line = entry.line().unwrap_or(0);
            on_this_line = if line == last_line {
                on_this_line + 1
            } else {
                1
            };
            last_line = line;
            let mut name = format!("{}:{line}", title_of(&self.puzzles.file));
            if on_this_line > 1 {
                name += &format!("#{on_this_line}");
            }
            crate::runs::make(context, job, entry, runs, &name, &mut summary)
        };
        let (conclusion, _) = answer_each(&mut self.puzzles.open(context)?, context, make_runs)?;
        if !summary.is_empty() {
            let request = job.request::<ProblemOf<S>>()?;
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

fn note_other_solutions<S: PuzzleSyntax>(
    context: &Context,
    job: &Job,
    puzzle: &S::Kind,
) -> Result<()> {
    match job.uniqueness(puzzle)? {
        Uniqueness::Unique => {}
        Uniqueness::Several => {
            context.note("the puzzle has several solutions, and this is one of them")
        }
        Uniqueness::Unknown => context.note(format_args!(
            "the puzzle may have other solutions; `reinas {} count` tells",
            S::HELP.name
        )),
    }
    Ok(())
}

/// Prints the answer in the puzzle's own layout, after its status unless it is solved.
fn print_solution<S: PuzzleSyntax>(
    page: &mut Page,
    solution: &Solution<'_, S::Kind>,
) -> std::io::Result<()> {
    let Solution {
        problem: entry,
        outcome,
        ..
    } = solution;
    match entry.is_one_line() {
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
                .map(|cost| format!("this is no solution, with {} {cost}", S::HELP.cost)),
        );
        let shares_the_line = outcome.value.is_some() && entry.is_one_line();
        let end = if shares_the_line { ": " } else { "\n" };
        write!(
            page.text,
            "{}: {}{end}",
            outcome.status.name(),
            details.join("; ")
        )?;
    }
    match &outcome.value {
        Some(answer) => page.text.write_all(entry.answer_text(answer).as_bytes()),
        None => Ok(()),
    }
}
