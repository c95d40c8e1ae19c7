//! The table of methods for queens.
//!
//! The tree searches come from the table in reinas-exact, and the local searches from the table in
//! reinas-stochastic. A new search is a file and a row there, and needs nothing here.

use std::sync::LazyLock;

use reinas_core::Board;
use reinas_exact::classical::QueensTreeSearch;
use reinas_stochastic::QueensLocalSearch;

use super::{auto, construct, local_search, tree_search};
use crate::table::{BuiltIn, Table};

impl BuiltIn for Board {
    fn methods() -> &'static Table<Self> {
        static TABLE: LazyLock<Table<Board>> = LazyLock::new(|| {
            let rows = [auto::row()]
                .into_iter()
                .chain(QueensTreeSearch::ALL.iter().map(tree_search::row))
                .chain([construct::row()])
                .chain(QueensLocalSearch::ALL.iter().map(local_search::row));
            Table::of_built_in(rows)
        });
        &TABLE
    }
}
