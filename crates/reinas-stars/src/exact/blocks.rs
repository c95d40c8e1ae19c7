//! Blocks of 2x2 squares, and what follows when a block is known to have a star.
//!
//! A block holds one star at most. Its *members* are the live squares that it stands for. If one of
//! them has a star, a square that touches them all is empty, and a lone member is the star:
//!
//! ```text
//!   . x x . . . . . .
//!   x a a x . x b . c      If each of a, b and c has a star, every x is empty.
//!   . x x . . b x . .
//! ```

use super::facts::{COLUMNS, Group, bits};
use super::layout::Layout;
use super::trail::{Conflict, Reason, Trail};

/// The first, third, fifth and so on of each run of `squares`. No more stars than that fit in
/// `squares`, and the blocks that begin there cover them.
#[inline(always)]
pub(super) fn alternate(squares: u32) -> u32 {
    const EVEN: u32 = 0x5555_5555;
    let starts = squares & !(squares << 1);
    // A carry clears each run that starts at an even position, and leaves the others.
    let odd_runs = squares.wrapping_add(starts & EVEN);
    squares & (EVEN ^ odd_runs)
}

/// Blocks that stand side by side on one line and the next. It is described as if lines were rows.
#[derive(Clone, Copy, Default)]
pub(super) struct Strip {
    pub(super) line: usize,
    /// The left column of each block.
    pub(super) corners: u32,
    /// The members of the blocks, in each of the two lines.
    pub(super) members: [u32; 2],
}

impl Strip {
    /// The fewest blocks that cover `members`.
    #[inline(always)]
    pub(super) fn covering(line: usize, members: [u32; 2]) -> Self {
        Self {
            line,
            corners: alternate(members[0] | members[1]),
            members,
        }
    }

    #[inline(always)]
    pub(super) fn columns(self) -> u32 {
        self.corners | self.corners << 1
    }

    /// What follows if every block has a star: the empty squares of four lines, from the one before
    /// the strip, and the stars of its own two lines.
    #[inline(always)]
    fn consequences(self) -> ([Group; 4], [Group; 2]) {
        let Self {
            line,
            corners,
            members: [upper, lower],
        } = self;
        let upper_only = corners & !(lower | lower >> 1);
        let lower_only = corners & !(upper | upper >> 1);
        let left_only = corners & !((upper | lower) >> 1);
        let right_only = corners & !(upper | lower);
        let columns = |blocks: u32| blocks | blocks << 1;
        let beside = |blocks: u32| (blocks & left_only) >> 1 | (blocks & right_only) << 2;
        let along = |blocks: u32| columns(blocks) | beside(blocks);
        let around = |members: u32| columns(corners) & !members | beside(corners);
        let lone = columns((upper_only | lower_only) & (left_only | right_only));
        // The rows must not run over into the columns, nor the other way round.
        let empties = |other: usize, squares: u32| {
            let is_on_board = other / COLUMNS == line / COLUMNS;
            Group::empties(other % (2 * COLUMNS), if is_on_board { squares } else { 0 })
        };
        let empties = [
            empties(line.wrapping_sub(1), along(upper_only)),
            Group::empties(line, around(upper)),
            empties(line + 1, around(lower)),
            empties(line + 2, along(lower_only)),
        ];
        (
            empties,
            [
                Group::stars(line, upper & lone),
                Group::stars(line + 1, lower & lone),
            ],
        )
    }

    /// Whether a star in every block tells anything new.
    #[inline(always)]
    pub(super) fn has_news(self, trail: &Trail) -> bool {
        let (empties, stars) = self.consequences();
        let add = |news: u32, group: &Group| news | group.outside(&trail.known).squares;
        empties.iter().fold(stars.iter().fold(0, add), add) != 0
    }

    /// Draws the consequences of a star in every block. `reason` must prove that each block has one
    /// among the squares of `unit`, which has a word for each of the two lines.
    #[inline(always)]
    pub(super) fn fill(
        self,
        layout: &Layout,
        trail: &mut Trail,
        reason: Reason,
        unit: [u32; 2],
    ) -> Result<(), Conflict> {
        let [upper, lower] = [0, 1].map(|at| trail.known.stars(self.line + at) & self.members[at]);
        let starred = upper | lower;
        for corner in bits(self.corners & !(starred | starred >> 1)) {
            let members = self.members.map(|squares| squares & 3 << corner);
            let block = Self {
                corners: 1 << corner,
                members,
                ..self
            };
            if block.has_news(trail) {
                let rest = |at: usize| unit[at] & 3 << corner & !members[at];
                let rest = [0, 1].map(|at| Group::empties(self.line + at, rest(at)));
                let reason = trail.longer_reason(reason, rest);
                let (empties, stars) = block.consequences();
                for &group in stars.iter().chain(&empties) {
                    trail.imply(layout, group, reason)?;
                }
            }
        }
        Ok(())
    }
}
