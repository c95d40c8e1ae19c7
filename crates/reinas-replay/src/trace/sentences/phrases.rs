//! Pieces of sentences that tree searches and local searches share.

use crate::trace::recorder::Trace;

/// The name of a cell, such as `r2c7`.
pub(super) fn cell_name(trace: &Trace, cell: usize) -> String {
    reinas_grid::cell_name(reinas_core::Square::new(
        cell / trace.size,
        cell % trace.size,
    ))
}

/// `first`, and `then` after it, as the start of a sentence.
pub(super) fn in_sequence(first: Option<String>, then: &str) -> String {
    let mut text = first.unwrap_or_default() + then;
    text[..1].make_ascii_uppercase();
    text
}
