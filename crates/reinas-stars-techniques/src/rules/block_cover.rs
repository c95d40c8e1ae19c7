//! Block Cover: a unit fits in just as many blocks as it needs stars.
//!
//! ```text
//!     A A . .
//!     A A * .      Region A needs two stars, and the `*` is its only square outside one block.
//! ```
//!
//! A block holds one star at most, so each must hold one. A block with one open square has its star
//! there, and a square that touches all the open squares of a block has none.

use crate::bits::Bits;
use crate::blocks::cover;
use crate::board::Board;
use crate::position::{Change, Position};
use crate::rule::{Reason, Rule};
use crate::words::{blocks, form};

pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: Board::all_units,
        find: |position, unit| find(position, position.open_in(unit), position.need(unit)),
        tell: |position, unit, change| tell(position, &[unit], change),
    }
}

/// What follows if the squares `open` hold `need` stars and fit in as many blocks.
pub(super) fn find<const W: usize>(
    position: &Position<W>,
    open: Bits<W>,
    need: usize,
) -> Option<Change<W>> {
    let (mut places, mut strikes) = (Bits::EMPTY, Bits::EMPTY);
    for block in cover(&position.board, open, need) {
        if block.first() == block.last() {
            places = places | block;
        } else {
            strikes = strikes | position.starvers(block, 1, Position::neighbours);
        }
    }
    Change::placing(places).or(Change::striking(strikes))
}

/// The blocks that cover `units`, and a clause that says so.
pub(super) fn premise<const W: usize>(
    position: &Position<W>,
    units: &[usize],
) -> (Vec<Bits<W>>, String) {
    let open = position.open & position.board.squares_of(units.iter().copied());
    let groups: Vec<_> = cover(
        &position.board,
        open,
        position.need_of(units.iter().copied()),
    )
    .collect();
    let fits = form(units.len(), "fits", "fit");
    let clause = format!(
        "{} and {fits} in {}",
        position.needs(units),
        blocks(groups.len())
    );
    (groups, clause)
}

pub(super) fn tell<const W: usize>(
    position: &Position<W>,
    units: &[usize],
    change: Change<W>,
) -> Reason<W> {
    let (groups, premise) = premise(position, units);
    let conclusion = if change.places.is_empty() {
        position.a_star_would(change, "touch every square of one block")
    } else {
        format!("So {}.", position.conclusion(change))
    };
    let each = form(groups.len(), "which holds it", "which hold one each");
    let text = format!(
        "{premise} ({}), {each}. {conclusion}",
        position.name_groups(&groups)
    );
    Reason::new(text, position.board.squares_of(units.iter().copied())).with_groups(groups)
}
