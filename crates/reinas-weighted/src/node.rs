//! A state of the search: the queens placed, the squares still alive, and the prices of the lines.

use reinas_core::Square;
use reinas_simd::WORDS;

/// The numbering of the rows, diagonals and antidiagonals in one flat list of lines.
#[derive(Clone, Copy)]
pub(crate) struct Lines {
    pub(crate) size: usize,
    /// The number of vectors that cover one row. The columns of one vector are called a *chunk*.
    pub(crate) chunks: usize,
}

impl Lines {
    pub(crate) fn new(size: usize) -> Self {
        Self {
            size,
            chunks: size.div_ceil(WORDS),
        }
    }

    /// The length of the list. The rows take one width of the board, rounded up to whole chunks,
    /// and the diagonals of each direction take two.
    pub(crate) fn count(self) -> usize {
        5 * self.chunks * WORDS
    }

    /// The row and the two diagonals of a square. Along a row, both diagonals' numbers rise by one.
    #[inline(always)]
    pub(crate) fn through(self, row: usize, column: usize) -> [usize; 3] {
        let width = self.chunks * WORDS;
        let square = Square::new(row, column);
        [
            row,
            width + square.diagonal(self.size),
            3 * width + square.antidiagonal(),
        ]
    }

    /// The number of the first diagonal (0) or antidiagonal (1).
    pub(crate) fn first_diagonal(self, direction: usize) -> usize {
        (1 + 2 * direction) * self.chunks * WORDS
    }

    pub(crate) fn is_row(self, line: usize) -> bool {
        line < self.chunks * WORDS
    }
}

/// A square to try, and a bound on the placements that hold it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Choice {
    pub(crate) bound: i32,
    pub(crate) row: u16,
    pub(crate) column: u16,
}

/// A partial placement. A square is *live* while a queen may still be put on it.
#[derive(Default)]
pub(crate) struct Node {
    /// The rows with no queen.
    pub(crate) free_rows: Vec<u16>,
    /// For each free row and each chunk, a bit for each live square.
    pub(crate) live: Vec<u32>,
    /// For each chunk, a bit for each column with no queen.
    pub(crate) free_columns: Vec<u32>,
    /// Each line's price, on top of the root's.
    pub(crate) prices: Vec<i16>,
    /// A bit for each line that has no queen, in groups of one vector's width.
    pub(crate) open_lines: Vec<u32>,
    pub(crate) queens: Vec<(u16, u16)>,
    /// The scaled cost of the queens.
    pub(crate) cost: i32,
}

impl Clone for Node {
    fn clone(&self) -> Self {
        let mut copy = Self::default();
        copy.clone_from(self);
        copy
    }

    /// Reuses the buffers, which a derived `Clone` would not.
    fn clone_from(&mut self, other: &Self) {
        self.free_rows.clone_from(&other.free_rows);
        self.live.clone_from(&other.live);
        self.free_columns.clone_from(&other.free_columns);
        self.prices.clone_from(&other.prices);
        self.open_lines.clone_from(&other.open_lines);
        self.queens.clone_from(&other.queens);
        self.cost = other.cost;
    }
}

impl Node {
    /// Puts a queen on a live square of scaled cost `cost`.
    pub(crate) fn place(&mut self, lines: Lines, row: usize, column: usize, cost: i16) {
        let index = self.index_of(row);
        self.free_rows.swap_remove(index);
        let last = self.live.len() - lines.chunks;
        self.live.copy_within(last.., index * lines.chunks);
        self.live.truncate(last);
        for (&other, live) in self
            .free_rows
            .iter()
            .zip(self.live.chunks_exact_mut(lines.chunks))
        {
            let distance = row.abs_diff(other.into());
            // A diagonal that leaves the board clears the queen's own column again, which is
            // cheaper than a branch.
            for attacked in [column, column + distance, column.wrapping_sub(distance)] {
                clear(
                    live,
                    if attacked < lines.size {
                        attacked
                    } else {
                        column
                    },
                );
            }
        }
        clear(&mut self.free_columns, column);
        for line in lines.through(row, column) {
            self.prices[line] = 0;
            clear(&mut self.open_lines, line);
        }
        self.queens.push((row as u16, column as u16));
        self.cost += i32::from(cost);
    }

    pub(crate) fn forbid(&mut self, lines: Lines, row: usize, column: usize) {
        let index = self.index_of(row);
        clear(&mut self.live[index * lines.chunks..], column);
    }

    fn index_of(&self, row: usize) -> usize {
        self.free_rows
            .iter()
            .position(|&free| usize::from(free) == row)
            .expect("a live square's row is free")
    }

    /// The row of each column's queen. The placement must be complete.
    pub(crate) fn rows(&self) -> Vec<u32> {
        let mut rows = vec![0; self.queens.len()];
        for &(row, column) in self.queens.iter() {
            rows[usize::from(column)] = row.into();
        }
        rows
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of::<Self>()
            + 2 * self.prices.len()
            + 4 * (self.live.len() + self.queens.len())
            + 2 * self.free_rows.len()
    }
}

#[inline]
fn clear(bits: &mut [u32], index: usize) {
    bits[index / WORDS] &= !(1 << (index % WORDS));
}
