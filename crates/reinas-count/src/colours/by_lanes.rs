//! The kernel for a colour that has many placements in each cell.
//!
//! Each lane of a vector is given to one set of even columns, and holds 16 of its placements. The
//! partners of a placement on odd columns are then counted by counting the bits of each lane, which
//! adds to 32 cells at once and never looks at a single pair.
//!
//! ```text
//! lane (a set of even columns)    0      1      2
//! safe from queens 1 and 2      1101   0110   1011
//! safe from queens 3 and 4      0101   1001   1110
//! both                          0101   0000   1010
//! added to the three cells         2      0      2
//! ```
//!
//! The price is that every lane is padded to the length of the longest list among the 32.

use reinas_simd::{Chunk, Slicing, SlicingTask, Span, TALLY_CAPACITY, WORDS};

use super::lookup_lists::Batches;
use super::pairer::LANES_BATCH;
use super::pairing::{Paired, Pairing, check_before};
use super::slices::{LANE_BITS, Slices};
use super::tables::{Lookups, Tables, layers_of_next_pass, run_unrolled};

/// The task of pairing by lanes.
pub(super) struct ByLanes<'a>(pub(super) Pairing<'a>);

impl SlicingTask for ByLanes<'_> {
    type Output = Paired;

    #[inline(always)]
    fn run<V: Slicing>(self, vectors: V) -> Paired {
        let Pairing {
            odd,
            odd_sets,
            even,
            sieve,
            ..
        } = self.0;
        let mut tables = self.0.tables.tables();
        let mut slices = Slices::new(vectors, self.0.board_size);
        let mut looked_up = 0;
        let blocks = self
            .0
            .even_sets
            .chunks(WORDS)
            .zip(self.0.counts.chunks_mut(odd_sets.end));
        for (sets, counts) in blocks {
            let mut spans = [Span::default(); WORDS];
            for (span, &set) in spans.iter_mut().zip(sets) {
                *span = even.spans[usize::from(set)];
            }
            sieve.reset(&spans, odd.depth);
            for (index, prefix) in odd.prefixes.iter().enumerate() {
                check_before(index, self.0.meter)?;
                let batches = odd.batches(prefix, &odd_sets);
                if batches.positions.is_empty() {
                    continue;
                }
                looked_up += (batches.positions.len() * LANES_BATCH) as u64;
                let (planes, spans) =
                    sieve.sift(vectors, (&even.planes, &spans), &odd.class, prefix);
                let spans: &[Span; WORDS] = spans.try_into().expect("each lane has a list");
                let longest = spans
                    .iter()
                    .fold(0, |longest, span| span.length.max(longest))
                    as usize;
                let mut first = 0;
                while first < longest {
                    let layers = layers_of_next_pass((longest - first).div_ceil(LANE_BITS));
                    for layer in 0..layers {
                        slices.fill(vectors, planes, spans, first);
                        tables.fill(vectors, layer, &slices, &odd.class, odd.depth, &prefix.open);
                        first += LANE_BITS;
                    }
                    let tallying = Tallying {
                        tables: &tables,
                        batches,
                        counts,
                    };
                    run_unrolled(vectors, layers, odd.tables(), tallying);
                }
            }
        }
        Ok(looked_up)
    }
}

/// The loop that adds the partners of some placements to their cells.
struct Tallying<'a> {
    tables: &'a Tables<'a>,
    batches: Batches<'a>,
    counts: &'a mut [Chunk],
}

impl Lookups for Tallying<'_> {
    #[inline(always)]
    fn run<V: Slicing, const LAYERS: usize, const TABLES: usize>(self, vectors: V) {
        const { assert!(LAYERS * LANES_BATCH <= TALLY_CAPACITY) };
        let batches = self
            .batches
            .entries
            .as_chunks::<TABLES>()
            .0
            .as_chunks::<LANES_BATCH>()
            .0;
        for (batch, &position) in batches.iter().zip(self.batches.positions) {
            let mut tally = vectors.splat(0);
            for entries in batch {
                for layer in 0..LAYERS {
                    tally =
                        vectors.tally_ones(tally, self.tables.partners(vectors, layer, entries));
                }
            }
            let counts = &mut self.counts[usize::from(position)].0;
            vectors.store(
                vectors.add(vectors.load(counts), vectors.read_tally(tally)),
                counts,
            );
        }
    }
}
