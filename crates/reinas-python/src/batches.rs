//! Many puzzles at once. They come and go as one block of bytes, a digit each, which NumPy views.

use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes};
use reinas_jobs::puzzles::PuzzleKind;
use reinas_jobs::sudoku::{Entry, Packed, Style};
use reinas_methods::sudoku::{Grid, Shape, Technique};

use crate::problem::{Text, shape_of};
use crate::settings::{Call, Limits};
use crate::values::{invalid, positive, whole};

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

/// The ratings, the step counts, the steps and the strikes, and the names of the techniques.
type StepArrays<'py> = ([Bound<'py, PyByteArray>; 4], Vec<&'static str>);

#[pyfunction]
pub(crate) fn explain_many<'py>(
    py: Python<'py>,
    puzzles: Cells<'py>,
    order: &str,
    limits: Limits<'py>,
) -> PyResult<StepArrays<'py>> {
    let (packed, order) = (puzzles.packed()?, order.parse().map_err(invalid)?);
    let found = Call::new(&limits)?.run(py, |job| packed.explain(job, order))?;
    let arrays = [
        joined(py, &[found.ratings], f64::to_ne_bytes)?,
        joined(py, &[found.step_counts], i64::to_ne_bytes)?,
        joined(py, &[found.steps], i16::to_ne_bytes)?,
        joined(py, &[found.strikes], i16::to_ne_bytes)?,
    ];
    Ok((
        arrays,
        Technique::EVERY
            .iter()
            .map(|technique| technique.name())
            .collect(),
    ))
}

#[pyfunction]
pub(crate) fn verify_many<'py>(
    py: Python<'py>,
    puzzles: Cells<'py>,
    answers: &[u8],
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyByteArray>> {
    let packed = puzzles.packed()?;
    let verdicts = Call::new(&limits)?.run(py, |job| packed.verify(job, answers))?;
    joined(py, &verdicts, |is_right| [is_right.into()])
}

#[pyfunction]
pub(crate) fn canonical<'py>(
    py: Python<'py>,
    puzzles: Cells<'py>,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyByteArray>> {
    let packed = puzzles.packed()?;
    joined(
        py,
        &Call::new(&limits)?.run(py, |job| packed.canonical(job))?,
        u8::to_ne_bytes,
    )
}

#[pyfunction]
pub(crate) fn are_first_of_class<'py>(
    py: Python<'py>,
    puzzles: Cells<'py>,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyByteArray>> {
    let packed = puzzles.packed()?;
    let are_first = Call::new(&limits)?.run(py, |job| packed.are_first_of_class(job))?;
    joined(py, &[are_first], |is_first| [is_first.into()])
}

#[pyfunction]
pub(crate) fn shuffle<'py>(
    py: Python<'py>,
    grids: Cells<'py>,
    count: &Bound<'py, PyAny>,
    seed: &Bound<'py, PyAny>,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyByteArray>> {
    let (packed, count) = (grids.packed()?, whole::<usize>("count", count)?);
    Vec::<u8>::new()
        .try_reserve_exact(count.saturating_mul(packed.cells.len()).saturating_mul(2))
        .map_err(|_| PyMemoryError::new_err("so many puzzles do not fit the memory"))?;
    let mut call = Call::new(&limits)?;
    call.job.seed = Some(whole("seed", seed)?);
    joined(
        py,
        &call.run(py, |job| packed.shuffle(job, count))?,
        u8::to_ne_bytes,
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
