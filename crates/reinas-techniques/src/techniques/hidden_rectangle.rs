//! Hidden rectangle. Four cells in two rows, two columns and two boxes are open. One corner
//! can only be x or y, and in the row and the column of the opposite corner, x has no place outside
//! the rectangle.
//!
//! ```text
//! xy    xy+      +     other candidates
//!        |       =, |  the only two places of x in a line
//! xy+ = xy+
//! ```
//!
//! If the opposite corner were y, both its neighbours would be x and the first corner y. The two
//! digits could then be swapped for a second solution. The puzzle has one, so that corner is not y.
//!
//! If the written digits alone allow just one solution, it does not matter whether the pencil marks
//! still permit the swap. Otherwise they must, since the marks may be what rules the second solution out.

use super::conjugate_pairs::ConjugatePair;
use crate::found::Found;
use crate::sheet::Sheet;
use crate::step::{Effect, Proof};
use crate::technique::Technique;
use crate::words;

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    let geometry = sheet.geometry;
    for digit in sheet.digits() {
        let in_columns = ConjugatePair::among(sheet, geometry.columns(), digit);
        for across in ConjugatePair::among(sheet, geometry.rows(), digit) {
            for &down in in_columns.iter().filter(|down| down.from == across.from) {
                conclude(sheet, across, down, found);
            }
        }
    }
}

/// Adds the step, if there is one, of the rectangle that two pairs span from their common cell.
fn conclude(sheet: &Sheet, across: ConjugatePair, down: ConjugatePair, found: &mut Found<'_>) {
    let (geometry, digit, opposite) = (sheet.geometry, across.digit, across.from);
    // The fourth corner has the row of one far end and the column of the other.
    let first = across.to + down.to - opposite;
    let corners = [first, across.to, opposite, down.to];
    let pair = sheet.marks[first];
    let shares_box = |cell: usize| geometry.box_of(cell) == geometry.box_of(opposite);
    let is_in_two_boxes = shares_box(across.to) != shares_box(down.to);
    let all_have_pair = corners
        .iter()
        .all(|&cell| (pair - sheet.marks[cell]).is_empty());
    if pair.len() != 2
        || !pair.contains(digit)
        || !is_in_two_boxes
        || !(all_have_pair || sheet.digits_suffice)
    {
        return;
    }
    let proof = || {
        let other = words::digits(pair.without(digit), "or");
        Proof {
            reason: format!(
                "Cell {} can only be {}, and {digit} can go {}, and {}. If {} were {other}, then {} would hold {} in two boxes, and swapping them would give the puzzle a second solution",
                sheet.cell_name(first),
                words::digits(pair, "or"),
                across.places_in_words(sheet),
                down.places_in_words(sheet),
                sheet.cell_name(opposite),
                sheet.cell_names(&corners, "and"),
                words::digits(pair, "and"),
            ),
            cells: corners.into(),
            candidates: sheet.among(corners, pair).collect(),
            links: vec![across.link(), down.link()],
            ..Proof::default()
        }
    };
    found.add(
        Technique::HiddenRectangle,
        || Effect::strike(sheet.among([opposite], pair.without(digit))),
        proof,
    );
}
