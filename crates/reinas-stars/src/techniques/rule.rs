//! What the code of a technique provides.

use std::ops::Range;

use super::bits::Bits;
use super::board::Board;
use super::position::{Change, Position};

/// The code of one technique. A *site* is a number for one place where it may apply, such as a unit
/// or a band. Finding is kept apart from telling, so that a rating builds no sentence.
#[derive(Clone, Copy)]
pub(super) struct Rule<const W: usize> {
    /// The sites of a board, easiest first.
    pub(super) sites: fn(&Board<W>) -> Range<usize>,
    /// What follows at a site, if anything does.
    pub(super) find: fn(&Position<W>, usize) -> Option<Change<W>>,
    /// The reason for what `find` gave at a site, or for a part of it.
    pub(super) tell: fn(&Position<W>, usize, Change<W>) -> Reason<W>,
}

/// Why a change is right, in words and in squares.
pub(super) struct Reason<const W: usize> {
    /// Whole sentences, but for the capital letter at the start.
    pub(super) text: String,
    /// The squares to look at.
    pub(super) squares: Bits<W>,
    /// The groups of squares to outline.
    pub(super) groups: Vec<Bits<W>>,
    /// The star that a what-if supposes, and the position that it leads to.
    pub(super) supposed: Option<(usize, Position<W>)>,
}

impl<const W: usize> Reason<W> {
    pub(super) fn new(text: String, squares: Bits<W>) -> Self {
        Self {
            text,
            squares,
            groups: Vec::new(),
            supposed: None,
        }
    }

    pub(super) fn with_groups(self, groups: Vec<Bits<W>>) -> Self {
        Self { groups, ..self }
    }
}
