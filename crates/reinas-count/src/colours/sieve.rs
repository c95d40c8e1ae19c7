//! Dropping the placements that the queens of a prefix attack.
//!
//! A queen on a central row attacks 60% to 85% of the placements of the other class of its colour.
//! All placements with the same prefix can therefore be paired with a much shorter list.

use reinas_simd::{Filter, Span, Vectors};

use super::class::Class;
use super::diagonal_lists::{DiagonalLists, Planes};
use super::lookup_lists::Prefix;

/// The lists that are left after each queen of the current prefix.
#[derive(Default)]
pub(super) struct Sieve {
    levels: Vec<DiagonalLists>,
    depth: usize,
    /// The queens that the levels were last filtered by.
    queens: Option<u32>,
}

impl Sieve {
    /// Gets ready to filter the lists `spans` by prefixes of `depth` queens.
    #[inline(always)]
    pub(super) fn reset(&mut self, spans: &[Span], depth: usize) {
        (self.depth, self.queens) = (depth, None);
        self.levels
            .resize_with(depth.max(self.levels.len()), DiagonalLists::default);
        for level in &mut self.levels[..depth] {
            level.spans.resize(spans.len(), Span::default());
        }
    }

    /// What `prefix` leaves of the lists, which must be the same in each call since the last
    /// [`reset`](Self::reset). Levels that the previous prefix shares are not made again.
    #[inline(always)]
    pub(super) fn sift<'a, V: Vectors>(
        &'a mut self,
        vectors: V,
        mut lists: (&'a Planes, &'a [Span]),
        class: &Class,
        prefix: &Prefix,
    ) -> (&'a Planes, &'a [Span]) {
        let changed = self
            .queens
            .replace(prefix.queens)
            .map_or(1, |queens| queens ^ prefix.queens);
        let shared_rows = changed.trailing_zeros() as usize / 4;
        for (row, level) in self.levels[..self.depth].iter_mut().enumerate() {
            if row >= shared_rows {
                let attacked = class.diagonal_bits(row, prefix.column(row));
                let filters = attacked.map(|reject| Filter {
                    reject,
                    keep: u32::MAX,
                    add: 0,
                });
                level.make_room(lists.1.iter().map(|span| span.length).sum::<u32>() as usize);
                let mut start = 0;
                for (index, &span) in lists.1.iter().enumerate() {
                    let end = level.append(vectors, lists.0, span, &filters, start);
                    level.spans[index] = Span {
                        start,
                        length: end - start,
                    };
                    start = end;
                }
            }
            lists = (&level.planes, &level.spans);
        }
        lists
    }

    pub(super) fn bytes(&self) -> usize {
        self.levels.iter().map(DiagonalLists::bytes).sum()
    }
}
