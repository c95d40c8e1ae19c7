//! Finned Count: a star would at once leave a band with too many stars or too few.
//!
//! ```text
//!     A A B B C C      Region C lies in these two rows but for its *fin*, the `c`. A star on the `x`
//!     A A B B . .      would rule out the fin, and leave three regions in two rows.
//!     . . . . x c
//! ```
//!
//! It is a What-If with no link: the star alone makes a count or a Squeeze fail.

use super::what_if;
use crate::bits::Bits;
use crate::dead_end::DeadEnd;
use crate::position::{Change, Position};
use crate::rule::Rule;

pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: |board| 0..board.around.len(),
        find,
        tell: |position, square, _| what_if::tell_chain(position, square, Vec::new()),
    }
}

fn find<const W: usize>(position: &Position<W>, square: usize) -> Option<Change<W>> {
    let is_tried = position.open.contains(square) && position.board.meter.check_clock().is_ok();
    let fails = is_tried && DeadEnd::find(&position.with_star(square)).is_some();
    Change::striking(Bits::of(square)).filter(|_| fails)
}
