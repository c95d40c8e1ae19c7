//! The table of methods for boards with regions.
//!
//! The classical searches come from the tables in reinas-stars, so a new one needs nothing here.

use std::sync::LazyLock;

use reinas_regions::Puzzle;
use reinas_stars::classical::{LocalSearch, TreeSearch};
use reinas_stars::exact;

use crate::call::Call;
use crate::method::{Family, Method};
use crate::solutions::Solutions;
use crate::table::{BuiltIn, Table};

impl BuiltIn for Puzzle {
    fn methods() -> &'static Table<Self> {
        static TABLE: LazyLock<Table<Puzzle>> = LazyLock::new(table);
        &TABLE
    }
}

fn table() -> Table<Puzzle> {
    let trees = TreeSearch::ALL.iter().map(tree_search);
    let local = LocalSearch::ALL.iter().map(local_search);
    Table::of_built_in([auto()].into_iter().chain(trees).chain(local))
}

fn auto() -> Method<Puzzle> {
    Method::new("auto", "the exact solver", Family::Fast, |puzzle, call| {
        Ok(exact::solve(puzzle, &call.budget))
    })
    .with_list(|puzzle, call| Ok(Solutions::new(exact::solutions(&puzzle, &call.budget))))
}

fn tree_search(search: &'static TreeSearch) -> Method<Puzzle> {
    Method::described_tree_search(search.description(), |puzzle, call| {
        let listed = search.solutions(&puzzle, &call.settings, &call.budget, call.observer)?;
        Ok(Solutions::new(listed))
    })
}

fn local_search(search: &'static LocalSearch) -> Method<Puzzle> {
    let solve = |puzzle: &Puzzle, call: &mut Call<'_>| {
        search.solve(
            puzzle,
            &call.settings,
            &mut call.rng,
            &call.budget,
            &mut *call.observer,
        )
    };
    Method::described(search.description(), Family::Local, solve).with_options(search.options())
}
