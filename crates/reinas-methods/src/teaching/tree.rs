//! The tree searches for queens.

use super::{CONSTRAINTS, KNUTH, Teaching, UNINFORMED_SEARCH, taught};

pub(crate) const BACKTRACKING: Teaching = taught! {
    CONSTRAINTS;
    "place(column):", Enter: "the columns are filled from left to right";
    "    if column = N:", Goal: "";
    "        report the solution", Solution: "no queen attacks another";
    "    for each row that no queen attacks:",
        DeadEnd: "each of its squares is attacked or ruled out";
    "        put a queen there", Child: "it is the next row that is safe";
    "        place(column + 1)";
    "        take the queen back", Exhausted: "every branch has been searched";
};

pub(crate) const FORWARD_CHECKING: Teaching = taught! {
    CONSTRAINTS;
    "place(column):", Enter: "the columns are filled from left to right";
    "    if column = N:", Goal: "";
    "        report the solution", Solution: "no queen attacks another";
    "    for each row left in the column's domain:", DeadEnd: "its domain was empty from the start";
    "        put a queen there, and strike what it attacks",
        Child: "every later column still has a row";
    "        if a later domain is empty: try the next row",
        Prune: "it has no safe row, so there is no need to go deeper";
    "        else: place(column + 1)";
    "        restore the domains", Exhausted: "every branch has been searched";
};

pub(crate) const MRV: Teaching = taught! {
    CONSTRAINTS;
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

pub(crate) const MAC: Teaching = taught! {
    CONSTRAINTS;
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

pub(crate) const DLX: Teaching = taught! {
    KNUTH;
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

pub(crate) const BFS: Teaching = taught! {
    UNINFORMED_SEARCH;
    "queue = [the empty board]";
    "while the queue is not empty:", Exhausted: "the queue is empty";
    "    take the state at its front", Enter: "it has waited longest";
    "    if it has N queens:", Goal: "";
    "        report the solution", Solution: "no queen attacks another";
    "    for each safe row of the next column:",
        DeadEnd: "each square of the next column is attacked or ruled out";
    "        add that child at the back", Child: "that row is safe";
};

pub(crate) const DFS: Teaching = taught! {
    UNINFORMED_SEARCH;
    "stack = [the empty board]";
    "while the stack is not empty:", Exhausted: "the stack is empty";
    "    take the state on top", Enter: "it is the first child of the deepest state that has one left";
    "    if it has N queens:", Goal: "";
    "        report the solution", Solution: "no queen attacks another";
    "    for each safe row of the next column:",
        DeadEnd: "each square of the next column is attacked or ruled out";
    "        push that child, the first row on top", Child: "that row is safe";
};

pub(crate) const IDDFS: Teaching = taught! {
    UNINFORMED_SEARCH;
    "for limit = 0, 1, 2, ...:", Deepen: "the last round cut states off, so there may be more below";
    "    stack = [the empty board]";
    "    while the stack is not empty:";
    "        take the state on top", Enter: "it is on top, and not yet at the depth limit";
    "        if it has N queens:", Goal: "";
    "            report the solution", Solution: "no queen attacks another";
    "        else if it has `limit` queens: cut it off",
        CutOff: "it may have children, but they must wait for a deeper round";
    "        else for each safe row of the next column:",
        DeadEnd: "each square of the next column is attacked or ruled out";
    "            push that child, the first row on top", Child: "that row is safe";
    "    if no state was cut off: stop", Exhausted: "this round cut no state off";
};
