//! Queens with regions, and Star Battle. For a method other than the exact solver, use a
//! [`Request<Puzzle>`](Request).

mod problem;
mod table;

use reinas_core::{Error, Outcome};

use crate::request::Request;

pub use reinas_regions::{Puzzle, Squares, Unit, Violation, square_name, verify, violations};

/// Finds a solution of `puzzle`, or proves that it has none.
///
/// ```
/// use reinas_methods::stars;
///
/// let puzzle = "AABB CABB CCDB CDDD".parse()?;
/// let solution = stars::solve(&puzzle)?.into_answer()?;
/// assert!(stars::verify(&puzzle, &solution).is_ok());
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn solve(puzzle: &Puzzle) -> Result<Outcome<Squares>, Error> {
    Request::new().solve(puzzle, ())
}
