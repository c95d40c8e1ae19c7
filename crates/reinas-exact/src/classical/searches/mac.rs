//! Maintaining arc consistency (MAC), on the general search of [`reinas_constraints`].

use reinas_constraints::{Strategy, search};
use reinas_core::description::{Description, sources};
use reinas_core::{CodeLine, pseudocode};

use crate::classical::tree_search::QueensTreeSearch;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "place(column):", Enter: "the columns are filled from left to right";
    "    if column = N:", Goal: "";
    "        report the solution", Solution: "no queen attacks another";
    "    for each row left in the column's domain:", DeadEnd: "its domain was empty from the start";
    "        put a queen there, and strike what it attacks";
    "        while a square attacks all that a column has left: strike it",
        Child: "each square that is left has a partner in every other column";
    "        if a domain is empty: try the next row",
        Prune: "each row that it had is attacked, or would leave another column with none";
    "        else: place(column + 1)";
    "        restore the domains", Exhausted: "every branch has been searched";
};

pub(super) const ROW: QueensTreeSearch = QueensTreeSearch {
    description: Description::new(
        "mac",
        "backtracking that maintains arc consistency",
        sources::AIMA_CONSTRAINTS,
        PSEUDOCODE,
    )
    .with_options(Strategy::options),
    list: |queens, settings, budget, observer| {
        let strategy = Strategy::MAC.with_settings(settings)?;
        Ok(Box::new(search(queens, strategy, budget, observer)))
    },
};
