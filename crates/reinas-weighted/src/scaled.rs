//! The problem under one cost ceiling, in 16 bits.

use reinas_core::Square;
use reinas_core::board_symmetry::BoardSymmetry;
use reinas_simd::{Chunk, WORDS};

use crate::node::{Choice, Lines, Node};

/// The root's prices are multiples of 2^-10 of a cost unit.
pub(crate) const FRACTION_BITS: u32 = 10;
/// A scaled price stays within this distance of 0, so the sum of three cannot fall below
/// `i16::MIN`.
pub(crate) const PRICE_RANGE: i16 = 8192;

/// The conversion from a sum of reduced costs to a true cost, which is `offset + unit * sum`.
#[derive(Clone, Copy)]
pub(crate) struct Units {
    pub(crate) offset: i64,
    pub(crate) unit: i64,
    /// No placement has a greater sum of reduced costs than this.
    pub(crate) greatest_sum: i64,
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
            .min(self.greatest_sum.into())
    }
}

/// The problem of finding a placement that costs at most `ceiling`, with costs and prices scaled
/// down to 16 bits.
pub(crate) struct Scaled {
    pub(crate) lines: Lines,
    /// The reduced costs, row by row.
    pub(crate) costs: Vec<Chunk>,
    /// The lowest price that a node may give each line. A diagonal's total price must not become
    /// negative.
    pub(crate) floors: Vec<i16>,
    pub(crate) root: Node,
    /// The symmetries that map the problem onto itself, or just the identity if they are not known.
    pub(crate) symmetries: Vec<BoardSymmetry>,
    pub(crate) ceiling: i64,
    pub(crate) units: Units,
    /// The root's prices. The prices of a node are added to these.
    pub(crate) prices: Vec<i128>,
    /// The bound that the root's prices give.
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
