//! The hot path: bounding one node by subgradient steps, ruling out squares, and choosing the line
//! to branch on.
//!
//! # The idea
//!
//! Let each column take its cheapest square, and several will take the same row or diagonal. So put
//! a price on each line: a square costs its weight plus the prices of its row and its two diagonals,
//! and the sum of all prices is paid back. Raising the prices of crowded lines, and lowering those
//! of empty ones, lifts the bound. One vector holds a row's squares in 32 columns, and along a row
//! the diagonals' prices lie side by side, so pricing them is three additions.
//!
//! # An example
//!
//! ```text
//! weights    no prices      row 0 priced at 4
//! 1  2       1 + 2 = 3      5  6      5 + 6 - 4 = 7
//! 5  9                      5  9
//! ```
//!
//! Looking at rows alone, both columns want row 0, and the bound is 3. With that row priced it is 7,
//! which is what the cheaper way of sharing out the rows, 5 + 2, costs.
//!
//! # Why it is right
//!
//! A placement uses each row once, and each diagonal at most once. It thus pays at most the sum of
//! the prices, as long as no diagonal's is negative, and each of its squares costs at least the
//! cheapest of its column. So any prices within their floors give a true bound: floats steer the
//! steps, but never decide a pruning. Sums saturate only upwards, where that understates a cost.

mod branch;
mod per_line;
mod raise;

use reinas_core::{Kernel, Stats};

use super::node::{Choice, Lines, Node};
use super::scaled::Scaled;
use per_line::PerLine;
use reinas_simd::{Chunk, WORDS, dispatch};

/// 1.0 for [`Vectors::scale`](reinas_simd::Vectors::scale), which multiplies by a fraction of this.
const WHOLE: f32 = 32_768.0;

#[derive(Clone, Copy)]
pub(super) struct Effort {
    pub(super) steps: u32,
    /// Steps are sized to gain this much, or to pass the limit if that is nearer.
    pub(super) aim: i32,
}

/// One thread's scratch space.
pub(super) struct Pricer {
    kernel: Kernel,
    lines: Lines,
    /// The node's live costs, chunk by chunk, then free row by free row.
    costs: Vec<Chunk>,
    /// For each column, the priced cost of its cheapest square now and under the best prices, and
    /// that square's row.
    cheapest: Vec<Chunk>,
    cheapest_at_best: Vec<Chunk>,
    cheapest_rows: Vec<Chunk>,
    prices: Box<PerLine>,
    /// How many columns' cheapest squares each line holds.
    usage: Box<PerLine>,
    direction: Box<PerLine>,
    row_scores: Vec<i32>,
}

impl Pricer {
    pub(super) fn new(lines: Lines, kernel: Kernel) -> Self {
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

    /// Improves the node's prices and returns its bound, stopping as soon as that passes `limit`.
    pub(super) fn raise(
        &mut self,
        problem: &Scaled,
        node: &mut Node,
        limit: i32,
        effort: Effort,
        stats: &mut Stats,
    ) -> i32 {
        dispatch(
            self.kernel,
            raise::Raise {
                pricer: self,
                problem,
                node,
                limit,
                effort,
                stats,
            },
        )
    }

    /// After [`raise`](Self::raise) gave `bound`: rules out the squares that would pass `limit`, and
    /// lists those of the line that promises the smallest subtrees, cheapest first. The list is
    /// empty where a line has no square left.
    pub(super) fn branch(
        &mut self,
        node: &mut Node,
        bound: i32,
        limit: i32,
        choices: &mut Vec<Choice>,
    ) {
        choices.clear();
        dispatch(
            self.kernel,
            branch::Branch {
                pricer: self,
                node,
                bound,
                limit,
                choices,
            },
        );
        choices.sort_unstable();
    }
}
