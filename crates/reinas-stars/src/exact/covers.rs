//! Covering a unit with blocks of 2x2 squares.
//!
//! A block holds one star at most. If the live squares of a unit fit in fewer blocks than the unit
//! needs stars, there is no solution. If they fit in just as many, every block has a star. This
//! holds for any cover, so a greedy one will do. Two neighbouring lines count as a unit too, with
//! twice the stars. In the usual puzzles they have only one block to spare.
//!
//! The reason is that the unit is empty outside the blocks. What is known inside the other blocks
//! plays no part in what follows from one of them, which keeps the reasons short.

use super::blocks::{Strip, alternate};
use super::facts::{COLUMNS, Group, bits};
use super::layout::Layout;
use super::trail::{Conflict, Trail};

/// Covers `line` alone if `WIDTH` is 1, or together with the next line if it is 2.
#[inline(always)]
pub(super) fn cover_lines<const WIDTH: usize>(
    layout: &Layout,
    trail: &mut Trail,
    line: usize,
) -> Result<(), Conflict> {
    let unit = [!0, if WIDTH == 2 { !0 } else { 0 }];
    let strip = Strip::covering(
        line,
        [0, 1].map(|at| trail.known.live(line + at) & unit[at]),
    );
    let (blocks, needed) = (strip.corners.count_ones(), WIDTH as u32 * layout.quota);
    if blocks > needed || blocks == needed && !strip.has_news(trail) {
        return Ok(());
    }
    let reason = trail.reason((0..WIDTH).map(|at| Group::empties(line + at, !strip.columns())));
    if blocks < needed {
        return Err(Conflict(reason));
    }
    strip.fill(layout, trail, reason, unit)
}

/// Covers `region` from the top, with a strip for each of its rows. `strips` is room for those.
#[inline(always)]
pub(super) fn cover_region(
    layout: &Layout,
    trail: &mut Trail,
    region: usize,
    strips: &mut [Strip; COLUMNS],
) -> Result<(), Conflict> {
    let squares = &layout.squares[region];
    let unit = |row: usize| {
        [
            squares[row],
            if row + 1 < COLUMNS {
                squares[row + 1]
            } else {
                0
            },
        ]
    };
    let rows = layout.lines_of[region] as u32;
    let (mut blocks, mut covered, mut unsettled_rows) = (0, 0, 0_u32);
    for line in bits(rows) {
        let upper = unit(line)[0] & trail.known.live(line) & !covered;
        let lower = unit(line)[1] & trail.known.live(line + 1);
        let starts = alternate(upper);
        // A block with one square to cover in its upper row leans to the left, if it gains a square
        // there and no other block is in the way.
        let leaning = starts & !(upper >> 1) & lower << 1 & !(starts << 2);
        let corners = starts ^ leaning | leaning >> 1;
        blocks += corners.count_ones();
        if blocks > layout.quota {
            return Ok(());
        }
        covered = lower & (corners | corners << 1);
        strips[line] = Strip {
            line,
            corners,
            members: [upper, covered],
        };
        unsettled_rows |= u32::from(upper & !trail.known.stars(line) != 0) << line;
    }
    let mut rows_with_news = 0_u32;
    for row in bits(unsettled_rows) {
        rows_with_news |= u32::from(strips[row].has_news(trail)) << row;
    }
    if blocks == layout.quota && rows_with_news == 0 {
        return Ok(());
    }
    let reason = trail.reason(bits(rows).map(|row| {
        let has_strip_above = rows << 1 >> row & 1 == 1;
        let from_above = if has_strip_above {
            strips[row - 1].columns()
        } else {
            0
        };
        Group::empties(row, squares[row] & !(strips[row].columns() | from_above))
    }));
    if blocks < layout.quota {
        return Err(Conflict(reason));
    }
    for row in bits(rows_with_news) {
        strips[row].fill(layout, trail, reason, unit(row))?;
    }
    Ok(())
}
