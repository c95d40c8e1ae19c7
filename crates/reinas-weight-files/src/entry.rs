//! A table of weights with its place in a file.

use reinas_core::Weights;

/// One board of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entry {
    /// The weights of the board.
    pub weights: Weights,
    /// The line on which they start, from 1.
    pub line: usize,
}
