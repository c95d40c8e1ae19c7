//! Results for people.

use std::io::{Result, Write};

use reinas_experiments::duration;
use reinas_formats::{board, placement};
use reinas_methods::{Board, Outcome, Placement, Square, Weights};

use crate::context::Context;

/// Larger boards print as a list alone.
pub(crate) const LARGEST_PICTURE: usize = 40;
const WIDEST_TABLE: usize = 120;

/// The picture, if the board is small, and the list of rows.
pub(crate) fn placement(
    out: &mut dyn Write,
    board: &Board,
    placement: &Placement,
    weights: Option<&Weights>,
    by_row: bool,
) -> Result<()> {
    if board.size() <= LARGEST_PICTURE {
        let table = weights.and_then(|weights| weight_table(board, placement, weights));
        let picture = table.unwrap_or_else(|| board::to_picture(board, Some(placement)));
        out.write_all(picture.as_bytes())?;
    }
    list(out, placement, by_row)
}

/// Each column's row; or, `by_row`, each row's column. Queens that share a row have only the first
/// form. The word in front says which it is.
pub(crate) fn list(out: &mut dyn Write, placement: &Placement, by_row: bool) -> Result<()> {
    let columns = by_row.then(|| placement.transposed()).flatten();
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
    is_good: bool,
    detail: &str,
) -> Result<()> {
    const GREEN: &str = "\x1b[1;32m";
    const YELLOW: &str = "\x1b[1;33m";
    const PLAIN: &str = "\x1b[0m";
    if !context.colour {
        return writeln!(context.out, "{word}: {detail}");
    }
    let colour = if is_good { GREEN } else { YELLOW };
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
