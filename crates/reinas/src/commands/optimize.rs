use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use clap::builder::PossibleValuesParser;
use reinas_core::{Placement, Status, seeded_rng};
use reinas_experiments::methods::{BOUNDS, Call, Method, Settings, WEIGHTED, WeightedBoard};
use reinas_formats::trace::Trace;

use crate::arguments::{
    BoardArguments, KernelArgument, WeightArguments, check_options, method, title_of,
};
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::pictures::PictureArguments;
use crate::print;
use crate::progress::Watcher;

/// Past this many free columns, a proof on random weights takes many minutes.
const PROVABLE: usize = 55;

/// Find the cheapest placement on a weighted board, and prove it
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas optimize weights.csv --svg board.svg
  reinas optimize weights.csv --method best-first --bound horizontal
  reinas generate weights 100 | reinas optimize - --time-limit 10")]
pub(crate) struct Optimize {
    /// A square table of weights, [row][column]; x or inf forbids a square
    file: PathBuf,
    /// How to search
    #[arg(long, default_value = "auto", value_parser = method(WEIGHTED))]
    method: &'static Method<WeightedBoard, Placement>,
    /// The bound of best-first search [default: elaborate]
    #[arg(long, value_parser = PossibleValuesParser::new(BOUNDS.iter().map(|bound| bound.0)))]
    bound: Option<String>,
    /// Find the greatest sum instead
    #[arg(long)]
    maximize: bool,
    #[command(flatten)]
    board: BoardArguments,
    #[command(flatten)]
    weights: WeightArguments,
    #[command(flatten)]
    kernel: KernelArgument,
    #[command(flatten)]
    pictures: PictureArguments,
    /// Draw the search tree, up to N=8
    #[arg(long, value_name = "FILE")]
    tree: Option<PathBuf>,
}

impl Optimize {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let method = self.method;
        check_options(
            WEIGHTED,
            method,
            &[
                ("bound", self.bound.is_some()),
                ("kernel", self.kernel.is_given()),
            ],
        )?;
        let mut settings = Settings::default();
        settings.engine = self.kernel.engine(context)?;
        settings.bound = BOUNDS
            .iter()
            .find(|bound| Some(bound.0) == self.bound.as_deref())
            .map(|bound| bound.1);
        let mut problem =
            WeightedBoard::new(context.read(&self.file, |source| self.weights.read(source))?)?;
        problem.board = self.board.load(context, Some(problem.weights.size()))?;
        problem.maximize = self.maximize;
        let board = &problem.board;
        let weights = &problem.weights;
        let name = format!(
            "{}{}",
            method.name,
            if self.maximize { " --maximize" } else { "" }
        );
        let mut pictures =
            self.pictures
                .open(self.tree.as_ref(), method.family, board.size(), || {
                    Trace::of_queens(method.name, board, Some(weights)).with_maximize(self.maximize)
                })?;
        if board.size().saturating_sub(board.queens().len()) > PROVABLE && !context.has_time_limit()
        {
            context.note("a proof may be out of reach at this size; Ctrl-C or --time-limit gives the best placement so far");
        }

        let mut watcher = Watcher {
            progress: context.progress("states"),
            trace: pictures.trace.as_mut(),
            weights: Some(weights),
        };
        let outcome = (method.run)(
            &problem,
            Call::new(
                &settings,
                &context.budget(),
                &mut seeded_rng(0, 0),
                &mut watcher,
            ),
        )?;
        drop(watcher);

        let [cost, bound] =
            [outcome.cost, outcome.bound].map(|cost| cost.map(|cost| weights.format(cost)));
        let why_not = (outcome.status == Status::Infeasible).then(|| print::no_solution(board));
        let advice = print::advice(outcome.status, method.name);
        let title = format!(
            "{} by {name}: {}{}",
            title_of(&self.file),
            outcome.status.name(),
            cost.as_ref()
                .map(|cost| format!(", cost {cost}"))
                .unwrap_or_default()
        );
        if context.json() {
            let object = Object::of(&mut context.out, &outcome)
                .rows(outcome.value.as_ref())
                .number("cost", cost)
                .number("bound", bound);
            object
                .optional("message", why_not)
                .optional("advice", advice)
                .end_with(&outcome)?;
        } else {
            outcome.value.iter().try_for_each(|placement| {
                print::placement(&mut context.out, board, placement, Some(weights))
            })?;
            let bound = bound
                .filter(|_| outcome.status != Status::Optimal)
                .map(|bound| format!("no placement beats the bound {bound}"));
            print::ending(
                context,
                &outcome,
                [cost.map(|cost| format!("cost {cost}")), bound, why_not]
                    .into_iter()
                    .flatten(),
            )?;
        }
        if let Some(advice) = advice {
            context.note(advice);
        }
        pictures.write_board(
            context,
            &title,
            board,
            outcome.value.as_ref(),
            Some(weights),
        )?;
        Ok(outcome.status.into())
    }
}
