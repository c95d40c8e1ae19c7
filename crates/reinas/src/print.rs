//! Results for people.

use std::io::{Result, Write};

use reinas_core::{Board, Outcome, Placement, Square, Status, StopReason, Weights};
use reinas_experiments::duration;
use reinas_formats::{board, placement};

use crate::context::Context;

/// Larger boards print as a list alone.
const LARGEST_PICTURE: usize = 40;
const WIDEST_TABLE: usize = 120;

/// The picture, if the board is small, and the list of rows.
pub(crate) fn placement(
    out: &mut dyn Write,
    board: &Board,
    placement: &Placement,
    weights: Option<&Weights>,
) -> Result<()> {
    if board.size() <= LARGEST_PICTURE {
        let table = weights.and_then(|weights| weight_table(board, placement, weights));
        out.write_all(
            table
                .unwrap_or_else(|| board::to_picture(board, Some(placement)))
                .as_bytes(),
        )?;
    }
    rows(out, placement)
}

pub(crate) fn rows(out: &mut dyn Write, placement: &Placement) -> Result<()> {
    out.write_all(b"rows: ")?;
    placement::write_rows(out, placement, b' ')?;
    out.write_all(b"\n")
}

/// The weights with the queens' in brackets, if that fits a terminal.
fn weight_table(board: &Board, placement: &Placement, weights: &Weights) -> Option<String> {
    let size = board.size();
    let text = |square| {
        weights
            .get(square)
            .filter(|_| !board.is_blocked(square))
            .map_or("x".into(), |weight| weights.format(weight))
    };
    let width = (0..size * size)
        .map(|cell| text(Square::new(cell / size, cell % size)).len())
        .max()?;
    let cell = |square: Square| {
        let is_queen = placement.rows()[square.column] as usize == square.row;
        format!(
            "{:>1$}",
            if is_queen {
                format!("[{}]", text(square))
            } else {
                text(square) + " "
            },
            width + 2
        )
    };
    let line = |row| {
        format!(
            "{}\n",
            (0..size)
                .map(|column| cell(Square::new(row, column)))
                .collect::<String>()
                .trim_end()
        )
    };
    (size * (width + 2) <= WIDEST_TABLE).then(|| (0..size).map(line).collect())
}

/// Why a search stopped, as the start of a sentence.
pub(crate) fn reason(reason: StopReason) -> &'static str {
    match reason {
        StopReason::Time => "the time limit was reached",
        StopReason::Steps => "the step limit was reached",
        StopReason::Memory => "the memory limit was reached",
        StopReason::Depth => "the depth limit was reached",
        StopReason::Cancelled => "interrupted",
        _ => "a limit was reached",
    }
}

/// What to do about a stop.
pub(crate) fn advice(status: Status, method: &str) -> Option<&'static str> {
    match (status.stop_reason()?, method) {
        (StopReason::Memory, "bfs") => {
            Some("DFS (--method dfs) finds the same solutions in very little memory")
        }
        (StopReason::Memory, "best-first") => {
            Some("--method auto needs very little memory; or raise --memory-limit")
        }
        (StopReason::Memory, _) => Some("raise --memory-limit, if the machine has the memory"),
        (StopReason::Steps, _) => {
            Some("a local search proves nothing; raise --max-steps, or let --method auto decide")
        }
        _ => None,
    }
}

/// `word: detail`, with the word in colour on a terminal.
pub(crate) fn verdict(
    context: &mut Context,
    word: &str,
    is_good: bool,
    detail: &str,
) -> Result<()> {
    let (on, off) = if !context.colour {
        ("", "")
    } else {
        (if is_good { "\x1b[1;32m" } else { "\x1b[1;33m" }, "\x1b[0m")
    };
    writeln!(context.out, "{on}{word}{off}: {detail}")
}

/// The status with `details`, then the counters that are not 0 and the time.
pub(crate) fn ending<T>(
    context: &mut Context,
    outcome: &Outcome<T>,
    details: impl IntoIterator<Item = String>,
) -> Result<()> {
    let details: Vec<_> = outcome
        .status
        .stop_reason()
        .map(|stop| reason(stop).to_owned())
        .into_iter()
        .chain(details)
        .collect();
    verdict(
        context,
        outcome.status.name(),
        outcome.answer().is_some(),
        &details.join("; "),
    )?;
    let counters: String = outcome
        .stats
        .named()
        .filter(|&(_, count)| count > 0)
        .map(|(name, count)| format!("{name} {count}, "))
        .collect();
    writeln!(
        context.out,
        "stats: {counters}time {}",
        duration(outcome.elapsed.as_secs_f64())
    )
}

/// Why an infeasible board is so.
pub(crate) fn no_solution(board: &Board) -> String {
    board
        .clash()
        .map_or("there is no solution".into(), |clash| clash.to_string())
}

/// `1 solution`, `2 solutions`.
pub(crate) fn plural(count: impl std::fmt::Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}
