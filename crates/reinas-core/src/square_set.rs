//! A set of squares that is small both for a few on a huge board and for millions on a dense one.

use std::collections::BTreeMap;
use std::fmt;

use crate::lines::LineSet;
use crate::square::Square;

/// The rows that one entry holds.
const ROWS: usize = u64::BITS as usize;

/// Squares in their order: by column, then by row.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct SquareSet {
    /// For each column and first row of a stretch, the rows of the stretch that are in the set. No entry is empty.
    stretches: BTreeMap<(usize, usize), LineSet>,
    len: usize,
}

impl SquareSet {
    pub(crate) fn insert(&mut self, square: Square) {
        let offset = square.row % ROWS;
        let rows = self
            .stretches
            .entry((square.column, square.row - offset))
            .or_insert(LineSet::EMPTY);
        self.len += usize::from(!rows.contains(offset));
        *rows = rows.with(offset);
    }

    #[inline]
    pub(crate) fn contains(&self, square: Square) -> bool {
        let offset = square.row % ROWS;
        self.stretches
            .get(&(square.column, square.row - offset))
            .is_some_and(|rows| rows.contains(offset))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = Square> + '_ {
        let mut squares = self.stretches.iter().flat_map(|(&(column, first), rows)| {
            rows.iter()
                .map(move |offset| Square::new(first + offset, column))
        });
        (0..self.len).map(move |_| squares.next().expect("`len` counts the squares"))
    }

    pub(crate) fn rows_in(&self, column: usize) -> impl Iterator<Item = usize> + '_ {
        self.stretches
            .range((column, 0)..=(column, usize::MAX))
            .flat_map(|(&(_, first), rows)| rows.iter().map(move |offset| first + offset))
    }
}

/// Extending is cheaper than inserting one by one, where neighbours in a column come together.
impl Extend<Square> for SquareSet {
    fn extend<I: IntoIterator<Item = Square>>(&mut self, squares: I) {
        let start_of = |square: &Square| (square.column, square.row - square.row % ROWS);
        let mut squares = squares.into_iter().peekable();
        while let Some(start) = squares.peek().map(start_of) {
            let rows = self.stretches.entry(start).or_insert(LineSet::EMPTY);
            self.len -= rows.len();
            while let Some(square) = squares.next_if(|square| start_of(square) == start) {
                *rows = rows.with(square.row % ROWS);
            }
            self.len += rows.len();
        }
    }
}

impl fmt::Debug for SquareSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for SquareSet {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}
