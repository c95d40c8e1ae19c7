//! The root of the search in exact arithmetic, and its safe reduction to 16 bits.
//!
//! With a price on every row and a non-negative price on every diagonal, a placement costs exactly
//!
//! ```text
//! base + (the reduced costs of its squares) + (the prices of the diagonals it leaves empty)
//! ```
//!
//! where a square's reduced cost is its cost plus its lines' prices, less the least such sum in its column. Every term
//! after `base` is non-negative, so rounding any of them down, or capping it, can only lower a bound.

use reinas_completion::diagonals::region::{DIRECTIONS, Region, cell_of, lines_of_kind};
use reinas_core::board_symmetry::BoardSymmetry;
use reinas_core::{Square, Stats, StopReason};
use reinas_simd::{Chunk, WORDS};

use crate::costs::Costs;
use crate::lattice::Lattice;
use crate::node::{Lines, Node};
use crate::pricing::{Ascent, Pricer};
use crate::scaled::{FRACTION_BITS, PRICE_RANGE, Scaled, Units};
use crate::shared::Shared;

/// The scaled distance from the bound to the ceiling is below 2^13, which leaves 16-bit sums their headroom.
const SPAN_BITS: u32 = 13;
/// The root's prices are improved in this many rounds, each aiming at half the gain of the last.
const ROUNDS: u32 = 8;
/// The root is priced once, so it can afford several times the steps of a node.
const STEPS_OF_A_ROUND: u32 = 60;
/// The linear relaxation makes up to four squares of a column equal, so the fifth shows the spread.
const SPREAD_RANK: usize = 4;
/// Weights have a pattern if the prices of the diagonals are at least this many times the spread
/// within the columns. Random weights give a ratio of about 1, and distances and products 10 or
/// more.
const PATTERN_RATIO: i128 = 3;
/// A step that aims at less, in scaled units, is lost in rounding.
pub(crate) const LEAST_AIM: i32 = 8;

/// The Lagrangian relaxation of a problem, with exact prices.
#[derive(Clone)]
pub(crate) struct Relaxation {
    lines: Lines,
    reduced: Costs,
    symmetries: Vec<BoardSymmetry>,
    units: Units,
    prices: Vec<i128>,
    /// The least price that each line may have. It is 0 for a diagonal, and `None` for a line that
    /// must get a queen. Limits on runs of diagonals shift the floors, and add a `credit` to the
    /// bound.
    floors: Vec<Option<i128>>,
    credit: i128,
    /// The bound that `prices` give, in their units.
    base: i128,
}

impl Relaxation {
    /// Subtracts the minima of the rows and columns and divides by the common factor. That alone
    /// solves boards whose costs are all equal, or are sums of a row's term and a column's. Returns
    /// `None` if a row or column has no allowed square.
    pub(crate) fn new(costs: &Costs) -> Option<Self> {
        Some(Self {
            symmetries: costs.symmetries(),
            ..Self::reducing(costs.clone(), 0, 1)?
        })
    }

    fn reducing(mut reduced: Costs, offset: i64, unit: i64) -> Option<Self> {
        let size = reduced.size;
        let mut offset = offset;
        let mut unit = unit;
        let least = |costs: &mut [i64]| costs.iter().copied().fold(i64::MAX, i64::min);
        offset += unit * subtract_from_lines(&mut reduced, least)?;
        if let Some(lattice) = Lattice::of(&reduced) {
            offset += unit * lattice.divide(&mut reduced);
            unit *= lattice.step;
            offset += unit * subtract_from_lines(&mut reduced, least)?;
        }
        let greatest_sum = (0..size)
            .filter_map(|column| reduced.column(column).map(|(_, cost)| cost).max())
            .sum();
        let lines = Lines::new(size);
        Some(Self {
            lines,
            reduced,
            units: Units {
                offset,
                unit,
                greatest_sum,
            },
            prices: vec![0; lines.count()],
            floors: (0..lines.count())
                .map(|line| (!lines.is_row(line)).then_some(0))
                .collect(),
            credit: 0,
            symmetries: vec![BoardSymmetry::IDENTITY],
            base: 0,
        })
    }

    /// The same problem restricted to the squares of `reduced`, with other prices. Returns `None`
    /// if a column has no square.
    pub(crate) fn narrowed(
        &self,
        reduced: Costs,
        prices: Vec<i128>,
        floors: Vec<Option<i128>>,
        credit: i128,
    ) -> Option<Self> {
        reduced.column_minima()?;
        let mut narrowed = Self {
            reduced,
            prices,
            floors,
            credit,
            symmetries: vec![BoardSymmetry::IDENTITY],
            ..*self
        };
        (_, narrowed.base) = narrowed.column_minima(&narrowed.prices);
        Some(narrowed)
    }

    /// Takes over the prices of `other`, which is this problem with no limit on its diagonals, if they
    /// are better.
    pub(crate) fn adopt_prices(&mut self, other: &Self) {
        let (_, base) = self.column_minima(&other.prices);
        if base > self.base {
            self.prices.clone_from(&other.prices);
            self.base = base;
        }
    }

    /// Whether the weights have a pattern: the prices of the diagonals dwarf the differences
    /// between the priced squares of a column. On random weights the two are of similar size.
    pub(crate) fn has_pattern(&self) -> bool {
        let size = self.lines.size;
        let mut spread = 0;
        for column in 0..size {
            let mut costs: Vec<_> = (0..size)
                .filter_map(|row| self.priced(&self.prices, row, column))
                .collect();
            costs.sort_unstable();
            spread += costs[(costs.len() - 1).min(SPREAD_RANK)] - costs[0];
        }
        let of_diagonals: i128 = self.prices[self.lines.first_diagonal(0)..].iter().sum();
        of_diagonals >= PATTERN_RATIO * spread
    }

    pub(crate) fn lines(&self) -> Lines {
        self.lines
    }

    pub(crate) fn floors(&self) -> &[Option<i128>] {
        &self.floors
    }

    /// The greatest sum of reduced costs that a placement of at most `cost` can have.
    pub(crate) fn sum_at_most(&self, cost: i64) -> i128 {
        self.units.sum_at_most(cost)
    }

    /// The squares that a placement of cost at most `ceiling` can use, and the lines that it must
    /// use.
    pub(crate) fn region_within(&self, ceiling: i64) -> Region {
        let size = self.lines.size;
        let is_in_reach = self.squares_within(ceiling);
        let squares = (0..size * size).map(|cell| Square::new(cell % size, cell / size));
        let cells = squares
            .filter(|square| is_in_reach(square.row, square.column))
            .map(|square| cell_of(size, square));
        let mut region = Region::new(size, cells.collect());
        let room = (self.sum_at_most(ceiling) << FRACTION_BITS) - self.base;
        for (direction, kind) in DIRECTIONS.into_iter().enumerate() {
            for (own, line) in
                (self.lines.first_diagonal(direction)..).zip(lines_of_kind(size, kind))
            {
                region.needs_queen[line] =
                    self.floors[own].is_none_or(|floor| self.prices[own] - floor > room);
            }
        }
        region
    }

    /// Tells by row and column whether a placement that costs at most `ceiling` could use a square.
    pub(crate) fn squares_within(&self, ceiling: i64) -> impl Fn(usize, usize) -> bool {
        let (minima, base) = self.column_minima(&self.prices);
        let room = (self.sum_at_most(ceiling) << FRACTION_BITS) - base;
        move |row, column| {
            self.priced(&self.prices, row, column)
                .is_some_and(|cost| cost - minima[column] <= room)
        }
    }

    /// Costs that rank placements as the true ones do, with a 0 in every line.
    pub(crate) fn reduced(&self) -> &Costs {
        &self.reduced
    }

    /// A true cost that no placement beats.
    pub(crate) fn bound(&self) -> i64 {
        let rounded_up = (self.base + (1 << FRACTION_BITS) - 1) >> FRACTION_BITS;
        self.units
            .true_cost(rounded_up.clamp(0, i128::from(self.units.greatest_sum) + 1))
    }

    /// The greatest cost up to `cost` that a placement could have.
    pub(crate) fn round_down(&self, cost: i64) -> i64 {
        self.units.true_cost(self.units.sum_at_most(cost))
    }

    /// The least cost from `cost` on that a placement could have.
    pub(crate) fn round_up(&self, cost: i64) -> i64 {
        self.units.true_cost(self.units.sum_at_most(cost - 1) + 1)
    }

    /// A rough guess at the distance from the bound to the optimum: N/4 times the cost of the
    /// third-cheapest square in a typical column.
    pub(crate) fn typical_gap(&self) -> i64 {
        let third_cheapest = |column| {
            let mut costs: Vec<_> = self.reduced.column(column).map(|(_, cost)| cost).collect();
            let third = 2.min(costs.len() - 1);
            (third > 0).then(|| *costs.select_nth_unstable(third).1)
        };
        let mut costs: Vec<_> = (0..self.lines.size).filter_map(third_cheapest).collect();
        costs.sort_unstable();
        costs
            .get(costs.len() / 2)
            .map_or(0, |typical| {
                self.units.unit * typical * costs.len() as i64 / 4
            })
            .max(self.units.unit)
    }

    /// Raises the bound by subgradient steps, in rounds that each aim lower than the last.
    pub(crate) fn tighten(&mut self, shared: &Shared<'_>) -> Result<(), StopReason> {
        let mut pricer = Pricer::new(self.lines, shared.kernel);
        let gap = (self.typical_gap() / self.units.unit).max(self.lines.size as i64 / 4) as i128;
        for round in 0..ROUNDS {
            if shared.best_cost().is_some_and(|best| best <= self.bound()) {
                break;
            }
            let mut stats = Stats::default();
            // Squares more than four gaps above the bound play no part in it.
            let mut scaled = self.scaled_to(self.base + (gap << (FRACTION_BITS + 2)), i64::MAX);
            let mut root = std::mem::take(&mut scaled.root);
            let aim = ((gap << FRACTION_BITS >> scaled.shift) as i32 >> round).max(LEAST_AIM);
            pricer.raise(
                &scaled,
                &mut root,
                i32::MAX,
                Ascent {
                    steps: STEPS_OF_A_ROUND,
                    aim,
                },
                &mut stats,
            );
            let prices: Vec<_> = scaled
                .prices
                .iter()
                .zip(&root.prices)
                .map(|(old, &change)| old + (i128::from(change) << scaled.shift))
                .collect();
            let (_, base) = self.column_minima(&prices);
            if base > self.base {
                self.prices = prices;
                self.base = base;
            }
            shared.account(&mut stats)?;
        }
        Ok(())
    }

    #[inline]
    fn priced(&self, prices: &[i128], row: usize, column: usize) -> Option<i128> {
        let cost = i128::from(self.reduced.get(row, column)?) << FRACTION_BITS;
        Some(
            cost + self
                .lines
                .through(row, column)
                .iter()
                .map(|&line| prices[line])
                .sum::<i128>(),
        )
    }

    /// Each column's cheapest square under `prices`, and the bound that they give.
    fn column_minima(&self, prices: &[i128]) -> (Vec<i128>, i128) {
        let mut minima = vec![i128::MAX; self.lines.size];
        for row in 0..self.lines.size {
            for (column, least) in minima.iter_mut().enumerate() {
                if let Some(cost) = self.priced(prices, row, column) {
                    *least = cost.min(*least);
                }
            }
        }
        let base = minima.iter().sum::<i128>() - prices.iter().sum::<i128>() + self.credit;
        (minima, base)
    }

    /// The problem of finding a placement whose true cost is at most `ceiling`.
    pub(crate) fn scaled(&self, ceiling: i64) -> Scaled {
        self.scaled_to(self.units.sum_at_most(ceiling) << FRACTION_BITS, ceiling)
    }

    fn scaled_to(&self, top: i128, ceiling: i64) -> Scaled {
        let lines = self.lines;
        let size = self.lines.size;
        let shift = ((top - self.base).max(1).ilog2() + 1).saturating_sub(SPAN_BITS);
        // With prices in whole scaled units, integer weights under a low ceiling lose nothing to rounding.
        let rounded = |(price, floor): (&i128, &Option<i128>)| {
            let nearest = (price + (1 << shift >> 1)) >> shift << shift;
            floor.map_or(nearest, |floor| nearest.max(floor))
        };
        let prices: Vec<_> = self.prices.iter().zip(&self.floors).map(rounded).collect();
        let (minima, base) = self.column_minima(&prices);
        let mut costs = vec![Chunk([0; WORDS]); size * lines.chunks];
        let mut root = Node {
            free_rows: (0..size as u16).collect(),
            live: vec![0; size * lines.chunks],
            free_columns: vec![0; lines.chunks],
            prices: vec![0; lines.count()],
            open_lines: vec![0; lines.count() / WORDS],
            ..Node::default()
        };
        for (row, column) in (0..size).flat_map(|row| (0..size).map(move |column| (row, column))) {
            let chunk = column / WORDS;
            let lane = column % WORDS;
            root.free_columns[chunk] |= 1 << lane;
            for line in lines.through(row, column) {
                root.open_lines[line / WORDS] |= 1 << (line % WORDS);
            }
            if let Some(cost) = self
                .priced(&prices, row, column)
                .map(|cost| cost - minima[column])
                .filter(|cost| base + cost <= top)
            {
                costs[row * lines.chunks + chunk].0[lane] =
                    (cost >> shift).min(i16::MAX.into()) as i16;
                root.live[row * lines.chunks + chunk] |= 1 << lane;
            }
        }
        let scaled_floor = |(price, floor): (&i128, &Option<i128>)| match floor {
            Some(floor) => -(((price - floor) >> shift).min(PRICE_RANGE.into()) as i16),
            None => -PRICE_RANGE,
        };
        let floors = prices.iter().zip(&self.floors).map(scaled_floor).collect();
        Scaled {
            lines,
            costs,
            floors,
            root,
            symmetries: self.symmetries.clone(),
            ceiling,
            units: self.units,
            prices,
            base,
            shift,
        }
    }

    /// The undecided square that stands out most once the median of each row and column is
    /// subtracted. A very cheap square is wanted by every placement, and so makes the scale coarse
    /// for them all. A very expensive one is mostly avoided, and counts for less.
    fn outlier(&self) -> Square {
        let size = self.lines.size;
        let mut residuals = self.reduced.clone();
        subtract_from_lines(&mut residuals, |costs| {
            let middle = costs.len() / 2;
            *costs.select_nth_unstable(middle).1
        });
        let undecided = (0..size).filter(|&column| residuals.column(column).nth(1).is_some());
        let squares = undecided.flat_map(|column| {
            residuals
                .column(column)
                .map(move |(row, residual)| (residual, Square::new(row, column)))
        });
        squares
            .max_by_key(|&(residual, _)| (-residual).max(residual >> SPAN_BITS))
            .map_or(Square::new(0, 0), |(_, square)| square)
    }

    /// The problem with, and without, a queen on its [`outlier`](Self::outlier).
    pub(crate) fn split(&self) -> [Option<Self>; 2] {
        let size = self.lines.size;
        let square = self.outlier();
        let keeping = |keep: &dyn Fn(Square) -> bool| {
            let cells =
                self.reduced.cells.iter().enumerate().map(|(cell, cost)| {
                    cost.filter(|_| keep(Square::new(cell / size, cell % size)))
                });
            Self::reducing(
                Costs {
                    size,
                    cells: cells.collect(),
                },
                self.units.offset,
                self.units.unit,
            )
        };
        [
            keeping(&|other| other == square || !other.attacks(square)),
            keeping(&|other| other != square),
        ]
    }
}

/// Subtracts from each row, and then from each column, the `amount` computed from its costs.
/// Returns the sum of the amounts, or `None` if a line has no square.
fn subtract_from_lines(costs: &mut Costs, amount: impl Fn(&mut [i64]) -> i64) -> Option<i64> {
    let size = costs.size;
    let mut sum = 0;
    for (stride, step) in [(size, 1), (1, size)] {
        for line in 0..size {
            let cells = (0..size).map(|index| line * stride + index * step);
            let mut present: Vec<_> = cells.clone().filter_map(|cell| costs.cells[cell]).collect();
            let amount = (!present.is_empty()).then(|| amount(&mut present))?;
            for cell in cells {
                costs.cells[cell] = costs.cells[cell].map(|cost| cost - amount);
            }
            sum += amount;
        }
    }
    Some(sum)
}
