//! Puzzles made to order, as one block of cells.

use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use reinas_methods::sudoku::{GenerateRequest, MinimalRequest, Puzzle, Rating, Shape};
use reinas_methods::{Error, Outcome, StopReason};

use crate::invalid;
use crate::settings::{Limits, Means, seed_or_drawn, whole};

/// The keywords `difficulty`, `minimal`, `rating` and `symmetry`.
#[derive(FromPyObject)]
pub(crate) struct Order(Option<String>, bool, Option<String>, Option<String>);

type Puzzles = Box<dyn Iterator<Item = Result<Outcome<Puzzle>, Error>> + Send>;

impl Order {
    fn puzzles(
        &self,
        shape: Shape,
        seed: u64,
        count: u64,
        means: &Means,
    ) -> Result<Puzzles, Error> {
        let Self(difficulty, is_minimal, rating, symmetry) = self;
        let budget = means.budget.clone();
        if !is_minimal && rating.is_none() && symmetry.is_none() {
            let mut request = GenerateRequest::new().with_shape(shape).with_seed(seed);
            if let Some(difficulty) = difficulty {
                request = request.with_difficulty(difficulty.parse()?);
            }
            return Ok(Box::new(
                request
                    .with_engine(means.engine)
                    .with_budget(budget)
                    .generate_many(0..count)?,
            ));
        }
        if difficulty.is_some() {
            return Err(Error::Invalid(
                "difficulty does not go with minimal, rating or symmetry".into(),
            ));
        }
        let mut request = MinimalRequest::new().with_shape(shape).with_seed(seed);
        if let Some(rating) = rating {
            request = request.with_ratings(Rating::parse_range(rating)?);
        }
        if let Some(symmetry) = symmetry {
            request = request.with_symmetry(symmetry.parse()?);
        }
        Ok(Box::new(
            request
                .with_engine(means.engine)
                .with_budget(budget)
                .puzzles()?,
        ))
    }
}

/// The cells of all puzzles that were made, how many each has, and why they are too few, if they are.
#[pyfunction]
pub(crate) fn generate<'py>(
    py: Python<'py>,
    count: &Bound<'py, PyAny>,
    boxes: &str,
    order: Order,
    seed: Option<Bound<'py, PyAny>>,
    limits: Limits<'py>,
) -> PyResult<(Bound<'py, PyBytes>, usize, Option<String>)> {
    let means = limits.means()?;
    let count: usize = whole("count", count)?;
    let shape: Shape = boxes.parse().map_err(invalid)?;
    let seed = seed_or_drawn(seed.as_ref())?;
    let mut cells = Vec::new();
    cells
        .try_reserve_exact(count.saturating_mul(shape.cell_count()))
        .map_err(|_| PyMemoryError::new_err("so many puzzles do not fit the memory"))?;

    let puzzles = order
        .puzzles(shape, seed, count as u64, &means)
        .map_err(invalid)?;
    let make_all = || {
        for outcome in puzzles.take(count) {
            let outcome = outcome.map_err(|error| error.to_string())?;
            let Some(puzzle) = outcome.answer() else {
                return Err(String::from(match outcome.status.stop_reason() {
                    Some(StopReason::Steps) | None => {
                        "no more turn up; ask for fewer, or for other ratings"
                    }
                    Some(reason) => reason.in_words(),
                }));
            };
            cells.extend_from_slice(puzzle.givens().cells());
        }
        Ok(())
    };
    let shortfall = means.interrupt.run(py, make_all)?.err();
    Ok((PyBytes::new(py, &cells), shape.cell_count(), shortfall))
}
