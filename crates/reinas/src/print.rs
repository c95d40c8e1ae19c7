//! Results for people.

use std::io::{Result, Write};

use reinas_jobs::{Conclusion, ListEnd};
use reinas_methods::{Board, Outcome, Placement, Square, Weights};
use reinas_output::plural;
use reinas_queens_files::{board, placement};
use reinas_statistics::duration;

use crate::context::Context;

/// Larger boards print as a list alone.
pub(crate) const LARGEST_PICTURE: usize = 40;
/// A table of weights that needs more characters in a line prints as a plain board.
const WIDEST_TABLE: usize = 120;

/// Which list of numbers stands for a placement.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Listed {
    RowOfEachColumn,
    ColumnOfEachRow,
}

/// The flag that chooses a [`Listed`].
#[derive(clap::Args)]
pub(crate) struct ByRow {
    /// Print each row's column instead of each column's row; JSON stays as it is
    #[arg(long)]
    by_row: bool,
}

impl ByRow {
    pub(crate) fn listed(&self) -> Listed {
        if self.by_row {
            Listed::ColumnOfEachRow
        } else {
            Listed::RowOfEachColumn
        }
    }
}

/// The picture, if the board is small, and the list of rows.
pub(crate) fn placement(
    out: &mut dyn Write,
    board: &Board,
    placement: &Placement,
    weights: Option<&Weights>,
    listed: Listed,
) -> Result<()> {
    if board.size() <= LARGEST_PICTURE {
        let table = weights.and_then(|weights| weight_table(board, placement, weights));
        let picture = table.unwrap_or_else(|| board::to_picture(board, Some(placement)));
        out.write_all(picture.as_bytes())?;
    }
    list(out, placement, listed)
}

/// Prints a placement as a list. Queens that share a row can be listed only by column, so the word
/// in front says which list it is.
pub(crate) fn list(out: &mut dyn Write, placement: &Placement, listed: Listed) -> Result<()> {
    let columns = (listed == Listed::ColumnOfEachRow)
        .then(|| placement.transposed())
        .flatten();
    out.write_all(if columns.is_some() {
        b"columns: "
    } else {
        b"rows: "
    })?;
    placement::write_rows(out, columns.as_ref().unwrap_or(placement), b' ')?;
    out.write_all(b"\n")
}

/// The weights with the queens' in brackets, if that fits a terminal.
fn weight_table(board: &Board, placement: &Placement, weights: &Weights) -> Option<String> {
    let size = board.size();
    let mut cells = Vec::new();
    for row in 0..size {
        for column in 0..size {
            let square = Square::new(row, column);
            let weight = match weights.get(square) {
                Some(weight) if !board.is_blocked(square) => weights.format(weight),
                _ => "x".into(),
            };
            cells.push((weight, placement.rows()[column] as usize == row));
        }
    }
    let width = cells.iter().map(|(weight, _)| weight.len()).max()? + "[]".len();
    let mut table = String::new();
    for row in cells.chunks(size) {
        let mut line = String::new();
        for (weight, has_queen) in row {
            let cell = if *has_queen {
                format!("[{weight}]")
            } else {
                format!("{weight} ")
            };
            line += &format!("{cell:>width$}");
        }
        table += line.trim_end();
        table.push('\n');
    }
    (size * width <= WIDEST_TABLE).then_some(table)
}

/// `word: detail`, with the word in colour on a terminal.
pub(crate) fn verdict(
    context: &mut Context,
    word: &str,
    conclusion: Conclusion,
    detail: &str,
) -> Result<()> {
    const GREEN: &str = "\x1b[1;32m";
    const YELLOW: &str = "\x1b[1;33m";
    const PLAIN: &str = "\x1b[0m";
    if !context.colour {
        return writeln!(context.out, "{word}: {detail}");
    }
    let colour = if conclusion == Conclusion::Answered {
        GREEN
    } else {
        YELLOW
    };
    writeln!(context.out, "{colour}{word}{PLAIN}: {detail}")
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
        .map(|stop| stop.in_words().to_owned())
        .into_iter()
        .chain(details)
        .collect();
    verdict(
        context,
        outcome.status.name(),
        outcome.status.into(),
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

/// The totals that end a list of solutions.
pub(crate) fn list_end(context: &mut Context, end: &ListEnd) -> Result<()> {
    let start = if end.is_exact { "" } else { "at least " };
    let total = format!("{start}{}", plural(end.count, "solution"));
    ending(
        context,
        &end.outcome,
        [total].into_iter().chain(end.message.clone()),
    )
}
