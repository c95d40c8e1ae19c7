//! The problem under one cost ceiling, in 16 bits.

use reinas_core::Square;

use crate::node::{Choice, Lines, Node};
use reinas_core::board_symmetry::BoardSymmetry;
use reinas_simd::{Chunk, WORDS};

/// The root's prices are multiples of 2^-10 of a cost unit.
pub(crate) const FRACTION_BITS: u32 = 10;
/// No scaled price moves further, so three of them cannot push a sum under `i16::MIN`.
pub(crate) const PRICE_RANGE: i16 = 8192;

/// How a sum of reduced costs stands for a true cost: that is `offset + unit * sum`.
#[derive(Clone, Copy)]
pub(crate) struct Units {
    pub(crate) offset: i64,
    pub(crate) unit: i64,
    /// No placement's sum is greater.
    pub(crate) dearest: i64,
}

impl Units {
    pub(crate) fn true_cost(self, sum: i128) -> i64 {
        (i128::from(self.offset) + i128::from(self.unit) * sum) as i64
    }

    /// The greatest sum that a placement of at most `cost` can have.
    pub(crate) fn sum_at_most(self, cost: i64) -> i128 {
        let above_offset = i128::from(cost) - i128::from(self.offset);
        above_offset
            .div_euclid(self.unit.into())
            .min(self.dearest.into())
    }
}

pub(crate) struct Scaled {
    pub(crate) lines: Lines,
    /// The reduced costs, row by row.
    pub(crate) costs: Vec<Chunk>,
    /// How far each line's price may fall: a diagonal's must not pass zero.
    pub(crate) floors: Vec<i16>,
    pub(crate) root: Node,
    /// Those that map the problem onto itself, or the identity alone.
    pub(crate) symmetries: Vec<BoardSymmetry>,
    pub(crate) ceiling: i64,
    pub(crate) units: Units,
    /// The root's prices, on top of which a node has its own, and the bound that they give.
    pub(crate) prices: Vec<i128>,
    pub(crate) base: i128,
    /// One scaled unit is 2^`shift` of the root's.
    pub(crate) shift: u32,
}

impl Scaled {
    /// The greatest scaled cost of a placement that is under the ceiling and beats `best`.
    pub(crate) fn limit(&self, best: Option<i64>) -> i32 {
        let wanted = best.map_or(self.ceiling, |best| self.ceiling.min(best - 1));
        let above_base = (self.units.sum_at_most(wanted) << FRACTION_BITS) - self.base;
        (above_base >> self.shift).clamp(-1, i32::MAX.into()) as i32
    }

    /// Whether scaling has dropped whole cost units.
    pub(crate) fn is_coarse(&self) -> bool {
        self.shift > FRACTION_BITS
    }

    /// Takes out a square whose placements are being searched elsewhere. With no queen on the board,
    /// its images go too: a placement on one of them is the mirror of one on the square.
    pub(crate) fn forbid(&self, node: &mut Node, choice: Choice) {
        let square = Square::new(choice.row.into(), choice.column.into());
        let symmetries = if node.queens.is_empty() {
            &self.symmetries[..]
        } else {
            &[BoardSymmetry::IDENTITY]
        };
        for image in symmetries
            .iter()
            .map(|symmetry| symmetry.apply(square, self.lines.size))
        {
            node.forbid(self.lines, image.row, image.column);
        }
    }

    /// Puts a queen on a live square of `node`.
    pub(crate) fn place(&self, node: &mut Node, choice: Choice) {
        let row = usize::from(choice.row);
        let column = usize::from(choice.column);
        let cost = self.costs[row * self.lines.chunks + column / WORDS].0[column % WORDS];
        node.place(self.lines, row, column, cost);
    }
}
