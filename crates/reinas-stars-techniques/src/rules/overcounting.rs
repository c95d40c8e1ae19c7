//! Overcounting: a band needs all the stars of the regions that reach it.
//!
//! ```text
//!     A A A B B      The first two rows have open squares only in regions A and B.
//!     A A B B B
//!     x . . x x      The `x` are the other squares of those regions.
//! ```
//!
//! The stars of the band fill those regions, and leave none for their other squares.

use super::undercounting::NARROW;
use crate::position::{Change, Position};
use crate::rule::{Reason, Rule};
use crate::tally::{Tally, lines_of, regions_reaching, tell_containment};

pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: |board| board.bands_of(1, NARROW),
        find,
        tell,
    }
}

pub(super) fn find<const W: usize>(position: &Position<W>, band: usize) -> Option<Change<W>> {
    let band = position.band(band)?;
    let tally = Tally::new(position, band);

    if tally.reaching != tally.band || tally.inside == tally.band {
        return None;
    }
    let regions = position.board.squares_of(regions_reaching(position, band));
    Change::striking(position.open & (regions - band.squares))
}

pub(super) fn tell<const W: usize>(
    position: &Position<W>,
    band: usize,
    change: Change<W>,
) -> Reason<W> {
    let band = &position.board.bands[band];
    let regions: Vec<_> = regions_reaching(position, band).collect();
    tell_containment(position, &lines_of(position, band), &regions, change)
}
