//! The step in which the costs of placements differ.
//!
//! Every placement takes one square of each row and column. So if each cost is a row's number plus
//! a column's number plus a multiple of some step, all placements cost the same modulo that step.
//! `|row - column|` is such a cost, with the step 2: knowing it lets a bound of 71 count as 72.

use crate::costs::Costs;

pub(crate) struct Lattice {
    pub(crate) step: i64,
    /// The numbers of the rows, then of the columns, modulo the step.
    remainders: Vec<i64>,
}

impl Lattice {
    /// Finds the step of `costs`, none of which may be negative. Returns `None` if the step is 1,
    /// or too large to be of use.
    pub(crate) fn of(costs: &Costs) -> Option<Self> {
        let size = costs.size;
        // Along a spanning tree of the squares, the lines' numbers account for the costs exactly.
        let mut numbers = vec![None; 2 * size];
        let mut step = 0;
        let mut reached = Vec::new();
        for first in 0..size {
            if numbers[first].is_none() {
                numbers[first] = Some(0_i128);
                reached.push((first, 0));
            }
            while let Some((line, number)) = reached.pop() {
                for index in 0..size {
                    let (crossing, cost) = match line.checked_sub(size) {
                        None => (size + index, costs.get(line, index)),
                        Some(column) => (index, costs.get(index, column)),
                    };
                    let Some(rest) = cost.map(|cost| i128::from(cost) - number) else {
                        continue;
                    };
                    match numbers[crossing] {
                        Some(known) => step = gcd(step, (rest - known).abs()),
                        None => {
                            numbers[crossing] = Some(rest);
                            reached.push((crossing, rest));
                        }
                    }
                    if step == 1 {
                        return None;
                    }
                }
            }
        }
        // A larger step is of no use, and the remainders' sum could overflow.
        let largest = costs.cells.iter().flatten().copied().max()?;
        (2..=largest.into()).contains(&step).then(|| Self {
            step: step as i64,
            remainders: numbers
                .iter()
                .map(|number| number.unwrap_or(0).rem_euclid(step) as i64)
                .collect(),
        })
    }

    /// Takes the remainders off and divides by the step. Returns what has been taken off a placement.
    pub(crate) fn divide(&self, costs: &mut Costs) -> i64 {
        let size = costs.size;
        let (rows, columns) = self.remainders.split_at(size);
        for (cell, cost) in costs.cells.iter_mut().enumerate() {
            if let Some(cost) = cost {
                *cost =
                    (*cost - rows[cell / size] + (self.step - columns[cell % size])) / self.step;
            }
        }
        let of_columns: i64 = columns.iter().map(|remainder| self.step - remainder).sum();
        rows.iter().sum::<i64>() - of_columns
    }
}

fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a } else { gcd(b, a % b) }
}
