//! What the code of a technique provides.

use std::ops::Range;

use crate::bits::Bits;
use crate::board::Board;
use crate::position::{Change, Position};

/// The code of one technique. A *site* is a number for one place where it may apply, such as a unit
/// or a band. Finding is kept apart from telling, so that a rating builds no sentence.
#[derive(Clone, Copy)]
pub(crate) struct Rule<const W: usize> {
    /// The sites of a board, easiest first.
    pub(crate) sites: fn(&Board<W>) -> Range<usize>,
    /// What follows at a site, if anything does.
    pub(crate) find: fn(&Position<W>, usize) -> Option<Change<W>>,
    /// The reason for what `find` gave at a site, or for a part of it.
    pub(crate) tell: fn(&Position<W>, usize, Change<W>) -> Reason<W>,
}

/// Why a change is right, in words and in squares.
pub(crate) struct Reason<const W: usize> {
    /// Whole sentences, but for the capital letter at the start.
    pub(crate) text: String,
    /// The squares to look at.
    pub(crate) squares: Bits<W>,
    /// The groups of squares to outline.
    pub(crate) groups: Vec<Bits<W>>,
    /// The star that a what-if supposes, and the position that it leads to.
    pub(crate) supposed: Option<(usize, Position<W>)>,
}

impl<const W: usize> Reason<W> {
    pub(crate) fn new(text: String, squares: Bits<W>) -> Self {
        Self {
            text,
            squares,
            groups: Vec::new(),
            supposed: None,
        }
    }

    pub(crate) fn with_groups(self, groups: Vec<Bits<W>>) -> Self {
        Self { groups, ..self }
    }
}
