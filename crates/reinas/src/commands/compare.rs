use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context as _, Result, ensure};
use clap::{Args, ValueEnum, value_parser};
use reinas_experiments::summary::Summary;
use reinas_experiments::{Chart, Metric, Row};
use reinas_formats::problem::{self, Problem};
use reinas_methods::{BuiltIn, WeightedBoard, compare};

use crate::arguments::{
    BoardArguments, InputArguments, MAX_RUNS, PuzzleArguments, WeightArguments, title_of,
};
use crate::context::Context;
use crate::exit::Exit;
use crate::json::{Object, Seeding};
use crate::pictures::Output;

/// Long enough to tell methods apart, and short enough to wait for a dozen that do not finish.
const DEFAULT_LIMIT: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Kind {
    Weights,
    Board,
    Sudoku,
}

/// Run every method that applies to one problem, and print one table
#[derive(Args)]
#[command(after_help = "\
Each run stops after 2 seconds, unless --time-limit says otherwise.

Examples:
  reinas compare 12 --runs 20 --plot times.svg
  reinas compare weights.csv
  reinas compare puzzle.txt --as sudoku")]
pub(crate) struct Compare {
    /// A size, or a file with a weight table, a board or one puzzle
    #[arg(value_name = "N|FILE")]
    problem: PathBuf,
    /// What the file holds, where it could be read in two ways
    #[arg(long = "as", value_name = "KIND")]
    kind: Option<Kind>,
    /// Runs of each local search; the table shows their medians
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = value_parser!(u64).range(1..=MAX_RUNS))]
    runs: u64,
    /// Draw the times
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    #[command(flatten)]
    board: BoardArguments,
    #[command(flatten)]
    input: InputArguments,
    #[command(flatten)]
    weights: WeightArguments,
    #[command(flatten)]
    puzzle: PuzzleArguments,
}

/// The runs that have been made.
#[derive(Default)]
struct Results {
    summary: Summary,
    /// Each run, where they are to be plotted.
    rows: Vec<Row>,
}

impl Compare {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let is_size =
            |text: &&str| text.bytes().all(|byte| byte.is_ascii_digit()) && self.kind.is_none();
        if let Some(size) = self.problem.to_str().filter(is_size) {
            let size = size.parse().context("N is too large")?;
            let board = self.board.load_as(context, Some(size), &self.input)?;
            return self.compare(context, &board, &format!("N={size}"), &|cost| {
                cost.to_string()
            });
        }

        let mut source = self.input.open(context, &self.problem)?;
        let kind = self.kind.map(|kind| match kind {
            Kind::Weights => problem::Kind::Weights,
            Kind::Board => problem::Kind::Board,
            Kind::Sudoku => problem::Kind::Sudoku,
        });
        let problem = problem::read(
            &mut source,
            kind,
            self.weights.mark(),
            &self.puzzle.options(),
        )?;
        context.say_how_read(&mut source);
        let name = title_of(&self.problem);
        match problem {
            Problem::Weights(weights) => {
                let board = self.board.load(context, Some(weights.size()))?;
                let problem = WeightedBoard::from(weights).with_board(board)?;
                self.compare(context, &problem, &name, &|cost| {
                    problem.weights.format(cost)
                })
            }
            _ if self.board.any() => {
                anyhow::bail!("--board and --queen go with a size or a weight table")
            }
            Problem::Board(board) => self.compare(context, &board, &name, &|cost| cost.to_string()),
            Problem::Sudoku(entry) => {
                self.compare(context, &entry.puzzle, &name, &|cost| cost.to_string())
            }
            _ => anyhow::bail!("{name}: this kind of problem has no methods"),
        }
    }

    fn compare<P: BuiltIn>(
        &self,
        context: &mut Context,
        problem: &P,
        name: &str,
        format_cost: &dyn Fn(i64) -> String,
    ) -> Result<Exit> {
        let plot = Output::for_svg(context, self.plot.as_ref())?;
        let results = self.race(context, problem, format_cost)?;
        let title = format!("Every method on {name}");
        if !context.json() {
            write!(
                context.out,
                "{}",
                results.summary.of_methods(&title, format_cost)
            )?;
        }
        if let Some(file) = plot {
            let chart = Chart::bars("", &title, &results.rows, Metric::TIME, |row| {
                row.instance.clone()
            });
            file.write(context, chart.to_svg())?;
        }
        Ok(if context.is_interrupted() {
            Exit::Interrupted
        } else {
            Exit::Answered
        })
    }

    fn race<P: BuiltIn>(
        &self,
        context: &mut Context,
        problem: &P,
        format_cost: &dyn Fn(i64) -> String,
    ) -> Result<Results> {
        let mut budget = context.budget();
        if !context.has_time_limit() {
            budget = budget.with_time(DEFAULT_LIMIT);
        }
        let mut requests = Vec::new();
        for request in P::methods().requests() {
            let seed = if Seeding::of(&request).is_some() {
                context.seed()
            } else {
                0
            };
            requests.push(
                request
                    .with_seed(seed)
                    .with_engine(context.engine())
                    .with_budget(budget.clone()),
            );
        }
        if self.plot.is_some() {
            // A row's strings, and the room that a growing list keeps, take as much again.
            let bytes = 2 * size_of::<Row>() as u64 * self.runs * requests.len() as u64;
            ensure!(
                budget.start().check_memory(bytes).is_ok(),
                "--plot keeps every run, and {} runs of each method do not fit in --memory-limit",
                self.runs
            );
        }

        let mut results = Results::default();
        let mut progress = context.progress("methods");
        for compared in compare(problem, &requests, self.runs)? {
            let label = compared.label;
            let outcome = match compared.outcome {
                _ if context.is_interrupted() => break,
                Ok(outcome) => outcome,
                Err(error) => {
                    progress.clear();
                    context.note(format_args!("{label} does not apply: {error}"));
                    continue;
                }
            };
            if context.json() {
                let seed = requests[compared.index].seed();
                Object::of(&mut context.out, &outcome)
                    .field("method", &label)
                    .number("cost", outcome.cost.map(format_cost))
                    .seeded(compared.run.map(|run| Seeding { seed, run }))
                    .end_with(&outcome)?;
            }
            let mut row = Row::of(&outcome);
            results.summary.add(&label, &row);
            if self.plot.is_some() {
                row.instance = label;
                results.rows.push(row);
            }
            progress.show(compared.index as u64, Some(requests.len() as u64), "");
        }
        Ok(results)
    }
}
