//! reinas beside other solvers, one run after the other. Times are whole processes', start-up and output included.

mod cnf;
mod evolution;
mod patterned;
mod queens;
mod released;
mod stars;
mod sudoku;
mod weighted;

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use clap::{Args, ValueEnum};
use reinas_core::Kernel;
use reinas_experiments::duration;
use serde_json::Value;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Job {
    Count,
    Cluster,
    Weighted,
    WeightedLarge,
    Patterned,
    Formulas,
    Diagonals,
    CountLarge,
    Evolution,
    Blocked,
    MinConflicts,
    Sudoku,
    SudokuLarge,
    Stars,
}

/// Time reinas beside its peers. HiGHS, CP-SAT and PySAT are set up from PyPI; cadical and qqwing must be on the PATH
#[derive(Args)]
pub(crate) struct Peers {
    /// The folder of reference instances
    #[arg(long, value_name = "DIR")]
    data: PathBuf,
    /// Time these jobs alone
    #[arg(long, value_delimiter = ',')]
    only: Vec<Job>,
    /// The sizes to count
    #[arg(long, value_delimiter = ',', default_value = "17,18,19,20")]
    sizes: Vec<usize>,
    /// Another counter: a command that prints the count for {size}, on one thread
    #[arg(long, value_name = "COMMAND")]
    counter: Option<String>,
    /// Another 9x9 solver: a command that prints, for each puzzle of {file}, a line with its solutions up to 2
    #[arg(long, value_name = "COMMAND")]
    sudoku_counter: Option<String>,
    /// Another local search: a command that tries {file} for 10 seconds and prints 0 first if it solves
    #[arg(long, value_name = "COMMAND")]
    sudoku_search: Option<String>,
    /// The binary of an earlier release, to time beside this one
    #[arg(long, value_name = "FILE")]
    released: Option<PathBuf>,
    #[arg(skip)]
    reinas: PathBuf,
    #[arg(skip)]
    scratch: PathBuf,
}

impl Peers {
    pub(crate) fn run(mut self) -> Result<()> {
        self.reinas = crate::reinas()?;
        self.scratch = self.reinas.with_file_name("peers");
        std::fs::create_dir_all(&self.scratch)?;
        for job in Job::value_variants()
            .iter()
            .filter(|job| self.only.is_empty() || self.only.contains(job))
        {
            match job {
                Job::Count => queens::count(&self),
                Job::Cluster => queens::cluster(&self),
                Job::Weighted => weighted::proofs(&self),
                Job::WeightedLarge => weighted::too_large_to_prove(&self),
                Job::Patterned => patterned::reference_boards(&self),
                Job::Formulas => patterned::formulas(&self),
                Job::Diagonals => released::diagonals(&self),
                Job::CountLarge => released::large_counts(&self),
                Job::Evolution => evolution::generations(&self),
                Job::Blocked => queens::blocked(&self),
                Job::MinConflicts => queens::min_conflicts(&self),
                Job::Sudoku => sudoku::classic(&self),
                Job::SudokuLarge => sudoku::large(&self),
                Job::Stars => stars::proofs(&self),
            }?;
        }
        Ok(())
    }

    /// reinas with `arguments`, which are split at spaces, and then `files`.
    fn reinas(&self, arguments: &str, files: &[&Path]) -> Command {
        let mut command = Command::new(&self.reinas);
        command
            .args(arguments.split_whitespace())
            .args(files)
            .arg("--quiet");
        command
    }

    /// The time and the JSON result of reinas.
    fn ours(&self, arguments: &str, files: &[&Path]) -> Result<(f64, Value)> {
        let (seconds, output) = time(self.reinas(arguments, files).arg("--json"))?;
        Ok((
            seconds,
            serde_json::from_slice(&output.stdout)
                .with_context(|| format!("reinas {arguments}"))?,
        ))
    }
}

/// A user's command line, split at spaces, with `value` for `placeholder`.
fn given(template: &str, placeholder: &str, value: impl AsRef<OsStr>) -> Result<Command> {
    let mut words = template
        .split_whitespace()
        .map(|word| word.replace(placeholder, &value.as_ref().to_string_lossy()));
    let mut command = Command::new(words.next().context("a peer's command is empty")?);
    command.args(words);
    Ok(command)
}

fn time(command: &mut Command) -> Result<(f64, Output)> {
    let started = Instant::now();
    let output = command
        .output()
        .with_context(|| format!("cannot start {command:?}"))?;
    Ok((started.elapsed().as_secs_f64(), output))
}

/// Runs the entrants in turn, `rounds` times over so that noise hits all alike, and prints each one's median and how many times
/// the first's that is. `is_right` checks every output.
fn race(
    title: &str,
    rounds: usize,
    mut entrants: Vec<(String, Command)>,
    is_right: impl Fn(&str, &str) -> bool,
) -> Result<()> {
    let mut times = vec![Vec::new(); entrants.len()];
    for _ in 0..rounds {
        for ((name, command), times) in entrants.iter_mut().zip(&mut times) {
            let (seconds, output) = time(command)?;
            ensure!(
                is_right(name, &String::from_utf8_lossy(&output.stdout)),
                "{title}: {name} gave a wrong answer"
            );
            times.push(seconds);
        }
    }
    show(
        title,
        entrants
            .into_iter()
            .map(|entrant| entrant.0)
            .zip(times.into_iter().map(median)),
    );
    Ok(())
}

fn show(title: &str, times: impl IntoIterator<Item = (String, f64)>) {
    println!("{title}");
    let mut first = None;
    for (name, seconds) in times {
        println!(
            "  {name:<28} {:>9}  {:>8.2}x",
            duration(seconds),
            seconds / *first.get_or_insert(seconds)
        );
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Each way to run reinas that is timed, as a name and its arguments: the best kernel on one thread and on two, then the others.
fn engines() -> Vec<(String, String)> {
    let mut engines: Vec<_> = Kernel::available()
        .map(|kernel| {
            (
                format!("reinas {kernel}"),
                format!("--kernel {kernel} --threads 1"),
            )
        })
        .collect();
    engines.insert(1, ("reinas, two threads".into(), "--threads 2".into()));
    engines
}
