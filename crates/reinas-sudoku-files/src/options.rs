//! What a user can say of a file that could be read in two ways.

use reinas_grid::Shape;

use crate::alphabet::Alphabet;

/// The choices that settle how an ambiguous file is read.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The boxes, where they are not the usual ones for the size.
    pub shape: Option<Shape>,
    /// The symbols, where they cannot be told from the puzzle.
    pub alphabet: Option<Alphabet>,
    /// Whether the solution or the attempt that stands beside a puzzle is read into
    /// [`Entry::answer`](crate::Entry::answer), and not left out.
    pub reads_answers: bool,
}
