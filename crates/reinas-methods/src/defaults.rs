//! The simplest calls for queens, which use the best solver, all cores and no limit.

use reinas_core::{Board, Error, Outcome, Placement, Weights};

use crate::counting::CountRequest;
use crate::request::Request;
use crate::runs::Runs;
use crate::solutions::Solutions;
use crate::weighted::WeightedBoard;

/// Finds one solution of `board`, or proves that it has none.
///
/// ```
/// use reinas_methods::{Board, Square, solve};
///
/// let mut board = Board::new(500)?;
/// board.add_queen(Square::new(3, 1))?;
/// assert_eq!(solve(&board)?.into_answer()?.rows()[1], 3);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn solve(board: &Board) -> Result<Outcome<Placement>, Error> {
    Request::new().solve(board, ())
}

/// Lists every solution of `board`, found as it is asked for. Up to 20 free columns they come in
/// lexicographic order.
///
/// ```
/// use reinas_methods::{Board, solutions};
///
/// let lines: Vec<_> = solutions(&Board::new(4)?)?.map(|rows| rows.to_string()).collect();
/// assert_eq!(lines, ["1 3 0 2", "2 0 3 1"]);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn solutions(board: &Board) -> Result<Solutions<'static, Placement>, Error> {
    Request::new().solutions(board, ())
}

/// Counts the solutions of `board`, which may have up to 32 columns without a given queen.
///
/// ```
/// use reinas_methods::{Board, count};
///
/// assert_eq!(count(&Board::new(12)?)?.into_answer()?, 14_200);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn count(board: &Board) -> Result<Outcome<u128>, Error> {
    CountRequest::new().count(board, ())
}

/// Finds the placement with the least sum of `weights`, with proof. Past about N=50, use a [`Request`] with a
/// time limit.
///
/// ```
/// use reinas_methods::{Weights, optimize};
///
/// let weights = Weights::from_floats(&[
///     [3.8, 4.8, 3.9, 4.0],
///     [1.0, 2.4, 2.2, 1.0],
///     [3.4, 1.2, 4.3, 3.8],
///     [0.7, 1.2, 0.1, 4.0],
/// ])?;
/// let outcome = optimize(&weights)?;
/// assert_eq!(outcome.cost.map(|cost| weights.to_float(cost)), Some(9.3));
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn optimize(weights: &Weights) -> Result<Outcome<Placement>, Error> {
    Request::new().solve(&WeightedBoard::from(weights.clone()), ())
}

/// Makes `count` independent runs of the local search named `method`, from seed 0.
///
/// ```
/// use reinas_methods::{Board, runs};
///
/// let mut steps = 0;
/// for outcome in runs(&Board::new(8)?, "kick", 100)? {
///     steps += outcome?.stats.steps;
/// }
/// println!("{} steps a run", steps / 100);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn runs(board: &Board, method: &str, count: u64) -> Result<Runs<Placement>, Error> {
    Request::named(method)?.runs(board, 0..count)
}
