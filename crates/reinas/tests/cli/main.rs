//! The command line as its users run it.

mod checkpoints;
mod compare;
mod contract;
mod data_sets;
mod decimals;
mod files;
mod limits;
mod outputs;
mod released;
mod show;
mod stars;
mod sudoku;
mod usage;
mod watching;

use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

const WEIGHTS: &str = "38,48,39,40\n10,24,22,10\n34,12,43,38\n7,12,1,40\n";

/// A scratch folder to run in.
struct Folder(TempDir);

struct Output {
    code: i32,
    out: String,
    err: String,
}

impl Folder {
    fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        std::fs::write(folder.path("weights.csv"), WEIGHTS).unwrap();
        folder
    }

    fn path(&self, name: &str) -> std::path::PathBuf {
        self.0.path().join(name)
    }

    fn command(&self, arguments: &str) -> Command {
        let binary = env!("CARGO_BIN_EXE_reinas");
        // A binary for another CPU needs an emulator.
        let mut command = match std::env::var_os("REINAS_RUNNER") {
            Some(runner) => {
                let mut command = Command::new(runner);
                command.arg(binary);
                command
            }
            None => Command::new(binary),
        };
        command
            .args(arguments.split_whitespace())
            .current_dir(&self.0);
        command
    }

    fn run(&self, arguments: &str, input: &str) -> Output {
        let output = assert_cmd::Command::from_std(self.command(arguments))
            .write_stdin(input)
            .output()
            .unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Output {
            code: output.status.code().unwrap(),
            out,
            err,
        }
    }
}

impl Output {
    /// The JSON lines, without what varies between runs.
    fn json(&self) -> Vec<Value> {
        let mut lines: Vec<Value> = self
            .out
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect();
        for line in &mut lines {
            for field in ["/seconds", "/stats/peak_bytes"].iter() {
                if let Some(value) = line.pointer_mut(field) {
                    *value = 0.into();
                }
            }
        }
        lines
    }
}
