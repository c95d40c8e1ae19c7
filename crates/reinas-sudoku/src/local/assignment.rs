//! The cheapest way to share k digits among k cells, by dynamic programming over subsets.

use reinas_core::{Error, LineSet};

/// The largest block that [`subset_dp`] takes. Past it, [`hungarian`](super::hungarian()) finds the same optimum.
pub const MAX_DP_CELLS: usize = 16;

/// The cost of each of k digits in each of k cells. An assignment lists, for each cell, the index of its digit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CostTable {
    size: usize,
    pub(super) costs: Vec<i64>,
}

impl CostTable {
    /// A table of `cost(cell, digit)`. Sums of `size` costs must fit an `i64` with room to spare.
    pub fn from_fn(size: usize, mut cost: impl FnMut(usize, usize) -> i64) -> Self {
        let mut costs = Vec::with_capacity(size * size);
        for cell in 0..size {
            costs.extend((0..size).map(|digit| cost(cell, digit)));
        }
        Self { size, costs }
    }

    /// The number of cells, which is also the number of digits.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The cost of each digit in one cell.
    pub fn row(&self, cell: usize) -> &[i64] {
        &self.costs[cell * self.size..][..self.size]
    }

    /// The cost of an assignment.
    pub fn cost(&self, assignment: &[usize]) -> i64 {
        assignment
            .iter()
            .enumerate()
            .map(|(cell, &digit)| self.row(cell)[digit])
            .sum()
    }
}

/// Finds the cheapest assignment, in 2^k entries and k·2^k steps.
///
/// `cheapest[used]` is the least cost of giving the digits of the set `used` to the first cells. The size of the set says
/// which cell comes last, so the set alone is the state.
///
/// ```
/// use reinas_sudoku::local::{CostTable, subset_dp};
///
/// let costs = [[4, 1, 3], [2, 0, 5], [3, 2, 2]];
/// let table = CostTable::from_fn(3, |cell, digit| costs[cell][digit]);
/// assert_eq!(subset_dp(&table)?, [1, 0, 2]);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn subset_dp(table: &CostTable) -> Result<Vec<usize>, Error> {
    Error::check_limit(
        "the number of cells for the subset DP",
        table.size,
        MAX_DP_CELLS,
    )?;
    let all = (1_usize << table.size) - 1;
    let mut cheapest = vec![0; all + 1];
    let mut last_digit = vec![0; all + 1];
    for used in 1..=all {
        let last_cell = table.row(used.count_ones() as usize - 1);
        let digits = LineSet::from(used as u64).iter();
        let endings =
            digits.map(|digit| (cheapest[used & !(1 << digit)] + last_cell[digit], digit));
        (cheapest[used], last_digit[used]) = endings.min().expect("the set is not empty");
    }

    // Walk back from the full set, taking off the digit of the last cell each time.
    let mut assignment = vec![0; table.size];
    let mut used = all;
    for digit in assignment.iter_mut().rev() {
        *digit = last_digit[used];
        used &= !(1 << *digit);
    }
    Ok(assignment)
}
