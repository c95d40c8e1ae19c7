//! Forward checking with the heuristic of minimum remaining values (MRV), on the general search of
//! [`reinas_constraints`].

use reinas_constraints::{Strategy, search};
use reinas_core::description::{Description, sources};
use reinas_core::{CodeLine, pseudocode};

use crate::classical::tree_search::QueensTreeSearch;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "extend():";
    "    if every column has a queen:", Goal: "";
    "        report the solution", Solution: "no queen attacks another";
    "    select the column with the fewest rows left", Enter: "no open column has fewer";
    "    for each row left in its domain:", DeadEnd: "its domain was empty from the start";
    "        put a queen there, and strike what it attacks",
        Child: "every open column still has a row";
    "        if a domain is empty: try the next row",
        Prune: "it has no safe row, so there is no need to go deeper";
    "        else: extend()";
    "        restore the domains", Exhausted: "every branch has been searched";
};

pub(super) const ROW: QueensTreeSearch = QueensTreeSearch {
    description: Description::new(
        "mrv",
        "forward checking on the column with the fewest rows",
        sources::AIMA_CONSTRAINTS,
        PSEUDOCODE,
    )
    .with_options(Strategy::options),
    list: |queens, settings, budget, observer| {
        let strategy = Strategy::MRV.with_settings(settings)?;
        Ok(Box::new(search(queens, strategy, budget, observer)))
    },
};
