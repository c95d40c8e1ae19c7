//! The default step limits that several searches share, by how they rate their moves.

/// A huge board needs a few steps for each queen, however long they take.
pub(crate) const STEPS_PER_QUEEN: u64 = 20;
/// A small board gets no more than this many further steps.
const MOST_FURTHER_STEPS: u64 = 500_000;

/// Returns the limit for a search that rates all N² moves in each step, a column at a time. Rating
/// two billion moves that way takes about a second.
pub(crate) fn rating_whole_columns(size: u64) -> u64 {
    STEPS_PER_QUEEN * size + (2_000_000_000 / size.pow(2)).min(MOST_FURTHER_STEPS)
}

/// Returns the limit for a search that rates the N² moves of each of its `states` one by one, which
/// is ten times slower than a column at a time.
pub(crate) fn rating_moves_one_by_one(size: u64, states: u64) -> u64 {
    STEPS_PER_QUEEN * size + (200_000_000 / size.pow(2) / states).min(MOST_FURTHER_STEPS)
}
