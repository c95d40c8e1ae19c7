//! The parts of a board that each need the same number of stars.

/// A row, a column or a region, by its number from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Unit {
    /// A row, counted from the top.
    Row(usize),
    /// A column, counted from the left.
    Column(usize),
    /// A region. Regions are counted in the order in which their first squares are read.
    Region(usize),
}

impl Unit {
    /// The rows, then the columns and then the regions of a board of `size`.
    pub fn all(size: usize) -> impl Iterator<Item = Self> + Clone {
        [Self::Row, Self::Column, Self::Region]
            .into_iter()
            .flat_map(move |unit| (0..size).map(unit))
    }
}
