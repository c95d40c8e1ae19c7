//! Starved Unit: a star would leave a unit with fewer open squares than it needs stars.
//!
//! ```text
//!     A . . x      Region A needs a star. A star on the `x` would fill the row of one of its squares,
//!     . . A .      and touch the other.
//! ```
//!
//! The unit could then never be filled. This is harder to see than Touching Square, since the star
//! also acts from afar, through the units that it fills.

use super::touching_square;
use crate::board::Board;
use crate::position::{Change, Position};
use crate::rule::{Reason, Rule};
use crate::words::list;

pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: Board::all_units,
        find: |position, unit| {
            Change::striking(position.starvers(
                position.open_in(unit),
                position.need(unit),
                Position::rivals,
            ))
        },
        tell,
    }
}

fn tell<const W: usize>(position: &Position<W>, unit: usize, change: Change<W>) -> Reason<W> {
    let (board, open) = (&*position.board, position.open_in(unit));
    let acts_from_afar = |&filled: &usize| {
        let mut stars = (change.strikes & board.units[filled]).iter();
        position.need(filled) == 1
            && stars.any(|star| board.units[filled].meets(open - board.around[star].near))
    };
    let filled = board.all_units().filter(acts_from_afar);
    let means = match list(filled.map(|unit| position.name_units(&[unit])), "or") {
        names if names.is_empty() => names,
        names => format!(", by touch or by filling {names}"),
    };
    touching_square::tell(position, unit, change, "rule out", &means)
}
