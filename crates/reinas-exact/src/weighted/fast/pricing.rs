//! The hot path: bounding one node by subgradient steps, ruling out squares, and choosing the line to branch on.
//!
//! Any prices within their floors give a true bound, so floats steer the steps but never decide a pruning. Sums saturate
//! only upwards, where that understates a cost.

use reinas_core::{Kernel, Stats};

use super::node::{Lines, Node};
use super::relaxation::Scaled;
use crate::simd::{Chunk, Task, Vectors, WORDS, bits, dispatch};

/// No price moves further, so three of them cannot push a sum under `i16::MIN`.
pub(super) const PRICE_RANGE: i16 = 8192;
/// One queen, in the fixed point of a step's direction.
const ONE: i16 = 512;
const DEAD: i16 = i16::MAX;

#[derive(Clone, Copy)]
pub(super) struct Effort {
    pub(super) steps: u32,
    /// Steps are sized to gain this much, or to pass the limit if that is nearer.
    pub(super) aim: i32,
}

/// A square to try, and a bound on the placements that hold it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Choice {
    pub(super) bound: i32,
    pub(super) row: u16,
    pub(super) column: u16,
}

/// The share of the last direction that the next one keeps, of 2^15.
const MOMENTUM: i16 = 24_576;
/// Rows and columns are below this. Masking with it lets the compiler drop bounds checks from the hot loops.
const SIDE: usize = 1024;

/// A value for each line, with slack so that a window can start at any of them.
#[repr(align(64))]
struct PerLine([i16; 7 * SIDE]);

impl PerLine {
    fn new() -> Box<Self> {
        Box::new(Self([0; _]))
    }

    #[inline(always)]
    fn chunks(&mut self) -> &mut [[i16; WORDS]] {
        self.0.as_chunks_mut().0
    }
}

/// The prices that bear on one chunk of columns.
struct ChunkPrices<'a> {
    last_row: usize,
    rows: &'a [i16; SIDE + WORDS],
    falling: &'a [i16; SIDE + WORDS],
    rising: &'a [i16; SIDE + WORDS],
}

impl<'a> ChunkPrices<'a> {
    #[inline(always)]
    fn new(prices: &'a PerLine, lines: Lines, chunk: usize) -> Self {
        let from = |line: usize| {
            prices.0[line..]
                .first_chunk()
                .expect("the slack is a side long")
        };
        let last_row = lines.size - 1;
        let column = chunk * WORDS;
        Self {
            last_row,
            rows: from(0),
            falling: from(lines.through(last_row, column)[1]),
            rising: from(lines.through(0, column)[2]),
        }
    }

    #[inline(always)]
    fn add_to<V: Vectors>(&self, vectors: V, costs: &Chunk, row: u16) -> V::Words {
        let window = |prices: &'a [i16; SIDE + WORDS], start: usize| {
            prices[start % SIDE..]
                .first_chunk()
                .expect("the slack is a vector long")
        };
        let row = usize::from(row) % SIDE;
        let diagonals = vectors.add(
            vectors.load(window(self.falling, self.last_row - row)),
            vectors.load(window(self.rising, row)),
        );
        vectors.add(
            vectors.add(diagonals, vectors.splat(self.rows[row])),
            vectors.load(&costs.0),
        )
    }
}

/// One thread's scratch space.
pub(super) struct Pricer {
    kernel: Kernel,
    lines: Lines,
    /// The node's live costs, chunk by chunk, then free row by free row.
    costs: Vec<Chunk>,
    /// For each column, the priced cost of its cheapest square now and under the best prices, and that square's row.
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
        problem: &Scaled<'_>,
        node: &mut Node,
        limit: i32,
        effort: Effort,
        stats: &mut Stats,
    ) -> i32 {
        dispatch(
            self.kernel,
            Raise {
                pricer: self,
                problem,
                node,
                limit,
                effort,
                stats,
            },
        )
    }

    /// After [`raise`](Self::raise) gave `bound`: rules out the squares that would pass `limit`, and lists those of the
    /// line that promises the smallest subtrees, cheapest first. The list is empty where a line has no square left.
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
            Branch {
                pricer: self,
                node,
                bound,
                limit,
                choices,
            },
        );
        choices.sort_unstable();
    }

    /// Finds each column's cheapest square under `prices`, and returns the bound.
    #[inline(always)]
    fn relax<V: Vectors>(&mut self, vectors: V, node: &Node) -> i32 {
        let rows = &node.free_rows[..];
        let mut sums = vectors.no_sums();
        for chunk in 0..self.lines.chunks {
            let prices = ChunkPrices::new(&self.prices, self.lines, chunk);
            let mut least = vectors.splat(DEAD);
            let mut least_row = vectors.splat(rows[0] as i16);
            for (&row, costs) in rows.iter().zip(&self.costs[chunk * rows.len()..]) {
                let cost = prices.add_to(vectors, costs, row);
                least_row = vectors.if_less(cost, least, vectors.splat(row as i16), least_row);
                least = vectors.min(cost, least);
            }
            let least = vectors.if_bit(node.free_columns[chunk], least, vectors.splat(0));
            vectors.store(least, &mut self.cheapest[chunk].0);
            vectors.store(least_row, &mut self.cheapest_rows[chunk].0);
            sums = vectors.add_products(sums, least, vectors.splat(1));
        }
        for prices in &self.prices.chunks()[..node.open_lines.len()] {
            sums = vectors.add_products(sums, vectors.load(prices), vectors.splat(-1));
        }
        node.cost + vectors.total(sums)
    }

    /// Moves the prices up on crowded lines and down on empty ones: a Polyak step towards a gain of `gain`, along the
    /// subgradient plus a share of the last direction. A line that a queen holds keeps the price 0.
    #[inline(always)]
    fn step<V: Vectors>(&mut self, vectors: V, node: &Node, floors: &[i16], gain: i32) {
        let lines = self.lines;
        let usage = &mut self.usage.0;
        for (chunk, (&columns, rows)) in node
            .free_columns
            .iter()
            .zip(&self.cheapest_rows)
            .enumerate()
        {
            for lane in bits(columns) {
                for line in lines.through(rows.0[lane] as usize, chunk * WORDS + lane) {
                    usage[line] = usage[line].wrapping_add(ONE);
                }
            }
        }
        let zero = vectors.splat(0);
        let mut squares = vectors.no_sums();
        let count = node.open_lines.len();
        let usage = &mut self.usage.chunks()[..count];
        let prices = &mut self.prices.chunks()[..count];
        let directions = &mut self.direction.chunks()[..count];
        let floors = &floors.as_chunks().0[..count];
        for (index, &open) in node.open_lines.iter().enumerate() {
            let gradient = vectors.if_bit(
                open,
                vectors.sub(vectors.load(&usage[index]), vectors.splat(ONE)),
                zero,
            );
            vectors.store(zero, &mut usage[index]);
            let direction = vectors.add(
                gradient,
                vectors.scale(vectors.load(&directions[index]), vectors.splat(MOMENTUM)),
            );
            let direction = vectors.if_less(
                vectors.load(&floors[index]),
                vectors.load(&prices[index]),
                direction,
                vectors.max(direction, zero),
            );
            vectors.store(direction, &mut directions[index]);
            // Divided by 64, so that the sum fits.
            squares = vectors.add_products(
                squares,
                direction,
                vectors.scale(direction, vectors.splat(512)),
            );
        }
        let length = vectors.splat(
            (32_768.0 / 64.0 * f32::from(ONE) * gain as f32 / vectors.total(squares).max(1) as f32)
                as i16,
        );
        for index in 0..count {
            let moved = vectors.add(
                vectors.load(&prices[index]),
                vectors.scale(vectors.load(&directions[index]), length),
            );
            vectors.store(
                vectors.min(
                    vectors.max(moved, vectors.load(&floors[index])),
                    vectors.splat(PRICE_RANGE),
                ),
                &mut prices[index],
            );
        }
    }
}

#[inline(always)]
fn copy<V: Vectors>(vectors: V, from: &[i16], to: &mut [i16]) {
    for (from, to) in from.as_chunks().0.iter().zip(to.as_chunks_mut().0) {
        vectors.store(vectors.load(from), to);
    }
}

struct Raise<'a> {
    pricer: &'a mut Pricer,
    problem: &'a Scaled<'a>,
    node: &'a mut Node,
    limit: i32,
    effort: Effort,
    stats: &'a mut Stats,
}

impl Task for Raise<'_> {
    type Output = i32;

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) -> i32 {
        let Self {
            pricer,
            problem,
            node,
            limit,
            effort,
            stats,
        } = self;
        let chunks = problem.lines.chunks;
        let rows = node.free_rows.len();
        for chunk in 0..chunks {
            for (index, &row) in node.free_rows.iter().enumerate() {
                let costs = vectors.load(&problem.costs[usize::from(row) * chunks + chunk].0);
                let costs = vectors.if_bit(
                    node.live[index * chunks + chunk],
                    costs,
                    vectors.splat(DEAD),
                );
                vectors.store(costs, &mut pricer.costs[chunk * rows + index].0);
            }
        }
        copy(vectors, &node.prices, &mut pricer.prices.0);
        pricer.direction.0[..node.prices.len()].fill(0);
        // Aiming a little past the limit keeps the steps from dying away just short of it.
        let overshoot = limit.min(effort.aim) / 28 + 1;
        let mut best = i32::MIN;
        for step in 0..=effort.steps {
            let bound = pricer.relax(vectors, node);
            stats.evaluations += 1;
            if bound > limit {
                return bound;
            }
            if bound > best {
                best = bound;
                copy(vectors, &pricer.prices.0, &mut node.prices);
                std::mem::swap(&mut pricer.cheapest, &mut pricer.cheapest_at_best);
            }
            if step < effort.steps {
                pricer.step(
                    vectors,
                    node,
                    &problem.floors,
                    best.saturating_add(effort.aim).min(limit) - bound + overshoot,
                );
            }
        }
        best
    }
}

struct Branch<'a> {
    pricer: &'a mut Pricer,
    node: &'a mut Node,
    bound: i32,
    limit: i32,
    choices: &'a mut Vec<Choice>,
}

impl Task for Branch<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) {
        let Self {
            pricer,
            node,
            bound,
            limit,
            choices,
        } = self;
        copy(vectors, &node.prices, &mut pricer.prices.0);
        let lines = pricer.lines;
        let rows = node.free_rows.len();
        let zero = vectors.splat(0);
        let room = (limit - bound + 1).min(i16::MAX.into()) as i16;
        let doublings = room.leading_zeros() - 1;
        let lifted = f32::from(room << (room.leading_zeros() - 1)) / 32_768.0;
        let top_score = vectors.splat((1024.0 / (lifted * lifted * lifted * lifted)) as i16);
        pricer.row_scores.clear();
        pricer.row_scores.resize(rows, 0);
        let mut best_column = (i16::MAX, usize::MAX);
        for chunk in 0..lines.chunks {
            let prices = ChunkPrices::new(&pricer.prices, lines, chunk);
            let cheapest = vectors.load(&pricer.cheapest_at_best[chunk].0);
            let mut scores = zero;
            for (index, &row) in node.free_rows.iter().enumerate() {
                let costs = &mut pricer.costs[chunk * rows + index];
                let extra = vectors.sub(prices.add_to(vectors, costs, row), cheapest);
                vectors.store(extra, &mut costs.0);
                let live = &mut node.live[index * lines.chunks + chunk];
                *live &= vectors.less_bits(extra, vectors.splat(room));
                // A square's subtree is taken to grow with the fourth power of the room that it leaves.
                let left = vectors.shift_left(vectors.sub(vectors.splat(room), extra), doublings);
                let squared = vectors.scale(left, left);
                let score = vectors.add(
                    vectors.scale(vectors.scale(squared, squared), top_score),
                    vectors.splat(20),
                );
                let score = vectors.if_bit(*live, score, zero);
                scores = vectors.add(scores, score);
                pricer.row_scores[index] +=
                    vectors.total(vectors.add_products(vectors.no_sums(), score, vectors.splat(1)));
            }
            let mut lanes = [0; WORDS];
            vectors.store(scores, &mut lanes);
            best_column = bits(node.free_columns[chunk])
                .map(|lane| (lanes[lane], chunk * WORDS + lane))
                .fold(best_column, Ord::min);
        }
        let best_row = pricer
            .row_scores
            .iter()
            .copied()
            .zip(0..)
            .min()
            .expect("a row is free");
        let mut choose = |index: usize, column: usize| {
            if node.live[index * lines.chunks + column / WORDS] >> (column % WORDS) & 1 == 1 {
                let extra = pricer.costs[column / WORDS * rows + index].0[column % WORDS];
                choices.push(Choice {
                    bound: bound + i32::from(extra),
                    row: node.free_rows[index],
                    column: column as u16,
                });
            }
        };
        if best_row.0 < best_column.0.into() {
            for column in 0..lines.size {
                choose(best_row.1, column);
            }
        } else {
            for index in 0..rows {
                choose(index, best_column.1);
            }
        }
    }
}
