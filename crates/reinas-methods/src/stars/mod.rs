//! Queens with regions, and Star Battle. For a method other than the exact solver, use a
//! [`Request<Puzzle>`](Request). The functions of [`reinas_stars`] take limits.

mod generating;
mod problem;
mod table;

use reinas_core::{Budget, Error, Outcome, Status};
use reinas_stars::{exact, techniques};
use reinas_threads::Engine;

use crate::request::Request;

pub use generating::{GenerateRequest, GeneratedPuzzles};
pub use reinas_regions::{Puzzle, Squares, Unit, Violation, square_name, verify, violations};
pub use reinas_stars::exact::Count;
pub use reinas_stars::generate::{Generated, canonical};
pub use reinas_stars::techniques::{Explanation, Level, Rated, Refusal, Step, Technique};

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

/// Counts the solutions of `puzzle` up to `limit`. A limit of 2 tells none, one and many apart.
///
/// ```
/// let found = reinas_methods::stars::count(&"AAAA BBBB CCCC DDDD".parse()?, 100).into_answer()?;
/// assert_eq!((found.count, found.exact), (2, true));
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn count(puzzle: &Puzzle, limit: u64) -> Outcome<Count> {
    exact::count(puzzle, limit, &Budget::unlimited())
}

/// Rates how hard `puzzle` is for people.
///
/// ```
/// use reinas_methods::stars::{self, Refusal};
///
/// assert_eq!(stars::rate(&"AAAA BBBB CCCC DDDD".parse()?), Err(Refusal::SeveralSolutions));
/// assert!(stars::rate(&"AABB CABB CCDB CDDD".parse()?)?.is_exact);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn rate(puzzle: &Puzzle) -> Result<Rated, Refusal> {
    techniques::rate(puzzle, &Budget::unlimited())
}

/// Lists the steps by which a person would solve `puzzle`, the easiest first.
///
/// ```
/// for step in reinas_methods::stars::explain(&"AABB CABB CCDB CDDD".parse()?)? {
///     println!("{}", step.sentence());
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn explain(puzzle: &Puzzle) -> Result<Explanation, Refusal> {
    techniques::explain(puzzle, &Budget::unlimited())
}

/// Makes a puzzle with exactly one solution: the first of `reinas generate stars` with this seed.
///
/// ```
/// use reinas_methods::stars;
///
/// let made = stars::generate(10, 2, 1)?;
/// assert_eq!(stars::solve(&made.puzzle)?.into_answer()?, made.solution);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn generate(size: usize, stars: usize, seed: u64) -> Result<Generated, Error> {
    let request = GenerateRequest::new(size).with_stars(stars).with_seed(seed);
    let first = request
        .with_engine(Engine::default().with_threads(1))
        .puzzles()?
        .next();
    first
        .unwrap_or(Err(Error::NoAnswer(Status::Stuck)))?
        .into_answer()
}
