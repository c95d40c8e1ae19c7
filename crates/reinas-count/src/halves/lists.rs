//! Lists of partial placements, one for each set of key columns, and how to extend them by a row.

use reinas_simd::{PADDING, PLANES, Span, Vectors};

use super::layout::{MAX_LINES, Row};

/// The order of the keys in which lists lie in memory.
#[derive(Clone, Copy)]
pub(crate) enum KeyOrder {
    Rising,
    Falling,
}

/// One list of placements for each key, stored end to end. The constant `WORDS` of a method says
/// how many planes are in use.
#[derive(Default)]
pub(crate) struct Lists {
    planes: [Vec<u32>; PLANES],
    /// Where the list of each key lies. Only the keys of the row that was filled last are up to
    /// date.
    spans: Vec<Span>,
    longest: usize,
}

impl Lists {
    /// Replaces the contents by a single placement with no queens.
    pub(crate) fn reset(&mut self, keys: u32) {
        self.spans.resize(keys as usize, Span::default());
        for plane in &mut self.planes {
            grow(plane, 1);
            plane[0] = 0;
        }
        self.spans[0] = Span {
            start: 0,
            length: 1,
        };
        self.longest = 1;
    }

    /// Replaces the contents by the placements of `parents`, each extended by a queen in `row`.
    /// Returns the number of placements.
    ///
    /// The lists are laid out by rising keys, or by falling ones. Laid out in the order in which they
    /// will be asked for, they are read as a few forward streams, which the CPU fetches ahead.
    #[inline(always)]
    pub(crate) fn fill<V: Vectors, const WORDS: usize>(
        &mut self,
        vectors: V,
        parents: &Self,
        row: &Row,
        order: KeyOrder,
    ) -> u64 {
        self.spans.resize(parents.spans.len(), Span::default());
        self.longest = 0;
        let planes = self
            .planes
            .first_chunk_mut::<WORDS>()
            .expect("there are enough planes");
        let mut end = 0;
        let keys = parents.spans.len() as u32;
        let all_columns = keys - 1;
        for size in row
            .key_sizes
            .clone()
            .filter(|&size| size <= all_columns.count_ones())
        {
            // The complements of rising keys fall.
            let (size, flip) = match order {
                KeyOrder::Rising => (size, 0),
                KeyOrder::Falling => (all_columns.count_ones() - size, all_columns),
            };
            for key in keys_of_size(size, keys).map(|key| key ^ flip) {
                for plane in planes.iter_mut() {
                    grow(plane, end + parents.room());
                }
                let target = planes.each_mut().map(|plane| &mut plane[end..]);
                let length = parents.extend::<V, WORDS, WORDS>(vectors, row, key, target);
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
    pub(crate) fn room(&self) -> usize {
        MAX_LINES * self.longest
    }

    /// Writes the first `WRITTEN` words of the placements that use the key columns `key`, with their
    /// last queen in `row`. Returns their number.
    #[inline(always)]
    pub(crate) fn extend<V: Vectors, const WORDS: usize, const WRITTEN: usize>(
        &self,
        vectors: V,
        row: &Row,
        key: u32,
        mut target: [&mut [u32]; WRITTEN],
    ) -> usize {
        // If the key has a column for every queen, no queen is left for a loose column.
        let loose = if key.count_ones() == *row.key_sizes.end() {
            0
        } else {
            row.loose_columns
        };
        let mut columns = row.columns & (key | loose);
        let mut length = 0;
        let source: [&[u32]; WORDS] = std::array::from_fn(|plane| &self.planes[plane][..]);
        let spans = &self.spans[..];
        while columns != 0 {
            let column = columns.trailing_zeros() as usize;
            columns &= columns - 1;
            let parents = spans[(key & !(1 << column)) as usize];
            length = vectors.filter(source, parents, &row.filters[column], &mut target, length);
        }
        length as usize
    }

    pub(crate) fn bytes(&self) -> u64 {
        let words: usize = self.planes.iter().map(Vec::len).sum();
        4 * (words + 2 * self.spans.len()) as u64
    }
}

/// The keys under `keys` that have `size` bits, ascending (Gosper's method).
#[inline(always)]
pub(crate) fn keys_of_size(size: u32, keys: u32) -> impl Iterator<Item = u32> {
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
pub(crate) fn grow(buffer: &mut Vec<u32>, items: usize) {
    if buffer.len() < items + PADDING {
        buffer.resize(items + PADDING, 0);
    }
}
