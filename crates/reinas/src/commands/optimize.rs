use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;

use reinas_formats::{svg, weights};
use reinas_methods::{Outcome, Placement, Problem, Request, Status, WeightedBoard};

use crate::arguments::{
    BoardArguments, InputArguments, MethodArguments, WeightArguments, title_of,
};
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::pictures::PictureArguments;
use crate::print;
use crate::progress::Watcher;

/// Find the cheapest placement on a weighted board, and prove it
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas optimize weights.csv --svg board.svg
  reinas optimize weights.csv --method best-first --bound horizontal
  reinas generate weights 100 | reinas optimize - --time-limit 10")]
pub(crate) struct Optimize {
    /// A square table of weights, or several; x or inf forbids a square
    file: PathBuf,
    #[command(flatten)]
    method: MethodArguments<WeightedBoard>,
    /// Find the greatest sum instead
    #[arg(long)]
    maximize: bool,
    #[command(flatten)]
    board: BoardArguments,
    #[command(flatten)]
    weights: WeightArguments,
    #[command(flatten)]
    input: InputArguments,
    /// Print each row's column instead of each column's row; JSON stays as it is
    #[arg(long)]
    by_row: bool,
    #[command(flatten)]
    pictures: PictureArguments,
    /// Draw the search tree, up to N=8
    #[arg(long, value_name = "FILE")]
    tree: Option<PathBuf>,
}

impl Optimize {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let request = self.method.request(context)?;
        let source = self.input.open(context, &self.file)?;
        let name = source.name().to_owned();
        let mark = self.weights.mark();
        let entries = context.read(source, move |source| weights::read_all(source, mark))?;
        let is_batch = entries.len() > 1;
        let draws = self.pictures.any() || self.tree.is_some();
        ensure!(
            !(is_batch && draws),
            "{name}: --svg, --trace, --log and --tree take a file with one board"
        );

        let mut board = self.board.load(context, Some(entries[0].weights.size()))?;
        let mut exit = Exit::Answered;
        for (index, entry) in entries.into_iter().enumerate() {
            if entry.weights.size() != board.size() {
                board = self.board.load(context, Some(entry.weights.size()))?;
            }
            if is_batch && !context.json() {
                let gap = if index > 0 { "\n" } else { "" };
                writeln!(
                    context.out,
                    "{gap}board {}, from line {}",
                    index + 1,
                    entry.line
                )?;
            }
            let problem = WeightedBoard::from(entry.weights)
                .with_maximize(self.maximize)
                .with_board(board.clone())?;
            let request = request.clone().with_budget(context.budget_after_reading());
            exit = exit.max(self.answer(
                context,
                &request,
                &problem,
                is_batch.then_some(entry.line),
            )?);
            context.out.flush()?;
            if exit == Exit::Interrupted {
                break;
            }
        }
        Ok(exit)
    }

    /// `line` is where a board of a batch starts.
    fn answer(
        &self,
        context: &mut Context,
        request: &Request<WeightedBoard>,
        problem: &WeightedBoard,
        line: Option<usize>,
    ) -> Result<Exit> {
        let WeightedBoard { board, weights, .. } = problem;
        let method = request.method();
        let mut pictures = self
            .pictures
            .open(context, self.tree.as_ref(), request, problem)?;
        if !problem.is_proof_in_reach() && context.time_limit().is_none() {
            context.note("a proof may be out of reach at this size; Ctrl-C or --time-limit gives the best placement so far");
        }
        let watcher = Watcher {
            progress: context.progress("states"),

            weights: Some(weights),
        };
        let outcome = request.solve(problem, (watcher, &mut pictures.recorders))?;

        let advice = method.advice(outcome.status);
        self.print(context, problem, &outcome, advice, line)?;
        if let Some(advice) = advice {
            context.note(advice);
        }
        let sense = if self.maximize { " --maximize" } else { "" };
        let mut title = format!(
            "{} by {method}{sense}: {}",
            title_of(&self.file),
            outcome.status.name()
        );
        if let Some(cost) = problem.format_cost(&outcome) {
            title += &format!(", cost {cost}");
        }
        pictures.write(context, &title, &outcome, || {
            svg::board(&title, board, outcome.value.as_ref(), Some(weights))
        })?;
        Ok(outcome.status.into())
    }

    fn print(
        &self,
        context: &mut Context,
        problem: &WeightedBoard,
        outcome: &Outcome<Placement>,
        advice: Option<&str>,
        line: Option<usize>,
    ) -> std::io::Result<()> {
        let WeightedBoard { board, weights, .. } = problem;
        let cost = problem.format_cost(outcome);
        let bound = problem.format_bound(outcome);
        let message = match outcome.status {
            Status::Infeasible => Some(print::no_solution(board)),
            status => problem.warning(status).map(String::from),
        };
        if context.json() {
            return Object::of(&mut context.out, outcome)
                .optional("line", line)
                .rows(outcome.value.as_ref())
                .number("cost", cost)
                .number("bound", bound)
                .optional("message", message)
                .optional("advice", advice)
                .end_with(outcome);
        }
        if let Some(placement) = &outcome.value {
            print::placement(
                &mut context.out,
                board,
                placement,
                Some(weights),
                self.by_row,
            )?;
        }
        let mut details = Vec::new();
        details.extend(cost.map(|cost| format!("cost {cost}")));
        if outcome.status != Status::Optimal {
            details.extend(bound.map(|bound| format!("no placement beats the bound {bound}")));
        }
        details.extend(message);
        print::ending(context, outcome, details)
    }
}
