//! ALS-XZ. An *almost locked set* is k cells of a unit with k + 1 candidates between them, so it lacks
//! just one of those digits. A digit x *links* two sets if all its places in one see all its places
//! in the other, so that at least one set lacks it.
//!
//! ```text
//! A: xz      B: xa, az      the two x see each other
//! ```
//!
//! The set that lacks x holds all its other digits. Any other digit z that the sets share is therefore
//! in one of them, and a cell that sees all its places in both is not z.
//!
//! If two digits link the sets, each set lacks one of them. Both linking digits are then in one of
//! the sets, and each set holds all its other digits.

use reinas_core::LineSet;

use super::naked_set::marks_at;
use crate::found::Found;
use crate::sheet::{Sheet, just};
use crate::step::{Candidate, Effect, Proof};
use crate::technique::Technique;
use crate::{subsets, words};

/// Every two sets are compared, so a large grid uses only this many of its smallest. A 9x9 has fewer.
const MOST_SETS: usize = 3000;

struct AlmostLockedSet {
    unit: usize,
    cells: Vec<usize>,
    digits: LineSet,
    /// For each cell of the grid, the set's digits that it has as candidates and sees all places of.
    watched: Vec<LineSet>,
    /// The cells for which that is any digit.
    watchers: Vec<usize>,
}

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    let sets = almost_locked_sets(sheet);
    for (index, second) in sets.iter().enumerate() {
        // Two single cells that share two digits are a naked pair.
        for first in sets[..index].iter().filter(|_| second.cells.len() > 1) {
            let shared = first.digits & second.digits;
            if shared.len() < 2 {
                continue;
            }
            let unlinked = |all, &cell: &usize| all | (sheet.marks[cell] - second.watched[cell]);
            let links = shared - first.cells.iter().fold(LineSet::EMPTY, unlinked);
            if !links.is_empty() {
                let sets = [first, second];
                let size = first.cells.len() + second.cells.len();
                found.add_sized(
                    Technique::AlsXz,
                    size,
                    || effect(sets, links),
                    || proof(sheet, sets, links),
                );
            }
        }
        if found.is_stopped() {
            return;
        }
    }
}

/// Lists the sets, the smallest first.
fn almost_locked_sets(sheet: &Sheet) -> Vec<AlmostLockedSet> {
    let geometry = sheet.geometry;
    let most_cells = match geometry.size {
        ..=9 => 8,
        10..=16 => 5,
        _ => 3,
    };
    let mut sets = Vec::new();
    let mut members = Vec::new();
    for count in 1..=most_cells {
        for unit in geometry.all_units() {
            subsets::keep_small(
                &mut members,
                marks_at(sheet, unit, sheet.open_in(unit)),
                count + 1,
            );
            subsets::for_each(
                &members,
                count,
                LineSet::EMPTY,
                count + 1,
                &mut |positions, digits| {
                    let cells: Vec<_> = sheet.cells_at(unit, positions).collect();
                    // A set that lies in several units is taken from the first.
                    if sets.len() < MOST_SETS && geometry.shared_units(&cells).next() == Some(unit)
                    {
                        sets.push(AlmostLockedSet::new(sheet, unit, cells, digits));
                    }
                },
            );
        }
    }
    sets
}

impl AlmostLockedSet {
    fn new(sheet: &Sheet, unit: usize, cells: Vec<usize>, digits: LineSet) -> Self {
        let mut watched = vec![LineSet::EMPTY; sheet.marks.len()];
        let mut watchers = Vec::new();
        for digit in digits.iter() {
            let places: Vec<_> = sheet
                .among(cells.iter().copied(), just(digit))
                .map(|place| place.cell)
                .collect();
            for Candidate { cell, .. } in sheet.seeing_all(&places, digit) {
                if watched[cell].is_empty() {
                    watchers.push(cell);
                }
                watched[cell] = watched[cell].with(digit);
            }
        }
        Self {
            unit,
            cells,
            digits,
            watched,
            watchers,
        }
    }

    fn in_words(&self, sheet: &Sheet) -> String {
        let cells = sheet.cell_names(&self.cells, "and");
        match self.cells.len() {
            1 => format!(
                "{cells}, with the candidates {}",
                words::digits(self.digits, "and")
            ),
            _ => format!(
                "{cells} in {}, with the candidates {}",
                sheet.unit_name(self.unit),
                words::digits(self.digits, "and")
            ),
        }
    }
}

fn effect([first, second]: [&AlmostLockedSet; 2], links: LineSet) -> Effect {
    let lost = |cell: usize| {
        let [a, b] = [first.watched[cell], second.watched[cell]];
        if links.len() == 1 {
            (a & b) - links
        } else {
            (a & b) | ((a | b) - links)
        }
    };
    let only_of_second = second
        .watchers
        .iter()
        .filter(|&&cell| links.len() > 1 && first.watched[cell].is_empty());
    let cells = first.watchers.iter().chain(only_of_second);
    Effect::strike(cells.flat_map(|&cell| {
        lost(cell)
            .iter()
            .map(move |digit| Candidate::new(cell, digit))
    }))
}

fn proof(sheet: &Sheet, sets: [&AlmostLockedSet; 2], links: LineSet) -> Proof {
    let linking = words::digits(links, "and");
    let conclusion = if links.len() == 1 {
        let struck: LineSet = effect(sets, links)
            .strikes
            .iter()
            .map(|strike| strike.digit)
            .collect();
        let holders = |digit: usize| {
            let cells = union_of(sets)
                .into_iter()
                .filter(|&cell| sheet.marks[cell].contains(digit));
            format!(
                "one of {} is {digit}",
                sheet.cell_names(&cells.collect::<Vec<_>>(), "and")
            )
        };
        format!(
            "Every {linking} of one set sees every {linking} of the other, so one set lacks {linking} and holds all its other candidates. Thus {}",
            words::listed(struck.iter().map(holders), "and")
        )
    } else {
        format!(
            "For both {linking}, every place in one set sees every place in the other. Each set therefore holds one of these two digits and all its other candidates, and the sets hold both {linking} between them"
        )
    };
    let cells = union_of(sets);
    Proof {
        reason: format!(
            "Two sets each have one more candidate than cells: {}; and {}. {conclusion}",
            sets[0].in_words(sheet),
            sets[1].in_words(sheet)
        ),
        candidates: sheet
            .among(cells.iter().copied(), sets[0].digits | sets[1].digits)
            .collect(),
        cells,
        ..Proof::default()
    }
}

/// The cells of two sets, which may overlap.
fn union_of([first, second]: [&AlmostLockedSet; 2]) -> Vec<usize> {
    let others = second
        .cells
        .iter()
        .filter(|cell| !first.cells.contains(cell));
    first.cells.iter().chain(others).copied().collect()
}
