//! Raising a node's bound by subgradient steps.

use reinas_core::Stats;
use reinas_simd::{Task, Vectors, WORDS, bits, dispatch};

use super::per_line::{ChunkPrices, copy};
use super::pricer::{Pricer, WHOLE};
use crate::node::Node;
use crate::scaled::{PRICE_RANGE, Scaled};

/// The fixed-point value of one queen in the direction of a step. Just under 64 queens on one line
/// fit in 16 bits.
const ONE: i16 = 512;
/// The cost of a square that is ruled out.
const DEAD: i16 = i16::MAX;
/// A direction keeps three quarters of the last, which damps the zigzag between crowded lines.
const MOMENTUM: i16 = (0.75 * WHOLE) as i16;
/// The squares of a direction are divided by this, so that their sum fits in 32 bits.
const SQUARES_DIVISOR: f32 = 64.0;
/// Steps aim past the limit by one part in this many, or they would die away just short of it.
const OVERSHOOT_PARTS: i32 = 28;

/// How long, and how boldly, the bound of a node is raised.
#[derive(Clone, Copy)]
pub(crate) struct Ascent {
    /// The most subgradient steps to take.
    pub(crate) steps: u32,
    /// Steps are sized to gain this much, or to pass the limit if that is nearer.
    pub(crate) aim: i32,
}

struct Raise<'a> {
    pricer: &'a mut Pricer,
    problem: &'a Scaled,
    node: &'a mut Node,
    limit: i32,
    ascent: Ascent,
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
            ascent,
            stats,
        } = self;
        pricer.load(vectors, problem, node);
        let overshoot = limit.min(ascent.aim) / OVERSHOOT_PARTS + 1;
        let mut best = i32::MIN;
        for step in 0..=ascent.steps {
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
            if step < ascent.steps {
                let target = best.saturating_add(ascent.aim).min(limit);
                pricer.step(vectors, node, &problem.floors, target - bound + overshoot);
            }
        }
        best
    }
}

impl Pricer {
    /// Improves the node's prices and returns its bound, stopping as soon as that passes `limit`.
    pub(crate) fn raise(
        &mut self,
        problem: &Scaled,
        node: &mut Node,
        limit: i32,
        ascent: Ascent,
        stats: &mut Stats,
    ) -> i32 {
        dispatch(
            self.kernel,
            Raise {
                pricer: self,
                problem,
                node,
                limit,
                ascent,
                stats,
            },
        )
    }

    /// Takes over the node's live squares and its prices.
    #[inline(always)]
    fn load<V: Vectors>(&mut self, vectors: V, problem: &Scaled, node: &Node) {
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
                vectors.store(costs, &mut self.costs[chunk * rows + index].0);
            }
        }
        copy(vectors, &node.prices, &mut self.prices.0);
        self.direction.0[..node.prices.len()].fill(0);
    }

    /// Finds each column's cheapest square under the prices, and returns the bound.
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
        // The prices are paid back.
        for prices in &self.prices.chunks()[..node.open_lines.len()] {
            sums = vectors.add_products(sums, vectors.load(prices), vectors.splat(-1));
        }
        node.cost + vectors.total(sums)
    }

    /// Moves the prices up on crowded lines and down on empty ones: a Polyak step towards a gain of
    /// `gain`, along the subgradient plus a share of the last direction. A line that a queen holds
    /// keeps the price 0.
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

        let count = node.open_lines.len();
        let usage = &mut self.usage.chunks()[..count];
        let prices = &mut self.prices.chunks()[..count];
        let directions = &mut self.direction.chunks()[..count];
        let floors = &floors.as_chunks().0[..count];
        let zero = vectors.splat(0);
        let mut squares = vectors.no_sums();
        for (index, &open) in node.open_lines.iter().enumerate() {
            let excess = vectors.sub(vectors.load(&usage[index]), vectors.splat(ONE));
            let gradient = vectors.if_bit(open, excess, zero);
            vectors.store(zero, &mut usage[index]);
            let kept = vectors.scale(vectors.load(&directions[index]), vectors.splat(MOMENTUM));
            let direction = vectors.add(gradient, kept);
            // A price on its floor can only rise.
            let floor = vectors.load(&floors[index]);
            let price = vectors.load(&prices[index]);
            let direction = vectors.if_less(floor, price, direction, vectors.max(direction, zero));
            vectors.store(direction, &mut directions[index]);
            let divided = vectors.scale(direction, vectors.splat((WHOLE / SQUARES_DIVISOR) as i16));
            squares = vectors.add_products(squares, direction, divided);
        }

        // Polyak's length: the gain over the direction's squared norm.
        let norm = vectors.total(squares).max(1) as f32;
        let length = WHOLE / SQUARES_DIVISOR * f32::from(ONE) * gain as f32 / norm;
        let length = vectors.splat(length as i16);
        for index in 0..count {
            let change = vectors.scale(vectors.load(&directions[index]), length);
            let moved = vectors.add(vectors.load(&prices[index]), change);
            let floored = vectors.max(moved, vectors.load(&floors[index]));
            vectors.store(
                vectors.min(floored, vectors.splat(PRICE_RANGE)),
                &mut prices[index],
            );
        }
    }
}
