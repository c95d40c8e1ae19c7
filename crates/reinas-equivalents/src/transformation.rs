//! Random transformations that turn a Sudoku of any shape into an equivalent one.

use rand::RngExt;
use reinas_core::{ChaCha8Rng, LineSet};
use reinas_grid::{Grid, Puzzle, Shape};

/// A permutation of the rows, columns or digits. A small grid uses only its first entries.
type Permutation = [u8; Shape::MAX_SIZE];

/// A way to disguise a Sudoku: an order of the bands, the stacks, the rows in each band and the columns
/// in each stack, new names for the digits, and perhaps a transposition.
///
/// It maps the solutions of a puzzle one to one to those of the puzzle's image.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transformation {
    shape: Shape,
    /// Whether the grid is transposed before its rows and columns are reordered.
    transposes: bool,
    /// The row that each row of the image comes from.
    rows: Permutation,
    /// The column that each column of the image comes from.
    columns: Permutation,
    /// The new name of each digit, and 0 for a blank.
    names: [u8; Shape::MAX_SIZE + 1],
}

impl Transformation {
    /// Draws a transformation uniformly, so that a puzzle's image is uniform among its equivalents.
    /// Only a grid with square boxes can be transposed, since any other would change its shape.
    pub fn random(shape: Shape, rng: &mut ChaCha8Rng) -> Self {
        let transposes = shape.box_rows() == shape.box_columns() && rng.random();
        let rows = random_lines(shape.box_columns(), shape.box_rows(), rng);
        let columns = random_lines(shape.box_rows(), shape.box_columns(), rng);
        let mut names = std::array::from_fn(|digit| digit as u8);
        shuffle(&mut names[1..=shape.size()], rng);
        Self {
            shape,
            transposes,
            rows,
            columns,
            names,
        }
    }

    /// The image of a grid.
    ///
    /// # Panics
    ///
    /// If the transformation was drawn for another shape.
    pub fn apply(&self, grid: &Grid) -> Grid {
        assert_eq!(grid.shape(), self.shape, "the grid has another shape");
        let mut image = Grid::empty(self.shape);
        self.apply_to_cells(grid.cells(), image.cells_mut());
        image
    }

    /// The image of a puzzle, with its pencil marks if it has any.
    ///
    /// # Panics
    ///
    /// If the transformation was drawn for another shape.
    pub fn apply_to_puzzle(&self, puzzle: &Puzzle) -> Puzzle {
        assert_eq!(puzzle.shape(), self.shape, "the puzzle has another shape");
        let Some(marks) = puzzle.marks() else {
            return self.apply(puzzle.givens()).into();
        };
        let mut image = vec![LineSet::EMPTY; marks.len()];
        self.move_cells(marks, &mut image, |digits| {
            digits
                .iter()
                .map(|digit| usize::from(self.names[digit]))
                .collect()
        });
        Puzzle::from_marks(self.shape, image).expect("renamed marks are digits of the same shape")
    }

    /// Writes the image of a grid's `cells` to `out`, without allocating.
    ///
    /// # Panics
    ///
    /// If either slice is not as long as the shape has cells, or a cell is above 36.
    pub fn apply_to_cells(&self, cells: &[u8], out: &mut [u8]) {
        self.move_cells(cells, out, |digit| self.names[usize::from(digit)]);
    }

    fn move_cells<T: Copy>(&self, cells: &[T], out: &mut [T], rename: impl Fn(T) -> T) {
        let size = self.shape.size();
        assert_eq!(
            [cells.len(), out.len()],
            [size * size; 2],
            "the cells do not fit the shape"
        );
        let (row_step, column_step) = if self.transposes {
            (1, size)
        } else {
            (size, 1)
        };
        for (out_row, &row) in out.chunks_exact_mut(size).zip(&self.rows) {
            let start = usize::from(row) * row_step;
            for (cell, &column) in out_row.iter_mut().zip(&self.columns) {
                *cell = rename(cells[start + usize::from(column) * column_step]);
            }
        }
    }
}

/// A random order of `groups` bands or stacks, and of the `width` lines in each.
fn random_lines(groups: usize, width: usize, rng: &mut ChaCha8Rng) -> Permutation {
    let mut order: Permutation = std::array::from_fn(|group| group as u8);
    shuffle(&mut order[..groups], rng);
    let mut lines = [0; Shape::MAX_SIZE];
    for (members, &group) in lines.chunks_exact_mut(width).zip(&order[..groups]) {
        for (member, line) in members.iter_mut().zip(group * width as u8..) {
            *member = line;
        }
        shuffle(members, rng);
    }
    lines
}

/// The Fisher–Yates shuffle. It draws 32 bits at a time, so a seed gives one result on every machine.
fn shuffle(items: &mut [u8], rng: &mut ChaCha8Rng) {
    for last in 1..items.len() {
        items.swap(last, rng.random_range(0..=last as u32) as usize);
    }
}
