//! Touching Square: a square touches so many open squares of a unit that too few would be left.
//!
//! ```text
//!     x x .
//!     A A .      Region A needs a star, and each `x` touches both its squares.
//!     x x .
//! ```
//!
//! A star on the square would cross out all that it touches, and the unit could never be filled.

use crate::board::Board;
use crate::position::{Change, Position};
use crate::rule::{Reason, Rule};

pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: Board::all_units,
        find: |position, unit| {
            Change::striking(position.starvers(
                position.open_in(unit),
                position.need(unit),
                Position::neighbours,
            ))
        },
        tell: |position, unit, change| tell(position, unit, change, "touch", ""),
    }
}

/// Tells that a star would `take` too many open squares of `unit`, and by what `means`.
pub(super) fn tell<const W: usize>(
    position: &Position<W>,
    unit: usize,
    change: Change<W>,
    take: &str,
    means: &str,
) -> Reason<W> {
    let (open, needs) = (position.open_in(unit), position.needs(&[unit]));
    let (place, taken) = match (position.need(unit), open.len()) {
        (1, 2) => (format!(", on {}", position.any_of(open)), "both".into()),
        (1, count) => (
            format!(", on {}", position.any_of(open)),
            format!("all {count}"),
        ),
        (need, count) => (
            format!(" among {}", position.all_of(open)),
            format!(
                "at least {} of those {count}",
                (count + 1).saturating_sub(need)
            ),
        ),
    };
    let conclusion = position.a_star_would(change, &format!("{take} {taken}{means}"));
    Reason::new(
        format!("{needs}{place}. {conclusion}"),
        position.board.units[unit],
    )
    .with_groups(vec![open])
}
