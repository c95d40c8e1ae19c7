//! Making an optimum hold for the weights as given, where the table had to round them.
//!
//! # The idea
//!
//! The solvers work on integers, so on a rounded table they may miss a placement that is cheaper by
//! a hair. One more search settles that. Take from every square the weight of the best placement's
//! queen in its column, in exact arithmetic. The best placement then costs exactly 0, and any cheaper
//! one less. Round these differences *down*, and find the optimum. If that is 0, nothing is cheaper.
//!
//! Otherwise the search has found a *rival*, which is priced exactly. A cheaper rival becomes the
//! best. Any other only ties, or nearly so, and is excluded by Lawler's partition: one part of the
//! placements for each column, with the rival's queens in the columns before and without its queen
//! in that one.
//!
//! # An example
//!
//! ```text
//! a column, as given     rounded     less the best's 0.31     in thousandths, rounded down
//! 0.31    the best       0.3          0                         0
//! 0.2995                 0.3         -0.0105                  -11
//! 10^15                  10^15        too large to matter       x
//! ```
//!
//! # Why it is right
//!
//! Every placement has one queen in each column and row, so taking a number from a whole line changes
//! all costs alike. Rounding down never raises a cost, so a part whose optimum is not negative holds
//! nothing cheaper. The parts together hold every placement but the rivals, which were priced exactly.

use num_bigint::{BigInt, Sign};
use reinas_core::{Error, Meter, Outcome, Placement, Status, StopReason, Weights};
use reinas_threads::Engine;

use crate::objective::Objective;
use crate::search::search;

/// A board with countless near ties could take for ever, so the proof is given up after this many
/// searches for each column, or after this many times the states of the first search.
const SEARCHES_FOR_EACH_COLUMN: usize = 16;
const EFFORT_FACTOR: u64 = 32;
/// The proof may always expand this many states, which takes about a second.
const LEAST_EFFORT: u64 = 1 << 19;
/// Differences are cut down to this many bits, which a table of weights can hold.
const BITS_OF_A_WEIGHT: u64 = Weights::MAX_WEIGHT.ilog2() as u64;

/// Row by row, the exact costs of the squares that some set of placements may use.
type Table = Vec<Option<BigInt>>;

/// Corrects `outcome` so that it is true for the weights as given, if the table had to round them.
/// A placement that cannot be proved optimal for them is only `Solved`. The counters stay those of
/// the first search.
pub fn hold_to_given_weights(
    objective: &Objective<'_>,
    mut outcome: Outcome<Placement>,
    engine: &Engine,
    meter: &Meter,
) -> Outcome<Placement> {
    if !objective.weights.is_rounded() {
        return outcome;
    }
    let error = objective.sign * objective.weights.rounding_error();
    outcome.bound = outcome.bound.map(|bound| bound - error);
    let (Status::Optimal, Some(best)) = (outcome.status, &mut outcome.value) else {
        return outcome;
    };
    let states = outcome.stats.expanded.saturating_mul(EFFORT_FACTOR);
    outcome.status = match exact_costs(objective) {
        Some(costs) => prove(&costs, best, states.max(LEAST_EFFORT), engine, meter)
            .expect("the engine has been checked, and the differences fit"),
        None => Status::Solved,
    };
    *best = reinas_core::verified(&objective.board, std::mem::take(best));
    outcome.cost = objective.weights.cost(best);
    if outcome.status == Status::Optimal {
        outcome.bound = outcome.cost;
    }
    outcome.elapsed = meter.elapsed();
    outcome
}

fn exact_costs(objective: &Objective<'_>) -> Option<Table> {
    let weights = objective.weights.exact_cells()?.into_iter();
    let cost =
        |(weight, open): (Option<BigInt>, Option<i64>)| Some(open.and(weight)? * objective.sign);
    Some(weights.zip(objective.costs().cells).map(cost).collect())
}

/// Improves `best` until no placement is cheaper, within a number of `states`.
fn prove(
    costs: &Table,
    best: &mut Placement,
    mut states: u64,
    engine: &Engine,
    meter: &Meter,
) -> Result<Status, Error> {
    let size = best.size();
    let exact_cost = |placement: &Placement| -> BigInt {
        let cells = placement.squares().map(|at| at.row * size + at.column);
        cells.filter_map(|cell| costs[cell].as_ref()).sum()
    };
    let mut parts = vec![Part::default()];
    for _ in 0..SEARCHES_FOR_EACH_COLUMN * (size + 1) {
        let Some(part) = parts.pop() else {
            break;
        };
        let Some(table) = rounded_down(size, &part.restrict(size, differences(costs, best)))?
        else {
            continue;
        };
        let budget = meter.remaining(0).with_nodes(states);
        let found = search(
            &Objective::minimize(&table),
            engine,
            &budget.start(),
            &mut (),
        )?;
        states = states.saturating_sub(found.stats.expanded);
        match (found.status, found.value.filter(|_| found.cost < Some(0))) {
            (Status::Stopped(StopReason::Nodes), _) => return Ok(Status::Solved),
            (stopped @ Status::Stopped(_), _) => return Ok(stopped),
            (_, None) => {}
            (_, Some(rival)) if exact_cost(&rival) < exact_cost(best) => {
                *best = rival;
                parts.push(part);
            }
            (_, Some(rival)) => parts.extend(part.without(&rival)),
        }
    }
    Ok(if parts.is_empty() {
        Status::Optimal
    } else {
        Status::Solved
    })
}

/// The placements with given queens in the first columns, and none on some other squares.
#[derive(Default)]
struct Part {
    first_rows: Vec<u32>,
    /// Squares are numbered row by row.
    excluded: Vec<usize>,
}

impl Part {
    fn restrict(&self, size: usize, mut table: Table) -> Table {
        for (cell, cost) in table.iter_mut().enumerate() {
            let given = self.first_rows.get(cell % size);
            cost.take_if(|_| given.is_some_and(|&row| row as usize != cell / size));
        }
        for &cell in &self.excluded {
            table[cell] = None;
        }
        table
    }

    /// Divides this part into smaller ones, which together hold all its placements except `rival`.
    fn without(&self, rival: &Placement) -> impl Iterator<Item = Self> {
        let free = rival.squares().skip(self.first_rows.len());
        free.map(|queen| Self {
            first_rows: rival.rows()[..queen.column].into(),
            excluded: [
                &self.excluded[..],
                &[queen.row * rival.size() + queen.column],
            ]
            .concat(),
        })
    }
}

/// Subtracts a number from each row and each column of `costs`, so that the squares of `best` cost
/// 0. Subtracting from the rows too leaves small numbers where each cost is nearly the sum of a
/// term for its row and a term for its column.
fn differences(costs: &Table, best: &Placement) -> Table {
    let size = best.size();
    let less_the_best = |table: &mut Table| {
        for queen in best.squares() {
            let own = table[queen.row * size + queen.column].clone();
            let own = own.expect("no queen stands on a forbidden square");
            for cost in table[queen.column..].iter_mut().step_by(size).flatten() {
                *cost -= &own;
            }
        }
    };
    let mut table = costs.clone();
    less_the_best(&mut table);
    for row in table.chunks_mut(size) {
        let least = row.iter().flatten().min().cloned().unwrap_or_default();
        for cost in row.iter_mut().flatten() {
            *cost -= &least;
        }
    }
    less_the_best(&mut table);
    table
}

/// The squares of `table` that a placement of negative cost could use, with their costs rounded
/// down to fit. There is no such table if the least costs of the columns already rule one out.
fn rounded_down(size: usize, table: &Table) -> Result<Option<Weights>, Error> {
    let least_of = |column: usize| table[column..].iter().step_by(size).flatten().min();
    let Some(minima) = (0..size).map(least_of).collect::<Option<Vec<_>>>() else {
        return Ok(None);
    };
    let bound: BigInt = minima.iter().copied().sum();
    if bound.sign() != Sign::Minus {
        return Ok(None);
    }
    let ceilings: Vec<_> = minima.iter().map(|&least| least - &bound).collect();
    let usable = |cell: usize| {
        let cost = table[cell].as_ref();
        cost.filter(|&cost| *cost <= ceilings[cell % size])
    };
    let bits = (0..table.len()).filter_map(usable).map(BigInt::bits).max();
    let shift = bits.unwrap_or(0).saturating_sub(BITS_OF_A_WEIGHT);
    let rounded = |cell: usize| i64::try_from(usable(cell)? >> shift).ok();
    Weights::from_fn(size, |at| rounded(at.row * size + at.column)).map(Some)
}
