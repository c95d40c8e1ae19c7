//! Many puzzles at once. They come and go as one block of bytes, a digit each, which NumPy views.

use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes};
use reinas_formats::sudoku::{Entry, Options, Reader, Style};
use reinas_methods::sudoku::{CountRequest, Grid, Puzzle, RateRequest, Shape};
use reinas_methods::{Error, Request, StopReason, Workers};

use crate::invalid;
use crate::problem::{Text, shape_of};
use crate::settings::{Limits, Means, positive};

/// A thread takes this many at a time: enough to keep the vector lanes full.
const SHARE: usize = 1024;
/// A rating takes from microseconds to a second, so threads take few at a time.
const SHARE_TO_RATE: usize = 16;

/// The cells of all puzzles, how many each has, and the keyword `box`.
#[derive(FromPyObject)]
pub(crate) struct Packed<'py>(Bound<'py, PyBytes>, usize, Option<String>);

impl Packed<'_> {
    fn shape(&self) -> PyResult<Shape> {
        shape_of(self.1, self.2.as_deref())
    }

    /// What `answer` says of each share of the puzzles, on all threads, joined in order.
    fn map<'py>(
        &self,
        py: Python<'py>,
        means: &Means,
        share: usize,
        answer: impl Fn(&[Puzzle]) -> Result<Vec<u8>, Error> + Sync,
    ) -> PyResult<Bound<'py, PyByteArray>> {
        let shape = self.shape()?;
        let shares: Vec<_> = self
            .0
            .as_bytes()
            .chunks(share * shape.cell_count())
            .collect();
        let answer_share = |cells: &&[u8]| {
            if means.budget.start().check_clock() == Err(StopReason::Cancelled) {
                return Ok(Vec::new());
            }
            let puzzle = |cells: &[u8]| Grid::new(shape, cells.into()).map(Puzzle::from);
            answer(
                &cells
                    .chunks(shape.cell_count())
                    .map(puzzle)
                    .collect::<Result<Vec<_>, _>>()?,
            )
        };
        let engine = if shares.len() > 1 {
            means.engine
        } else {
            means.engine.with_threads(1)
        };
        let answer_all = || -> Result<Vec<Vec<u8>>, Error> {
            Workers::start(&engine)?
                .map(&shares, answer_share)
                .into_iter()
                .collect()
        };
        let parts = means.interrupt.run(py, answer_all)?.map_err(invalid)?;

        PyByteArray::new_with(py, parts.iter().map(Vec::len).sum(), |mut rest| {
            for part in &parts {
                let (own, later) = rest.split_at_mut(part.len());
                own.copy_from_slice(part);
                rest = later;
            }
            Ok(())
        })
    }
}

/// Each solution's cells, or zeros.
#[pyfunction]
pub(crate) fn solve_many<'py>(
    py: Python<'py>,
    puzzles: Packed<'py>,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyByteArray>> {
    let means = limits.means()?;
    let request = Request::<Puzzle>::new()
        .with_threads(1)
        .with_budget(means.budget.clone());
    let blank = Grid::empty(puzzles.shape()?);
    puzzles.map(py, &means, SHARE, |share| {
        let mut cells = Vec::with_capacity(share.len() * blank.cells().len());
        for outcome in request.solve_many(share)? {
            cells.extend_from_slice(outcome.answer().unwrap_or(&blank).cells());
        }
        Ok(cells)
    })
}

/// An `int64` for each: the count, or -1 where a limit ended it.
#[pyfunction]
pub(crate) fn count_many<'py>(
    py: Python<'py>,
    puzzles: Packed<'py>,
    limit: &Bound<'py, PyAny>,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyByteArray>> {
    let means = limits.means()?;
    let request = CountRequest::new()
        .with_limit(positive("limit", limit)?)
        .with_engine(means.engine.with_threads(1))
        .with_budget(means.budget.clone());
    puzzles.map(py, &means, SHARE, |share| {
        let outcomes = request.count_many(share)?;
        let counts = outcomes
            .iter()
            .map(|outcome| outcome.answer().map_or(-1, |found| found.count as i64));
        Ok(counts.flat_map(i64::to_ne_bytes).collect())
    })
}

/// A `float64` for each: the rating, infinity beyond our techniques, or NaN where there is none.
#[pyfunction]
pub(crate) fn rate_many<'py>(
    py: Python<'py>,
    puzzles: Packed<'py>,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyByteArray>> {
    let means = limits.means()?;
    let request = RateRequest::new().with_budget(means.budget.clone());
    let rating = |puzzle: &Puzzle| match request.rate(puzzle) {
        Ok(rated) if rated.is_exact => rated.rating.into(),
        Ok(rated) if rated.stopped.is_none() => f64::INFINITY,
        _ => f64::NAN,
    };
    puzzles.map(py, &means, SHARE_TO_RATE, |share| {
        Ok(share
            .iter()
            .map(rating)
            .flat_map(f64::to_ne_bytes)
            .collect())
    })
}

/// The puzzles of a text as one block of cells, and their boxes.
#[pyfunction]
pub(crate) fn pack<'py>(
    py: Python<'py>,
    text: Text<'py>,
    boxes: Option<&str>,
) -> PyResult<(Bound<'py, PyBytes>, usize, String)> {
    let mut options = Options::default();
    options.shape = boxes.map(str::parse).transpose().map_err(invalid)?;
    let source = text.source()?;
    let name = source.name().to_owned();
    let mut reader = Reader::new(source, options);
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
    // Signals are looked at between shares.
    let mut read_share = || {
        let mut count = 0;
        for entry in reader.by_ref().take(SHARE) {
            add(entry.map_err(|error| error.to_string())?)?;
            count += 1;
        }
        Ok::<_, String>(count)
    };
    while py.detach(&mut read_share).map_err(invalid)? == SHARE {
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
pub(crate) fn unpack(grids: Packed<'_>) -> PyResult<Vec<String>> {
    let shape = grids.shape()?;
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
