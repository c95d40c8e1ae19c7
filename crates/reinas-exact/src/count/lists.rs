//! Lists of partial placements, one for each set of key columns, and how to extend them by a row.

use super::layout::{MAX_LINES, Row};
use crate::simd::{List, PADDING, Span, Vectors};

/// Lists, end to end.
#[derive(Default)]
pub(super) struct Lists {
    items: Vec<u32>,
    /// Each key's list. Only the keys of the last row filled are up to date.
    spans: Vec<Span>,
    longest: usize,
}

impl Lists {
    /// Becomes the empty placement alone.
    pub(super) fn reset(&mut self, keys: u32) {
        self.spans.resize(keys as usize, Span::default());
        grow(&mut self.items, 1);
        self.spans[0] = Span {
            start: 0,
            length: 1,
        };
        self.items[0] = 0;
        self.longest = 1;
    }

    /// Becomes `parents` extended by `row`. Returns the number of placements.
    #[inline(always)]
    pub(super) fn fill<V: Vectors>(&mut self, vectors: V, parents: &Self, row: &Row) -> u64 {
        self.spans.resize(parents.spans.len(), Span::default());
        self.longest = 0;
        let mut end = 0;
        for size in row.key_sizes.clone() {
            for key in keys_of_size(size, parents.spans.len() as u32) {
                grow(&mut self.items, end + parents.room());
                let length = parents
                    .extend(vectors, row, key, &mut self.items[end..])
                    .length;
                self.longest = self.longest.max(length);
                self.spans[key as usize] = Span {
                    start: end as u32,
                    length: length as u32,
                };
                end += length;
            }
        }
        end as u64
    }

    /// The most items that [`extend`](Self::extend) writes, padding aside.
    pub(super) fn room(&self) -> usize {
        MAX_LINES * self.longest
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
        // A key as large as the number of queens leaves none for a loose column.
        let loose = if key.count_ones() == *row.key_sizes.end() {
            0
        } else {
            row.loose_columns
        };
        let mut columns = row.columns & (key | loose);
        let mut length = 0;
        let items = &self.items[..];
        let spans = &self.spans[..];
        while columns != 0 {
            let column = columns.trailing_zeros() as usize;
            columns &= columns - 1;
            let parents = spans[(key & !(1 << column)) as usize];
            // The remainder changes no column, but spares a bounds check.
            length = vectors.filter(
                items,
                parents,
                row.filters[column % MAX_LINES],
                target,
                length,
            );
        }
        List {
            items: target,
            length: length as usize,
        }
    }

    pub(super) fn bytes(&self) -> u64 {
        4 * (self.items.len() + 2 * self.spans.len()) as u64
    }
}

/// The keys under `keys` that have `size` bits, ascending (Gosper's method).
#[inline(always)]
pub(super) fn keys_of_size(size: u32, keys: u32) -> impl Iterator<Item = u32> {
    let mut next = (1_u32 << size) - 1;
    std::iter::from_fn(move || {
        let key = (next < keys).then_some(next)?;
        let carried = key + (key & key.wrapping_neg());
        next = if key == 0 {
            keys
        } else {
            carried | (key ^ carried) >> (2 + key.trailing_zeros())
        };
        Some(key)
    })
}

/// Makes `buffer` hold `items` and their padding.
#[inline(always)]
pub(super) fn grow(buffer: &mut Vec<u32>, items: usize) {
    if buffer.len() < items + PADDING {
        buffer.resize(items + PADDING, 0);
    }
}
