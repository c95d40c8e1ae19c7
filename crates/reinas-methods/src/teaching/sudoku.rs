//! The classical methods for Sudoku.

use super::{CONSTRAINTS, KNUTH, LOCAL_SEARCH, Teaching, taught};

const BLOCK_STUDY: &str = "E. Alvarez Valencia's comparison of swap and dp, at CIMAT";

pub(crate) const BACKTRACKING: Teaching = taught! {
    CONSTRAINTS;
    "fill():";
    "    if no cell is blank:", Goal: "";
    "        report the solution", Solution: "no two digits clash";
    "    take the first blank cell", Enter: "the cells are filled row by row";
    "    for each digit that clashes with none:",
        DeadEnd: "its row, column and box rule out every digit";
    "        write it", Child: "it is the next digit that clashes with none";
    "        fill()";
    "        erase it", Exhausted: "every branch has been searched";
};

pub(crate) const FORWARD_CHECKING: Teaching = taught! {
    CONSTRAINTS;
    "fill():";
    "    if no cell is blank:", Goal: "";
    "        report the solution", Solution: "no two digits clash";
    "    take the first blank cell", Enter: "the cells are filled row by row";
    "    for each of its candidates:", DeadEnd: "the givens leave it no candidate";
    "        write it, and strike it from the cells that it sees",
        Child: "each of those still has a candidate";
    "        if one has no candidate left: try the next",
        Prune: "it has no candidate, so there is no need to go deeper";
    "        else: fill()";
    "        restore the candidates", Exhausted: "every branch has been searched";
};

pub(crate) const MRV: Teaching = taught! {
    CONSTRAINTS;
    "fill():";
    "    if no cell is blank:", Goal: "";
    "        report the solution", Solution: "no two digits clash";
    "    take the cell with the fewest candidates", Enter: "no blank cell has fewer";
    "    for each of its candidates:", DeadEnd: "the givens leave it no candidate";
    "        write it, and strike it from the cells that it sees",
        Child: "each of those still has a candidate";
    "        if one has no candidate left: try the next",
        Prune: "it has no candidate, so there is no need to go deeper";
    "        else: fill()";
    "        restore the candidates", Exhausted: "every branch has been searched";
};

pub(crate) const MAC: Teaching = taught! {
    CONSTRAINTS;
    "fill():";
    "    if no cell is blank:", Goal: "";
    "        report the solution", Solution: "no two digits clash";
    "    take the first blank cell", Enter: "the cells are filled row by row";
    "    for each of its candidates:", DeadEnd: "the givens leave it no candidate";
    "        write it, and strike it from the cells that it sees";
    "        while a cell has one candidate: strike that likewise",
        Child: "after all the strikes that follow, every cell still has a candidate";
    "        if a cell has none left: try the next",
        Prune: "the strikes that follow take its last candidate";
    "        else: fill()";
    "        restore the candidates", Exhausted: "every branch has been searched";
};

pub(crate) const DLX: Teaching = taught! {
    KNUTH;
    "solve():";
    "    if every cell and every unit's digit is covered:", Goal: "";
    "        report the solution", Solution: "each item is covered exactly once";
    "    cover the item with the fewest options", Enter: "no uncovered item has fewer";
    "    for each of its options:", DeadEnd: "it must be covered, but all its options are unlinked";
    "        write that digit, and cover its other items",
        Child: "covering an item unlinks all its options";
    "        solve()";
    "        uncover those items, last first";
    "    uncover the item", Exhausted: "every branch has been searched";
};

pub(crate) const SWAP: Teaching = taught! {
    BLOCK_STUDY;
    "fill each block with its missing digits, at random", Start: "";
    "while some digits clash:";
    "    shuffle all swaps of two free cells of a block";
    "    take the first that gains", Gain: "it is the first in the shuffle that gains";
    "    if there is none: give up", Stuck: "no swap gained";
    "report the solution", Solution: "";
};

pub(crate) const DP: Teaching = taught! {
    BLOCK_STUDY;
    "fill each block with its missing digits, at random", Start: "";
    "while some digits clash:";
    "    for each block, in random order:";
    "        price each missing digit in each free cell";
    "        find the cheapest permutation, by a DP over subsets";
    "        if it is cheaper: take it", Gain: "no permutation of its digits costs less";
    "        else: leave the block", Stay: "no permutation of its digits costs less";
    "    if no block gained: give up", Stuck: "a whole sweep brought no gain";
    "report the solution", Solution: "";
};

pub(crate) const WEIGHTED_DP: Teaching = taught! {
    "this project";
    "fill the forced cells, then each block at random", Start: "";
    "while some digits clash:";
    "    for each block, in random order:";
    "        price each digit at minus the weight that it supplies";
    "        take the cheapest permutation",
        Gain: "it supplies the greatest weight of digits that its lines lack",
        Level: "it supplies the greatest weight of digits that its lines lack",
        Loss: "the digits that it supplies have been missing so long that they weigh more",
        Stay: "no permutation supplies more weight";
    "    each digit that a line still lacks gains weight";
    "    now and then, old weights fade";
    "report the solution", Solution: "";
};

pub(crate) const ANNEALING: Teaching = taught! {
    LOCAL_SEARCH;
    "fill each block with its missing digits, at random", Start: "";
    "for each temperature T of the schedule, over and over:";
    "    draw a swap within a block, which adds d to the fitness",
        Stuck: "no block has two free cells to swap";
    "    if d ≤ 0: take it",
        Gain: "a swap that gains is always taken",
        Level: "a swap that costs nothing is always taken";
    "    else: take it with the chance exp(-d / T)", Loss: "the draw came out in its favour";
    "    if no digits clash: report the solution", Solution: "";
};
