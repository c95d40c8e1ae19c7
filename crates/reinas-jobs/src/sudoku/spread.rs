//! Choosing the puzzles of a booklet so that they spread over a range of ratings.
//!
//! A few ratings are far more common than the others. So more puzzles are made than are needed, and
//! the booklet takes an equal share from each rating that has turned up.

use std::collections::{BTreeMap, VecDeque};

use reinas_methods::sudoku::{MinimalPuzzles, Puzzle, RateRequest};
use reinas_methods::{Error, Outcome};

use crate::puzzles::Waiting;

/// This many puzzles are made for each one that is needed.
const CANDIDATES_FOR_A_PUZZLE: usize = 8;

type Made = Outcome<Puzzle>;

/// Makes the `count` puzzles of a booklet, from easy to hard. If `puzzles` ends too soon, the outcome
/// that says why comes last.
pub(super) fn spread(
    puzzles: &mut MinimalPuzzles,
    count: usize,
    waiting: Waiting<'_>,
) -> Result<VecDeque<Made>, Error> {
    let (mut by_rating, mut ending) = (BTreeMap::<_, VecDeque<_>>::new(), None);
    for _ in 0..count.saturating_mul(CANDIDATES_FOR_A_PUZZLE) {
        let Some(made) = puzzles
            .next_with(|tried| waiting(Some(tried)))
            .transpose()?
        else {
            break;
        };
        match made
            .answer()
            .and_then(|puzzle| RateRequest::new().rate(puzzle).ok())
        {
            Some(rated) => by_rating.entry(rated.rating).or_default().push_back(made),
            None => ending = Some(made),
        }
    }
    let mut groups: Vec<_> = by_rating.into_values().collect();
    let mut chosen = Vec::new();
    for place in 0..count {
        // The first place aims at the easiest group, and the last at the hardest.
        let aim =
            (2 * place * groups.len().saturating_sub(1) + count - 1) / (2 * (count - 1)).max(1);
        let filled = (0..groups.len()).filter(|&group| !groups[group].is_empty());
        if let Some(group) = filled.min_by_key(|group| group.abs_diff(aim)) {
            chosen.extend(groups[group].pop_front().map(|made| (group, made)));
        }
    }
    chosen.sort_by_key(|&(group, _)| group);
    Ok(chosen
        .into_iter()
        .map(|(_, made)| made)
        .chain(ending)
        .collect())
}
