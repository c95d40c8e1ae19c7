//! A kind of puzzle of your own, with a table of methods: `cargo run --example own_puzzle`.

use std::sync::LazyLock;

use reinas_methods::reinas_exact::classical::{StateSpace, bfs, dfs};
use reinas_methods::{BuiltIn, Error, Method, Outcome, Problem, Request, Solutions, Table};

/// Find distinct positive numbers that add up to a total. An answer lists them in ascending order.
#[derive(Clone)]
struct Partition(u32);

impl Problem for Partition {
    type Answer = Vec<u32>;

    fn answer_length(&self) -> usize {
        self.0 as usize
    }

    /// Every answer of every method has to pass this, and so has every solution that one lists.
    fn check(&self, outcome: &Outcome<Vec<u32>>) -> Result<(), Error> {
        match &outcome.value {
            Some(parts) if parts.is_sorted_by(|a, b| a < b) && self.is_goal(parts) => Ok(()),
            _ => Err(Error::Invalid(
                "these are no distinct parts of the total".into(),
            )),
        }
    }
}

impl StateSpace for Partition {
    type State = Vec<u32>;

    fn start(&self) -> Vec<u32> {
        Vec::new()
    }

    fn children(&self, parts: &Vec<u32>, children: &mut Vec<Vec<u32>>) {
        let least = parts.last().map_or(1, |last| last + 1);
        let rest = self.0 - parts.iter().sum::<u32>();
        children.extend((least..=rest).map(|next| [&parts[..], &[next]].concat()));
    }

    fn is_goal(&self, parts: &Vec<u32>) -> bool {
        parts.iter().sum::<u32>() == self.0
    }
}

impl BuiltIn for Partition {
    fn methods() -> &'static Table<Self> {
        static TABLE: LazyLock<Table<Partition>> =
            LazyLock::new(|| table().expect("the names differ"));
        &TABLE
    }
}

fn table() -> Result<Table<Partition>, Error> {
    let auto = Method::tree_search("auto", "the smallest parts first", |puzzle, call| {
        Ok(Solutions::new(dfs(puzzle, &call.budget, call.observer)))
    });
    let fewest = Method::tree_search("bfs", "the fewest parts first", |puzzle, call| {
        Ok(Solutions::new(bfs(puzzle, &call.budget, call.observer)))
    });
    Table::new().with(auto)?.with(fewest)
}

fn main() -> Result<(), Error> {
    for method in Partition::methods() {
        let all: Vec<_> = Request::of(method).solutions(&Partition(7), ())?.collect();
        println!("{method:<4} {all:?}");
    }
    Ok(())
}
