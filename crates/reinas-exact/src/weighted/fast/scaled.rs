//! The problem under one cost ceiling, in 16 bits.

use reinas_core::Square;

use super::node::{Choice, Lines, Node};
use crate::simd::{Chunk, WORDS};
use crate::symmetry::Symmetry;

/// The root's prices are multiples of 2^-10 of a cost unit.
pub(super) const FRACTION_BITS: u32 = 10;
/// No scaled price moves further, so three of them cannot push a sum under `i16::MIN`.
pub(super) const PRICE_RANGE: i16 = 8192;

/// How a sum of reduced costs stands for a true cost: that is `offset + unit * sum`.
#[derive(Clone, Copy)]
pub(super) struct Units {
    pub(super) offset: i64,
    pub(super) unit: i64,
    /// No placement's sum is greater.
    pub(super) dearest: i64,
}

impl Units {
    pub(super) fn true_cost(self, sum: i128) -> i64 {
        (i128::from(self.offset) + i128::from(self.unit) * sum) as i64
    }

    /// The greatest sum that a placement of at most `cost` can have.
    pub(super) fn sum_at_most(self, cost: i64) -> i128 {
        let above_offset = i128::from(cost) - i128::from(self.offset);
        above_offset
            .div_euclid(self.unit.into())
            .min(self.dearest.into())
    }
}

pub(super) struct Scaled {
    pub(super) lines: Lines,
    /// The reduced costs, row by row.
    pub(super) costs: Vec<Chunk>,
    /// How far each line's price may fall: a diagonal's must not pass zero.
    pub(super) floors: Vec<i16>,
    pub(super) root: Node,
    /// Those that map the problem onto itself, or the identity alone.
    pub(super) symmetries: Vec<Symmetry>,
    pub(super) ceiling: i64,
    pub(super) units: Units,
    /// The root's prices, on top of which a node has its own, and the bound that they give.
    pub(super) prices: Vec<i128>,
    pub(super) base: i128,
    /// One scaled unit is 2^`shift` of the root's.
    pub(super) shift: u32,
}

impl Scaled {
    /// The greatest scaled cost of a placement that is under the ceiling and beats `best`.
    pub(super) fn limit(&self, best: Option<i64>) -> i32 {
        let wanted = best.map_or(self.ceiling, |best| self.ceiling.min(best - 1));
        let above_base = (self.units.sum_at_most(wanted) << FRACTION_BITS) - self.base;
        (above_base >> self.shift).clamp(-1, i32::MAX.into()) as i32
    }

    /// Whether scaling has dropped whole cost units.
    pub(super) fn is_coarse(&self) -> bool {
        self.shift > FRACTION_BITS
    }

    /// Takes out a square whose placements are being searched elsewhere. With no queen on the board,
    /// its images go too: a placement on one of them is the mirror of one on the square.
    pub(super) fn forbid(&self, node: &mut Node, choice: Choice) {
        let square = Square::new(choice.row.into(), choice.column.into());
        let symmetries = if node.queens.is_empty() {
            &self.symmetries[..]
        } else {
            &[Symmetry::IDENTITY]
        };
        for image in symmetries
            .iter()
            .map(|symmetry| symmetry.apply(square, self.lines.size))
        {
            node.forbid(self.lines, image.row, image.column);
        }
    }

    /// Puts a queen on a live square of `node`.
    pub(super) fn place(&self, node: &mut Node, choice: Choice) {
        let row = usize::from(choice.row);
        let column = usize::from(choice.column);
        let cost = self.costs[row * self.lines.chunks + column / WORDS].0[column % WORDS];
        node.place(self.lines, row, column, cost);
    }
}
