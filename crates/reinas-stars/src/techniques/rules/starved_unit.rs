//! Starved Unit: a star would leave a unit with fewer open squares than it needs stars.
//!
//! ```text
//!     . x x .
//!     x A A x      Region A needs a star, and a star on any `x` would rule out both its squares.
//!     . x x .
//! ```
//!
//! The unit could then never be filled, so the square has no star.

use crate::techniques::board::Board;
use crate::techniques::position::{Change, Position};
use crate::techniques::rule::{Reason, Rule};

pub(in crate::techniques) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: Board::all_units,
        find,
        tell,
    }
}

fn find<const W: usize>(position: &Position<W>, unit: usize) -> Option<Change<W>> {
    let open = position.open_in(unit);
    open.first()?;
    Change::striking(position.starvers(open, position.need(unit)))
}

fn tell<const W: usize>(position: &Position<W>, unit: usize, change: Change<W>) -> Reason<W> {
    let (open, needs) = (position.open_in(unit), position.needs(&[unit]));
    let (premise, harm) = match (position.need(unit), open.len()) {
        (1, 2) => (
            format!("{needs}, on {}", position.any_of(open)),
            "rule out both",
        ),
        (1, _) => (
            format!("{needs}, on {}", position.any_of(open)),
            "rule out all of them",
        ),
        _ => (
            format!("{needs} among {}", position.all_of(open)),
            "leave too few of them",
        ),
    };
    let text = format!("{premise}. {}", position.a_star_would(change.strikes, harm));
    Reason::new(text, position.board.units[unit]).with_groups(vec![open])
}
