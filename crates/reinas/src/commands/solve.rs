//! `reinas solve`.

use std::io::Write;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use clap::{Args, value_parser};
use reinas_jobs::{Conclusion, Job, Solution};
use reinas_methods::{Board, Error, Family, Placement, attacking_pairs};
use reinas_output::plural;
use reinas_replay::svg;
use reinas_statistics::summary::Summary;

use crate::arguments::{BoardArguments, InputArguments, MethodArguments, RunArguments};
use crate::context::Context;
use crate::pictures::{PictureArguments, Pictures};
use crate::print::{self, ByRow};
use crate::progress::{Progress, Watcher};

/// A list is flushed this often: soon enough to seem at once, and seldom enough to cost nothing.
const BETWEEN_FLUSHES: Duration = Duration::from_millis(50);

/// Place N queens so that none attacks another
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas solve 8 --method backtracking --trace replay.html
  reinas solve 8 --queen 3,3 --queen 4,1 --all
  reinas solve 8 --method hill-climbing --restarts 0 --runs 1000
  reinas solve 8 --method hill-climbing --start 7,5,3,1,6,4,0,5 --log
  reinas solve 6 --all --boards --svg solutions.svg
  reinas solve 10000000 --method min-conflicts > queens.txt")]
pub(crate) struct Solve {
    /// The size of the board, unless --board gives it
    n: Option<usize>,
    #[command(flatten)]
    method: MethodArguments<Board>,
    /// List every solution
    #[arg(long, conflicts_with_all = ["runs", "run"])]
    all: bool,
    /// List the first K solutions
    #[arg(long, value_name = "K", value_parser = value_parser!(u64).range(1..), conflicts_with_all = ["runs", "run"])]
    limit: Option<u64>,
    /// Draw each solution of --all or --limit; with --svg, all on one sheet
    #[arg(long)]
    boards: bool,
    #[command(flatten)]
    board: BoardArguments,
    #[command(flatten)]
    input: InputArguments,
    #[command(flatten)]
    by_row: ByRow,
    #[command(flatten)]
    runs: RunArguments,
    #[command(flatten)]
    pictures: PictureArguments,
    /// Draw the search tree, up to N=8
    #[arg(long, value_name = "FILE")]
    tree: Option<PathBuf>,
}

impl Solve {
    pub(crate) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let wants_list = self.all || self.limit.is_some();
        // A wrong option is refused before any input is waited for.
        let job = self.method.add_to(context.job());
        let method = if wants_list {
            job.listing_method::<Board>()
        } else {
            job.method()
        }?;
        ensure!(
            wants_list || !self.boards,
            "--boards goes with --all or --limit"
        );
        let board = self.board.read_as(context, &self.input)?.to_board(self.n)?;
        if self.boards {
            Error::check_limit("N for --boards", board.size(), print::LARGEST_PICTURE)?;
        }

        let mut job = self.method.add_to(context.job_after_reading());
        job.run = self.runs.run;
        let mut pictures = self
            .pictures
            .open(context, self.tree.as_ref(), &job, &board)?;
        pictures.recorders.wants_start =
            method.family() == Family::Local && board.size() <= print::LARGEST_PICTURE;
        match self.runs.runs {
            Some(runs) => many_runs(context, &job, &board, runs),
            None if wants_list => self.list(context, &job, &board, pictures),
            None => self.solve(context, &job, &board, pictures),
        }
    }

    fn solve(
        &self,
        context: &mut Context,
        job: &Job,
        board: &Board,
        mut pictures: Pictures,
    ) -> Result<Conclusion> {
        let progress = match job.method::<Board>()?.family() {
            _ if self.pictures.log => Progress::hidden(),
            Family::Local => context.progress("steps"),
            _ => context.progress("states"),
        };
        let watcher = Watcher {
            progress,
            weights: None,
        };
        let solution = job.solve(board, (watcher, &mut pictures.recorders))?;
        let start = pictures.recorders.start.as_ref();
        let conclusion =
            context.report(&solution, |context| self.print(context, &solution, start))?;
        if let Some(advice) = solution.advice {
            context.note(advice);
        }
        let outcome = &solution.outcome;
        let title = title(board, solution.method, outcome.status.name());
        pictures.write(context, &title, outcome, || {
            svg::board(&title, board, outcome.value.as_ref(), None)
        })?;
        Ok(conclusion)
    }

    fn print(
        &self,
        context: &mut Context,
        solution: &Solution<'_, Board>,
        start: Option<&Placement>,
    ) -> std::io::Result<()> {
        let Solution {
            problem: board,
            outcome,
            ..
        } = solution;
        if let Some(start) = start {
            // This is a comment, so that the output still reads back as one placement.
            writeln!(
                context.out,
                "# started from {start}, with {}",
                plural(attacking_pairs(start), "attacking pair")
            )?;
        }
        if let Some(placement) = &outcome.value {
            print::placement(
                &mut context.out,
                board,
                placement,
                None,
                self.by_row.listed(),
            )?;
        }
        let mut details = Vec::new();
        if outcome.answer().is_some() {
            details.push(format!("{}, verified", plural(board.size(), "queen")));
        }
        if let Some(pairs @ 1..) = outcome.cost {
            details.push(format!(
                "this is no solution, with {}",
                plural(pairs, "attacking pair")
            ));
        }
        details.extend(solution.message());
        print::ending(context, outcome, details)
    }

    /// Prints each solution as it comes, then the totals.
    fn list(
        &self,
        context: &mut Context,
        job: &Job,
        board: &Board,
        mut pictures: Pictures,
    ) -> Result<Conclusion> {
        let most_drawn = if self.boards {
            svg::most_on_a_sheet(board.size())
        } else {
            1
        };
        let listed = self.by_row.listed();
        let mut drawn = Vec::new();
        let mut flushed = None::<Instant>;
        let mut listing = job.list(board, self.limit, &mut pictures.recorders)?;
        while let Some(solution) = listing.next() {
            if context.json() {
                listing.fields_of(&solution).write_line(&mut context.out)?;
            } else if self.boards {
                print::placement(&mut context.out, board, &solution, None, listed)?;
                writeln!(context.out)?;
            } else {
                print::list(&mut context.out, &solution, listed)?;
            }
            if self.pictures.log || flushed.is_none_or(|last| last.elapsed() > BETWEEN_FLUSHES) {
                context.out.flush()?;
                flushed = Some(Instant::now());
            }
            if drawn.len() < most_drawn {
                drawn.push(solution);
            }
        }
        let end = listing.end();
        drop(listing);
        let conclusion = context.report(&end, |context| print::list_end(context, &end))?;
        if let Some(advice) = end.advice {
            context.note(advice);
        }

        let method = job.method::<Board>()?.name();
        let plain_title = title(board, method, end.outcome.status.name());
        pictures.write(context, &plain_title, &end.outcome, || {
            if !self.boards {
                return svg::board(&plain_title, board, drawn.first(), None);
            }
            let start = if end.count > drawn.len() as u64 {
                "the first "
            } else {
                ""
            };
            let count = format!("{start}{}", plural(drawn.len(), "solution"));
            Ok(svg::sheet(&title(board, method, &count), board, &drawn))
        })?;
        Ok(conclusion)
    }
}

fn title(board: &Board, method: &str, result: &str) -> String {
    format!("{} queens by {method}: {result}", board.size())
}

fn many_runs(context: &mut Context, job: &Job, board: &Board, runs: u64) -> Result<Conclusion> {
    let mut summary = Summary::default();
    let conclusion = crate::runs::make(context, job, board, runs, "", &mut summary)?;
    if !summary.is_empty() {
        let request = job.request::<Board>()?;
        let (method, size, seed) = (request.method(), board.size(), request.seed());
        writeln!(
            context.out,
            "{method} on N={size}, seed {seed}: {}settings: {}",
            summary.of_runs(),
            request.settings()
        )?;
    }
    Ok(conclusion)
}
