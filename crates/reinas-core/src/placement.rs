//! A placement of one queen in each column.

use crate::square::Square;

/// One queen per column: `rows()[c]` is the row of the queen in column `c`, both counted from 0.
///
/// A placement need not be a solution; [`verify`](crate::verify()) says whether it is.
///
/// ```
/// use reinas_core::Placement;
///
/// let placement: Placement = "2 0 3 1".parse()?;
/// assert_eq!(placement, Placement::from([2, 0, 3, 1]));
/// assert_eq!(placement.to_string(), "2 0 3 1");
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(transparent)
)]
pub struct Placement(Vec<u32>);

impl Placement {
    /// The row of each column's queen.
    pub fn rows(&self) -> &[u32] {
        &self.0
    }

    /// The rows, without a copy.
    pub fn into_rows(self) -> Vec<u32> {
        self.0
    }

    /// The column of each row's queen; none unless every row has one.
    ///
    /// ```
    /// use reinas_core::Placement;
    ///
    /// assert_eq!(Placement::from([1, 2, 0]).transposed(), Some([2, 0, 1].into()));
    /// assert_eq!(Placement::from([1, 1, 0]).transposed(), None);
    /// ```
    pub fn transposed(&self) -> Option<Self> {
        const EMPTY: u32 = u32::MAX;
        let mut columns = vec![EMPTY; self.size()];
        for (column, &row) in (0..).zip(&self.0) {
            *columns.get_mut(row as usize)? = column;
        }
        (!columns.contains(&EMPTY)).then_some(Self(columns))
    }

    /// The number of columns.
    pub fn size(&self) -> usize {
        self.0.len()
    }

    /// The queens' squares, left to right.
    pub fn squares(&self) -> impl ExactSizeIterator<Item = Square> + '_ {
        self.0
            .iter()
            .enumerate()
            .map(|(column, &row)| Square::new(row as usize, column))
    }
}

impl From<Vec<u32>> for Placement {
    fn from(rows: Vec<u32>) -> Self {
        Self(rows)
    }
}

impl FromIterator<u32> for Placement {
    fn from_iter<I: IntoIterator<Item = u32>>(rows: I) -> Self {
        Self(rows.into_iter().collect())
    }
}

impl<const N: usize> From<[u32; N]> for Placement {
    fn from(rows: [u32; N]) -> Self {
        Self(rows.into())
    }
}

impl From<&[u32]> for Placement {
    fn from(rows: &[u32]) -> Self {
        Self(rows.into())
    }
}

impl From<Placement> for Vec<u32> {
    fn from(placement: Placement) -> Self {
        placement.0
    }
}

impl AsRef<[u32]> for Placement {
    fn as_ref(&self) -> &[u32] {
        &self.0
    }
}
