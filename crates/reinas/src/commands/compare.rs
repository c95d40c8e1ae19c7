use std::io::{Read, Write};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context as _, Result, bail, ensure};
use clap::{Args, ValueEnum, value_parser};
use reinas_core::{Board, seeded_rng};
use reinas_experiments::methods::{
    BOUNDS, Call, Family, Method, QUEENS, SUDOKU, Settings, WEIGHTED, WeightedBoard,
};
use reinas_experiments::{Chart, Metric, Row, summary};
use reinas_formats::{Source, board};
use reinas_sudoku::Puzzle;

use crate::arguments::{BoardArguments, MAX_RUNS, PuzzleArguments, WeightArguments, title_of};
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::pictures;

const DEFAULT_LIMIT: Duration = Duration::from_secs(2);
const LARGEST_FILE: u64 = 128 << 20;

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
    weights: WeightArguments,
    #[command(flatten)]
    puzzle: PuzzleArguments,
}

enum Problem {
    Queens(Board),
    Weighted(WeightedBoard),
    Sudoku(Puzzle),
}

impl Compare {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let plot = pictures::open(self.plot.as_ref())?;
        let size = self
            .problem
            .to_str()
            .filter(|text| text.bytes().all(|byte| byte.is_ascii_digit()) && self.kind.is_none());
        let (problem, name) = match size {
            Some(size) => (
                Problem::Queens(
                    self.board
                        .load(context, Some(size.parse().context("N is too large")?))?,
                ),
                format!("N={size}"),
            ),
            None => (self.read(context)?, title_of(&self.problem)),
        };
        let format_cost = |cost: i64| {
            if let Problem::Weighted(problem) = &problem {
                problem.weights.format(cost)
            } else {
                cost.to_string()
            }
        };
        let mut rows = match &problem {
            Problem::Queens(board) => self.race(context, QUEENS, board, &format_cost),
            Problem::Weighted(board) => self.race(context, WEIGHTED, board, &format_cost),
            Problem::Sudoku(puzzle) => self.race(context, SUDOKU, puzzle, &format_cost),
        }?;
        let title = format!("Every method on {name}");
        if !context.json() {
            write!(
                context.out,
                "{}",
                summary::of_methods(&title, &rows, format_cost)
            )?;
        }
        if let Some(file) = plot {
            for row in rows.iter_mut() {
                row.instance = std::mem::take(&mut row.method);
            }
            file.commit(
                Chart::bars("", &title, &rows, Metric::TIME, |row| row.instance.clone()).to_svg(),
            )?;
        }
        Ok(if context.is_interrupted() {
            Exit::Interrupted
        } else {
            Exit::Answered
        })
    }

    /// Runs the methods one after the other, so that none competes for a core.
    fn race<P, T>(
        &self,
        context: &mut Context,
        table: &[Method<P, T>],
        problem: &P,
        format_cost: &dyn Fn(i64) -> String,
    ) -> Result<Vec<Row>> {
        let budget = if context.has_time_limit() {
            context.budget()
        } else {
            context.budget().with_time(DEFAULT_LIMIT)
        };
        let mut entries = Vec::new();
        let mut rows = Vec::new();
        for method in table {
            let bounds = BOUNDS
                .iter()
                .filter(|_| method.accepts.contains(&"bound"))
                .map(|&(name, bound)| (format!("{} {name}", method.name), Some(bound)));
            let variants: Vec<_> = bounds
                .chain((!method.accepts.contains(&"bound")).then(|| (method.name.into(), None)))
                .collect();
            let seed = (method.family == Family::Local).then(|| context.seed());
            entries.extend(
                variants
                    .into_iter()
                    .map(|(name, bound)| (method, name, bound, seed)),
            );
        }
        let mut progress = context.progress("methods");
        for (done, (method, name, bound, seed)) in entries.iter().enumerate() {
            let mut settings = Settings::default();
            settings.engine = context.engine();
            settings.bound = *bound;
            for run in 0..if seed.is_some() { self.runs } else { 1 } {
                progress.show(done as u64, Some(entries.len() as u64), "");
                let outcome = match (method.run)(
                    problem,
                    Call::new(
                        &settings,
                        &budget,
                        &mut seeded_rng(seed.unwrap_or(0), run),
                        &mut (),
                    ),
                ) {
                    Ok(outcome) => outcome,
                    Err(error) => {
                        progress.clear();
                        context.note(format_args!("{name} does not apply: {error}"));
                        break;
                    }
                };
                if context.is_interrupted() {
                    return Ok(rows);
                } else if context.json() {
                    let object = Object::of(&mut context.out, &outcome)
                        .field("method", name)
                        .number("cost", outcome.cost.map(format_cost));
                    object
                        .seeded(seed.map(|seed| (seed, run)))
                        .end_with(&outcome)?;
                }
                let mut row = Row::of(&outcome);
                row.method.clone_from(name);
                rows.push(row);
            }
        }
        Ok(rows)
    }

    /// Tries each kind of file. A table of small numbers is both weights and a puzzle; it is a puzzle if it has blanks and no clash.
    fn read(&self, context: &Context) -> Result<Problem> {
        let name = self.problem.display().to_string();
        let mut bytes = Vec::new();
        let input: Box<dyn Read> = if name == "-" {
            Box::new(std::io::stdin())
        } else {
            Box::new(
                std::fs::File::open(&self.problem)
                    .with_context(|| format!("{name}: cannot open"))?,
            )
        };
        input
            .take(LARGEST_FILE + 1)
            .read_to_end(&mut bytes)
            .with_context(|| format!("{name}: cannot read"))?;
        ensure!(
            bytes.len() as u64 <= LARGEST_FILE,
            "{name}: the file is larger than the limit of {} MiB",
            LARGEST_FILE >> 20
        );
        let read_as = |kind| -> Result<(Problem, Vec<String>)> {
            let mut source = Source::new(&name, &bytes[..]);
            Ok(match kind {
                Kind::Weights => (
                    Problem::Weighted(WeightedBoard::new(self.weights.read(&mut source)?)?),
                    source.take_notes(),
                ),
                Kind::Board => (
                    Problem::Queens(board::read(&mut source)?),
                    source.take_notes(),
                ),
                Kind::Sudoku => {
                    let mut reader = self.puzzle.reader(source);
                    let entries = reader.by_ref().take(2).collect::<Result<Vec<_>, _>>()?;
                    let [entry] = &entries[..] else {
                        bail!("{name}: compare takes one puzzle, and the file has more")
                    };
                    (
                        Problem::Sudoku(entry.puzzle.clone()),
                        reader.source().take_notes(),
                    )
                }
            })
        };
        let (mut problem, notes) = match (self.kind.map(read_as), || {
            [Kind::Sudoku, Kind::Weights, Kind::Board].map(read_as)
        }) {
            (Some(asked), _) => asked?,
            (None, all) => match all() {
                [Ok(puzzle), Ok(weights), _] => {
                    let is_puzzle = matches!(&puzzle.0, Problem::Sudoku(puzzle) if puzzle.clash().is_none() && puzzle.givens().cells().contains(&0));
                    context.note(format_args!(
                        "{name}: read as {}; --as says otherwise",
                        if is_puzzle { "a Sudoku" } else { "weights" }
                    ));
                    if is_puzzle { puzzle } else { weights }
                }
                [Ok(_), _, Ok(_)] => bail!(
                    "{name}: this could be an empty board or an empty Sudoku; say --as board or --as sudoku"
                ),
                [Ok(found), ..] | [_, Ok(found), _] | [.., Ok(found)] => found,
                [Err(puzzle), Err(weights), Err(board)] => bail!(
                    "the file is none of the three kinds:\n  as weights: {weights}\n  as a board: {board}\n  as a Sudoku: {puzzle}"
                ),
            },
        };
        for note in notes.iter() {
            context.note(note);
        }
        match &mut problem {
            Problem::Weighted(problem) => {
                problem.board = self.board.load(context, Some(problem.weights.size()))?
            }
            _ => ensure!(
                !self.board.any(),
                "--board and --queen go with a size or a weight table"
            ),
        }
        Ok(problem)
    }
}
