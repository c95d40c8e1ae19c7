//! Many puzzles at once. They come and go as one block of bytes, a digit each, which NumPy views.

use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes};
use reinas_jobs::puzzles::PuzzleKind;
use reinas_jobs::sudoku::{Entry, Packed, Style};
use reinas_methods::sudoku::{Grid, Shape};

use crate::problem::{Text, shape_of};
use crate::settings::{Call, Limits};
use crate::values::{invalid, positive};

/// Signals are looked at each time that so many puzzles have been read.
const BETWEEN_SIGNAL_CHECKS: usize = 1024;

/// The cells of all puzzles, how many each has, and the keyword `box`.
#[derive(FromPyObject)]
pub(crate) struct Cells<'py>(Bound<'py, PyBytes>, usize, Option<String>);

impl Cells<'_> {
    fn packed(&self) -> PyResult<Packed<'_>> {
        Ok(Packed {
            shape: shape_of(self.1, self.2.as_deref())?,
            cells: self.0.as_bytes(),
        })
    }
}

/// The numbers of all `pieces` as one array, with each number as its `N` bytes.
fn joined<'py, T: Copy, const N: usize>(
    py: Python<'py>,
    pieces: &[Vec<T>],
    to_bytes: impl Fn(T) -> [u8; N],
) -> PyResult<Bound<'py, PyByteArray>> {
    PyByteArray::new_with(
        py,
        N * pieces.iter().map(Vec::len).sum::<usize>(),
        |mut rest| {
            for piece in pieces {
                let (own, later) = rest.split_at_mut(N * piece.len());
                for (bytes, &number) in own.chunks_exact_mut(N).zip(piece) {
                    bytes.copy_from_slice(&to_bytes(number));
                }
                rest = later;
            }
            Ok(())
        },
    )
}

#[pyfunction]
pub(crate) fn solve_many<'py>(
    py: Python<'py>,
    puzzles: Cells<'py>,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyByteArray>> {
    let packed = puzzles.packed()?;
    joined(
        py,
        &Call::new(&limits)?.run(py, |job| packed.solve(job))?,
        u8::to_ne_bytes,
    )
}

#[pyfunction]
pub(crate) fn count_many<'py>(
    py: Python<'py>,
    puzzles: Cells<'py>,
    limit: &Bound<'py, PyAny>,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyByteArray>> {
    let (packed, limit) = (puzzles.packed()?, positive("limit", limit)?);
    joined(
        py,
        &Call::new(&limits)?.run(py, |job| packed.count(job, limit))?,
        i64::to_ne_bytes,
    )
}

#[pyfunction]
pub(crate) fn rate_many<'py>(
    py: Python<'py>,
    puzzles: Cells<'py>,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyByteArray>> {
    let packed = puzzles.packed()?;
    joined(
        py,
        &Call::new(&limits)?.run(py, |job| packed.rate(job))?,
        f64::to_ne_bytes,
    )
}

/// The puzzles of a text as one block of cells, and their boxes.
#[pyfunction]
pub(crate) fn pack<'py>(
    py: Python<'py>,
    text: Text<'py>,
    boxes: Option<&str>,
) -> PyResult<(Bound<'py, PyBytes>, usize, String)> {
    let (source, options) = text.open(&[("box", boxes)])?;
    let name = source.name().to_owned();
    let mut reader = py.detach(|| Entry::read_each(source, &options));
    let mut cells = Vec::new();
    let mut first = None;
    let mut add = |Entry { puzzle, line, .. }: Entry| {
        let shape = *first.get_or_insert(puzzle.shape());
        if puzzle.shape() != shape || puzzle.marks().is_some() {
            return Err(format!(
                "{name}: line {line}: an array holds puzzles of one shape, with no pencil marks"
            ));
        }
        cells.extend_from_slice(puzzle.givens().cells());
        Ok(())
    };
    let mut read_share = || {
        let mut count = 0;
        for entry in reader.by_ref().take(BETWEEN_SIGNAL_CHECKS) {
            add(entry.map_err(|error| error.to_string())?)?;
            count += 1;
        }
        Ok::<_, String>(count)
    };
    while py.detach(&mut read_share).map_err(invalid)? == BETWEEN_SIGNAL_CHECKS {
        py.check_signals()?;
    }
    let shape = first.unwrap_or(Shape::CLASSIC);
    Ok((
        PyBytes::new(py, &cells),
        shape.cell_count(),
        shape.to_string(),
    ))
}

/// Each grid as one line.
#[pyfunction]
pub(crate) fn unpack(grids: Cells<'_>) -> PyResult<Vec<String>> {
    let shape = grids.packed()?.shape;
    let style = Style::line(shape);
    let line = |cells: &[u8]| {
        let mut line = style.format(&Grid::new(shape, cells.into()).map_err(invalid)?);
        line.pop();
        Ok(line)
    };
    grids
        .0
        .as_bytes()
        .chunks(shape.cell_count())
        .map(line)
        .collect()
}
