//! Squeeze: two neighbouring lines fit in just as many blocks as they need stars.
//!
//! ```text
//!     A A . B B . C C . *      These two rows need four stars. Three blocks cover all their
//!     A A . B B . C C . .      open squares but the last.
//! ```
//!
//! This is Block Cover for two lines at once. A block is two lines wide, so a pair of lines fits in
//! fewer blocks than the two would one by one.

use super::block_cover;
use crate::rule::Rule;
use crate::tally::lines_of;

pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: |board| board.bands_of(2, 2),
        find: |position, band| {
            let band = position.band(band)?;
            block_cover::find(
                position,
                position.open & band.squares,
                position.need_of(band.lines.clone()),
            )
        },
        tell: |position, band, change| {
            block_cover::tell(
                position,
                &lines_of(position, &position.board.bands[band]),
                change,
            )
        },
    }
}
