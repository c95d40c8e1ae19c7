//! The command line that does what the page has done.
//!
//! A problem is written anew from its numbers, so nothing that was pasted reaches a shell.

use std::time::Duration;

use reinas_jobs::AnyProblem;

/// `reinas VERB`, the arguments that state `problem`, and `flags`. `time_limit` is named only where
/// it has ended the search.
pub(crate) fn command(
    verb: &str,
    problem: &AnyProblem,
    flags: &str,
    time_limit: Option<Duration>,
) -> String {
    let written = problem.write();
    let mut command = format!("reinas {verb} {}{flags}", written.arguments.join(" "));
    if let Some(limit) = time_limit {
        command += &format!(" --time-limit {}", limit.as_secs_f64());
    }
    if written.arguments.iter().any(|argument| argument == "-") {
        // No row of numbers, marks or a puzzle's symbols is this word.
        command += &format!(" <<'END'\n{}END", written.text);
    }
    command
}
