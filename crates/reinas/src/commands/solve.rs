use std::io::Write;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};
use clap::{Args, value_parser};
use reinas_core::{Board, Outcome, Placement, Status, seeded_rng};
use reinas_experiments::methods::{Call, Method, QUEENS, Settings};
use reinas_experiments::{Row, summary};
use reinas_formats::trace::Trace;

use crate::arguments::{BoardArguments, RunArguments, check_options, method};
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::pictures::PictureArguments;
use crate::print;
use crate::progress::Watcher;

/// Place N queens so that none attacks another
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas solve 8 --method backtracking --trace replay.html
  reinas solve 8 --queen 3,3 --queen 4,1 --all
  reinas solve 8 --method hill-climbing --restarts 0 --runs 1000
  reinas solve 10000000 --method min-conflicts > queens.txt")]
pub(crate) struct Solve {
    /// The size of the board, unless --board gives it
    n: Option<usize>,
    /// How to search
    #[arg(long, default_value = "auto", value_parser = method(QUEENS))]
    method: &'static Method<Board, Placement>,
    /// List every solution
    #[arg(long, conflicts_with_all = ["runs", "run"])]
    all: bool,
    /// List the first K solutions
    #[arg(long, value_name = "K", value_parser = value_parser!(u64).range(1..), conflicts_with_all = ["runs", "run"])]
    limit: Option<u64>,
    #[command(flatten)]
    board: BoardArguments,
    #[command(flatten)]
    runs: RunArguments,
    /// Equal moves in a row that hill climbing may make [default: 100]
    #[arg(long, value_name = "K")]
    sideways: Option<u64>,
    /// Fresh starts of a local search [default: until solved; none for random-sampling]
    #[arg(long, value_name = "K")]
    restarts: Option<u64>,
    /// Steps of a local search, restarts included [default: grows with N]
    #[arg(long, value_name = "K")]
    max_steps: Option<u64>,
    /// The most queens that iddfs places
    #[arg(long, value_name = "D")]
    depth_limit: Option<usize>,
    #[command(flatten)]
    pictures: PictureArguments,
    /// Draw the search tree, up to N=8
    #[arg(long, value_name = "FILE")]
    tree: Option<PathBuf>,
}

impl Solve {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let Self {
            method,
            sideways,
            restarts,
            max_steps,
            depth_limit,
            ..
        } = self;
        let given = [
            ("sideways", sideways.is_some()),
            ("restarts", restarts.is_some()),
            ("max-steps", max_steps.is_some()),
            ("depth-limit", depth_limit.is_some()),
        ];
        check_options(QUEENS, method, &given)?;
        let mut settings = Settings::default();
        settings.sideways = sideways;
        settings.restarts = restarts;
        settings.max_steps = max_steps;
        settings.depth_limit = depth_limit;
        let no_list = || {
            anyhow!(
                "--all and --limit belong to the tree searches, not to --method {}",
                method.name
            )
        };
        let enumerate = (self.all || self.limit.is_some())
            .then(|| method.enumerate.ok_or_else(no_list))
            .transpose()?;
        let board = self.board.load(context, self.n)?;
        let mut pictures =
            self.pictures
                .open(self.tree.as_ref(), method.family, board.size(), || {
                    Trace::of_queens(method.name, &board, None)
                })?;
        let seeding = self.runs.seeding(context, method)?;
        if let (Some(runs), Some((seed, _))) = (self.runs.runs, seeding) {
            return self.many_runs(context, &board, &settings, seed, runs);
        }

        // `auto` answers the same each time unless a seed is given.
        let (seed, run) = seeding.unwrap_or((context.given_seed().unwrap_or(0), 0));
        let budget = context.budget();
        let mut rng = seeded_rng(seed, run);
        let mut watcher = Watcher {
            progress: context.progress(if seeding.is_some() { "steps" } else { "states" }),
            trace: pictures.trace.as_mut(),
            weights: None,
        };
        let (status, drawn) = if let Some(enumerate) = enumerate {
            // The solutions are the progress.
            watcher.progress = crate::progress::Progress::new("", false);
            self.list(context, &board, |show| {
                enumerate(
                    &board,
                    Call::new(&settings, &budget, &mut rng, &mut watcher),
                    show,
                )
            })?
        } else {
            let outcome = (method.run)(
                &board,
                Call::new(&settings, &budget, &mut rng, &mut watcher),
            )?;
            watcher.progress.clear();
            self.print(context, &board, &outcome, seeding)?;
            (outcome.status, outcome.value)
        };
        if let Some(advice) = print::advice(status, method.name) {
            context.note(advice);
        }
        pictures.write_board(
            context,
            &format!(
                "{} queens by {}: {}",
                board.size(),
                method.name,
                status.name()
            ),
            &board,
            drawn.as_ref(),
            None,
        )?;
        Ok(status.into())
    }

    fn print(
        &self,
        context: &mut Context,
        board: &Board,
        outcome: &Outcome<Placement>,
        seeding: Option<(u64, u64)>,
    ) -> std::io::Result<()> {
        let why_not = (outcome.status == Status::Infeasible).then(|| print::no_solution(board));
        if context.json() {
            let object = Object::of(&mut context.out, outcome)
                .rows(outcome.value.as_ref())
                .optional("conflicts", outcome.cost);
            return object
                .optional("message", why_not)
                .optional("advice", print::advice(outcome.status, self.method.name))
                .seeded(seeding)
                .end_with(outcome);
        }
        for placement in outcome.value.iter() {
            print::placement(&mut context.out, board, placement, None)?;
        }
        let solved = outcome
            .answer()
            .map(|_| format!("{}, verified", print::plural(board.size(), "queen")));
        let conflicts = outcome.cost.filter(|&pairs| pairs > 0).map(|pairs| {
            format!(
                "this is no solution, with {}",
                print::plural(pairs, "attacking pair")
            )
        });
        print::ending(
            context,
            outcome,
            [solved, conflicts, why_not].into_iter().flatten(),
        )
    }

    /// Prints each solution as it comes, then the totals. Returns the status and the first solution.
    fn list(
        &self,
        context: &mut Context,
        board: &Board,
        enumerate: impl FnOnce(
            &mut dyn FnMut(Placement) -> bool,
        ) -> Result<Outcome<u128>, reinas_core::Error>,
    ) -> Result<(Status, Option<Placement>)> {
        let mut first = None;
        let mut written = Ok(());
        let mut left = self.limit.unwrap_or(u64::MAX);
        let mut flushed = None::<Instant>;
        let outcome = enumerate(&mut |solution| {
            written = if context.json() {
                Object::new(&mut context.out, "solved")
                    .rows(Some(&solution))
                    .end()
            } else {
                print::rows(&mut context.out, &solution)
            };
            if written.is_ok()
                && flushed.is_none_or(|last| last.elapsed() > Duration::from_millis(50))
            {
                written = context.out.flush();
                flushed = Some(Instant::now());
            }
            first.get_or_insert(solution);
            left -= 1;
            written.is_ok() && left > 0
        })?;
        written?;
        let count = outcome.value.unwrap_or(0);
        let is_exact = outcome.status == Status::Counted && left > 0;
        let clash = board.clash().map(|clash| clash.to_string());
        if context.json() {
            let object = Object::of(&mut context.out, &outcome)
                .field("count", count)
                .field("exact", is_exact)
                .optional("message", clash);
            object
                .optional("advice", print::advice(outcome.status, self.method.name))
                .end_with(&outcome)?;
        } else {
            let total = format!(
                "{}{}",
                if is_exact { "" } else { "at least " },
                print::plural(count, "solution")
            );
            print::ending(context, &outcome, [total].into_iter().chain(clash))?;
        }
        Ok((outcome.status, first))
    }

    fn many_runs(
        &self,
        context: &mut Context,
        board: &Board,
        settings: &Settings,
        seed: u64,
        runs: u64,
    ) -> Result<Exit> {
        let budget = context.budget();
        let mut rows = Vec::new();
        let mut exit = Exit::Answered;
        let run = |run| {
            (self.method.run)(
                board,
                Call::new(settings, &budget, &mut seeded_rng(seed, run), &mut ()),
            )
        };
        context.stream(0..runs, board.size(), run, |context, run, outcome| {
            let outcome = outcome?;
            if Exit::from(outcome.status) == Exit::Interrupted {
                exit = Exit::Interrupted;
            } else if context.json() {
                self.print(context, board, &outcome, Some((seed, run)))?;
            } else {
                rows.push(Row::of(&outcome));
            }
            Ok(exit == Exit::Answered)
        })?;
        if !rows.is_empty() {
            write!(
                context.out,
                "{} on N={}, seed {seed}: {}",
                self.method.name,
                board.size(),
                summary::of_runs(&rows)
            )?;
        }
        Ok(exit)
    }
}
