//! Last Squares: a unit has just as many open squares as it needs stars.
//!
//! ```text
//!     . * . . *      This row needs two stars, and its other squares are crossed out.
//! ```
//!
//! If one of the squares stayed empty, the unit would be a star short.

use crate::board::Board;
use crate::position::{Change, Position};
use crate::rule::{Reason, Rule};

pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: Board::all_units,
        find,
        tell,
    }
}

fn find<const W: usize>(position: &Position<W>, unit: usize) -> Option<Change<W>> {
    let open = position.open_in(unit);
    Change::placing(open).filter(|_| open.len() == position.need(unit))
}

fn tell<const W: usize>(position: &Position<W>, unit: usize, change: Change<W>) -> Reason<W> {
    let text = format!(
        "{} and has only {} left, so {}.",
        position.needs(&[unit]),
        position.all_of(position.open_in(unit)),
        position.conclusion(change)
    );
    Reason::new(text, position.board.units[unit])
}
