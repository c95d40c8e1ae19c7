//! `cargo xtask`: the workspace's own tasks.

mod conformance;
mod data;
mod peers;
mod playground;

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use reinas_experiments::{Config, stale, sweeps};

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Regenerate data/results; takes the options of `reinas experiments`
    #[command(disable_help_flag = true)]
    Experiments {
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
    /// Fail if the CSVs in data/results are not what the code gives now
    CheckResults,
    Conformance(conformance::Conformance),
    Peers(peers::Peers),
    Playground(playground::Playground),
    /// Run everything that CI runs
    Ci,
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .parent()
        .expect("xtask lies in the workspace")
}

fn succeed(command: &mut Command) -> Result<()> {
    ensure!(
        command
            .status()
            .with_context(|| format!("cannot start {command:?}"))?
            .success(),
        "{command:?} failed"
    );
    Ok(())
}

/// Builds the release binary, which lands beside this one.
fn reinas() -> Result<PathBuf> {
    succeed(
        Command::new(env!("CARGO"))
            .args(["build", "--release", "--package", "reinas"])
            .current_dir(root()),
    )?;
    Ok(std::env::current_exe()?.with_file_name(format!("reinas{}", std::env::consts::EXE_SUFFIX)))
}

fn main() -> Result<()> {
    let results = root().join("data").join("results");
    match Task::parse() {
        Task::Experiments { arguments } => {
            let mut command = Command::new(reinas()?);
            command.arg("experiments").args(&arguments);
            if !arguments
                .iter()
                .any(|argument| argument.starts_with("--out"))
            {
                command.arg("--out").arg(results);
            }
            std::process::exit(command.status()?.code().unwrap_or(1))
        }
        Task::CheckResults => {
            let complaints = stale(&sweeps::all(), &Config::new(results))?;
            ensure!(
                complaints.is_empty(),
                "data/results is stale; run `cargo xtask experiments`:\n{}",
                complaints.join("\n")
            );
            println!("data/results is up to date");
            Ok(())
        }
        Task::Conformance(task) => task.run(),
        Task::Peers(task) => task.run(),
        Task::Playground(task) => task.run(),
        Task::Ci => succeed(Command::new("bash").arg(".ci/run").current_dir(root())),
    }
}
