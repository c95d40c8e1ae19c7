//! The buffers in which one thread bounds nodes.

use reinas_core::Kernel;
use reinas_simd::{Chunk, WORDS};

use super::per_line::PerLine;
use crate::node::Lines;

/// The fixed-point value of 1.0 for [`Vectors::scale`](reinas_simd::Vectors::scale).
pub(super) const WHOLE: f32 = 32_768.0;

/// One thread's scratch space for bounding a node and choosing its branches.
pub(crate) struct Pricer {
    pub(super) kernel: Kernel,
    pub(super) lines: Lines,
    /// The node's live costs, chunk by chunk, then free row by free row.
    pub(super) costs: Vec<Chunk>,
    /// The priced cost of each column's cheapest square under the present prices.
    pub(super) cheapest: Vec<Chunk>,
    /// The same costs under the prices that gave the best bound.
    pub(super) cheapest_at_best: Vec<Chunk>,
    /// The row of each column's cheapest square under the present prices.
    pub(super) cheapest_rows: Vec<Chunk>,
    pub(super) prices: Box<PerLine>,
    /// How many columns' cheapest squares each line holds.
    pub(super) usage: Box<PerLine>,
    pub(super) direction: Box<PerLine>,
    pub(super) row_scores: Vec<i32>,
}

impl Pricer {
    pub(crate) fn new(lines: Lines, kernel: Kernel) -> Self {
        let chunks = |count| vec![Chunk([0; WORDS]); count];
        Self {
            kernel,
            lines,
            costs: chunks(lines.size * lines.chunks),
            cheapest: chunks(lines.chunks),
            cheapest_at_best: chunks(lines.chunks),
            cheapest_rows: chunks(lines.chunks),
            prices: PerLine::new(),
            usage: PerLine::new(),
            direction: PerLine::new(),
            row_scores: Vec::new(),
        }
    }
}
