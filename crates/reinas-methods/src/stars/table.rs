//! The table of methods for boards with regions.

use std::sync::LazyLock;

use reinas_regions::Puzzle;
use reinas_stars::exact;

use crate::method::{Family, Method};
use crate::solutions::Solutions;
use crate::table::{BuiltIn, Table};

impl BuiltIn for Puzzle {
    fn methods() -> &'static Table<Self> {
        static TABLE: LazyLock<Table<Puzzle>> = LazyLock::new(|| Table::of_built_in([auto()]));
        &TABLE
    }
}

fn auto() -> Method<Puzzle> {
    Method::new("auto", "the exact solver", Family::Fast, |puzzle, call| {
        Ok(exact::solve(puzzle, &call.budget))
    })
    .with_list(|puzzle, call| Ok(Solutions::new(exact::solutions(&puzzle, &call.budget))))
}
