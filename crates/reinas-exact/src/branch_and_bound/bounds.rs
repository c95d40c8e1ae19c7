//! Optimistic bounds for [`best_first`](super::best_first()).

use std::ops::Range;

use reinas_core::{LineSet, Square};
use reinas_weighted::Costs;

/// A cost that no completion of a state beats. The nearer the truth, the fewer states are searched.
pub trait Bound {
    /// The bound of `state`, its cost so far included, or `None` where it has no completion.
    fn bound(&self, state: &State<'_>) -> Option<i64>;

    /// Tells a replay the squares whose weights the bound adds to the cost so far, if it is such a sum.
    fn squares_summed(&self, _state: &State<'_>) -> Vec<Square> {
        Vec::new()
    }
}

impl<B: Bound + ?Sized> Bound for &B {
    fn bound(&self, state: &State<'_>) -> Option<i64> {
        (**self).bound(state)
    }

    fn squares_summed(&self, state: &State<'_>) -> Vec<Square> {
        (**self).squares_summed(state)
    }
}

/// The built-in bounds of best-first search, each with its name, from the weakest to the tightest.
pub static BOUNDS: &[(&str, &(dyn Bound + Sync))] = &[
    ("simple", &Simple),
    ("horizontal", &Horizontal),
    ("elaborate", &Elaborate),
];

/// The cost so far plus the least weight of each remaining column.
#[derive(Clone, Copy, Debug, Default)]
pub struct Simple;

impl Bound for Simple {
    fn bound(&self, state: &State<'_>) -> Option<i64> {
        Some(state.cost() + state.tables.minima_from[state.rows.len()]?)
    }

    fn squares_summed(&self, state: &State<'_>) -> Vec<Square> {
        state.cheapest_squares(|_| LineSet::below(state.tables.costs.size))
    }
}

/// The bound of [`Simple`], taken only among the rows that hold no queen.
#[derive(Clone, Copy, Debug, Default)]
pub struct Horizontal;

impl Bound for Horizontal {
    fn bound(&self, state: &State<'_>) -> Option<i64> {
        let rest: Option<i64> = state
            .remaining_columns()
            .map(|column| state.cheapest(column, state.free_rows()))
            .sum();
        Some(state.cost() + rest?)
    }

    fn squares_summed(&self, state: &State<'_>) -> Vec<Square> {
        state.cheapest_squares(|_| state.free_rows())
    }
}

/// The bound of [`Simple`], taken only among the squares that no queen attacks.
#[derive(Clone, Copy, Debug, Default)]
pub struct Elaborate;

impl Bound for Elaborate {
    fn bound(&self, state: &State<'_>) -> Option<i64> {
        let rest: Option<i64> = state
            .remaining_columns()
            .map(|column| state.cheapest(column, state.safe_rows(column)))
            .sum();
        Some(state.cost() + rest?)
    }

    fn squares_summed(&self, state: &State<'_>) -> Vec<Square> {
        state.cheapest_squares(|column| state.safe_rows(column))
    }
}

/// The tables that the bounds need, worked out once for a board.
pub(super) struct Tables {
    costs: Costs,
    /// Each column's rows and weights, cheapest first.
    sorted: Vec<Vec<(usize, i64)>>,
    /// The sum of the column minima from each column on.
    minima_from: Vec<Option<i64>>,
}

impl Tables {
    pub(super) fn new(costs: Costs) -> Self {
        let mut sorted: Vec<Vec<_>> = (0..costs.size)
            .map(|column| costs.column(column).collect())
            .collect();
        for column in sorted.iter_mut() {
            column.sort_by_key(|&(_, weight)| weight);
        }
        let minima_from = (0..=costs.size)
            .map(|from| {
                (from..costs.size)
                    .map(|column| costs.column_minimum(column))
                    .sum()
            })
            .collect();
        Self {
            costs,
            sorted,
            minima_from,
        }
    }
}

/// A state of the search, with queens in the first columns. Bounds always minimise: when
/// maximising, they see the weights negated.
#[derive(Clone, Copy)]
pub struct State<'a> {
    tables: &'a Tables,
    rows: &'a [u32],
    cost: i64,
    free_rows: LineSet,
    /// The rows of the next column that are attacked along each diagonal direction.
    falling: LineSet,
    rising: LineSet,
}

impl<'a> State<'a> {
    /// The state with queens in `rows`, none of which is forbidden.
    pub(super) fn new(tables: &'a Tables, rows: &'a [u32]) -> Self {
        let free_rows = LineSet::below(tables.costs.size);
        let none = LineSet::EMPTY;
        let empty = Self {
            tables,
            rows: &[],
            cost: 0,
            free_rows,
            falling: none,
            rising: none,
        };
        let mut state = empty;
        for placed in 1..=rows.len() {
            state = state
                .child(&rows[..placed])
                .expect("open states hold no forbidden square");
        }
        state
    }

    /// The state with one more queen, the last of `rows`, unless its square is forbidden.
    #[inline]
    pub(super) fn child(&self, rows: &'a [u32]) -> Option<Self> {
        let column = self.rows.len();
        let row = rows[self.rows.len()] as usize;
        Some(Self {
            tables: self.tables,
            rows,
            cost: self.cost + self.weight(row, column)?,
            free_rows: self.free_rows.without(row),
            falling: self.falling.with(row).raised(1),
            rising: self.rising.with(row).lowered(1),
        })
    }

    /// The rows of the queens placed, column by column.
    pub fn rows(&self) -> &[u32] {
        self.rows
    }

    /// The sum of their weights.
    pub fn cost(&self) -> i64 {
        self.cost
    }

    /// The columns that hold no queen.
    pub fn remaining_columns(&self) -> Range<usize> {
        self.rows.len()..self.tables.costs.size
    }

    /// The rows that hold no queen.
    pub fn free_rows(&self) -> LineSet {
        self.free_rows
    }

    /// The rows that no queen attacks in `column`, one of the remaining columns.
    #[inline]
    pub fn safe_rows(&self, column: usize) -> LineSet {
        let ahead = column - self.rows.len();
        self.free_rows - self.falling.raised(ahead) - self.rising.lowered(ahead)
    }

    /// The weight of a square of the board, or `None` where no queen may stand.
    #[inline]
    pub fn weight(&self, row: usize, column: usize) -> Option<i64> {
        self.tables.costs.get(row, column)
    }

    /// The least weight among `rows` in `column`.
    #[inline]
    pub fn cheapest(&self, column: usize, rows: LineSet) -> Option<i64> {
        self.tables.sorted[column]
            .iter()
            .find(|&&(row, _)| rows.contains(row))
            .map(|&(_, weight)| weight)
    }

    /// The cheapest square of each remaining column that has one among `rows_of` it.
    fn cheapest_squares(&self, rows_of: impl Fn(usize) -> LineSet) -> Vec<Square> {
        let cheapest = |column: usize| {
            let mut rows = self.tables.sorted[column].iter().map(|&(row, _)| row);
            let row = rows.find(|&row| rows_of(column).contains(row))?;
            Some(Square::new(row, column))
        };
        self.remaining_columns().filter_map(cheapest).collect()
    }
}
