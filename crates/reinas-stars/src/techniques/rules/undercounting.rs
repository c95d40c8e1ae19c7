//! Undercounting: the regions that lie within a band need all its stars.
//!
//! ```text
//!     A A x B x      Regions A and B have no open square outside these two rows.
//!     x A x B B
//! ```
//!
//! The stars of those regions fill the band, and leave none for its other squares.

use crate::techniques::position::{Change, Position};
use crate::techniques::rule::{Reason, Rule};
use crate::techniques::tally::{Tally, lines_of, tell_containment};

/// The most lines that a player takes in at a glance.
pub(super) const NARROW: usize = 4;

pub(in crate::techniques) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: |board| board.bands_of(2, NARROW),
        find,
        tell,
    }
}

pub(super) fn find<const W: usize>(position: &Position<W>, band: usize) -> Option<Change<W>> {
    let tally = Tally::new(position, position.band(band)?);
    Change::striking(tally.open - tally.inside.open).filter(|_| tally.inside.need == tally.need)
}

pub(super) fn tell<const W: usize>(
    position: &Position<W>,
    band: usize,
    change: Change<W>,
) -> Reason<W> {
    let band = &position.board.bands[band];
    let regions = Tally::new(position, band).inside.units(position);
    tell_containment(position, &regions, &lines_of(position, band), change)
}
