//! A set of squares, with one word of bits for each row.

use std::fmt;
use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Sub, SubAssign};

use reinas_core::Square;

/// A set of squares on a board of up to 32 rows. It serves for stars, crosses and regions alike.
///
/// `a | b`, `a & b` and `a - b` are the union, the intersection and the difference.
///
/// ```
/// use reinas_core::Square;
/// use reinas_regions::Squares;
///
/// let corner = Squares::from(Square::new(0, 0));
/// assert_eq!((corner.with_neighbours(8) - corner).len(), 3);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Squares([u32; Self::MAX_SIZE]);

impl Squares {
    /// The number of rows, and of columns, of the largest board.
    pub const MAX_SIZE: usize = 32;

    /// The set that has no square.
    pub const EMPTY: Self = Self([0; Self::MAX_SIZE]);

    /// Every square of a board of `size`.
    pub fn board(size: usize) -> Self {
        let mut rows = [0; Self::MAX_SIZE];
        rows[..size].fill(((1_u64 << size) - 1) as u32);
        Self(rows)
    }

    /// The set in which bit `c` of `rows[r]` stands for the square in row `r` and column `c`.
    pub const fn from_rows(rows: [u32; Self::MAX_SIZE]) -> Self {
        Self(rows)
    }

    /// The words that [`from_rows`](Self::from_rows) takes.
    pub const fn rows(&self) -> &[u32; Self::MAX_SIZE] {
        &self.0
    }

    /// Whether `square` is in the set.
    #[inline]
    pub fn contains(&self, Square { row, column }: Square) -> bool {
        row.max(column) < Self::MAX_SIZE && self.0[row] >> column & 1 == 1
    }

    /// Adds `square`.
    ///
    /// # Panics
    ///
    /// If its row or column is [`MAX_SIZE`](Self::MAX_SIZE) or more.
    #[inline]
    pub fn insert(&mut self, square: Square) {
        assert!(square.column < Self::MAX_SIZE, "no board is that wide");
        self.0[square.row] |= 1 << square.column;
    }

    /// Takes `square` out, if it is in the set.
    #[inline]
    pub fn remove(&mut self, square: Square) {
        if self.contains(square) {
            self.0[square.row] ^= 1 << square.column;
        }
    }

    /// The number of squares.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.iter().map(|row| row.count_ones()).sum::<u32>() as usize
    }

    /// Whether there is no square.
    #[inline]
    pub fn is_empty(&self) -> bool {
        *self == Self::EMPTY
    }

    /// The squares in reading order: row by row, each from the left.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = Square> + Clone + use<> {
        let (mut rows, mut row) = (self.0, 0);
        std::iter::from_fn(move || {
            row += rows[row..].iter().position(|&columns| columns != 0)?;
            let column = rows[row].trailing_zeros() as usize;
            rows[row] &= rows[row] - 1;
            Some(Square::new(row, column))
        })
    }

    /// These squares and all that touch one of them on a board of `size`, at a side or a corner.
    #[must_use]
    pub fn with_neighbours(&self, size: usize) -> Self {
        let widened = self.0.map(|columns| columns | columns << 1 | columns >> 1);
        let around = |row: usize| {
            let near = &widened[row.saturating_sub(1)..(row + 2).min(Self::MAX_SIZE)];
            near.iter().fold(0, |all, columns| all | columns)
        };
        Self(std::array::from_fn(around)) & Self::board(size)
    }
}

macro_rules! set_operation {
    ($trait:ident, $method:ident, $assigning_trait:ident, $assigning_method:ident, $of_words:expr) => {
        impl $trait for Squares {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                Self(std::array::from_fn(|row| {
                    $of_words(self.0[row], other.0[row])
                }))
            }
        }

        impl $assigning_trait for Squares {
            #[inline]
            fn $assigning_method(&mut self, other: Self) {
                *self = self.$method(other);
            }
        }
    };
}

set_operation!(BitOr, bitor, BitOrAssign, bitor_assign, |a, b| a | b);
set_operation!(BitAnd, bitand, BitAndAssign, bitand_assign, |a, b| a & b);
set_operation!(Sub, sub, SubAssign, sub_assign, |a, b: u32| a & !b);

impl From<Square> for Squares {
    fn from(square: Square) -> Self {
        [square].into_iter().collect()
    }
}

/// It panics where [`insert`](Squares::insert) does.
impl FromIterator<Square> for Squares {
    fn from_iter<I: IntoIterator<Item = Square>>(squares: I) -> Self {
        let mut set = Self::EMPTY;
        squares.into_iter().for_each(|square| set.insert(square));
        set
    }
}

impl fmt::Debug for Squares {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs = self.iter().map(|square| (square.row, square.column));
        f.debug_set().entries(pairs).finish()
    }
}
