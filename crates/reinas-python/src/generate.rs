//! Random problems. Sudoku puzzles come back as one block of cells.

use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use reinas_jobs::sudoku::{Order, parse_givens};
use reinas_jobs::{Job, stars};
use reinas_methods::sudoku::Rating;
use reinas_methods::{Error, Square};

use crate::problem::pairs;
use crate::settings::{Call, Limits};
use crate::values::{invalid, whole, whole_or_none};

type Keyword<'a, 'py> = &'a Bound<'py, PyAny>;

/// The keywords that say which puzzles are wanted.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct OrderKeywords {
    boxes: String,
    difficulty: Option<String>,
    minimal: bool,
    rating: Option<String>,
    symmetry: Option<String>,
    technique: Option<String>,
    givens: Option<String>,
}

impl OrderKeywords {
    fn order(&self, count: u64) -> Result<Order, Error> {
        let Self {
            boxes,
            difficulty,
            minimal,
            rating,
            symmetry,
            technique,
            givens,
        } = self;
        let mut order = Order::default();
        order.shape = boxes.parse()?;
        order.count = count;
        order.difficulty = difficulty.as_deref().map(str::parse).transpose()?;
        order.minimal = *minimal;
        order.ratings = rating.as_deref().map(Rating::parse_range).transpose()?;
        order.symmetry = symmetry.as_deref().map(str::parse).transpose()?;
        order.technique = technique.as_deref().map(str::parse).transpose()?;
        order.givens = givens.as_deref().map(parse_givens).transpose()?;
        Ok(order)
    }
}

/// The cells of all puzzles that were made, how many each has, and why they are too few, if they are.
#[pyfunction]
pub(crate) fn generate<'py>(
    py: Python<'py>,
    count: Keyword<'_, 'py>,
    skip: Keyword<'_, 'py>,
    keywords: OrderKeywords,
    seed: Keyword<'_, 'py>,
    limits: Limits<'py>,
) -> PyResult<(Bound<'py, PyBytes>, usize, Option<String>)> {
    let mut call = Call::new(&limits)?;
    call.job.seed = whole_or_none("seed", seed)?;
    let count: usize = whole("count", count)?;
    let mut order = keywords.order(count as u64).map_err(invalid)?;
    order.skip = whole("skip", skip)?;
    let mut cells = Vec::new();
    cells
        .try_reserve_exact(count.saturating_mul(order.shape.cell_count()))
        .map_err(|_| PyMemoryError::new_err("so many puzzles do not fit the memory"))?;

    let mut puzzles = call.job.generate_puzzles(&order).map_err(invalid)?;
    let make_all = || {
        while let Some(puzzle) = puzzles.next_with(|_| {})? {
            cells.extend_from_slice(puzzle.givens().cells());
        }
        Ok::<_, Error>(())
    };
    let shortfall = match call.interrupt.run(py, make_all)? {
        Err(error) => Some(error.to_string()),
        Ok(()) => puzzles.shortfall(),
    };
    Ok((
        PyBytes::new(py, &cells),
        order.shape.cell_count(),
        shortfall,
    ))
}

/// A board's text, the stars of its solution, and its level.
type Board = (String, Vec<(usize, usize)>, &'static str);

/// The boards with regions that were made, and why they are too few, if they are. `order` is the
/// keywords `n`, `stars`, `count` and `seed`.
#[pyfunction]
pub(crate) fn generate_stars<'py>(
    py: Python<'py>,
    order: [Bound<'py, PyAny>; 4],
    level: Option<&str>,
    limits: Limits<'py>,
) -> PyResult<(Vec<Board>, Option<String>)> {
    let [n, stars_per_unit, count, seed] = &order;
    let mut call = Call::new(&limits)?;
    call.job.seed = whole_or_none("seed", seed)?;
    let mut order = stars::Order::new(whole("N", n)?);
    (order.stars, order.count) = (whole("stars", stars_per_unit)?, whole("count", count)?);
    order.level = level.map(str::parse).transpose().map_err(invalid)?;
    call.run(py, |job| {
        let mut puzzles = job.generate_stars(&order)?;
        let mut boards = Vec::new();
        while let Some(made) = puzzles.next_with(|_| {})? {
            boards.push((
                stars::to_text(&made.puzzle),
                pairs(made.solution.iter()),
                made.level.name(),
            ));
        }
        Ok::<_, Error>((boards, puzzles.shortfall()))
    })
}

fn seeded_job(seed: Keyword<'_, '_>) -> PyResult<Job> {
    let mut job = Job::default();
    job.seed = whole_or_none("seed", seed)?;
    Ok(job)
}

#[pyfunction]
pub(crate) fn generate_weights(
    n: Keyword<'_, '_>,
    low: Option<i64>,
    high: Option<i64>,
    seed: Keyword<'_, '_>,
) -> PyResult<Vec<Vec<i128>>> {
    let weights = seeded_job(seed)?
        .generate_weights(whole("N", n)?, low, high)
        .map_err(invalid)?;
    let lines = || 0..weights.size();
    let row = |row| {
        lines()
            .filter_map(|column| weights.get(Square::new(row, column)))
            .map(|weight| weights.unpack(weight))
            .collect()
    };
    Ok(lines().map(row).collect())
}

#[pyfunction]
pub(crate) fn generate_blocked(
    n: Keyword<'_, '_>,
    blocks: Keyword<'_, '_>,
    seed: Keyword<'_, '_>,
) -> PyResult<Vec<(usize, usize)>> {
    let board =
        seeded_job(seed)?.generate_blocked(whole("N", n)?, whole_or_none("blocks", blocks)?);
    Ok(pairs(board.map_err(invalid)?.blocked()))
}

#[pyfunction]
pub(crate) fn generate_diagonals(
    n: Keyword<'_, '_>,
    diagonals: Keyword<'_, '_>,
    seed: Keyword<'_, '_>,
) -> PyResult<Vec<(usize, usize)>> {
    let board = seeded_job(seed)?
        .generate_diagonals(whole("N", n)?, whole_or_none("diagonals", diagonals)?);
    Ok(pairs(board.map_err(invalid)?.blocked()))
}
