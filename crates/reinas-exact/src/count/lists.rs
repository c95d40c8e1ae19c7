//! Lists of partial placements, one for each set of key columns, and how to extend them by a row.

use super::layout::Row;
use crate::simd::{PADDING, Vectors};

/// The first `length` of `items`; at least [`PADDING`] more follow.
#[derive(Clone, Copy)]
pub(super) struct List<'a> {
    pub(super) items: &'a [u32],
    pub(super) length: usize,
}

/// Lists, end to end.
#[derive(Default)]
pub(super) struct Lists {
    items: Vec<u32>,
    /// The list of the key `k` is `items[starts[k]..starts[k + 1]]`.
    starts: Vec<u32>,
    longest: usize,
}

impl Lists {
    /// Becomes the empty placement alone.
    pub(super) fn reset(&mut self, keys: u32) {
        self.starts.clear();
        self.starts.resize(keys as usize + 1, 1);
        grow(&mut self.items, 1);
        (self.starts[0], self.items[0], self.longest) = (0, 0, 1);
    }

    /// Becomes `parents` extended by `row`. Returns the number of placements.
    #[inline(always)]
    pub(super) fn fill<V: Vectors>(&mut self, vectors: V, parents: &Self, row: &Row) -> u64 {
        self.starts.resize(parents.starts.len(), 0);
        self.longest = 0;
        let mut end = 0;
        for (key, next_start) in (0..).zip(&mut self.starts[1..]) {
            if row.key_sizes.contains(&u32::count_ones(key)) {
                grow(&mut self.items, end + parents.room());
                let length = parents.extend(vectors, row, key, &mut self.items[end..]).length;
                self.longest = self.longest.max(length);
                end += length;
            }
            *next_start = end as u32;
        }
        end as u64
    }

    /// The most items that [`extend`](Self::extend) writes, padding aside.
    pub(super) fn room(&self) -> usize {
        super::layout::MAX_LINES * self.longest
    }

    /// The placements that use the key columns `key`, with their last queen in `row`.
    #[inline(always)]
    pub(super) fn extend<'a, V: Vectors>(
        &self,
        vectors: V,
        row: &Row,
        key: u32,
        target: &'a mut [u32],
    ) -> List<'a> {
        let (mut columns, mut length) = (row.columns & (key | row.loose_columns), 0);
        while columns != 0 {
            let column = columns.trailing_zeros() as usize;
            columns &= columns - 1;
            let parent = (key & !(1 << column)) as usize;
            let (end, start) = (self.starts[parent + 1] as usize, self.starts[parent] as usize);
            length +=
                vectors.sift(&self.items[start..], end - start, row.sieves[column], &mut target[length..]);
        }
        List { items: target, length }
    }

    pub(super) fn bytes(&self) -> u64 {
        4 * (self.items.len() + self.starts.len()) as u64
    }
}

/// Makes `buffer` hold `items` and their padding.
#[inline(always)]
pub(super) fn grow(buffer: &mut Vec<u32>, items: usize) {
    if buffer.len() < items + PADDING {
        buffer.resize(items + PADDING, 0);
    }
}
