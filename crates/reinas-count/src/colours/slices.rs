//! Turning placements into bit slices.
//!
//! A placement is stored as the set of diagonals that it takes. Its *slices* are the transpose: for
//! each diagonal, the set of placements that take it. A vector has 32 lanes of 16 bits, so 512
//! placements are sliced at a time, in 32 runs of 16.

use reinas_simd::{Slicing, Span, Vectors, WORDS};

use super::diagonal_lists::Planes;

/// How many placements fit in a lane.
pub(super) const LANE_BITS: usize = 16;

/// For each diagonal, the placements that take it.
pub(super) struct Slices<V: Vectors> {
    taking: [V::Words; u64::BITS as usize],
    /// The bits that stand for a placement at all.
    pub(super) occupied: V::Words,
    /// The number of diagonals that a colour has.
    diagonals: usize,
}

impl<V: Slicing> Slices<V> {
    #[inline(always)]
    pub(super) fn new(vectors: V, board_size: usize) -> Self {
        let zero = vectors.splat(0);
        Self {
            taking: [zero; u64::BITS as usize],
            occupied: zero,
            diagonals: 2 * board_size,
        }
    }

    /// The placements that take neither of two diagonals.
    #[inline(always)]
    pub(super) fn avoiding(&self, vectors: V, [down, up]: [u8; 2]) -> V::Words {
        let (down, up) = (
            self.taking[usize::from(down % 64)],
            self.taking[usize::from(up % 64)],
        );
        vectors.and_not(vectors.and_not(self.occupied, down), up)
    }

    /// Slices the placements `first..first + 16` of each span, as far as it has them. Placement
    /// `first + i` of span `j` becomes bit `i` of lane `j`.
    #[inline(always)]
    pub(super) fn fill(
        &mut self,
        vectors: V,
        planes: &Planes,
        spans: &[Span; WORDS],
        first: usize,
    ) {
        let (mut starts, mut occupied) = ([0; WORDS], [0; WORDS]);
        for lane in 0..WORDS {
            let skipped = spans[lane].length.min(first as u32);
            let placements = (spans[lane].length - skipped).min(LANE_BITS as u32);
            starts[lane] = spans[lane].start + skipped;
            occupied[lane] = ((1_u32 << placements) - 1) as i16;
        }
        self.occupied = vectors.load(&occupied);
        for (plane, words) in planes.iter().zip(self.taking.as_chunks_mut().0) {
            move_into_lanes(vectors, plane, &starts, words);
        }
        // In each lane, 16 vectors now hold a square matrix of bits with a row for each placement.
        let matrices = self.taking.as_chunks_mut().0.iter_mut();
        for matrix in matrices.take(self.diagonals.div_ceil(LANE_BITS)) {
            swap_blocks::<V, 8>(vectors, matrix, 0x00FF);
            swap_blocks::<V, 4>(vectors, matrix, 0x0F0F);
            swap_blocks::<V, 2>(vectors, matrix, 0x3333);
            swap_blocks::<V, 1>(vectors, matrix, 0x5555);
        }
    }
}

/// Puts the low half of item `starts[j] + i` in lane `j` of `words[i]`, and its high half in lane
/// `j` of `words[16 + i]`.
#[inline(always)]
fn move_into_lanes<V: Slicing>(
    vectors: V,
    plane: &[u32],
    starts: &[u32; WORDS],
    words: &mut [V::Words; 2 * LANE_BITS],
) {
    let mut quarters = [[vectors.splat(0); 8]; 4];
    for lane in 0..8 {
        let runs = [
            run_at(vectors, plane, starts[lane]),
            run_at(vectors, plane, starts[lane + 8]),
            run_at(vectors, plane, starts[lane + 16]),
            run_at(vectors, plane, starts[lane + 24]),
        ];
        [
            quarters[0][lane],
            quarters[1][lane],
            quarters[2][lane],
            quarters[3][lane],
        ] = vectors.transpose_quarters(runs);
    }
    for (quarter, &rows) in quarters.iter().enumerate() {
        // Three perfect shuffles transpose a matrix of eight rows and columns.
        let columns = shuffle(vectors, shuffle(vectors, shuffle(vectors, rows)));
        for (half, &column) in columns.iter().enumerate() {
            words[half % 2 * LANE_BITS + 4 * quarter + half / 2] = column;
        }
    }
}

#[inline(always)]
fn run_at<V: Slicing>(vectors: V, plane: &[u32], start: u32) -> V::Words {
    let run = &plane[start as usize..start as usize + LANE_BITS];
    vectors.load_items(run.try_into().expect("the run has the length of a lane"))
}

#[inline(always)]
fn shuffle<V: Slicing>(vectors: V, rows: [V::Words; 8]) -> [V::Words; 8] {
    let [a, b] = vectors.interleave(rows[0], rows[4]);
    let [c, d] = vectors.interleave(rows[1], rows[5]);
    let [e, f] = vectors.interleave(rows[2], rows[6]);
    let [g, h] = vectors.interleave(rows[3], rows[7]);
    [a, b, c, d, e, f, g, h]
}

/// Cuts the matrix into squares of `2 * SIDE` rows, and swaps the two blocks off the diagonal of
/// each. Doing so for every power of two transposes the matrix.
#[inline(always)]
fn swap_blocks<V: Slicing, const SIDE: i32>(
    vectors: V,
    matrix: &mut [V::Words; LANE_BITS],
    mask: i16,
) {
    let side = SIDE as usize;
    for pair in 0..LANE_BITS / 2 {
        let row = pair / side * 2 * side + pair % side;
        [matrix[row], matrix[row + side]] =
            vectors.swap_bits::<SIDE>(matrix[row], matrix[row + side], mask);
    }
}
