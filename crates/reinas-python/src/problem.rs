//! A problem of any kind, made from Python's values or read from a file's bytes.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};
use reinas_jobs::puzzles::AnyPuzzle;
use reinas_jobs::sudoku::Entry;
use reinas_jobs::{AnyProblem, Conditions, Kinds, ReadOptions, in_python_words};
use reinas_methods::sudoku::{Grid, Puzzle, Shape};
use reinas_methods::{Board, Square, WeightedBoard, Weights};
use reinas_replay::svg;
use reinas_tables::Source;

use crate::values::{invalid, whole};

/// A file's name and bytes, and each option of reading it with its value.
#[derive(FromPyObject)]
pub(crate) struct Text<'py>(String, Bound<'py, PyBytes>, Vec<(String, String)>);

impl Text<'_> {
    /// The text as a source, and the options of reading it, with `further` ones where they are given.
    pub(crate) fn open(
        &self,
        further: &[(&str, Option<&str>)],
    ) -> PyResult<(Source<'_>, ReadOptions)> {
        let Self(name, bytes, own) = self;
        let own = own
            .iter()
            .map(|(option, value)| (option.as_str(), value.as_str()));
        let further = further
            .iter()
            .filter_map(|&(option, value)| Some((option, value?)));
        let mut options = ReadOptions::default();
        for (option, value) in own.chain(further) {
            options.set(option, value).map_err(invalid)?;
        }
        Ok((
            options.prepare(Source::new(name, bytes.as_bytes())),
            options,
        ))
    }
}

/// The boxes that `box` names, or else the usual ones for a grid of `cells`.
pub(crate) fn shape_of(cells: usize, boxes: Option<&str>) -> PyResult<Shape> {
    let shape = match boxes {
        Some(boxes) => Some(boxes.parse().map_err(invalid)?),
        None => Shape::for_size(cells.isqrt()),
    };
    match shape {
        Some(shape) if shape.cell_count() == cells => Ok(shape),
        Some(shape) if boxes.is_some() => Err(invalid(format!(
            "boxes of {shape} make {} cells, not {cells}",
            shape.cell_count()
        ))),
        _ => Err(invalid(format!("no Sudoku has {cells} cells"))),
    }
}

type Pair<'py> = (Bound<'py, PyAny>, Bound<'py, PyAny>);

#[pyclass(frozen, module = "reinas._native")]
pub(crate) struct Problem(pub(crate) AnyProblem);

#[pymethods]
impl Problem {
    #[staticmethod]
    fn of_size(n: &Bound<'_, PyAny>) -> PyResult<Self> {
        Ok(Self(AnyProblem::new(
            Board::new(whole("N", n)?).map_err(invalid)?,
        )))
    }

    #[staticmethod]
    fn of_weights(rows: Vec<Vec<f64>>) -> PyResult<Self> {
        let weights = Weights::from_floats(&rows).map_err(invalid)?;
        Ok(Self(AnyProblem::new(WeightedBoard::from(weights))))
    }

    #[staticmethod]
    fn of_cells(cells: &[u8], boxes: Option<&str>) -> PyResult<Self> {
        let grid = Grid::new(shape_of(cells.len(), boxes)?, cells.into()).map_err(invalid)?;
        Ok(Self(AnyProblem::new(Entry::from(Puzzle::from(grid)))))
    }

    /// Every problem of a text with its line. How it was read goes to the logger `reinas`.
    #[staticmethod]
    fn read(
        py: Python<'_>,
        text: Text<'_>,
        kind: Option<&str>,
        decimal: Option<&str>,
        boxes: Option<&str>,
        alphabet: Option<&str>,
    ) -> PyResult<Vec<(usize, Self)>> {
        let (mut source, options) =
            text.open(&[("decimal", decimal), ("box", boxes), ("alphabet", alphabet)])?;
        let found = py
            .detach(|| Kinds::built_in().read(&mut source, kind, &options))
            .map_err(invalid)?;
        let logger = py
            .import("logging")?
            .call_method1("getLogger", ("reinas",))?;
        for note in source.take_notes() {
            logger.call_method1("info", ("%s", in_python_words(&note)))?;
        }
        Ok(found
            .into_iter()
            .map(|(line, problem)| (line, Self(problem)))
            .collect())
    }

    /// Its weights as whole numbers, row by row, with -1 on a forbidden square.
    fn whole_weights(&self) -> Vec<i64> {
        let size = self.size();
        let weight = |cell| self.0.weights()?.get(Square::new(cell / size, cell % size));
        (0..size * size)
            .map(|cell| weight(cell).unwrap_or(-1))
            .collect()
    }

    /// The same problem with the keywords `board`, `queens`, `blocked` and `maximize`.
    fn with_conditions(&self, keywords: ConditionKeywords<'_>) -> PyResult<Self> {
        self.0
            .with_conditions(&keywords.conditions()?)
            .map(Self)
            .map_err(invalid)
    }

    /// The board that those keywords describe, which must be of size `n` unless that is `None`.
    #[staticmethod]
    fn of_conditions(n: &Bound<'_, PyAny>, keywords: ConditionKeywords<'_>) -> PyResult<Self> {
        let conditions = keywords.conditions()?;
        let size = (!n.is_none() || conditions.board.is_none()).then(|| whole("N", n));
        Ok(Self(AnyProblem::new(
            conditions.to_board(size.transpose()?).map_err(invalid)?,
        )))
    }

    /// The side of its board or grid.
    #[getter]
    fn size(&self) -> usize {
        self.0.size()
    }

    /// A picture with the rows or the cells of an answer.
    fn to_svg(&self, title: &str, answer: Option<Vec<u32>>) -> PyResult<String> {
        Ok(svg::scene(title, &self.0.scene(answer).map_err(invalid)?))
    }

    /// Results keep their problem in order to draw it, so only what is drawn is pickled.
    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyAny>, Bound<'py, PyTuple>)> {
        let inputs = py.import("reinas._inputs")?;
        let entry = self.0.downcast::<Entry>();
        if let Some(Entry { puzzle, .. }) = entry.filter(|entry| entry.puzzle.marks().is_none()) {
            let parts = (puzzle.givens().cells(), puzzle.shape().to_string());
            return Ok((inputs.getattr("restore_puzzle")?, parts.into_pyobject(py)?));
        }
        if self.0.as_puzzle().is_some() {
            let parts = (self.0.kind(), self.0.write().text);
            return Ok((inputs.getattr("restore_written")?, parts.into_pyobject(py)?));
        }
        let board = match self.0.downcast::<WeightedBoard>() {
            Some(weighted) => &weighted.board,
            None => self.board()?,
        };
        let weights = self.0.weights().map(|_| self.0.write().text);
        let parts = (
            board.size(),
            pairs(board.queens()),
            pairs(board.blocked()),
            weights,
        );
        Ok((inputs.getattr("restore_board")?, parts.into_pyobject(py)?))
    }
}

impl Problem {
    pub(crate) fn board(&self) -> PyResult<&Board> {
        self.0.downcast().ok_or_else(|| invalid("this is no board"))
    }

    pub(crate) fn puzzle(&self) -> PyResult<&dyn AnyPuzzle> {
        self.0
            .as_puzzle()
            .ok_or_else(|| invalid("this is no puzzle"))
    }
}

pub(crate) fn pairs(squares: impl Iterator<Item = Square>) -> Vec<(usize, usize)> {
    squares.map(|square| (square.row, square.column)).collect()
}

/// The keywords `board` with the name of its file, `queens`, `blocked` and `maximize`.
#[derive(FromPyObject)]
pub(crate) struct ConditionKeywords<'py>(
    Option<(String, Bound<'py, Problem>)>,
    Vec<Pair<'py>>,
    Vec<Pair<'py>>,
    bool,
);

impl ConditionKeywords<'_> {
    pub(crate) fn conditions(&self) -> PyResult<Conditions> {
        let Self(board, queens, blocked, maximize) = self;
        let square = |(row, column): &Pair<'_>| {
            Ok(Square::new(
                whole("a row", row)?,
                whole("a column", column)?,
            ))
        };
        let mut conditions = Conditions::default();
        if let Some((name, problem)) = board {
            conditions.board = Some((name.clone(), problem.get().board()?.clone()));
        }
        conditions.queens = queens.iter().map(square).collect::<PyResult<_>>()?;
        conditions.blocked = blocked.iter().map(square).collect::<PyResult<_>>()?;
        conditions.maximize = *maximize;
        Ok(conditions)
    }
}
