//! A set of squares in as few words as the board needs.

use std::ops::{BitAnd, BitOr, Sub};

/// A set of squares in `W` words. Squares are numbered from 0 in reading order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Bits<const W: usize>([u64; W]);

impl<const W: usize> Bits<W> {
    pub(crate) const EMPTY: Self = Self([0; W]);

    pub(crate) fn of(square: usize) -> Self {
        let word = |word| u64::from(word == square / 64) << (square % 64);
        Self(std::array::from_fn(word))
    }

    pub(crate) fn union(sets: impl IntoIterator<Item = Self>) -> Self {
        sets.into_iter().fold(Self::EMPTY, Self::bitor)
    }

    pub(crate) fn contains(self, square: usize) -> bool {
        self.0[square / 64] >> (square % 64) & 1 == 1
    }

    pub(crate) fn is_empty(self) -> bool {
        self.0.iter().fold(0, |all, word| all | word) == 0
    }

    pub(crate) fn is_within(self, other: Self) -> bool {
        (self - other).is_empty()
    }

    pub(crate) fn meets(self, other: Self) -> bool {
        !(self & other).is_empty()
    }

    pub(crate) fn len(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub(crate) fn first(self) -> Option<usize> {
        let word = self.0.iter().position(|&word| word != 0)?;
        Some(64 * word + self.0[word].trailing_zeros() as usize)
    }

    pub(crate) fn last(self) -> Option<usize> {
        let word = self.0.iter().rposition(|&word| word != 0)?;
        Some(64 * word + self.0[word].ilog2() as usize)
    }

    pub(crate) fn iter(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let square = self.first()?;
            self = self - Self::of(square);
            Some(square)
        })
    }
}

macro_rules! word_by_word {
    ($($trait:ident::$method:ident is $of_words:expr;)*) => {$(
        impl<const W: usize> $trait for Bits<W> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(std::array::from_fn(|at| $of_words(self.0[at], other.0[at])))
            }
        }
    )*};
}

word_by_word! {
    BitOr::bitor is u64::bitor;
    BitAnd::bitand is u64::bitand;
    Sub::sub is |kept: u64, dropped: u64| kept & !dropped;
}
