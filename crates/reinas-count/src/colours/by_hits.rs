//! The kernel for a colour that has few placements in each cell.
//!
//! When a colour holds most of the queens, its lists are long and yet hardly any pair fits. Here
//! the lists of a whole panel are therefore joined into one, and each placement is tagged with the
//! list that it came from. One long list wastes no bits on padding, and stays worth filtering for
//! more queens of a prefix. Each bit that survives the look-ups is a *hit*: a placement of the whole
//! colour, which is added to its cell alone.
//!
//! ```text
//! tag (a set of even columns)   0 0 0 1 1 2 2 2 2
//! safe from queens 1 and 2      1 0 1 1 0 0 1 1 0
//! safe from queens 3 and 4      0 1 0 1 0 1 0 0 0
//! both                          0 0 0 1 0 0 0 0 0    one hit, for the cell of set 1
//! ```

use reinas_simd::{Chunk, Filter, Slicing, SlicingTask, Span, WORDS, bits};

use super::diagonal_lists::DiagonalLists;
use super::lookup_lists::Batches;
use super::pairing::{Paired, Pairing, check_before};
use super::slices::{LANE_BITS, Slices};
use super::tables::{Lookups, MAX_LAYERS, Tables, layers_of_next_pass, run_unrolled};

/// The number of placements in one layer of the tables.
const LAYER_BITS: usize = WORDS * LANE_BITS;
/// The queue of hits is emptied once it holds this many words.
const QUEUE_WORDS: usize = 256;
/// How many placements are looked up between two such tests. Each has a bit in a `u32`.
const GROUP: usize = u32::BITS as usize;
/// The room that the queue needs if every word of those placements has a hit.
const QUEUE_ROOM: usize = QUEUE_WORDS + 16 * (GROUP * MAX_LAYERS + 1);
/// Hits are rare while there is less than one for this many placements.
const RARE: u64 = 2;

/// For each layer, the number of the first bit of each word of 32 bits.
static FIRST_BITS: [[u32; 16]; MAX_LAYERS] = {
    let mut numbers = [[0; 16]; MAX_LAYERS];
    let mut word = 0;
    while word < 16 * MAX_LAYERS {
        numbers[word / 16][word % 16] = 32 * word as u32;
        word += 1;
    }
    numbers
};

/// How many bits a tag has. It takes the highest bits of a placement, which no diagonal uses.
pub(super) fn tag_bits(board_size: usize) -> usize {
    (u64::BITS as usize - 2 * board_size).min(8)
}

/// The buffers of the kernel, which a thread keeps.
pub(super) struct HitBuffers {
    joined: DiagonalLists,
    queue: Box<Queue>,
}

impl HitBuffers {
    pub(super) fn new() -> Self {
        let queue = Queue {
            words: [0; QUEUE_ROOM],
            labels: [0; QUEUE_ROOM],
            places: [0; MAX_LAYERS * LAYER_BITS],
            tried: 0,
            found: 0,
        };
        Self {
            joined: DiagonalLists::default(),
            queue: Box::new(queue),
        }
    }

    pub(super) fn bytes(&self) -> usize {
        self.joined.bytes() + size_of::<Queue>()
    }
}

/// The task of pairing by hits. There must be a tag for each of its sets of even columns.
pub(super) struct ByHits<'a>(pub(super) Pairing<'a>, pub(super) &'a mut HitBuffers);

impl SlicingTask for ByHits<'_> {
    type Output = Paired;

    #[inline(always)]
    fn run<V: Slicing>(self, vectors: V) -> Paired {
        let Pairing {
            odd,
            odd_sets,
            sieve,
            counts,
            ..
        } = self.0;
        let HitBuffers { joined, queue } = self.1;
        let mut tables = self.0.tables.tables();
        let mut slices = Slices::new(vectors, self.0.board_size);
        let tag_bits = tag_bits(self.0.board_size);
        (queue.tried, queue.found) = (0, 0);
        let mut looked_up = 0;
        join(vectors, self.0.even, self.0.even_sets, tag_bits, joined);
        sieve.reset(&joined.spans, odd.depth);
        for (index, prefix) in odd.prefixes.iter().enumerate() {
            check_before(index, self.0.meter)?;
            let batches = odd.batches(prefix, &odd_sets);
            if batches.positions.is_empty() {
                continue;
            }
            looked_up += batches.positions.len() as u64;
            let (planes, spans) =
                sieve.sift(vectors, (&joined.planes, &joined.spans), &odd.class, prefix);
            let length = spans[0].length as usize;
            let runs = runs_of(length);
            let mut first = 0;
            while first < length {
                let layers = layers_of_next_pass((length - first).div_ceil(LAYER_BITS));
                let tagged = &planes[1][first..length.min(first + layers * LAYER_BITS)];
                for (place, &high) in queue.places.iter_mut().zip(tagged) {
                    let (tag, lanes) = (high >> (32 - tag_bits), WORDS as u32);
                    *place = tag / lanes * lanes * odd_sets.end as u32 + tag % lanes;
                }
                for layer in 0..layers {
                    slices.fill(vectors, planes, &runs, first);
                    tables.fill(vectors, layer, &slices, &odd.class, odd.depth, &prefix.open);
                    first += LAYER_BITS;
                }
                run_unrolled(
                    vectors,
                    layers,
                    odd.tables(),
                    Finding {
                        tables: &tables,
                        batches,
                        queue,
                        counts,
                    },
                );
            }
        }
        Ok(looked_up)
    }
}

/// Joins the lists of `sets` into the only list of `joined`, each tagged with its index in `sets`.
#[inline(always)]
fn join<V: Slicing>(
    vectors: V,
    lists: &DiagonalLists,
    sets: &[u16],
    tag_bits: usize,
    joined: &mut DiagonalLists,
) {
    assert!(sets.len() <= 1 << tag_bits);
    let mut length = 0;
    for (index, &set) in sets.iter().enumerate() {
        let span = lists.spans[usize::from(set)];
        let tag = (index as u32) << (32 - tag_bits);
        let tagging = [0, tag].map(|add| Filter {
            reject: 0,
            keep: u32::MAX,
            add,
        });
        joined.make_room((length + span.length) as usize);
        length = joined.append(vectors, &lists.planes, span, &tagging, length);
    }
    joined.spans.clear();
    joined.spans.push(Span { start: 0, length });
}

/// Deals a list of `length` items to the lanes, so that the bits of a vector follow its order.
#[inline(always)]
fn runs_of(length: usize) -> [Span; WORDS] {
    let mut runs = [Span::default(); WORDS];
    for (lane, run) in runs.iter_mut().enumerate() {
        run.start = length.min(lane * LANE_BITS) as u32;
        run.length = length as u32 - run.start;
    }
    runs
}

/// Hits that wait to be added to their cells. Where the hits lie cannot be predicted, so they are
/// gathered without a branch and then dealt with in one loop.
struct Queue {
    /// Words of the look-ups' results that are not 0.
    words: [u32; QUEUE_ROOM],
    /// For each word, the number of its first bit in the low half, and the position of the set of
    /// odd columns in the high half.
    labels: [u32; QUEUE_ROOM],
    /// For each bit of the layers, the lane among all counts that has its cell at position 0.
    places: [u32; MAX_LAYERS * LAYER_BITS],
    /// How many placements of this panel have been looked up, and how many words with hits they had.
    tried: u64,
    found: u64,
}

impl Queue {
    /// Appends the words of `bits` that are not 0 after the first `length`, and returns the new
    /// length.
    #[inline(always)]
    fn push<V: Slicing>(
        &mut self,
        vectors: V,
        length: usize,
        bits: V::Words,
        labels: &[u32; 16],
        offset: u32,
    ) -> usize {
        const ROOM: &str = "the queue is emptied in time";
        let to = [
            (&mut self.words[length..length + 16])
                .try_into()
                .expect(ROOM),
            (&mut self.labels[length..length + 16])
                .try_into()
                .expect(ROOM),
        ];
        length + vectors.keep_nonzero(bits, labels, offset, to)
    }

    /// Adds the hits of the first `length` words to `counts`. Each round takes one hit from each
    /// word, and keeps the few words that have more.
    #[inline(always)]
    fn drain<V: Slicing>(&mut self, vectors: V, mut length: usize, counts: &mut [Chunk]) {
        self.found += length as u64;
        while length > 0 {
            for (word, &label) in self.words[..length].iter_mut().zip(&self.labels) {
                let bit = (label + word.trailing_zeros()) as usize % self.places.len();
                let place = self.places[bit] as usize;
                let count = &mut counts[(label >> 16) as usize + place / WORDS].0[place % WORDS];
                *count = count.saturating_add(1);
                *word &= word.wrapping_sub(1);
            }
            self.words[length..length + 16].fill(0);
            let mut kept = 0;
            for index in 0..length.div_ceil(16) {
                let (words, labels) = (
                    self.words.as_chunks().0[index],
                    self.labels.as_chunks().0[index],
                );
                kept = self.push(vectors, kept, vectors.load_items(&words), &labels, 0);
            }
            length = kept;
        }
    }
}

/// The loop that finds the partners of some placements.
struct Finding<'a> {
    tables: &'a Tables<'a>,
    batches: Batches<'a>,
    queue: &'a mut Queue,
    counts: &'a mut [Chunk],
}

impl Lookups for Finding<'_> {
    #[inline(always)]
    fn run<V: Slicing, const LAYERS: usize, const TABLES: usize>(self, vectors: V) {
        let entries = self.batches.entries.as_chunks::<TABLES>().0;
        let (queue, mut length) = (self.queue, 0);
        let is_rare = queue.found < queue.tried / RARE;
        queue.tried += entries.len() as u64;
        for (entries, positions) in entries
            .chunks(GROUP)
            .zip(self.batches.positions.chunks(GROUP))
        {
            let mut worthwhile = u32::MAX >> (GROUP - entries.len());
            if is_rare {
                // Most placements have no partner at all, and a cheaper first pass finds the others.
                worthwhile = 0;
                for entries in entries.iter().rev() {
                    let mut partners = vectors.splat(0);
                    for layer in 0..LAYERS {
                        partners =
                            vectors.or(partners, self.tables.partners(vectors, layer, entries));
                    }
                    worthwhile = 2 * worthwhile + u32::from(vectors.any(partners));
                }
            }
            for index in bits(worthwhile) {
                let position = u32::from(positions[index]) << 16;
                for (layer, labels) in FIRST_BITS[..LAYERS].iter().enumerate() {
                    let partners = self.tables.partners(vectors, layer, &entries[index]);
                    length = queue.push(vectors, length, partners, labels, position);
                }
            }
            if length >= QUEUE_WORDS {
                queue.drain(vectors, std::mem::take(&mut length), self.counts);
            }
        }
        queue.drain(vectors, length, self.counts);
    }
}
