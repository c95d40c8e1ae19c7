//! A Sudoku puzzle, which is its givens and perhaps pencil marks.

use reinas_core::{Error, LineSet};

use crate::grid::Grid;
use crate::shape::Shape;
use crate::violation::Violation;

/// A puzzle has givens, and optionally pencil marks that rule out digits in the other cells.
///
/// Givens may clash: such a puzzle is well formed and has no solution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Puzzle {
    givens: Grid,
    marks: Option<Box<[LineSet]>>,
}

impl Puzzle {
    /// Makes a puzzle from the digits that each cell may hold. A cell with one is a given.
    pub fn from_marks(shape: Shape, marks: Vec<LineSet>) -> Result<Self, Error> {
        if marks
            .iter()
            .any(|&digits| !(digits - shape.digits()).is_empty())
        {
            return Err(Error::Invalid(format!(
                "a pencil mark is not a digit from 1 to {}",
                shape.size()
            )));
        }
        let given =
            |digits: &LineSet| digits.first().filter(|_| digits.len() == 1).unwrap_or(0) as u8;
        Ok(Self {
            givens: Grid::new(shape, marks.iter().map(given).collect())?,
            marks: Some(marks.into()),
        })
    }

    /// The grid that holds the givens, and is blank elsewhere.
    #[inline]
    pub fn givens(&self) -> &Grid {
        &self.givens
    }

    /// The shape of its boxes.
    #[inline]
    pub fn shape(&self) -> Shape {
        self.givens.shape
    }

    /// The pencil marks, where it was made from some.
    #[inline]
    pub fn marks(&self) -> Option<&[LineSet]> {
        self.marks.as_deref()
    }

    /// The first two givens that clash.
    pub fn clash(&self) -> Option<Violation> {
        self.givens
            .clashes()
            .next()
            .map(|(a, b)| Violation::Clash(self.shape().square(a), self.shape().square(b)))
    }

    /// The digits that the puzzle itself allows in `cell`, before any reasoning.
    #[doc(hidden)]
    #[inline]
    pub fn allowed(&self, cell: usize) -> LineSet {
        match (&self.marks, self.givens.cells[cell]) {
            (Some(marks), _) => marks[cell],
            (None, 0) => self.shape().digits(),
            (None, digit) => LineSet::EMPTY.with(digit.into()),
        }
    }
}

impl From<Grid> for Puzzle {
    fn from(givens: Grid) -> Self {
        Self {
            givens,
            marks: None,
        }
    }
}
