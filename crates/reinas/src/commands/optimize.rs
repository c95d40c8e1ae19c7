//! `reinas optimize`.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;
use reinas_jobs::reading::read_all_weights;
use reinas_jobs::{Conclusion, Kind, Solution};
use reinas_methods::{Status, WeightedBoard};
use reinas_replay::svg;

use crate::arguments::{
    BoardArguments, InputArguments, MethodArguments, WeightArguments, title_of,
};
use crate::context::Context;
use crate::pictures::PictureArguments;
use crate::print::{self, ByRow};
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
    #[command(flatten)]
    by_row: ByRow,
    #[command(flatten)]
    pictures: PictureArguments,
    /// Draw the search tree, up to N=8
    #[arg(long, value_name = "FILE")]
    tree: Option<PathBuf>,
}

impl Optimize {
    pub(crate) fn run(self, context: &mut Context) -> Result<Conclusion> {
        self.method
            .add_to(context.job())
            .method::<WeightedBoard>()?;
        let source = self.input.open(context, &self.file)?;
        let name = source.name().to_owned();
        let mark = self.weights.mark();
        let tables = context.read(source, move |source| read_all_weights(source, mark))?;
        let is_batch = tables.len() > 1;
        let draws = self.pictures.any() || self.tree.is_some();
        ensure!(
            !(is_batch && draws),
            "{name}: --svg, --trace, --log and --tree take a file with one board"
        );

        let mut conditions = self.board.read(context)?;
        conditions.maximize = self.maximize;
        let mut conclusion = Conclusion::Answered;
        for (index, table) in tables.into_iter().enumerate() {
            let line = table.line;
            let problem = WeightedBoard::from(table.weights).with_conditions(&conditions)?;
            if is_batch && !context.json() {
                let gap = if index > 0 { "\n" } else { "" };
                writeln!(context.out, "{gap}board {}, from line {line}", index + 1)?;
            }
            conclusion =
                conclusion.max(self.answer(context, &problem, is_batch.then_some(line))?);
            context.out.flush()?;
            if conclusion == Conclusion::Interrupted {
                break;
            }
        }
        Ok(conclusion)
    }

    /// `line` is where a board of a batch starts.
    fn answer(
        &self,
        context: &mut Context,
        problem: &WeightedBoard,
        line: Option<usize>,
    ) -> Result<Conclusion> {
        let job = self.method.add_to(context.job_after_reading());
        let mut pictures = self
            .pictures
            .open(context, self.tree.as_ref(), &job, problem)?;
        if !problem.is_proof_in_reach() && job.limits.time.is_none() {
            context.note("a proof may be out of reach at this size; Ctrl-C or --time-limit gives the best placement so far");
        }
        let watcher = Watcher {
            progress: context.progress("states"),
            weights: Some(&problem.weights),
        };
        let mut solution = job.solve(problem, (watcher, &mut pictures.recorders))?;
        solution.line = line;
        let conclusion = context.report(&solution, |context| self.print(context, &solution))?;
        if let Some(advice) = solution.advice {
            context.note(advice);
        }

        let outcome = &solution.outcome;
        let sense = if self.maximize { " --maximize" } else { "" };
        let mut title = format!(
            "{} by {}{sense}: {}",
            title_of(&self.file),
            solution.method,
            outcome.status.name()
        );
        if let Some(cost) = problem.format_cost(outcome) {
            title += &format!(", cost {cost}");
        }
        pictures.write(context, &title, outcome, || {
            Ok(svg::scene(&title, &problem.scene(outcome.value.as_ref())?))
        })?;
        Ok(conclusion)
    }

    fn print(
        &self,
        context: &mut Context,
        solution: &Solution<'_, WeightedBoard>,
    ) -> std::io::Result<()> {
        let Solution {
            problem, outcome, ..
        } = solution;
        if let Some(placement) = &outcome.value {
            print::placement(
                &mut context.out,
                &problem.board,
                placement,
                Some(&problem.weights),
                self.by_row.listed(),
            )?;
        }
        let mut details = Vec::new();
        details.extend(
            problem
                .format_cost(outcome)
                .map(|cost| format!("cost {cost}")),
        );
        if outcome.status != Status::Optimal {
            details.extend(
                problem
                    .format_bound(outcome)
                    .map(|bound| format!("no placement beats the bound {bound}")),
            );
        }
        details.extend(solution.message());
        print::ending(context, outcome, details)
    }
}
