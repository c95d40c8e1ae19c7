//! The placements of a class on even columns, stored as the diagonals that they take.
//!
//! The lists are made row by row. The placements of the first rows on the columns `{a, b, c}` are
//! those on `{a, b}` that a queen in column `c` of the next row does not attack, and likewise for
//! `{a, c}` and `{b, c}`. Each of those steps is one vector filter, and no sorting is needed.

use std::cmp::Reverse;
use std::ops::Range;

use reinas_core::StopReason;
use reinas_simd::{Filter, PADDING, Span, Task, Vectors};

use super::class::Class;
use super::lines::{Set, members};

/// The low and the high halves of some sets of diagonals, followed by [`PADDING`].
pub(super) type Planes = [Vec<u32>; 2];

/// Says whether a list may grow to this many bytes, and fails also if time has run out.
pub(super) type Check<'a> = &'a dyn Fn(usize) -> Result<(), StopReason>;

/// One list of placements for each set of columns.
#[derive(Default)]
pub(super) struct DiagonalLists {
    pub(super) planes: Planes,
    pub(super) spans: Vec<Span>,
}

impl DiagonalLists {
    pub(super) fn bytes(&self) -> usize {
        8 * self.planes[0].capacity() + size_of_val(&self.spans[..])
    }

    /// The indices of the lists, by their length.
    pub(super) fn longest_first(&self) -> Vec<u16> {
        let mut indices: Vec<_> = (0..self.spans.len() as u16).collect();
        indices.sort_by_key(|&index| Reverse(self.spans[usize::from(index)].length));
        indices
    }

    /// Makes room for `items` and their padding.
    #[inline(always)]
    pub(super) fn make_room(&mut self, items: usize) {
        if self.planes[0].len() < items + PADDING {
            for plane in &mut self.planes {
                plane.resize(items + PADDING, 0);
            }
        }
    }

    /// Appends the items in `span` of `source` that pass `filters` after the first `at` items, for
    /// which there must be room. Returns the new number of items.
    #[inline(always)]
    pub(super) fn append<V: Vectors>(
        &mut self,
        vectors: V,
        source: &Planes,
        span: Span,
        filters: &[Filter; 2],
        at: u32,
    ) -> u32 {
        let [low, high] = &mut self.planes;
        vectors.filter(
            [&source[0][..], &source[1][..]],
            span,
            filters,
            &mut [&mut low[..], &mut high[..]],
            at,
        )
    }
}

/// The task of listing the placements of `class`. List `i` of the result has the placements that
/// leave the columns `light_columns[i]` to the light queens, if `i` is in `wanted`, and is else empty.
pub(super) struct Listing<'a> {
    pub(super) class: &'a Class,
    pub(super) light_columns: &'a [Set],
    pub(super) wanted: Range<usize>,
    pub(super) check: Check<'a>,
}

/// The lists grow by this many items at a time, and the limits are checked each time.
const GROWTH: usize = 1 << 12;

impl Task for Listing<'_> {
    type Output = Result<DiagonalLists, StopReason>;

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) -> Self::Output {
        let class = self.class;
        let own = |light: &Set| light ^ class.to_light;
        let wanted = self.light_columns[self.wanted.clone()]
            .iter()
            .map(own)
            .collect();
        let mut spans = vec![Span::default(); 1 << class.columns];
        spans[0].length = 1;
        let mut lists = DiagonalLists::default();
        lists.make_room(1);
        for (row, sets) in subsets_by_size(wanted, class).into_iter().enumerate() {
            let shorter = std::mem::take(&mut lists);
            let mut end = 0;
            for set in sets {
                let start = end;
                for column in members(set & class.open[row]) {
                    let span = spans[usize::from(set ^ 1 << column)];
                    let room = end as usize + span.length as usize;
                    if lists.planes[0].len() < room + PADDING {
                        // A span counts in 32 bits, which ends at lists of 32 GB.
                        u32::try_from(room + GROWTH + PADDING).map_err(|_| StopReason::Memory)?;
                        lists.make_room(room + GROWTH);
                        (self.check)(8 * room + shorter.bytes())?;
                    }
                    let filters = class.diagonal_bits(row, column).map(|bits| Filter {
                        reject: bits,
                        keep: u32::MAX,
                        add: bits,
                    });
                    end = lists.append(vectors, &shorter.planes, span, &filters, end);
                }
                spans[usize::from(set)] = Span {
                    start,
                    length: end - start,
                };
            }
            lists.make_room(0);
            for plane in &mut lists.planes {
                plane.truncate(end as usize + PADDING);
                plane.shrink_to_fit();
            }
        }
        lists.spans = vec![Span::default(); self.light_columns.len()];
        for position in self.wanted {
            lists.spans[position] = spans[usize::from(own(&self.light_columns[position]))];
        }
        Ok(lists)
    }
}

/// The subsets of `sets` that have one column, those that have two, and so on up to `sets`.
fn subsets_by_size(mut sets: Vec<Set>, class: &Class) -> Vec<Vec<Set>> {
    let mut is_listed = vec![false; 1 << class.columns];
    let mut by_size = vec![Vec::new(); class.rows];
    for larger in by_size.iter_mut().rev() {
        *larger = std::mem::take(&mut sets);
        for set in larger
            .iter()
            .flat_map(|&set| members(set).map(move |column| set ^ 1 << column))
        {
            if !std::mem::replace(&mut is_listed[usize::from(set)], true) {
                sets.push(set);
            }
        }
    }
    by_size
}
