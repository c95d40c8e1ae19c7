//! Starved Unit: a star would leave a unit with fewer open squares than it needs stars.
//!
//! ```text
//!     A . . x      Region A needs a star. A star on the `x` would fill the row of one of its squares,
//!     . . A .      and touch the other.
//! ```
//!
//! The unit could then never be filled. This is harder to see than Touching Square, since the star
//! also acts from afar, through the units that it fills.

use super::touching_square::tell;
use crate::techniques::board::Board;
use crate::techniques::position::{Change, Position};
use crate::techniques::rule::Rule;

pub(in crate::techniques) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: Board::all_units,
        find: |position, unit| {
            Change::striking(position.starvers(
                position.open_in(unit),
                position.need(unit),
                Position::rivals,
            ))
        },
        tell: |position, unit, change| tell(position, unit, change, "rule out"),
    }
}
