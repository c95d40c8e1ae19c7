//! `reinas experiments`.

use std::io::Write;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser};
use reinas_experiments::{Config, Error, run, sweeps};
use reinas_methods::Status;

use crate::context::Context;
use crate::print;
use reinas_jobs::Conclusion;
use reinas_jobs::Fields;

/// Run the sweeps, and write their CSVs, plots and report
#[derive(Args)]
#[command(after_help = "\
An interrupted run goes on where it stopped. --seed defaults to 1, and --time-limit is for the whole run.

Examples:
  reinas experiments --quick
  reinas experiments --only weighted-bounds --sizes 8..14 --out my-results
  reinas experiments --only sudoku-local --puzzles my-puzzles")]
pub(crate) struct Experiments {
    /// Run this sweep alone; may be repeated
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = PossibleValuesParser::new(sweeps::all().iter().map(|sweep| PossibleValue::new(sweep.name()).help(sweep.title()))))]
    only: Vec<String>,
    /// The folder to write to
    #[arg(long, value_name = "DIR", default_value = "results")]
    out: PathBuf,
    /// Small sizes and few instances: seconds instead of minutes
    #[arg(long)]
    quick: bool,
    /// The range of N, with its end, in place of each sweep's own
    #[arg(long, value_name = "A..B", value_parser = sizes)]
    sizes: Option<RangeInclusive<usize>>,
    /// Study the puzzles in this folder instead of the built-in twelve
    #[arg(long, value_name = "DIR")]
    puzzles: Option<PathBuf>,
}

fn sizes(text: &str) -> Result<RangeInclusive<usize>, &'static str> {
    let (start, end) = text.split_once("..").unwrap_or((text, text));
    let range = start
        .parse()
        .ok()
        .zip(end.trim_start_matches('=').parse().ok())
        .map(|(start, end)| start..=end);
    range
        .filter(|range| !range.is_empty())
        .ok_or("expected A..B with A at most B, such as 8..14")
}

impl Experiments {
    pub(crate) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let mut config = Config::new(&self.out)
            .with_only(self.only)
            .with_quick(self.quick)
            .with_engine(context.job().limits.engine());
        if let Some(seed) = context.job().seed {
            config = config.with_seed(seed);
        }
        if let Some(sizes) = self.sizes {
            config = config.with_sizes(sizes);
        }
        if let Some(folder) = self.puzzles {
            config = config.with_puzzles(folder);
        }
        let mut progress = context.progress("runs");
        let result = run(
            &sweeps::all(),
            &config,
            &context.stoppable_job().limits.budget(),
            |advance| {
                if advance.done == 0 {
                    progress = context.progress("runs");
                    context.note(format_args!("{}: {} runs", advance.sweep, advance.total));
                }
                progress.show(advance.done as u64, Some(advance.total as u64), "");
            },
        );
        progress.clear();
        let report = self.out.join("report.html");
        match result {
            Ok(()) if context.json() => Fields::new("finished")
                .with("report", report.display().to_string())
                .write_line(&mut context.out)?,
            Ok(()) => writeln!(
                context.out,
                "wrote {}, with the CSVs and plots beside it",
                reinas_output::escape_terminal(&report.to_string_lossy())
            )?,
            Err(ref error @ Error::Stopped(reason)) => {
                if context.json() {
                    Fields::new("stopped")
                        .with("reason", reason.name())
                        .write_line(&mut context.out)?;
                } else {
                    print::verdict(
                        context,
                        "stopped",
                        Conclusion::Unfinished,
                        &format!("{}; {error}", reason.in_words()),
                    )?;
                }
                return Ok(Status::Stopped(reason).into());
            }
            Err(error) => return Err(error.into()),
        }
        Ok(Conclusion::Answered)
    }
}
