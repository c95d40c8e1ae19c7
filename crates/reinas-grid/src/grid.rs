//! A Sudoku grid, whose cells may be blank.

use reinas_core::{Error, Square};

use crate::shape::Shape;

/// A grid of digits, which count from 1 and are listed row by row. A blank is 0.
///
/// ```
/// use reinas_grid::Grid;
///
/// let grid: Grid = "1..4 ..1. .1.. 4..1".parse()?;
/// assert_eq!(grid, Grid::try_from([[1, 0, 0, 4], [0, 0, 1, 0], [0, 1, 0, 0], [4, 0, 0, 1]])?);
/// assert_eq!(format!("{grid:#}"), "1..4\n..1.\n.1..\n4..1");
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(try_from = "(Shape, Vec<u8>)", into = "(Shape, Vec<u8>)")
)]
pub struct Grid {
    pub(crate) shape: Shape,
    pub(crate) cells: Vec<u8>,
}

impl Grid {
    /// Makes a grid from its cells.
    pub fn new(shape: Shape, cells: Vec<u8>) -> Result<Self, Error> {
        Error::check_size("the list of cells", cells.len(), shape.cell_count())?;
        Error::check_limit(
            "a digit",
            cells.iter().copied().max().unwrap_or(0).into(),
            shape.size(),
        )?;
        Ok(Self { shape, cells })
    }

    /// Makes a grid of blanks.
    pub fn empty(shape: Shape) -> Self {
        Self {
            shape,
            cells: vec![0; shape.cell_count()],
        }
    }

    /// The shape of its boxes.
    #[inline]
    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// The cells, row by row.
    #[inline]
    pub fn cells(&self) -> &[u8] {
        &self.cells
    }

    /// Makes a grid from cells that a solver knows to fit `shape`.
    #[doc(hidden)]
    #[inline]
    pub fn from_fitting_cells(shape: Shape, cells: Vec<u8>) -> Self {
        debug_assert_eq!(cells.len(), shape.cell_count());
        Self { shape, cells }
    }

    /// The cells, for a solver that writes only digits of the shape.
    #[doc(hidden)]
    #[inline]
    pub fn cells_mut(&mut self) -> &mut [u8] {
        &mut self.cells
    }

    /// The rows, from the top.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[u8]> {
        self.cells.chunks_exact(self.shape.size())
    }

    /// The pairs of cells that hold the same digit in one row, column or box.
    pub fn clashes(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        let share_a_unit = |a, b| {
            self.shape
                .units_of(a)
                .into_iter()
                .zip(self.shape.units_of(b))
                .any(|(a, b)| a == b)
        };
        let filled = (0..self.cells.len()).filter(|&cell| self.cells[cell] != 0);
        filled.flat_map(move |b| {
            (0..b)
                .filter(move |&a| self.cells[a] == self.cells[b] && share_a_unit(a, b))
                .map(move |a| (a, b))
        })
    }
}

impl TryFrom<(Shape, Vec<u8>)> for Grid {
    type Error = Error;

    fn try_from((shape, cells): (Shape, Vec<u8>)) -> Result<Self, Error> {
        Self::new(shape, cells)
    }
}

impl From<Grid> for (Shape, Vec<u8>) {
    fn from(grid: Grid) -> Self {
        (grid.shape, grid.cells)
    }
}

/// Makes a grid from its rows, with the usual boxes for the size.
impl<const N: usize> TryFrom<[[u8; N]; N]> for Grid {
    type Error = Error;

    fn try_from(rows: [[u8; N]; N]) -> Result<Self, Error> {
        let shape =
            Shape::for_size(N).ok_or_else(|| Error::Invalid(format!("no Sudoku has {N} rows")))?;
        Self::new(shape, rows.concat())
    }
}

/// Names a cell as players do, counted from 1: `r2c7`.
pub fn cell_name(cell: Square) -> String {
    format!("r{}c{}", cell.row + 1, cell.column + 1)
}
