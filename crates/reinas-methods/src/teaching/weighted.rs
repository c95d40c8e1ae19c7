//! The searches on weighted boards. Their words fit the least sum and the greatest alike.

use super::{LAB_REPORTS, Teaching, taught};

pub(crate) const BEST_FIRST: Teaching = taught! {
    LAB_REPORTS;
    "heap = [the empty board]";
    "while the top's bound beats the best cost:",
        Exhausted: "no state that is still open could do better";
    "    take the state on top", Enter: "no open state has a better bound";
    "    for each safe row of the next column:",
        DeadEnd: "each square of the next column is attacked or ruled out";
    "        bound = cost so far + each later column's best square";
    "        if it does not beat the best cost: drop the child",
        Prune: "nothing below it can be a better solution";
    "        else if it has N queens: it is the new best",
        NewBest: "from now on, only states with a better bound matter";
    "        else: add it to the heap", Child: "no solution so far is that good";
};

pub(crate) const BRUTE_FORCE: Teaching = taught! {
    LAB_REPORTS;
    "place(column):", Enter: "the columns are filled from left to right, whatever they cost";
    "    if column = N:", Goal: "";
    "        add up the weights", Solution: "it does not beat the best so far";
    "        if that beats the best cost: keep it", NewBest: "no solution so far is that good";
    "    for each row that no queen attacks:",
        DeadEnd: "each of its squares is attacked or ruled out";
    "        put a queen there", Child: "it is the next row that is safe";
    "        place(column + 1)";
    "        take the queen back", Exhausted: "every branch has been searched";
};
