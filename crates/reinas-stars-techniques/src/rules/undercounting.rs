//! Undercounting: the regions that lie within a band need all its stars.
//!
//! ```text
//!     A A x B x      Regions A and B have no open square outside these two rows.
//!     x A x B B
//! ```
//!
//! The stars of those regions fill the band, and leave none for its other squares.

use crate::position::{Change, Position};
use crate::rule::{Reason, Rule};
use crate::tally::{Tally, lines_of, regions_inside, tell_containment};

/// The most lines that a player takes in at a glance.
pub(super) const NARROW: usize = 4;

pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: |board| board.bands_of(2, NARROW),
        find,
        tell,
    }
}

pub(super) fn find<const W: usize>(position: &Position<W>, band: usize) -> Option<Change<W>> {
    let band = position.band(band)?;
    let tally = Tally::new(position, band);
    // If every region that reaches the band lies inside it, there is nothing to cross out.
    if tally.inside != tally.band || tally.reaching == tally.band {
        return None;
    }
    let regions = position.board.squares_of(regions_inside(position, band));
    Change::striking(position.open & (band.squares - regions))
}

pub(super) fn tell<const W: usize>(
    position: &Position<W>,
    band: usize,
    change: Change<W>,
) -> Reason<W> {
    let band = &position.board.bands[band];
    let regions: Vec<_> = regions_inside(position, band).collect();
    tell_containment(position, &regions, &lines_of(position, band), change)
}
