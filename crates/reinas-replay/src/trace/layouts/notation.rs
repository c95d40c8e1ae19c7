//! What a trace and a log ask of a layout, and the helpers that several layouts share.

use reinas_core::{Moment, Square, Step};
use serde_json::Value;

use crate::trace::event::Event;

/// What tells a state from the others of its tree: its numbers and, if they need it, their places.
pub(crate) type Key = (Vec<u32>, Vec<usize>);

/// The words that a layout lends to the sentences of a replay.
pub(crate) struct Words {
    /// What a search places, such as "queen".
    pub(crate) piece: &'static str,
    /// The verb for placing one.
    pub(crate) put: &'static str,
    /// The verb for removing one again.
    pub(crate) take_back: &'static str,
    /// What inference strikes, such as "candidate".
    pub(crate) struck: &'static str,
    /// One of the ways that a branch has left.
    pub(crate) option: &'static str,
    /// What a local search lowers.
    pub(crate) measure: &'static str,
}

/// How to read the states of one layout, and how to speak of them.
pub(crate) trait Notation {
    fn words(&self) -> Words;

    /// Adds `layout` to the header of a trace, and the fields that the viewer needs with it.
    fn add_to_header(&self, header: &mut Value);

    /// The keys of a state of a tree search, and of its parent if it has one.
    fn keys(&self, event: &Event) -> (Key, Option<Key>);

    /// Whether a tree search has nothing left to choose.
    fn is_complete(&self, event: &Event) -> bool;

    /// Says that a state is complete, as in "every column has a queen".
    fn completeness(&self) -> String;

    /// Names the last choice of a state, as in "5 in r2c7".
    fn choice(&self, event: &Event) -> String;

    /// Names what is filled next, for a search that does not name its branch.
    fn next_branch(&self, event: &Event) -> String;

    /// The domain that the last choice has settled, whose other values do not count as struck.
    fn settled_domain(&self, event: &Event) -> Option<usize>;

    /// Says what a local search has changed, as in "swap r1c1 and r2c2".
    fn change(&self, before: &Event, event: &Event, moment: Moment) -> String;

    /// Says what a state of a local search costs, as in "3 attacking pairs".
    fn cost_in_words(&self, cost: i64) -> String;

    /// What a log writes after the kind of a step of a tree search.
    fn log_of_tree(&self, step: &Step<'_>) -> String;

    /// The same for a local search, whose last state was `before`.
    fn log_of_walk(&self, before: &[u32], step: &Step<'_>) -> String;
}

/// The name of a cell, such as `r2c7`, in a grid of `size` rows.
pub(super) fn cell_name(size: usize, cell: usize) -> String {
    reinas_grid::cell_name(Square::new(cell / size, cell % size))
}

/// The places at which two states differ.
pub(super) fn changed(before: &[u32], after: &[u32]) -> Vec<usize> {
    let differs = |&place: &usize| before[place] != after[place];
    (0..before.len().min(after.len())).filter(differs).collect()
}

/// The column or the cell that a state has filled last.
pub(super) fn last_filled(event: &Event) -> usize {
    let last_place = event.state.len().saturating_sub(1);
    event.cells.last().copied().unwrap_or(last_place)
}
