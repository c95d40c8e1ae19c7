//! `reinas compare`: reading what to compare. [`results`] shows what comes of it.

mod results;

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context as _, Result, bail, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum, value_parser};
use reinas_experiments::{Comparison, Instance, Metric};
use reinas_formats::problem::{self, Problem};
use reinas_methods::{Board, BuiltIn, Error, Family, WeightedBoard};

use crate::arguments::{
    AnyOptions, BoardArguments, InputArguments, MAX_RUNS, PuzzleArguments, WeightArguments,
    title_of,
};
use crate::context::Context;
use crate::exit::Exit;
use results::Results;

/// Long enough to tell methods apart, and short enough to wait for a dozen that do not finish.
const DEFAULT_LIMIT: Duration = Duration::from_secs(2);
const MOST_SIZES: usize = 1000;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Kind {
    Weights,
    #[value(alias = "queens")]
    Board,
    Sudoku,
}

/// Run methods side by side, on a size, a range of sizes or the problems of a file
#[derive(Args)]
#[command(after_help = "\
Each run stops after 2 seconds, unless --time-limit says otherwise.

Examples:
  reinas compare 12 --runs 20 --plot times.svg
  reinas compare 4..20 --method hill-climbing,genetic --runs 50 --csv runs.csv --plot runs.svg
  reinas compare 4..10 --all --method backtracking,mrv,mac --metric expanded --plot states.svg
  reinas compare 16 --method genetic --vary mutation=0.01,0.1 --runs 20 --curves cost.svg
  reinas compare puzzles.txt --method mrv,dlx,annealing")]
pub(crate) struct Compare {
    /// A size, a range such as 4..12, or a file of weight tables, boards or puzzles
    #[arg(value_name = "N|A..B|FILE")]
    problem: PathBuf,
    /// What the file holds, where it could be read in two ways
    #[arg(long = "as", value_name = "KIND")]
    kind: Option<Kind>,
    /// The methods, by the names of `solve`, `optimize` or `sudoku solve` [default: all]
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    method: Vec<String>,
    /// Run each method that has the option with each of these values; may be repeated
    #[arg(long, value_name = "OPTION=V1,V2", value_parser = option_and_values)]
    vary: Vec<(String, String)>,
    /// Compare listing every solution, not finding one
    #[arg(long)]
    all: bool,
    /// Runs of each local search; the table shows their medians
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = value_parser!(u64).range(1..=MAX_RUNS))]
    runs: u64,
    /// Write a row for each run, with its settings
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Draw --metric: against N for a range, else as bars
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// What --plot draws
    #[arg(long, value_name = "NAME", default_value = "time", requires = "plot", value_parser = metric())]
    metric: Metric,
    /// Draw the local searches' best cost against their evaluations, on the last problem
    #[arg(long, value_name = "FILE", conflicts_with = "all")]
    curves: Option<PathBuf>,
    #[command(flatten)]
    board: BoardArguments,
    #[command(flatten)]
    input: InputArguments,
    #[command(flatten)]
    weights: WeightArguments,
    #[command(flatten)]
    puzzle: PuzzleArguments,
    #[command(flatten)]
    options: AnyOptions,
}

fn option_and_values(text: &str) -> Result<(String, String), &'static str> {
    let (option, values) = text
        .split_once('=')
        .ok_or("expected an option and its values, such as population=50,200")?;
    Ok((option.trim_start_matches("--").into(), values.into()))
}

fn metric() -> impl TypedValueParser<Value = Metric> {
    PossibleValuesParser::new(Metric::names()).try_map(|name| name.parse::<Metric>())
}

fn board_instance(board: Board) -> Instance<Board> {
    let size = board.size();
    let blocks = board.blocked().len();
    Instance::new(board, size).with_blocks(blocks)
}

impl Compare {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let text = self
            .problem
            .to_str()
            .filter(|_| self.kind.is_none())
            .unwrap_or("");
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let is_number =
            |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        if !(is_number(first) && is_number(last)) {
            return self.compare_file(context);
        }
        let sizes =
            first.parse().context("N is too large")?..=last.parse().context("N is too large")?;
        ensure!(
            !sizes.is_empty(),
            "the range {text} is empty; put the smaller size first"
        );
        Error::check_limit(
            "the number of sizes",
            sizes.clone().take(MOST_SIZES + 1).count(),
            MOST_SIZES,
        )?;
        let boards = sizes.map(|size| {
            self.board
                .load_as(context, Some(size), &self.input)
                .map(board_instance)
        });
        let boards = boards.collect::<Result<_>>()?;
        if self.weights.mark().is_some() || self.puzzle.any() {
            context.note("--decimal, --box and --alphabet have no effect on a size");
        }
        self.compare(context, boards, &format!("N={text}"))
    }

    fn compare_file(&self, context: &mut Context) -> Result<Exit> {
        let source = self.input.open(context, &self.problem)?;
        let kind = self.kind.map(|kind| match kind {
            Kind::Weights => problem::Kind::Weights,
            Kind::Board => problem::Kind::Board,
            Kind::Sudoku => problem::Kind::Sudoku,
        });
        let (mark, options) = (self.weights.mark(), self.puzzle.options());
        let problems = context.read(source, move |source| {
            problem::read_all(source, kind, mark, &options)
        })?;
        let file = title_of(&self.problem);
        let shares_lines = problems.windows(2).any(|pair| pair[0].0 == pair[1].0);
        let is_alone = problems.len() == 1;
        let mut weighted = Vec::new();
        let mut boards = Vec::new();
        let mut puzzles = Vec::new();
        for (index, (line, problem)) in problems.into_iter().enumerate() {
            let name = match (is_alone, shares_lines) {
                (true, _) => file.clone(),
                (_, true) => format!("{file}#{}", index + 1),
                _ => format!("{file}:{line}"),
            };
            match problem {
                Problem::Weights(weights) => {
                    let size = weights.size();
                    let board = self.board.load(context, Some(size))?;
                    let blocks = board.blocked().len();
                    let problem = WeightedBoard::from(weights).with_board(board)?;
                    weighted.push(
                        Instance::new(problem, size)
                            .with_blocks(blocks)
                            .with_name(&name),
                    );
                }
                _ if self.board.any() => {
                    bail!("--board and --queen go with a size or a weight table")
                }
                Problem::Board(board) => boards.push(board_instance(board).with_name(&name)),
                Problem::Sudoku(entry) => {
                    let size = entry.puzzle.shape().size();
                    puzzles.push(Instance::new(entry.puzzle, size).with_name(&name));
                }
                _ => bail!("{name}: this kind of problem has no methods"),
            }
        }
        if !weighted.is_empty() {
            self.compare(context, weighted, &file)
        } else if !boards.is_empty() {
            self.compare(context, boards, &file)
        } else {
            self.compare(context, puzzles, &file)
        }
    }

    fn compare<P: BuiltIn>(
        &self,
        context: &mut Context,
        instances: Vec<Instance<P>>,
        name: &str,
    ) -> Result<Exit> {
        let names: Vec<_> = self.method.iter().map(String::as_str).collect();
        let fixed = self
            .options
            .0
            .iter()
            .map(|(option, value)| (*option, vec![value.as_str()]));
        let varied = self
            .vary
            .iter()
            .map(|(option, values)| (option.as_str(), values.split(',').collect()));
        let mut requests = P::methods().varied(&names, &fixed.chain(varied).collect::<Vec<_>>())?;
        if self.all {
            if let Some(other) = requests
                .iter()
                .find(|request| !request.method().can_list() && !names.is_empty())
            {
                bail!(
                    "--all belongs to the tree searches, not to --method {}",
                    other.method()
                );
            }
            requests.retain(|request| request.method().can_list());
            ensure!(
                !requests.is_empty(),
                "no method lists the solutions of {name}, so --all does not apply"
            );
        }
        let is_local =
            |request: &reinas_methods::Request<P>| request.method().family() == Family::Local;
        ensure!(
            self.curves.is_none() || requests.iter().any(is_local),
            "--curves draws local searches, and none of these methods is one"
        );

        let limit = context.time_limit().unwrap_or(DEFAULT_LIMIT);
        let budget = context.budget().with_time(limit);
        let requests = requests.into_iter().map(|request| {
            let seed = if is_local(&request) {
                context.seed()
            } else {
                0
            };
            request
                .with_seed(seed)
                .with_engine(context.engine())
                .with_budget(budget.clone())
        });
        let comparison =
            Comparison::new(instances, requests.collect(), self.runs)?.with_all_solutions(self.all);
        let shared_settings = format!(
            "time-limit={} threads={}",
            limit.as_secs_f64(),
            context.engine().threads()
        );
        let mut results = Results::open(context, self, &comparison, name, shared_settings)?;

        let mut progress = context.progress("runs");
        for (done, measured) in (1..).zip(comparison.run()) {
            if context.is_interrupted() {
                break;
            }
            results.add(context, &measured, &mut progress)?;
            progress.show(done, Some(comparison.total_runs()), "");
        }
        progress.clear();
        results.finish(context)?;
        Ok(if context.is_interrupted() {
            Exit::Interrupted
        } else {
            Exit::Answered
        })
    }
}
