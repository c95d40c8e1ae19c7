//! The `reinas` command line: arguments, progress, printing and exit codes.

mod arguments;
mod commands;
mod context;
mod deadline;
mod exit;
mod interrupt;
mod output_file;
mod pictures;
mod print;
mod progress;
mod runs;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use reinas_jobs::{Conclusion, Fields};
use reinas_methods::Status;
use reinas_output::escape_message;

use commands::Command;
use context::{Context, Global};
use deadline::Overrun;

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
  reinas generate stars 8 | reinas stars explain -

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
    let cli = Cli::try_parse().unwrap_or_else(|error| refuse_arguments(&error));
    let mut context = Context::new(cli.global);
    let exit = match run(cli.command, &mut context) {
        Ok(exit) => exit,
        Err(error) => fail(&mut context, &error),
    };
    exit::code(exit).into()
}

fn run(command: Command, context: &mut Context) -> anyhow::Result<Conclusion> {
    let exit = command.run(context, Cli::command)?;
    context.out.flush()?;
    Ok(exit)
}

fn refuse_arguments(error: &clap::Error) -> ! {
    let plain = error.to_string();
    let message = escape_message(&plain);
    if error.use_stderr() && std::env::args_os().any(|argument| argument == "--json") {
        let first_line = message.lines().next().unwrap_or_default();
        let _ = print_invalid(
            &mut std::io::stdout(),
            first_line.trim_start_matches("error: "),
        );
    }
    // clap repeats a bad argument as it was typed, with any control characters in it.
    let is_unprintable = |argument: std::ffi::OsString| {
        let argument = argument.to_string_lossy();
        escape_message(&argument) != argument
    };
    if error.use_stderr() && std::env::args_os().any(is_unprintable) {
        let _ = write!(std::io::stderr(), "{message}");
        std::process::exit(exit::code(Conclusion::Invalid).into());
    }
    error.exit()
}

fn fail(context: &mut Context, error: &anyhow::Error) -> Conclusion {
    // Whoever closes the pipe, as `head` does, has all that they want.
    if let Some(error) = error.downcast_ref::<std::io::Error>()
        && error.kind() == ErrorKind::BrokenPipe
    {
        return Conclusion::Answered;
    }
    let message = escape_message(&format!("{error:#}"));
    if let Some(&Overrun { reason, .. }) = error.downcast_ref() {
        let _ = match context.json() {
            true => Fields::new("stopped")
                .with_reason(Some(reason))
                .with("message", message)
                .write_line(&mut context.out),
            false => print::verdict(context, "stopped", Conclusion::Unfinished, &message),
        };
        let _ = context.out.flush();
        return Status::Stopped(reason).into();
    }
    if context.json() {
        let _ = print_invalid(&mut context.out, &message);
    }
    let _ = context.out.flush();
    let _ = writeln!(std::io::stderr(), "error: {message}");
    Conclusion::Invalid
}

fn print_invalid(out: &mut impl Write, message: &str) -> std::io::Result<()> {
    Fields::new("invalid")
        .with("error", message)
        .write_line(out)
}
