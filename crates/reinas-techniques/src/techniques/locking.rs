//! Locked candidates. If a digit's places in one unit all lie in a second, it cannot go elsewhere in
//! the second. From a box to a line that is *pointing*, and from a line to a box *claiming*.

use crate::found::Found;
use crate::sheet::{Sheet, just};
use crate::step::{Candidate, Effect, Proof};
use crate::technique::Technique;

/// The places of `digit` in `unit` all lie in `crossing`.
#[derive(Clone, Copy)]
struct Lock {
    unit: usize,
    crossing: usize,
    digit: usize,
}

impl Lock {
    /// Visits the locks that rule some candidate out.
    fn for_each(sheet: &Sheet, mut visit: impl FnMut(Self)) {
        let geometry = sheet.geometry;
        for unit in geometry
            .all_units()
            .filter(|&unit| !sheet.open_in(unit).is_empty())
        {
            for digit in sheet.digits() {
                let mut cells = sheet.cells_of(unit, digit);
                let (Some(first), Some(second)) = (cells.next(), cells.next()) else {
                    continue;
                };
                let is_shared =
                    |&(other, _): &(usize, usize)| other != unit && geometry.holds(other, second);
                if let Some((crossing, _)) = geometry.units_of[first].into_iter().find(is_shared)
                    && cells.all(|cell| geometry.holds(crossing, cell))
                    && sheet.places(crossing, digit).len() > sheet.places(unit, digit).len()
                {
                    visit(Self {
                        unit,
                        crossing,
                        digit,
                    });
                }
            }
        }
    }

    fn is_pointing(self, sheet: &Sheet) -> bool {
        sheet.geometry.boxes().contains(&self.unit)
    }

    fn ruled_out(self, sheet: &Sheet) -> impl Iterator<Item = usize> {
        sheet
            .cells_of(self.crossing, self.digit)
            .filter(move |&cell| !sheet.geometry.holds(self.unit, cell))
    }

    fn proof(self, sheet: &Sheet, ending: &str) -> Proof {
        let Self {
            unit,
            crossing,
            digit,
        } = self;
        Proof {
            reason: format!(
                "In {}, {digit} can only go in {}{ending}",
                sheet.unit_name(unit),
                sheet.unit_name(crossing)
            ),
            cells: sheet.geometry.units[unit].clone(),
            candidates: sheet
                .among(sheet.cells_of(unit, digit), just(digit))
                .collect(),
            ..Proof::default()
        }
    }
}

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    Lock::for_each(sheet, |lock| {
        let technique = if lock.is_pointing(sheet) {
            Technique::Pointing
        } else {
            Technique::Claiming
        };
        found.add(
            technique,
            || Effect::strike(sheet.among(lock.ruled_out(sheet), just(lock.digit))),
            || lock.proof(sheet, ""),
        );
    });
}

/// Finds a lock that at once leaves the digit one place in a unit of the first one's kind. It needs no pencil marks.
pub(super) fn direct(sheet: &Sheet, found: &mut Found<'_>) {
    let geometry = sheet.geometry;
    Lock::for_each(sheet, |lock| {
        let technique = if lock.is_pointing(sheet) {
            Technique::DirectPointing
        } else {
            Technique::DirectClaiming
        };
        let is_alike =
            |&(unit, _): &(usize, usize)| unit / geometry.size == lock.unit / geometry.size;
        for (third, _) in lock
            .ruled_out(sheet)
            .filter_map(|cell| geometry.units_of[cell].into_iter().find(is_alike))
        {
            let mut left = sheet
                .cells_of(third, lock.digit)
                .filter(|&cell| !geometry.holds(lock.crossing, cell));
            if let (Some(cell), None) = (left.next(), left.next()) {
                let proof = || {
                    lock.proof(
                        sheet,
                        &format!(", which leaves it one place in {}", sheet.unit_name(third)),
                    )
                };
                found.add(
                    technique,
                    || Effect::place(Candidate::new(cell, lock.digit)),
                    proof,
                );
            }
        }
    });
}
