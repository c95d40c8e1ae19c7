//! Bitboards, with the vocabulary of sets.

use std::ops::{BitAnd, BitOr, Sub};

/// A set of lines (rows, columns or diagonals) numbered below 64.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LineSet(u64);

impl LineSet {
    /// The number of lines that fit.
    pub const CAPACITY: usize = 64;
    /// No line.
    pub const EMPTY: Self = Self(0);

    /// The lines `0..count`, or as many of them as fit.
    pub const fn below(count: usize) -> Self {
        Self(if count >= Self::CAPACITY {
            u64::MAX
        } else {
            (1 << count) - 1
        })
    }

    /// This set and `line`, which must be below 64.
    #[must_use]
    pub const fn with(self, line: usize) -> Self {
        Self(self.0 | 1 << line)
    }

    /// This set less `line`, which must be below 64.
    #[must_use]
    pub const fn without(self, line: usize) -> Self {
        Self(self.0 & !(1 << line))
    }

    /// Whether `line` is in the set.
    pub const fn contains(self, line: usize) -> bool {
        line < Self::CAPACITY && self.0 >> line & 1 == 1
    }

    /// The number of lines.
    pub const fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Whether there is no line.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The lowest line.
    pub const fn first(self) -> Option<usize> {
        if self.is_empty() {
            None
        } else {
            Some(self.0.trailing_zeros() as usize)
        }
    }

    /// Every line's number raised by `distance` (below 64), as when diagonals move on by some columns.
    #[must_use]
    pub const fn raised(self, distance: usize) -> Self {
        Self(self.0 << distance)
    }

    /// Every line's number lowered by `distance` (below 64).
    #[must_use]
    pub const fn lowered(self, distance: usize) -> Self {
        Self(self.0 >> distance)
    }

    /// The lines, ascending.
    #[inline]
    pub fn iter(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let line = self.first()?;
            self.0 &= self.0 - 1;
            Some(line)
        })
    }
}

/// From a bit for each line, the lowest for line 0.
impl From<u64> for LineSet {
    #[inline]
    fn from(bits: u64) -> Self {
        Self(bits)
    }
}

impl BitOr for LineSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for LineSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for LineSet {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl FromIterator<usize> for LineSet {
    fn from_iter<I: IntoIterator<Item = usize>>(lines: I) -> Self {
        lines.into_iter().fold(Self::EMPTY, Self::with)
    }
}

/// A set of lines for boards of any width. Naming a line past its capacity may panic.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct WideLineSet(Vec<u64>);

impl WideLineSet {
    /// An empty set with room for the lines `0..capacity`.
    pub fn new(capacity: usize) -> Self {
        Self(vec![0; capacity.div_ceil(64)])
    }

    /// Whether `line` is in the set.
    #[inline]
    pub fn contains(&self, line: usize) -> bool {
        self.0[line / 64] >> (line % 64) & 1 == 1
    }

    /// Adds `line`, and says whether it was new.
    #[inline]
    pub fn insert(&mut self, line: usize) -> bool {
        let new = !self.contains(line);
        self.0[line / 64] |= 1 << (line % 64);
        new
    }

    /// The 64 lines that start at `from`, numbered from 0. Those past the capacity are absent.
    #[inline]
    pub fn window(&self, from: usize) -> LineSet {
        let word = |index: usize| u128::from(self.0.get(index).copied().unwrap_or(0));
        let two_words = word(from / 64) | word(from / 64 + 1) << 64;
        LineSet((two_words >> (from % 64)) as u64)
    }

    /// Takes `line` out, and says whether it was there.
    #[inline]
    pub fn remove(&mut self, line: usize) -> bool {
        let present = self.contains(line);
        self.0[line / 64] &= !(1 << (line % 64));
        present
    }

    /// Whether there is no line.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }

    /// The lowest line that is `from` or higher.
    #[inline]
    pub fn first_from(&self, from: usize) -> Option<usize> {
        let mut skipped = LineSet::below(from % 64);
        for word in from / 64..self.0.len() {
            if let Some(line) = (LineSet(self.0[word]) - skipped).first() {
                return Some(word * 64 + line);
            }
            skipped = LineSet::EMPTY;
        }
        None
    }
}
