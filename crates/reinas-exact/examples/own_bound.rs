//! A bound of your own, beside the three that come with the crate: `cargo run --example own_bound`.

use reinas_core::{Budget, Error, Weights, seeded_rng};
use reinas_exact::branch_and_bound::{
    Bound, Elaborate, Horizontal, Objective, Simple, State, best_first,
};

/// Every free row needs a queen too, so take the better of the columns' view and the rows'.
struct BothWays;

impl Bound for BothWays {
    fn bound(&self, state: &State<'_>) -> Option<i64> {
        let safe_in = |row| {
            state
                .remaining_columns()
                .filter(move |&column| state.safe_rows(column).contains(row))
        };
        let cheapest_in = |row| {
            safe_in(row)
                .filter_map(|column| state.weight(row, column))
                .min()
        };
        let by_rows: Option<i64> = state.free_rows().iter().map(cheapest_in).sum();
        Some(Elaborate.bound(state)?.max(state.cost() + by_rows?))
    }
}

fn main() -> Result<(), Error> {
    let weights = Weights::random(13, 0..=999, &mut seeded_rng(1, 0))?;
    let bounds: [(_, &dyn Bound); _] = [
        ("simple", &Simple),
        ("horizontal", &Horizontal),
        ("elaborate", &Elaborate),
        ("both ways", &BothWays),
    ];
    for (name, bound) in bounds {
        let outcome = best_first(
            &Objective::minimize(&weights),
            bound,
            &Budget::unlimited(),
            (),
        )?;
        println!(
            "{name:<11} cost {:?}, {} states expanded",
            outcome.cost, outcome.stats.expanded
        );
    }
    Ok(())
}
