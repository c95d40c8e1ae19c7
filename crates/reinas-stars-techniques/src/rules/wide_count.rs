//! Wide Count: Undercounting or Overcounting on a band of five lines or more.
//!
//! ```text
//!     A A B C C      Regions A to E have no open square outside these five columns.
//!     x B B x C
//!     D D E E E
//! ```
//!
//! The reasons are those of the two narrow techniques. Only the looking is harder.

use super::overcounting;
use super::undercounting::{self, NARROW};
use crate::rule::Rule;

pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: |board| board.bands_of(NARROW + 1, usize::MAX),
        find: |position, band| {
            undercounting::find(position, band).or_else(|| overcounting::find(position, band))
        },
        tell: |position, band, change| match undercounting::find(position, band) {
            Some(_) => undercounting::tell(position, band, change),
            None => overcounting::tell(position, band, change),
        },
    }
}
