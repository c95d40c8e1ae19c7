//! Tables that say which sliced placements are safe from two queens of the other class.
//!
//! There is a table for each pair of rows of the other class, with an entry for each choice of two
//! queens in those rows. The entry is a vector with a bit for each sliced placement that neither
//! queen attacks. A placement of six queens therefore needs three look-ups and their `and` to find
//! its partners among 512 sliced placements.

use std::ops::Range;

use reinas_simd::{Slicing, WORDS};

use super::class::{Class, Squares};
use super::lines::{MAX_LINES, members};
use super::slices::Slices;

/// The most tables that a placement is looked up in.
pub(super) const MAX_TABLES: usize = 4;
/// The most *layers*. Each layer holds all tables for another 512 sliced placements, so that one
/// reading of a placement's entries serves several vectors. More would not fit in the L1 cache.
pub(super) const MAX_LAYERS: usize = 4;

/// Entries are numbered in steps of this many lanes. An address can then be formed from an entry
/// by the scaling that a load instruction does for free.
const LANES_PER_STEP: usize = 4;
const STEPS_PER_VECTOR: usize = WORDS / LANES_PER_STEP;
/// The entry that holds no placement.
pub(super) const EMPTY_ENTRY: u16 = (MAX_TABLES * MAX_LINES * MAX_LINES * STEPS_PER_VECTOR) as u16;
/// The steps of one layer. The spare vectors keep the layers from sharing sets of the cache.
const LAYER: usize = EMPTY_ENTRY as usize + 16 * STEPS_PER_VECTOR;
/// Every `u16` is an index within this many steps, so no look-up needs a bounds check. Most of the
/// memory is never touched.
const STEPS: usize = (1 << u16::BITS) + MAX_LAYERS * LAYER;

/// What each open square of `rows` adds to the number of its entry. The tables follow each other
/// without a gap, and a table lists the squares of its second row for each square of its first.
pub(super) fn entry_codes(open: &Squares, rows: Range<usize>) -> [[u16; MAX_LINES]; MAX_LINES] {
    let mut codes = [[0; MAX_LINES]; MAX_LINES];
    let mut next = 0;
    for row in rows.clone().step_by(2) {
        let mut choices = 1;
        if row + 1 < rows.end {
            choices = open[row + 1].count_ones() as usize;
            for (rank, column) in members(open[row + 1]).enumerate() {
                codes[row + 1][column] = (rank * STEPS_PER_VECTOR) as u16;
            }
        }
        for column in members(open[row]) {
            codes[row][column] = (next * STEPS_PER_VECTOR) as u16;
            next += choices;
        }
    }
    codes
}

/// The memory of [`Tables`], which a thread keeps.
pub(super) struct TableMemory(Vec<i16>);

impl TableMemory {
    /// The bytes that are in use.
    pub(super) const BYTES: usize = 2 * LANES_PER_STEP * MAX_LAYERS * LAYER;

    pub(super) fn new() -> Self {
        Self(vec![0; STEPS * LANES_PER_STEP + WORDS])
    }

    /// Lays out the tables so that each vector lies within one cache line.
    #[inline(always)]
    pub(super) fn tables(&mut self) -> Tables<'_> {
        let start = self.0.as_ptr().align_offset(2 * WORDS) % WORDS;
        Tables(
            self.0[start..]
                .as_chunks_mut()
                .0
                .first_chunk_mut()
                .expect("a spare vector was allocated"),
        )
    }
}

/// All layers of all tables.
pub(super) struct Tables<'a>(&'a mut [[i16; LANES_PER_STEP]; STEPS]);

impl Tables<'_> {
    /// Fills a layer for the `open` squares of the rows of `class` from `depth` on, in the order of
    /// [`entry_codes`].
    #[inline(always)]
    pub(super) fn fill<V: Slicing>(
        &mut self,
        vectors: V,
        layer: usize,
        slices: &Slices<V>,
        class: &Class,
        depth: usize,
        open: &Squares,
    ) {
        let mut entries = self.0[layer * LAYER..].as_flattened_mut().as_chunks_mut().0;
        // A placement that is all prefix looks up entry 0.
        vectors.store(slices.occupied, &mut entries[0]);
        let mut seconds = [slices.occupied; MAX_LINES];
        for row in (depth..class.rows).step_by(2) {
            // These are the choices for the second row of a pair. A row without a partner has one.
            let mut choices = 1;
            seconds[0] = slices.occupied;
            if row + 1 < class.rows {
                choices = open[row + 1].count_ones() as usize;
                for (second, column) in seconds.iter_mut().zip(members(open[row + 1])) {
                    *second = slices.avoiding(vectors, class.diagonals[row + 1][column]);
                }
            }
            for column in members(open[row]) {
                let first = slices.avoiding(vectors, class.diagonals[row][column]);
                let (line, rest) = entries.split_at_mut(choices);
                for (entry, &second) in line.iter_mut().zip(&seconds) {
                    vectors.store(vectors.and(first, second), entry);
                }
                entries = rest;
            }
        }
    }

    /// The sliced placements of `layer` that share no diagonal with the placement that has `entries`.
    #[inline(always)]
    pub(super) fn partners<V: Slicing, const TABLES: usize>(
        &self,
        vectors: V,
        layer: usize,
        entries: &[u16; TABLES],
    ) -> V::Words {
        let mut safe = vectors.splat(-1);
        for &entry in entries {
            let start = layer * LAYER + usize::from(entry);
            safe = vectors.and(
                safe,
                vectors.load(
                    self.0[start..]
                        .as_flattened()
                        .first_chunk()
                        .expect("every entry fits"),
                ),
            );
        }
        safe
    }
}

/// A loop of look-ups, which is compiled for each number of layers and of tables.
pub(super) trait Lookups {
    fn run<V: Slicing, const LAYERS: usize, const TABLES: usize>(self, vectors: V);
}

/// Runs the copy of `lookups` that was compiled for `layers` and `tables`.
#[inline(always)]
pub(super) fn run_unrolled<V: Slicing>(
    vectors: V,
    layers: usize,
    tables: usize,
    lookups: impl Lookups,
) {
    #[inline(always)]
    fn with_layers<V: Slicing, const LAYERS: usize>(
        vectors: V,
        tables: usize,
        lookups: impl Lookups,
    ) {
        match tables {
            1 => lookups.run::<V, LAYERS, 1>(vectors),
            2 => lookups.run::<V, LAYERS, 2>(vectors),
            3 => lookups.run::<V, LAYERS, 3>(vectors),
            _ => lookups.run::<V, LAYERS, MAX_TABLES>(vectors),
        }
    }
    match layers {
        1 => with_layers::<V, 1>(vectors, tables, lookups),
        2 => with_layers::<V, 2>(vectors, tables, lookups),
        3 => with_layers::<V, 3>(vectors, tables, lookups),
        _ => with_layers::<V, MAX_LAYERS>(vectors, tables, lookups),
    }
}

/// How many layers to fill next when `left` are still to do. The passes get equal shares.
#[inline(always)]
pub(super) fn layers_of_next_pass(left: usize) -> usize {
    left.div_ceil(left.div_ceil(MAX_LAYERS))
}
