//! Two-string kite. A digit has two places in a row and two in a column, and one place of each lies
//! in the same box.
//!
//! ```text
//! . K . | . E      K  the two places in one box
//! K . . | . .      E  the ends of the strings
//! ------+----      *  the cell that sees both ends
//! E . . | . *
//! ```
//!
//! The box holds the digit once, so at least one end holds it, and a cell that sees both ends does not.

use super::conjugate_pairs::{ConjugatePair, add_joined};
use crate::found::Found;
use crate::sheet::Sheet;
use crate::technique::Technique;

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    let geometry = sheet.geometry;
    for digit in sheet.digits() {
        let in_columns = ConjugatePair::among(sheet, geometry.columns(), digit);
        for across in ConjugatePair::among(sheet, geometry.rows(), digit) {
            let block = geometry.box_of(across.from);
            let leaves_box = |pair: &ConjugatePair| {
                geometry.box_of(pair.from) == block && geometry.box_of(pair.to) != block
            };
            for &down in &in_columns {
                if leaves_box(&across) && leaves_box(&down) && across.from != down.from {
                    add_joined(
                        sheet,
                        [across, down],
                        block,
                        Technique::TwoStringKite,
                        found,
                    );
                }
            }
        }
    }
}
