use std::io::Write;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use clap::{Args, value_parser};
use reinas_experiments::Row;
use reinas_experiments::summary::Summary;
use reinas_formats::svg;

use reinas_methods::{
    Board, Family, Outcome, Placement, Request, Search, Solutions, Status, attacking_pairs,
};

use crate::arguments::{BoardArguments, InputArguments, MethodArguments, RunArguments};
use crate::context::Context;
use crate::exit::Exit;
use crate::json::{Object, Seeding};
use crate::pictures::PictureArguments;
use crate::print;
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
    /// Print each row's column instead of each column's row; JSON stays as it is
    #[arg(long)]
    by_row: bool,
    #[command(flatten)]
    runs: RunArguments,
    #[command(flatten)]
    pictures: PictureArguments,
    /// Draw the search tree, up to N=8
    #[arg(long, value_name = "FILE")]
    tree: Option<PathBuf>,
}

impl Solve {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let request = self.method.request(context)?;
        let method = request.method().clone();
        let wants_list = self.all || self.limit.is_some();
        ensure!(
            !wants_list || method.can_list(),
            "--all and --limit belong to the tree searches, not to --method {method}"
        );
        let board = self.board.load_as(context, self.n, &self.input)?;
        if self.boards {
            ensure!(wants_list, "--boards goes with --all or --limit");
            reinas_methods::Error::check_limit(
                "N for --boards",
                board.size(),
                print::LARGEST_PICTURE,
            )?;
        }
        let mut pictures = self
            .pictures
            .open(context, self.tree.as_ref(), &request, &board)?;
        pictures.recorders.wants_start =
            method.family() == Family::Local && board.size() <= print::LARGEST_PICTURE;
        let request = self
            .runs
            .seed(context, request)?
            .with_budget(context.budget_after_reading());
        if let Some(runs) = self.runs.runs {
            return self.many_runs(context, &board, &request, runs);
        }

        let progress = match method.family() {
            // The solutions are the progress.
            _ if wants_list || self.pictures.log => Progress::new("", false),
            Family::Local => context.progress("steps"),
            _ => context.progress("states"),
        };
        let watcher = (
            Watcher {
                progress,
                weights: None,
            },
            &mut pictures.recorders,
        );
        let mut sheet = Vec::new();
        let outcome = if wants_list {
            self.list(
                context,
                &board,
                &request,
                request.solutions(&board, watcher)?,
                &mut sheet,
            )?
        } else {
            let outcome = request.solve(&board, watcher)?;
            if let Some(start) = pictures
                .recorders
                .start
                .as_ref()
                .filter(|_| !context.json())
            {
                // As a comment, so that the output still reads back as one placement.
                writeln!(
                    context.out,
                    "# started from {start}, with {}",
                    print::plural(attacking_pairs(start), "attacking pair")
                )?;
            }
            self.print(context, &board, &request, &outcome, Seeding::of(&request))?;
            outcome
        };
        if let Some(advice) = method.advice(outcome.status) {
            context.note(advice);
        }
        let title = format!(
            "{} queens by {method}: {}",
            board.size(),
            outcome.status.name()
        );
        pictures.write(context, &title, &outcome, || {
            if self.boards {
                let most = svg::most_on_a_sheet(board.size());
                let count = if sheet.len() > most {
                    format!("the first {most} solutions")
                } else {
                    print::plural(sheet.len(), "solution")
                };
                return Ok(svg::sheet(
                    &format!("{} queens by {method}: {count}", board.size()),
                    &board,
                    &sheet,
                ));
            }
            svg::board(&title, &board, outcome.value.as_ref(), None)
        })?;
        Ok(outcome.status.into())
    }

    fn print(
        &self,
        context: &mut Context,
        board: &Board,
        request: &Request<Board>,
        outcome: &Outcome<Placement>,
        seeding: Option<Seeding>,
    ) -> std::io::Result<()> {
        let why_not = (outcome.status == Status::Infeasible).then(|| print::no_solution(board));
        if context.json() {
            return Object::of(&mut context.out, outcome)
                .rows(outcome.value.as_ref())
                .optional("conflicts", outcome.cost)
                .optional("message", why_not)
                .optional("advice", request.method().advice(outcome.status))
                .seeded(seeding)
                .end_with(outcome);
        }
        if let Some(placement) = &outcome.value {
            print::placement(&mut context.out, board, placement, None, self.by_row)?;
        }
        let mut details = Vec::new();
        if outcome.answer().is_some() {
            details.push(format!(
                "{}, verified",
                print::plural(board.size(), "queen")
            ));
        }
        if let Some(pairs @ 1..) = outcome.cost {
            details.push(format!(
                "this is no solution, with {}",
                print::plural(pairs, "attacking pair")
            ));
        }
        details.extend(why_not);
        print::ending(context, outcome, details)
    }

    /// Prints each solution as it comes, then the totals. The outcome holds the first solution, and
    /// `sheet` those for --boards, with one more if they do not all fit.
    fn list(
        &self,
        context: &mut Context,
        board: &Board,
        request: &Request<Board>,
        mut solutions: Solutions<'_, Placement>,
        sheet: &mut Vec<Placement>,
    ) -> Result<Outcome<Placement>> {
        let limit = self.limit.unwrap_or(u64::MAX);
        let mut first = None;
        let mut count = 0;
        let mut flushed = None::<Instant>;
        while count < limit
            && let Some(solution) = solutions.next()
        {
            if context.json() {
                Object::new(&mut context.out, "solved")
                    .rows(Some(&solution))
                    .end()?;
            } else if self.boards {
                print::placement(&mut context.out, board, &solution, None, self.by_row)?;
                writeln!(context.out)?;
            } else {
                print::list(&mut context.out, &solution, self.by_row)?;
            }
            if self.boards && sheet.len() <= svg::most_on_a_sheet(board.size()) {
                sheet.push(solution.clone());
            }
            if self.pictures.log || flushed.is_none_or(|last| last.elapsed() > BETWEEN_FLUSHES) {
                context.out.flush()?;
                flushed = Some(Instant::now());
            }
            first.get_or_insert(solution);
            count += 1;
        }

        let outcome = solutions.listed(count.into());
        let is_exact = outcome.status == Status::Counted && count < limit;
        let clash = board.clash().map(|clash| clash.to_string());
        if context.json() {
            Object::of(&mut context.out, &outcome)
                .count(Some(count.into()))
                .field("exact", is_exact)
                .optional("message", clash)
                .optional("advice", request.method().advice(outcome.status))
                .end_with(&outcome)?;
        } else {
            let start = if is_exact { "" } else { "at least " };
            let total = format!("{start}{}", print::plural(count, "solution"));
            print::ending(context, &outcome, [total].into_iter().chain(clash))?;
        }
        Ok(Outcome::new(
            outcome.status,
            first,
            outcome.stats,
            outcome.elapsed,
        ))
    }

    fn many_runs(
        &self,
        context: &mut Context,
        board: &Board,
        request: &Request<Board>,
        runs: u64,
    ) -> Result<Exit> {
        let seed = request.seed();
        let mut summary = Summary::default();
        let mut exit = Exit::Answered;
        context.take_runs(
            request.runs(board, 0..runs)?,
            runs,
            |context, run, outcome| {
                if Exit::from(outcome.status) == Exit::Interrupted {
                    exit = Exit::Interrupted;
                } else if context.json() {
                    self.print(
                        context,
                        board,
                        request,
                        &outcome,
                        Some(Seeding { seed, run }),
                    )?;
                } else {
                    summary.add("", &Row::of(&outcome));
                }
                Ok(exit == Exit::Answered)
            },
        )?;
        if !summary.is_empty() {
            writeln!(
                context.out,
                "{} on N={}, seed {seed}: {}settings: {}",
                request.method(),
                board.size(),
                summary.of_runs(),
                request.settings()
            )?;
        }
        Ok(exit)
    }
}
