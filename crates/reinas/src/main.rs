//! The `reinas` command line: arguments, progress, printing and exit codes.

mod arguments;
mod cluster;
mod commands;
mod context;
mod exit;
mod json;
mod memory;
mod pictures;
mod print;
mod progress;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use commands::Command;
use context::{Context, Global};
use exit::Exit;
use json::Object;

/// A search laboratory for N-queens and Sudoku: the classical methods as taught, and fast solvers.
#[derive(Parser)]
#[command(
    name = "reinas",
    version,
    after_help = "\
Examples:
  reinas solve 8 --method backtracking
  reinas count 16
  reinas generate weights 30 | reinas optimize -
  reinas generate sudoku | reinas sudoku solve -

Rows and columns count from 0. A FILE may be - for standard input.
Exit codes: 0 answered, 1 no solution or a conflict, 2 bad input, 3 stopped or stuck, 130 interrupted."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    global: Global,
}

fn main() -> ExitCode {
    let cli = Cli::try_parse().unwrap_or_else(|error| {
        if error.use_stderr() && std::env::args_os().any(|argument| argument == "--json") {
            let _ = print_invalid(
                &mut std::io::stdout(),
                error
                    .to_string()
                    .lines()
                    .next()
                    .unwrap_or_default()
                    .trim_start_matches("error: "),
            );
        }
        error.exit()
    });
    let mut context = Context::new(cli.global);
    let result = cli
        .command
        .run(&mut context)
        .and_then(|exit| Ok(context.out.flush().map(|()| exit)?));
    let exit = result.unwrap_or_else(|error| {
        if error
            .downcast_ref::<std::io::Error>()
            .is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
        {
            return Exit::Answered;
        }
        let message = format!("{error:#}");
        let _ = if context.json() {
            print_invalid(&mut context.out, &message)
        } else {
            Ok(())
        };
        let _ = context.out.flush();
        let _ = writeln!(std::io::stderr(), "error: {message}");
        Exit::Invalid
    });
    exit.into()
}

fn print_invalid(out: &mut dyn Write, message: &str) -> std::io::Result<()> {
    Object::new(out, "invalid").field("error", message).end()
}
