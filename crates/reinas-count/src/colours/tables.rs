//! Tables that say which sliced placements are safe from two queens of the other class.
//!
//! There is a table for each pair of rows of the other class, with an entry for each choice of two
//! queens in those rows. The entry is a vector with a bit for each sliced placement that neither
//! queen attacks. A placement of six queens therefore needs three look-ups and their `and` to find
//! its partners among 512 sliced placements.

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

/// What a queen adds to the number of its entry. `row` counts from the first row after the prefix.
#[inline(always)]
pub(super) fn entry(row: usize, column: usize, columns: usize) -> u16 {
    let vectors = match row % 2 {
        0 => row / 2 * columns * columns + column,
        _ => column * columns,
    };
    (vectors * STEPS_PER_VECTOR) as u16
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
    #[inline(always)]
    fn store<V: Slicing>(&mut self, vectors: V, layer: usize, entry: u16, safe: V::Words) {
        let start = layer % MAX_LAYERS * LAYER + usize::from(entry);
        vectors.store(
            safe,
            self.0[start..]
                .as_flattened_mut()
                .first_chunk_mut()
                .expect("every entry fits"),
        );
    }

    /// Fills a layer for the `open` squares of the rows of `class` from `depth` on.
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
        // These are the choices for the second row of a pair. A row without a partner has one.
        let mut seconds = [slices.occupied; MAX_LINES];
        let mut steps = [0; MAX_LINES];
        // A placement that is all prefix looks up entry 0.
        self.store(vectors, layer, 0, slices.occupied);
        for row in (depth..class.rows).step_by(2) {
            (seconds[0], steps[0]) = (slices.occupied, 0);
            let mut choices = 1;
            if row + 1 < class.rows {
                choices = 0;
                for column in members(open[row + 1]) {
                    seconds[choices] = slices.avoiding(vectors, class.diagonals[row + 1][column]);
                    steps[choices] = entry(row + 1 - depth, column, class.columns);
                    choices += 1;
                }
            }
            for column in members(open[row]) {
                let first = slices.avoiding(vectors, class.diagonals[row][column]);
                let base = entry(row - depth, column, class.columns);
                for (&second, &step) in seconds[..choices].iter().zip(&steps) {
                    self.store(vectors, layer, base + step, vectors.and(first, second));
                }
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
