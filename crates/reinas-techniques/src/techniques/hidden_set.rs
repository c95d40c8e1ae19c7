//! If k digits have only k places in a unit, those cells hold no other digit.

use reinas_core::LineSet;

use crate::found::Found;
use crate::sheet::{Sheet, only};
use crate::step::{Candidate, Effect, Proof};
use crate::technique::Technique;
use crate::{subsets, words};

#[derive(Clone, Copy)]
struct HiddenSet {
    unit: usize,
    digits: LineSet,
    positions: LineSet,
}

impl HiddenSet {
    /// Visits the hidden sets of `size` in the units with more than `least_open` open cells.
    fn for_each(sheet: &Sheet, size: usize, least_open: usize, mut visit: impl FnMut(Self)) {
        let mut members = Vec::new();
        for unit in sheet
            .geometry
            .all_units()
            .filter(|&unit| sheet.open_in(unit).len() > least_open)
        {
            subsets::keep_small(
                &mut members,
                sheet
                    .digits()
                    .map(|digit| (digit, sheet.places(unit, digit))),
                size,
            );
            subsets::for_each(
                &members,
                size,
                LineSet::EMPTY,
                size,
                &mut |digits, positions| {
                    visit(Self {
                        unit,
                        digits,
                        positions,
                    })
                },
            );
        }
    }

    fn effect(self, sheet: &Sheet) -> Effect {
        let others = LineSet::below(LineSet::CAPACITY) - self.digits;
        Effect::strike(sheet.among(sheet.cells_at(self.unit, self.positions), others))
    }

    fn proof(self, sheet: &Sheet, ending: &str) -> Proof {
        let cells: Vec<_> = sheet.cells_at(self.unit, self.positions).collect();
        Proof {
            reason: format!(
                "In {}, {} can only go in {}{ending}",
                sheet.unit_name(self.unit),
                words::digits(self.digits, "and"),
                sheet.cell_names(&cells, "and")
            ),
            candidates: sheet.among(cells, self.digits).collect(),
            cells: sheet.geometry.units[self.unit].clone(),
            ..Proof::default()
        }
    }
}

pub(super) fn search(sheet: &Sheet, size: usize, technique: Technique, found: &mut Found<'_>) {
    // In a fuller unit, the other cells are a naked set that is no larger.
    let least_open = if found.is_listing() { size } else { 2 * size };
    HiddenSet::for_each(sheet, size, least_open, |set| {
        found.add(technique, || set.effect(sheet), || set.proof(sheet, ""))
    });
}

/// Finds a hidden set that at once leaves another digit one place in its unit. It needs no pencil marks.
pub(super) fn direct(sheet: &Sheet, size: usize, technique: Technique, found: &mut Found<'_>) {
    HiddenSet::for_each(sheet, size, size, |set| {
        for digit in sheet.digits() {
            let places = sheet.places(set.unit, digit);
            if let Some(position) = only(places - set.positions)
                && only(places).is_none()
            {
                let placed = Candidate::new(sheet.geometry.units[set.unit][position], digit);
                found.add(
                    technique,
                    || Effect::place(placed),
                    || set.proof(sheet, &format!(", which leaves {digit} one place there")),
                );
            }
        }
    });
}
