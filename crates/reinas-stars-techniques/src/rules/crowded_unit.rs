//! Crowded Unit: a star would leave a unit in fewer blocks than it needs stars.
//!
//! ```text
//!     A A A x      Region A needs two stars. A star on the `x` would leave it one block.
//!     A A A .
//! ```
//!
//! A block holds one star at most, so the unit could then never be filled.

use crate::blocks::crowders;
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
    // For a unit that needs one star, this is the same as Starved Unit.
    let need = Some(position.need(unit)).filter(|&need| need > 1)?;
    Change::striking(crowders(position, position.open_in(unit), need))
}

fn tell<const W: usize>(position: &Position<W>, unit: usize, change: Change<W>) -> Reason<W> {
    let (name, most) = (position.name_units(&[unit]), position.need(unit) - 1);
    let harm = format!("leave {name} room for {most} at most");
    let text = format!(
        "{}, and a 2x2 block holds only one. {}",
        position.needs(&[unit]),
        position.a_star_would(change, &harm)
    );
    Reason::new(text, position.board.units[unit]).with_groups(vec![position.open_in(unit)])
}
