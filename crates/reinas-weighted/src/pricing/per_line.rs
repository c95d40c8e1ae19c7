//! A value for each line, laid out so that a vector of squares finds its prices in three loads.

use reinas_core::Weights;
use reinas_simd::{Chunk, Vectors, WORDS};

use crate::node::Lines;

/// Rows and columns are below this power of two. Taking a remainder by it changes nothing, but lets
/// the compiler drop bounds checks from the hot loops.
const SIDE: usize = Weights::MAX_SIZE.next_power_of_two();
/// The rows take one side, and the diagonals of each direction two.
const LINES: usize = 5 * SIDE;
/// A [`Window`] may start at any line, and is a little over one side long.
const SLACK: usize = 2 * SIDE;

/// The values from one line on, for every row and a whole vector more.
type Window = [i16; SIDE + WORDS];

#[repr(align(64))]
pub(super) struct PerLine(pub(super) [i16; LINES + SLACK]);

impl PerLine {
    pub(super) fn new() -> Box<Self> {
        Box::new(Self([0; _]))
    }

    #[inline(always)]
    pub(super) fn chunks(&mut self) -> &mut [[i16; WORDS]] {
        self.0.as_chunks_mut().0
    }
}

/// The prices that bear on one chunk of columns.
pub(super) struct ChunkPrices<'a> {
    last_row: usize,
    rows: &'a Window,
    falling: &'a Window,
    rising: &'a Window,
}

impl<'a> ChunkPrices<'a> {
    #[inline(always)]
    pub(super) fn new(prices: &'a PerLine, lines: Lines, chunk: usize) -> Self {
        let from = |line: usize| {
            prices.0[line..]
                .first_chunk()
                .expect("the slack is a window long")
        };
        let last_row = lines.size - 1;
        let [_, lowest_falling, _] = lines.through(last_row, chunk * WORDS);
        let [_, _, lowest_rising] = lines.through(0, chunk * WORDS);
        Self {
            last_row,
            rows: from(0),
            falling: from(lowest_falling),
            rising: from(lowest_rising),
        }
    }

    /// The `costs` of the chunk's squares in `row`, each plus the prices of its three lines.
    #[inline(always)]
    pub(super) fn add_to<V: Vectors>(&self, vectors: V, costs: &Chunk, row: u16) -> V::Words {
        let vector_at = |prices: &'a Window, start: usize| {
            prices[start % SIDE..]
                .first_chunk()
                .expect("a window ends with a spare vector")
        };
        let row = usize::from(row) % SIDE;
        let falling = vectors.load(vector_at(self.falling, self.last_row - row));
        let rising = vectors.load(vector_at(self.rising, row));
        let prices = vectors.add(vectors.add(falling, rising), vectors.splat(self.rows[row]));
        vectors.add(prices, vectors.load(&costs.0))
    }
}

#[inline(always)]
pub(super) fn copy<V: Vectors>(vectors: V, from: &[i16], to: &mut [i16]) {
    for (from, to) in from.as_chunks().0.iter().zip(to.as_chunks_mut().0) {
        vectors.store(vectors.load(from), to);
    }
}
