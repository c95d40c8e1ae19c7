//! Queens as an exact cover, solved by the dancing links of [`reinas_constraints`].

use reinas_constraints::dlx;
use reinas_core::description::{Description, sources};
use reinas_core::{CodeLine, pseudocode};

use crate::classical::tree_search::QueensTreeSearch;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "solve():";
    "    if every column and row is covered:", Goal: "";
    "        report the solution", Solution: "no line is covered twice";
    "    cover the column or row with the fewest squares", Enter: "no uncovered line has fewer";
    "    for each of its squares:", DeadEnd: "it needs a queen, but all its squares are unlinked";
    "        put a queen there, and cover her other lines",
        Child: "covering a line unlinks all its squares";
    "        solve()";
    "        uncover those lines, last first";
    "    uncover the column or row", Exhausted: "every branch has been searched";
};

pub(super) const ROW: QueensTreeSearch = QueensTreeSearch {
    description: Description::new(
        "dlx",
        "Algorithm X on dancing links",
        sources::DANCING_LINKS,
        PSEUDOCODE,
    ),
    list: |queens, _, budget, observer| Ok(Box::new(dlx(queens, budget, observer))),
};
