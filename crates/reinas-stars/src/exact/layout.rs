//! The regions of a puzzle, in the forms that the learning search reads.

use super::facts::{COLUMNS, LINES, bits};

/// What never changes during a search.
pub(super) struct Layout {
    pub(super) size: usize,
    /// The number of stars that each unit needs.
    pub(super) quota: u32,
    /// For each region, a bit for each line that it meets.
    pub(super) lines_of: [u64; COLUMNS],
    /// For each region, its squares in each line. A spare word lets the last line have a next one.
    pub(super) squares: Vec<[u32; LINES + 1]>,
    /// The region of each square of each line. Holes, which are never open, have region 0.
    region_of: [[u8; COLUMNS]; LINES],
}

impl Layout {
    /// Takes the region of each square, row by row, with `None` for a hole.
    pub(super) fn new(size: usize, quota: u32, regions: &[Option<u8>]) -> Self {
        let mut layout = Self {
            size,
            quota,
            lines_of: [0; COLUMNS],
            squares: vec![[0; LINES + 1]; size],
            region_of: [[0; COLUMNS]; LINES],
        };
        for (row, regions) in regions.chunks(size).enumerate() {
            for (column, &region) in regions.iter().enumerate() {
                let Some(region) = region else { continue };
                for (line, position) in [(row, column), (COLUMNS + column, row)] {
                    layout.region_of[line][position] = region;
                    layout.squares[usize::from(region)][line] |= 1 << position;
                    layout.lines_of[usize::from(region)] |= 1 << line;
                }
            }
        }
        layout
    }

    /// The region of the square at `position` of `line`. Positions from 32 are in the next line.
    #[inline(always)]
    pub(super) fn region_of(&self, line: usize, position: usize) -> usize {
        let at = (line * COLUMNS + position) % (LINES * COLUMNS);
        usize::from(self.region_of.as_flattened()[at]) % COLUMNS
    }

    /// The rows that `region` meets, each with its squares there.
    #[inline(always)]
    pub(super) fn rows_of(&self, region: usize) -> impl Iterator<Item = (usize, u32)> {
        let squares = &self.squares[region];
        bits(self.lines_of[region] as u32).map(|row| (row, squares[row]))
    }

    /// A bit for each row and each column of the board.
    #[inline(always)]
    pub(super) fn lines(&self) -> u64 {
        let rows = (1 << self.size) - 1;
        rows | rows << COLUMNS
    }
}
