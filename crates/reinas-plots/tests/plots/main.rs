//! The values that a chart shows, and its drawing.

mod chart;
mod svg;

use reinas_statistics::Row;

/// A solved run of `method` on a board of size `n`.
fn run(method: &str, n: usize, expanded: u64) -> Row {
    let mut row = Row::default();
    row.method = method.into();
    row.status = "solved".into();
    row.n = n;
    row.expanded = expanded;
    row
}
