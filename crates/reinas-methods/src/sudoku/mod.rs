//! Sudoku from 4x4 to 36x36. For a method other than the exact solver, use a
//! [`Request<Puzzle>`](Request).

mod counting;
mod finding;
mod generating;
mod minimal;
mod mistakes;
mod problem;
mod rating;
mod table;
mod tree_searches;

use std::borrow::Borrow;

use reinas_core::{Error, Outcome};

use crate::request::Request;

pub use reinas_equivalents::{Classes, Transformation, canonical, canonical_cells};
pub use reinas_sudoku::exact::Solutions as Count;
pub use reinas_sudoku::{Difficulty, Grid, Puzzle, Shape, Symmetry, Violation, verify};
pub use reinas_techniques::{
    Candidate, ChainLine, Explanation, Link, Rated, Rating, Refusal, Step, StepOrder, Technique,
};

pub use counting::CountRequest;
pub use finding::Finding;
pub use generating::GenerateRequest;
pub use minimal::{MinimalPuzzles, MinimalRequest};
pub use mistakes::{Mistake, mistakes};
pub use rating::RateRequest;

/// Finds a solution of `puzzle`, or proves that it has none.
///
/// ```
/// use reinas_methods::sudoku;
///
/// let puzzle = ".5..493.....17.54...432...94......2.2....74....5...196.1....9....2.........5...63".parse()?;
/// let grid = sudoku::solve(&puzzle)?.into_answer()?;
/// assert!(sudoku::verify(&puzzle, &grid).is_ok());
/// println!("{grid:#}");
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn solve(puzzle: &Puzzle) -> Result<Outcome<Grid>, Error> {
    Request::new().solve(puzzle, ())
}

/// Runs [`solve`] on each puzzle, in order, on all cores. For 9x9 puzzles it is many times faster than
/// one by one.
///
/// ```
/// use reinas_methods::sudoku::{self, Puzzle};
///
/// let puzzles: [Puzzle; 2] = ["1..4 ..1. .1.. 43.1".parse()?, "11.. .... .... ....".parse()?];
/// let outcomes = sudoku::solve_many(&puzzles)?;
/// assert!(outcomes[0].answer().is_some());
/// assert!(outcomes[1].answer().is_none());
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn solve_many(puzzles: &[impl Borrow<Puzzle>]) -> Result<Vec<Outcome<Grid>>, Error> {
    Request::<Puzzle>::new().solve_many(puzzles)
}

/// Finds out whether `puzzle` has no solution, one, or at least two.
///
/// ```
/// use reinas_methods::sudoku;
///
/// let found = sudoku::count(&"1..4 ..1. .1.. 43.1".parse()?)?.into_answer()?;
/// assert_eq!(found.count, 1);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn count(puzzle: &Puzzle) -> Result<Outcome<Count>, Error> {
    CountRequest::new().count(puzzle)
}

/// Makes a 9x9 puzzle with exactly one solution: the first of `reinas generate sudoku` with this seed.
///
/// ```
/// use reinas_methods::sudoku::{self, Difficulty};
///
/// let puzzle = sudoku::generate(Difficulty::Hard, 1)?;
/// assert_eq!(sudoku::count(&puzzle)?.into_answer()?.count, 1);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn generate(difficulty: Difficulty, seed: u64) -> Result<Puzzle, Error> {
    GenerateRequest::new()
        .with_difficulty(difficulty)
        .with_seed(seed)
        .generate(0)?
        .into_answer()
}

/// Rates how hard `puzzle` is for people.
///
/// ```
/// use reinas_methods::sudoku::{self, Technique};
///
/// let rated = sudoku::rate(&"123. 3412 2143 4321".parse()?)?;
/// assert_eq!(rated.technique, Some(Technique::LastCell));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn rate(puzzle: &Puzzle) -> Result<Rated, Refusal> {
    RateRequest::new().rate(puzzle)
}

/// Lists the steps by which a person would solve `puzzle`, the easiest first.
///
/// ```
/// for step in reinas_methods::sudoku::explain(&"1..4 ..1. .1.. 43.1".parse()?)? {
///     println!("{}", step.sentence());
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn explain(puzzle: &Puzzle) -> Result<Explanation, Refusal> {
    RateRequest::new().explain(puzzle)
}
