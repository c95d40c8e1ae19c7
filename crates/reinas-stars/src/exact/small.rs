//! The search for small boards with one star in each unit, as in the daily game.
//!
//! The open squares fit in one integer, with a bit for each square in reading order. The search
//! picks the unit with the fewest open squares and tries each of them. A star closes its three
//! units and its neighbours with a few masks, so a node takes some tens of nanoseconds, and the
//! whole search is over before one that learns would have been set up.

use std::ops::{BitAnd, BitOr, Not, Shl, Shr};

use reinas_core::{Meter, Square, Stats, StopReason};
use reinas_regions::{Puzzle, Squares};

use super::facts::bits;

/// The size of the largest board whose squares fit in 128 bits.
pub(super) const MAX_SIZE: usize = 11;

/// The units are numbered with the regions from 0, and the rows and the columns from here.
const ROWS: usize = 16;
const COLUMNS: usize = 32;
const UNITS: usize = COLUMNS + MAX_SIZE;

/// An integer that serves as a set of squares.
pub(super) trait Bitboard:
    Copy
    + Eq
    + From<u32>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
{
    const NONE: Self;
    fn len(self) -> u32;
    fn first(self) -> usize;
    fn without_first(self) -> Self;
}

macro_rules! bitboard {
    ($($integer:ty),*) => {$(
        impl Bitboard for $integer {
            const NONE: Self = 0;

            #[inline(always)]
            fn len(self) -> u32 {
                self.count_ones()
            }

            #[inline(always)]
            fn first(self) -> usize {
                self.trailing_zeros() as usize
            }

            #[inline(always)]
            fn without_first(self) -> Self {
                self & (self - 1)
            }
        }
    )*};
}

bitboard!(u64, u128);

/// A node on the path from the root.
#[derive(Clone, Copy)]
struct Node<B> {
    open: B,
    /// A bit for each unit that has no star.
    waiting: u64,
    /// The squares that are left to try.
    untried: B,
    /// The square that is being tried.
    star: u8,
}

pub(super) struct SmallSearch<B> {
    size: usize,
    units: [B; UNITS],
    /// The region, the row and the column of each square.
    units_of: [[u8; 3]; 128],
    /// For each row, the rows next to it, and the same for each column.
    beside: [B; UNITS],
    path: [Node<B>; MAX_SIZE],
    depth: usize,
}

impl<B: Bitboard> SmallSearch<B> {
    #[inline(always)]
    pub(super) fn new(puzzle: &Puzzle) -> Self {
        let size = puzzle.size();
        let blank = Node {
            open: B::NONE,
            waiting: 0,
            untried: B::NONE,
            star: 0,
        };
        let mut search = Self {
            size,
            units: [B::NONE; UNITS],
            units_of: [[0; 3]; 128],
            beside: [B::NONE; UNITS],
            path: [blank; MAX_SIZE],
            depth: 0,
        };
        let (first_row, mut bit) = (B::from((1 << size) - 1), B::from(1));
        let first_column = (0..size).fold(B::NONE, |all, row| all | bit << (row * size));
        let mut open = B::NONE;
        for (row, regions) in puzzle.regions().chunks(size).enumerate() {
            search.units[ROWS + row] = first_row << (row * size);
            search.units[COLUMNS + row] = first_column << row;
            for (column, region) in regions.iter().enumerate() {
                if let Some(region) = region.map(usize::from) {
                    search.units[region] = search.units[region] | bit;
                    search.units_of[row * size + column] =
                        [region, ROWS + row, COLUMNS + column].map(|unit| unit as u8);
                    open = open | bit;
                }
                bit = bit << 1;
            }
            open = open & !(B::from(puzzle.crossed().rows()[row]) << (row * size));
        }
        for line in (ROWS..ROWS + size - 1).chain(COLUMNS..COLUMNS + size - 1) {
            search.beside[line] = search.beside[line] | search.units[line + 1];
            search.beside[line + 1] = search.units[line];
        }
        // A given star closes all that it attacks, other given stars too. It is then the only open
        // square of its row, unless it is closed itself.
        for Square { row, column } in puzzle.given().iter() {
            let at = row * size + column;
            let others = search.attacked(at) | search.units[ROWS + row];
            open = open & (!others | B::from(1) << at);
        }
        let waiting = ((1 << size) - 1) * (1 | 1 << ROWS | 1 << COLUMNS);
        search.path[0] = search.node(open, waiting);
        search
    }

    /// The squares that a star on the square `at` closes, with that square itself.
    #[inline(always)]
    fn attacked(&self, at: usize) -> B {
        let [region, row, column] = self.units_of[at].map(usize::from);
        self.units[region]
            | self.units[row]
            | self.units[column]
            | self.beside[row] & self.beside[column]
    }

    /// The node that tries the open squares of the waiting unit that has the fewest.
    #[inline(always)]
    fn node(&self, open: B, waiting: u64) -> Node<B> {
        let mut fewest = u32::MAX;
        for unit in bits(waiting) {
            fewest = fewest.min((open & self.units[unit]).len() << 8 | unit as u32);
        }
        Node {
            open,
            waiting,
            untried: open & self.units[usize::from(fewest as u8)],
            star: 0,
        }
    }

    /// Runs to the next solution, and says whether there was one. It gives no answer once
    /// `patience` nodes have been expanded.
    #[inline(always)]
    pub(super) fn advance(
        &mut self,
        meter: &Meter,
        stats: &mut Stats,
        patience: u64,
    ) -> Result<Option<bool>, StopReason> {
        while stats.expanded < patience {
            while self.path[self.depth].untried == B::NONE {
                if self.depth == 0 {
                    return Ok(Some(false));
                }
                self.depth -= 1;
            }
            meter.tick(stats.expanded, 100)?;
            stats.expanded += 1;
            let node = &mut self.path[self.depth];
            let star = node.untried.first();
            (node.star, node.untried) = (star as u8, node.untried.without_first());
            let Node { open, waiting, .. } = *node;
            let waiting = self.units_of[star]
                .iter()
                .fold(waiting, |waiting, unit| waiting ^ 1 << unit);
            if waiting == 0 {
                return Ok(Some(true));
            }
            let child = self.node(open & !self.attacked(star), waiting);
            stats.pruned += u64::from(child.untried == B::NONE);
            self.path[self.depth + 1] = child;
            self.depth += usize::from(child.untried != B::NONE);
        }
        Ok(None)
    }

    pub(super) fn stars(&self) -> Squares {
        let square = |node: &Node<B>| {
            let [_, row, column] = self.units_of[usize::from(node.star)].map(usize::from);
            Square::new(row - ROWS, column - COLUMNS)
        };
        self.path[..self.size].iter().map(square).collect()
    }
}
