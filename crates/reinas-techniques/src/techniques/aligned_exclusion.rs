//! Aligned pair and triplet exclusion. List every way to fill two or three cells, and drop the ways
//! that take all candidates from a cell that sees them all. A candidate in no way that is left is false.

use reinas_core::LineSet;

use crate::found::Found;
use crate::sheet::Sheet;
use crate::step::{Candidate, Effect, Proof};
use crate::technique::Technique;

/// The cells with few candidates, and for each open cell a bit for each of those that it sees.
struct Excluders {
    cells: Vec<usize>,
    seen_by: Vec<(usize, u128)>,
}

impl Excluders {
    /// A 9x9 has room for all. A larger grid uses its first 128.
    fn new(sheet: &Sheet, most_digits: usize) -> Self {
        let small = sheet
            .open_cells()
            .filter(|&cell| (2..=most_digits).contains(&sheet.marks[cell].len()));
        let cells: Vec<_> = small.take(u128::BITS as usize).collect();
        let mut seen = vec![0_u128; sheet.marks.len()];
        for (index, &cell) in cells.iter().enumerate() {
            for &peer in &sheet.geometry.peers[cell] {
                seen[peer] |= 1 << index;
            }
        }
        let seen_by = sheet
            .open_cells()
            .map(|cell| (cell, seen[cell]))
            .filter(|&(_, seen)| has_several(seen));
        Self {
            cells,
            seen_by: seen_by.collect(),
        }
    }

    fn members(&self, mut set: u128) -> impl Iterator<Item = usize> + Clone {
        std::iter::from_fn(move || {
            let cell = *self.cells.get(set.trailing_zeros() as usize)?;
            set &= set - 1;
            Some(cell)
        })
    }

    /// Each two cells that see several of the same, with the later cells and what the two see.
    fn pairs(&self) -> impl Iterator<Item = ([usize; 2], &[(usize, u128)], u128)> {
        let all = &self.seen_by;
        let pairs = (0..all.len())
            .flat_map(|first| (first + 1..all.len()).map(move |second| (first, second)));
        pairs
            .map(|(first, second)| {
                (
                    [all[first].0, all[second].0],
                    &all[second + 1..],
                    all[first].1 & all[second].1,
                )
            })
            .filter(|&(.., seen)| has_several(seen))
    }
}

/// With one excluder, the pattern is a simpler one.
fn has_several(set: u128) -> bool {
    set & set.wrapping_sub(1) != 0
}

pub(super) fn pairs(sheet: &Sheet, found: &mut Found<'_>) {
    let excluders = Excluders::new(sheet, 2);
    for (cells, _, seen) in excluders.pairs() {
        exclude(
            sheet,
            cells,
            excluders.members(seen),
            Technique::AlignedPairExclusion,
            found,
        );
    }
}

pub(super) fn triplets(sheet: &Sheet, found: &mut Found<'_>) {
    let excluders = Excluders::new(sheet, 3);
    for ([first, second], later, seen) in excluders.pairs() {
        for &(third, own) in later.iter().filter(|&&(_, own)| has_several(seen & own)) {
            // The scale knows only the triplets of which one is itself an excluder of another.
            let cells = [first, second, third];
            if cells.iter().any(|&cell| {
                sheet.marks[cell].len() <= 3
                    && cells.iter().any(|&other| sheet.geometry.sees(cell, other))
            }) {
                exclude(
                    sheet,
                    cells,
                    excluders.members(seen & own),
                    Technique::AlignedTripletExclusion,
                    found,
                );
            }
        }
        if later.len() > u128::BITS as usize && found.is_stopped() {
            return;
        }
    }
}

fn exclude<const COUNT: usize>(
    sheet: &Sheet,
    cells: [usize; COUNT],
    excluders: impl Iterator<Item = usize> + Clone,
    technique: Technique,
    found: &mut Found<'_>,
) {
    let all = cells
        .iter()
        .fold(LineSet::EMPTY, |all, &cell| all | sheet.marks[cell]);
    let excluders = excluders.filter(|&cell| (sheet.marks[cell] - all).is_empty());
    if excluders.clone().next().is_none() {
        return;
    }
    let is_allowed = |digits: &[usize; COUNT]| {
        let taken: LineSet = digits.iter().copied().collect();
        let clash =
            |a: usize, b: usize| digits[a] == digits[b] && sheet.geometry.sees(cells[a], cells[b]);
        excluders
            .clone()
            .all(|cell| !(sheet.marks[cell] - taken).is_empty())
            && (0..COUNT).all(|a| (0..a).all(|b| !clash(a, b)))
    };
    let mut unused = cells.map(|cell| sheet.marks[cell]);
    for_each_filling(sheet, &cells, &mut [0; COUNT], 0, &mut |digits| {
        if (0..COUNT).any(|index| unused[index].contains(digits[index])) && is_allowed(digits) {
            unused = std::array::from_fn(|index| unused[index].without(digits[index]));
        }
    });
    let false_ones = cells
        .iter()
        .zip(unused)
        .flat_map(|(&cell, digits)| digits.iter().map(move |digit| Candidate::new(cell, digit)));
    let proof = || {
        let excluders: Vec<_> = excluders.clone().collect();
        Proof {
            reason: format!(
                "Of the ways to fill {}, those that repeat a digit in a unit or leave {} with none are impossible",
                sheet.cell_names(&cells, "and"),
                sheet.cell_names(&excluders, "or")
            ),
            candidates: sheet.among(excluders.iter().copied(), all).collect(),
            cells: [&cells[..], &excluders].concat(),
            ..Proof::default()
        }
    };
    found.add(technique, || Effect::strike(false_ones), proof);
}

fn for_each_filling<const COUNT: usize>(
    sheet: &Sheet,
    cells: &[usize; COUNT],
    digits: &mut [usize; COUNT],
    filled: usize,
    visit: &mut impl FnMut(&[usize; COUNT]),
) {
    for digit in sheet.marks[cells[filled]].iter() {
        digits[filled] = digit;
        if filled + 1 == COUNT {
            visit(digits);
        } else {
            for_each_filling(sheet, cells, digits, filled + 1, visit);
        }
    }
}
