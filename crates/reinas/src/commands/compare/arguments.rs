//! The arguments of `reinas compare`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::{Context as _, Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, value_parser};
use reinas_jobs::Job;
use reinas_methods::Error;
use reinas_plots::Metric;

use crate::arguments::{AnyKindArguments, AnyOptions, BoardArguments, InputArguments, kind_names};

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
    pub(super) problem: PathBuf,
    /// What the file holds, where it could be read in two ways
    #[arg(long = "as", value_name = "KIND", value_parser = kind_names(&[]))]
    pub(super) kind: Option<String>,
    /// The methods, by the names of `solve`, `optimize`, `sudoku solve` or `stars solve` [default: all]
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    pub(super) method: Vec<String>,
    /// Run each method that has the option with each of these values; may be repeated
    #[arg(long, value_name = "OPTION=V1,V2", value_parser = option_and_values)]
    pub(super) vary: Vec<(String, String)>,
    /// Compare listing every solution, not finding one
    #[arg(long)]
    pub(super) all: bool,
    /// Runs of each local search; the table shows their medians
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = value_parser!(u64).range(1..=Job::MAX_RUNS))]
    pub(super) runs: u64,
    /// Write a row for each run, with its settings
    #[arg(long, value_name = "FILE")]
    pub(super) csv: Option<PathBuf>,
    /// Draw --metric: against N for a range, else as bars
    #[arg(long, value_name = "FILE")]
    pub(super) plot: Option<PathBuf>,
    /// What --plot draws
    #[arg(long, value_name = "NAME", default_value = "time", requires = "plot", value_parser = metric())]
    pub(super) metric: Metric,
    /// Draw the local searches' best cost against their evaluations, on the last problem
    #[arg(long, value_name = "FILE", conflicts_with = "all")]
    pub(super) curves: Option<PathBuf>,
    #[command(flatten)]
    pub(super) board: BoardArguments,
    #[command(flatten)]
    pub(super) input: InputArguments,
    #[command(flatten)]
    pub(super) reading: AnyKindArguments,
    #[command(flatten)]
    pub(super) options: AnyOptions,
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

/// No plot could show more sizes than this.
const MOST_SIZES: usize = 1000;

impl Compare {
    /// The sizes that the first argument names, or none if it names a file.
    pub(super) fn sizes(&self) -> Result<Option<RangeInclusive<usize>>> {
        let text = self
            .problem
            .to_str()
            .filter(|_| self.kind.is_none())
            .unwrap_or("");
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let is_number =
            |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        if !(is_number(first) && is_number(last)) {
            return Ok(None);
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
        Ok(Some(sizes))
    }
}
