//! If k cells of a unit have only k digits between them, no other cell of the unit holds those.

use reinas_core::LineSet;

use crate::found::Found;
use crate::sheet::Sheet;
use crate::step::{Effect, Proof};
use crate::technique::Technique;
use crate::{subsets, words};

pub(super) fn search(sheet: &Sheet, size: usize, technique: Technique, found: &mut Found<'_>) {
    let mut members = Vec::new();
    // In a fuller unit, the other cells are a smaller hidden set.
    let least_open = if found.is_listing() {
        size + 1
    } else {
        2 * size
    };
    for unit in sheet
        .geometry
        .all_units()
        .filter(|&unit| sheet.open_in(unit).len() >= least_open)
    {
        let open = sheet.open_in(unit);
        subsets::keep_small(&mut members, marks_at(sheet, unit, open), size);
        subsets::for_each(
            &members,
            size,
            LineSet::EMPTY,
            size,
            &mut |positions, digits| {
                let proof = || {
                    let cells: Vec<_> = sheet.cells_at(unit, positions).collect();
                    Proof {
                        reason: format!(
                            "In {}, {} hold {} between them",
                            sheet.unit_name(unit),
                            sheet.cell_names(&cells, "and"),
                            words::digits(digits, "and")
                        ),
                        candidates: sheet.among(cells.iter().copied(), digits).collect(),
                        cells,
                        ..Proof::default()
                    }
                };
                found.add(
                    technique,
                    || Effect::strike(sheet.among(sheet.cells_at(unit, open - positions), digits)),
                    proof,
                );
            },
        );
    }
}

/// Lists each of these positions of `unit`, with its candidates.
pub(super) fn marks_at(
    sheet: &Sheet,
    unit: usize,
    positions: LineSet,
) -> impl Iterator<Item = (usize, LineSet)> {
    positions
        .iter()
        .map(move |position| (position, sheet.marks[sheet.geometry.units[unit][position]]))
}

/// Finds the naked sets in `unit` of which one member is not known: at least one of `cells` holds one of
/// `digits`. Shows `visit` the other members, the set's digits, and what it strikes.
pub(super) fn with_unknown_member(
    sheet: &Sheet,
    unit: usize,
    cells: &[usize],
    digits: LineSet,
    size: usize,
    visit: &mut impl FnMut(&[usize], LineSet, Effect),
) {
    let is_other = |&position: &usize| !cells.contains(&sheet.geometry.units[unit][position]);
    let others: LineSet = sheet.open_in(unit).iter().filter(is_other).collect();
    let mut members = Vec::new();
    subsets::keep_small(&mut members, marks_at(sheet, unit, others), size);
    subsets::for_each(
        &members,
        size - 1,
        digits,
        size,
        &mut |positions, digits| {
            let partners: Vec<_> = sheet.cells_at(unit, positions).collect();
            visit(
                &partners,
                digits,
                Effect::strike(sheet.among(sheet.cells_at(unit, others - positions), digits)),
            );
        },
    );
}
