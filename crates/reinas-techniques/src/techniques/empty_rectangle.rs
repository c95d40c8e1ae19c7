//! Empty rectangle. A digit's places in a box lie on a cross of one row and one column, and a line
//! outside the box has just two places for it, one of them on an arm of the cross.
//!
//! ```text
//! . x . | . .      x  the places in the box
//! x . x | . N      N  the near end of the pair
//! ------+----      F  its far end
//! . * . | . F      *  the cell that loses the digit
//! ```
//!
//! If F holds the digit, * does not. Otherwise N holds it, which leaves the box only its places on
//! the other arm, and * sees those too.

use super::conjugate_pairs::ConjugatePair;
use crate::found::Found;
use crate::sheet::{Sheet, just};
use crate::step::{Effect, Proof};
use crate::technique::Technique;

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    let geometry = sheet.geometry;
    for digit in sheet.digits() {
        let in_columns = ConjugatePair::among(sheet, geometry.columns(), digit);
        let in_rows = ConjugatePair::among(sheet, geometry.rows(), digit);
        for block in geometry.boxes() {
            for &pair in &in_columns {
                let arm = geometry.row_of(pair.from);
                conclude(sheet, block, pair, [arm, geometry.row_of(pair.to)], found);
            }
            for &pair in &in_rows {
                let arm = geometry.column_of(pair.from);
                conclude(
                    sheet,
                    block,
                    pair,
                    [arm, geometry.column_of(pair.to)],
                    found,
                );
            }
        }
    }
}

/// Adds the step, if there is one, where the pair's near end lies in `arm` and its far end in the parallel `far_line`.
fn conclude(
    sheet: &Sheet,
    block: usize,
    pair: ConjugatePair,
    [arm, far_line]: [usize; 2],
    found: &mut Found<'_>,
) {
    let (geometry, digit) = (sheet.geometry, pair.digit);
    let places = || sheet.cells_of(block, digit);
    if geometry.holds(block, pair.from) || !places().any(|cell| geometry.holds(arm, cell)) {
        return;
    }
    let off_arm = || places().filter(|&cell| !geometry.holds(arm, cell));
    let Some(first) = off_arm().next() else {
        return;
    };
    let other_arm = if geometry.rows().contains(&arm) {
        geometry.column_of(first)
    } else {
        geometry.row_of(first)
    };
    if !off_arm().all(|cell| geometry.holds(other_arm, cell)) {
        return;
    }
    let target = sheet
        .cells_of(far_line, digit)
        .filter(|&cell| geometry.holds(other_arm, cell) && !geometry.holds(block, cell));
    let proof = || {
        let [box_name, arm, other_arm] = [block, arm, other_arm].map(|unit| sheet.unit_name(unit));
        let [near, far] = [pair.from, pair.to].map(|cell| sheet.cell_name(cell));
        let ends = [pair.from, pair.to];
        Proof {
            reason: format!(
                "The digit {digit} can go in {box_name} only in {arm} or {other_arm}, and {}. Either {far} is {digit}, or {near} is and {box_name} has its {digit} in {other_arm}",
                pair.places_in_words(sheet)
            ),
            cells: [&geometry.units[block][..], &ends].concat(),
            candidates: sheet.among(places().chain(ends), just(digit)).collect(),
            links: vec![pair.link()],
            ..Proof::default()
        }
    };
    found.add(
        Technique::EmptyRectangle,
        || Effect::strike(sheet.among(target, just(digit))),
        proof,
    );
}
