//! Skyscraper. A digit has two places in each of two parallel lines, and one place of each, the
//! *base*, lies in the same crossing line.
//!
//! ```text
//! T . . | . * *      T  the tops
//! . * * | T . .      B  the bases
//! ------+------      *  the cells that see both tops
//! B . . | B . .
//! ```
//!
//! At most one base holds the digit, so at least one top does, and a cell that sees both tops does not.

use super::conjugate_pairs::{ConjugatePair, add_joined};
use crate::found::Found;
use crate::sheet::Sheet;
use crate::technique::Technique;

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    let geometry = sheet.geometry;
    for digit in sheet.digits() {
        for lines in [geometry.rows(), geometry.columns()] {
            let crossing = |cell: usize| {
                if lines == geometry.rows() {
                    geometry.column_of(cell)
                } else {
                    geometry.row_of(cell)
                }
            };
            let pairs = ConjugatePair::among(sheet, lines.clone(), digit);
            for &first in &pairs {
                for &second in pairs.iter().filter(|second| second.unit > first.unit) {
                    let base = crossing(first.from);
                    // With level tops, the pattern is an X-wing.
                    if base == crossing(second.from) && crossing(first.to) != crossing(second.to) {
                        add_joined(sheet, [first, second], base, Technique::Skyscraper, found);
                    }
                }
            }
        }
    }
}
