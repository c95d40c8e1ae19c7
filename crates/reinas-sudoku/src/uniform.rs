//! Turning one full grid into a nearly uniform draw from all full grids of its shape.
//!
//! # The idea
//!
//! A solver that fills an empty grid favours some grids, because it tries cells and digits in an
//! order. Two kinds of random change remove that bias.
//!
//! A *cycle switch* takes two rows of one band (a row of boxes), and exchanges their digits in a set
//! of columns in which both rows hold the same digits. The smallest such sets are the cycles of the
//! permutation that leads from one row to the other. Two columns of a stack are switched likewise.
//! Switches change the structure of a grid, so they make it forget how it was filled.
//!
//! A *symmetry* renames the digits, reorders the bands, the stacks and the lines within them, and
//! may transpose the grid. A uniformly random one makes all digits, cells, bands and stacks alike.
//!
//! # An example
//!
//! ```text
//! two rows of a band     cycles                 the first cycle switched
//! 1 2 | 3 4              1-3 (columns 1, 3)     3 2 | 1 4
//! 3 4 | 1 2              2-4 (columns 2, 4)     1 4 | 3 2
//! ```
//!
//! # Why it is right
//!
//! A switch moves digits only within their columns and boxes, and leaves both rows with the digits
//! that they had, so the grid stays valid. It also leaves the cycles as they were. Switching each
//! cycle with a chance of one half is therefore a step of a Gibbs sampler: it keeps the uniform
//! distribution, and can only bring any other distribution closer to it.

use rand::seq::SliceRandom;
use rand::{Rng, RngExt};
use reinas_core::ChaCha8Rng;
use reinas_grid::{Grid, Shape};

/// Each sweep switches every pair of lines once. After this many, 9x9 grids have as many swappable
/// rectangles as exactly uniform ones do, to within the error that docs/sudoku.md gives.
const SWEEPS: usize = 4;

/// A random full grid of the same shape as the full grid `start`.
pub(crate) fn randomise(mut start: Grid, rng: &mut ChaCha8Rng) -> Grid {
    let shape = start.shape();
    let rows = Lines {
        in_a_group: shape.box_rows(),
        between_lines: shape.size(),
        between_cells: 1,
    };
    let columns = Lines {
        in_a_group: shape.box_columns(),
        between_lines: 1,
        between_cells: shape.size(),
    };
    for _ in 0..SWEEPS {
        rows.switch_all_pairs(&mut start, rng);
        columns.switch_all_pairs(&mut start, rng);
    }
    apply_random_symmetry(&start, rows, columns, rng)
}

/// The rows or the columns of a grid, as distances in its list of cells.
#[derive(Clone, Copy)]
struct Lines {
    /// The rows in a band, or the columns in a stack.
    in_a_group: usize,
    between_lines: usize,
    between_cells: usize,
}

impl Lines {
    fn switch_all_pairs(self, grid: &mut Grid, rng: &mut ChaCha8Rng) {
        for group in (0..grid.shape().size()).step_by(self.in_a_group) {
            for first in group..group + self.in_a_group {
                for second in group..first {
                    self.switch_cycles(grid, [first, second], rng.next_u64());
                }
            }
        }
    }

    /// Switches each cycle of two lines whose least digit has its bit set in `coins`.
    fn switch_cycles(self, grid: &mut Grid, lines: [usize; 2], coins: u64) {
        const DIGITS: usize = u64::BITS as usize;
        let size = grid.shape().size();
        let pairs = (0..size)
            .map(|place| lines.map(|line| line * self.between_lines + place * self.between_cells));

        // The cycle of a digit is followed from the first line to the second.
        let mut next = [0; DIGITS];
        for [first, second] in pairs.clone() {
            next[usize::from(grid.cells()[first]) % DIGITS] = grid.cells()[second];
        }
        let mut unvisited = (2_u64 << size) - 2;
        let mut switched = 0;
        while unvisited != 0 {
            let least = unvisited.trailing_zeros() as usize;
            let coin = coins >> least & 1;
            let mut digit = least;
            while unvisited >> digit & 1 == 1 {
                unvisited ^= 1 << digit;
                switched |= coin << digit;
                digit = usize::from(next[digit]) % DIGITS;
            }
        }
        for [first, second] in pairs {
            // A mask does the exchange, since a branch on a coin is mispredicted half of the time.
            let mask = ((switched >> grid.cells()[first] & 1) as u8).wrapping_neg();
            let difference = (grid.cells()[first] ^ grid.cells()[second]) & mask;
            grid.cells_mut()[first] ^= difference;
            grid.cells_mut()[second] ^= difference;
        }
    }

    /// The first cell of each line, with the groups and the lines of each group in random order.
    fn shuffled(self, shape: Shape, rng: &mut ChaCha8Rng) -> Vec<usize> {
        let mut groups: Vec<_> = (0..shape.size()).step_by(self.in_a_group).collect();
        groups.shuffle(rng);
        let mut starts: Vec<_> = groups
            .into_iter()
            .flat_map(|group| group..group + self.in_a_group)
            .map(|line| line * self.between_lines)
            .collect();
        for group in starts.chunks_mut(self.in_a_group) {
            group.shuffle(rng);
        }
        starts
    }
}

fn apply_random_symmetry(grid: &Grid, rows: Lines, columns: Lines, rng: &mut ChaCha8Rng) -> Grid {
    let shape = grid.shape();
    let mut names: Vec<_> = (1..=shape.size() as u8).collect();
    names.shuffle(rng);
    let mut down = rows.shuffled(shape, rng);
    let mut across = columns.shuffled(shape, rng);
    // Only a grid with square boxes keeps its shape when it is transposed.
    if shape.box_rows() == shape.box_columns() && rng.random() {
        std::mem::swap(&mut down, &mut across);
    }
    let mut cells = Vec::with_capacity(shape.cell_count());
    for row in down {
        let renamed = |column| names[usize::from(grid.cells()[row + column]) - 1];
        cells.extend(across.iter().map(renamed));
    }
    Grid::from_fitting_cells(shape, cells)
}
