//! A typed problem, made from Python's values or read from a file's bytes.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use reinas_formats::problem::{self, Kind};
use reinas_formats::sudoku::{Entry, Options, Style};
use reinas_formats::weights::DecimalMark;
use reinas_formats::{Source, svg};
use reinas_methods::sudoku::{Grid, Puzzle, Shape};
use reinas_methods::{Board, Placement, Square, WeightedBoard, Weights};

use crate::invalid;
use crate::settings::whole;

#[derive(Clone)]
pub(crate) enum Typed {
    Board(Board),
    Weighted(WeightedBoard),
    Puzzle(Entry),
}

/// A file's name and bytes, and the keywords `format` and `sheet`.
#[derive(FromPyObject)]
pub(crate) struct Text<'py>(
    String,
    Bound<'py, pyo3::types::PyBytes>,
    Vec<String>,
    Option<String>,
);

impl Text<'_> {
    pub(crate) fn source(&self) -> PyResult<Source<'_>> {
        let Self(name, bytes, formats, sheet) = self;
        let mut source = Source::new(name, bytes.as_bytes());
        for format in formats {
            source = source.with_format(format.parse().map_err(invalid)?);
        }
        Ok(match sheet {
            Some(sheet) => source.with_sheet(sheet),
            None => source,
        })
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

/// A board, a weighted board or a puzzle.
#[pyclass(frozen, module = "reinas._native")]
pub(crate) struct Problem(pub(crate) Typed);

#[pymethods]
impl Problem {
    #[staticmethod]
    fn of_size(n: &Bound<'_, PyAny>) -> PyResult<Self> {
        Ok(Self(Typed::Board(
            Board::new(whole("N", n)?).map_err(invalid)?,
        )))
    }

    #[staticmethod]
    fn of_weights(rows: Vec<Vec<f64>>) -> PyResult<Self> {
        Ok(Self(Typed::Weighted(
            Weights::from_floats(&rows).map_err(invalid)?.into(),
        )))
    }

    #[staticmethod]
    fn of_cells(cells: &[u8], boxes: Option<&str>) -> PyResult<Self> {
        let grid = Grid::new(shape_of(cells.len(), boxes)?, cells.into()).map_err(invalid)?;
        Ok(Self(Typed::Puzzle(Puzzle::from(grid).into())))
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
        let kind = match kind {
            None => None,
            Some("queens" | "board") => Some(Kind::Board),
            Some("weights") => Some(Kind::Weights),
            Some("sudoku") => Some(Kind::Sudoku),
            Some(other) => {
                return Err(invalid(format!(
                    "kind is queens, weights or sudoku, not {other:?}"
                )));
            }
        };
        let mark = decimal
            .map(str::parse::<DecimalMark>)
            .transpose()
            .map_err(invalid)?;
        let mut options = Options::default();
        options.shape = boxes.map(str::parse).transpose().map_err(invalid)?;
        options.alphabet = alphabet.map(str::parse).transpose().map_err(invalid)?;
        let mut source = text.source()?;
        let found = py.detach(|| problem::read_all(&mut source, kind, mark, &options));
        let mut problems = Vec::new();
        for (line, problem) in found.map_err(invalid)? {
            let typed = match problem {
                problem::Problem::Board(board) => Typed::Board(board),
                problem::Problem::Weights(weights) => Typed::Weighted(weights.into()),
                problem::Problem::Sudoku(entry) => Typed::Puzzle(entry),
                _ => return Err(invalid("this kind of problem has no methods")),
            };
            problems.push((line, Self(typed)));
        }
        let logger = py
            .import("logging")?
            .call_method1("getLogger", ("reinas",))?;
        for note in source.take_notes() {
            logger.call_method1("info", ("%s", note))?;
        }
        Ok(problems)
    }

    /// Its weights as whole numbers, row by row, with -1 on a forbidden square.
    fn whole_weights(&self) -> Vec<i64> {
        let size = self.size();
        let weight = |cell| self.weights()?.get(Square::new(cell / size, cell % size));
        (0..size * size)
            .map(|cell| weight(cell).unwrap_or(-1))
            .collect()
    }

    /// The same with further queens and blocked squares.
    fn with_squares(&self, queens: Vec<Pair<'_>>, blocked: Vec<Pair<'_>>) -> PyResult<Self> {
        let square = |(row, column): &Pair<'_>| {
            PyResult::Ok(Square::new(
                whole("a row", row)?,
                whole("a column", column)?,
            ))
        };
        let mut board = self.board()?.clone();
        for queen in &queens {
            board.add_queen(square(queen)?).map_err(invalid)?;
        }
        for closed in &blocked {
            board.block(square(closed)?).map_err(invalid)?;
        }
        Ok(Self(Typed::Board(board)))
    }

    /// These weights on `board`.
    fn posed(&self, board: &Self, maximize: bool) -> PyResult<Self> {
        let Typed::Weighted(weighted) = &self.0 else {
            return Err(invalid("this is no table of weights"));
        };
        let posed = weighted
            .clone()
            .with_maximize(maximize)
            .with_board(board.board()?.clone());
        Ok(Self(Typed::Weighted(posed.map_err(invalid)?)))
    }

    /// The side of its board or grid.
    #[getter]
    pub(crate) fn size(&self) -> usize {
        match &self.0 {
            Typed::Board(board) => board.size(),
            Typed::Weighted(weighted) => weighted.board.size(),
            Typed::Puzzle(entry) => entry.puzzle.shape().size(),
        }
    }

    /// A picture with the rows or the cells of an answer; none for a board that is too large.
    fn to_svg(&self, title: &str, answer: Option<Vec<u32>>) -> PyResult<Option<String>> {
        let Typed::Puzzle(entry) = &self.0 else {
            let placement = answer.map(Placement::from);
            return Ok(svg::board(title, self.board()?, placement.as_ref(), self.weights()).ok());
        };
        let digits = |cells: Vec<u32>| {
            cells
                .into_iter()
                .map(|digit| digit.try_into().unwrap_or(u8::MAX))
                .collect()
        };
        let grid = answer.map(|cells| Grid::new(entry.puzzle.shape(), digits(cells)));
        let grid = grid.transpose().map_err(invalid)?;
        Ok(Some(svg::sudoku(
            title,
            &entry.puzzle,
            grid.as_ref(),
            &Style::table(),
        )))
    }

    /// Results keep their problem in order to draw it, so only what is drawn is pickled.
    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyAny>, Bound<'py, PyTuple>)> {
        let inputs = py.import("reinas._inputs")?;
        if let Typed::Puzzle(entry) = &self.0 {
            let parts = (
                entry.puzzle.givens().cells(),
                entry.puzzle.shape().to_string(),
            );
            return Ok((inputs.getattr("restore_puzzle")?, parts.into_pyobject(py)?));
        }
        let board = self.board()?;
        let pair = |square: Square| (square.row, square.column);
        let queens: Vec<_> = board.queens().map(pair).collect();
        let blocked: Vec<_> = board.blocked().map(pair).collect();
        let weights = self.weights().map(reinas_formats::weights::to_exact_csv);
        let parts = (board.size(), queens, blocked, weights);
        Ok((inputs.getattr("restore_board")?, parts.into_pyobject(py)?))
    }
}

impl Problem {
    pub(crate) fn board(&self) -> PyResult<&Board> {
        match &self.0 {
            Typed::Board(board) => Ok(board),
            Typed::Weighted(weighted) => Ok(&weighted.board),
            Typed::Puzzle(_) => Err(PyValueError::new_err("this is a Sudoku, not a board")),
        }
    }

    pub(crate) fn weights(&self) -> Option<&Weights> {
        match &self.0 {
            Typed::Weighted(weighted) => Some(&weighted.weights),
            _ => None,
        }
    }

    pub(crate) fn entry(&self) -> PyResult<&Entry> {
        match &self.0 {
            Typed::Puzzle(entry) => Ok(entry),
            _ => Err(PyValueError::new_err("this is a board, not a Sudoku")),
        }
    }
}
