//! Confined Unit: all the open squares of one unit lie in another that needs as many stars.
//!
//! ```text
//!     x A A A x      Region A has no open square outside this row.
//! ```
//!
//! The stars of the first unit are also stars of the second, and they fill it.

use crate::board::Board;
use crate::position::{Change, Position};
use crate::rule::{Reason, Rule};
use crate::tally::tell_containment;

pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: Board::all_units,
        find,
        tell,
    }
}

fn outer_unit<const W: usize>(position: &Position<W>, unit: usize) -> Option<usize> {
    position.unit_filled_by(position.open_in(unit), position.need(unit))
}

fn find<const W: usize>(position: &Position<W>, unit: usize) -> Option<Change<W>> {
    Change::striking(position.open_in(outer_unit(position, unit)?) - position.open_in(unit))
}

fn tell<const W: usize>(position: &Position<W>, unit: usize, change: Change<W>) -> Reason<W> {
    tell_containment(
        position,
        &[unit],
        outer_unit(position, unit).as_slice(),
        change,
    )
}
