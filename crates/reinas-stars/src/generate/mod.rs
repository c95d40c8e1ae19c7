//! Making puzzles that have one solution and a chosen level.
//!
//! The generator draws a solution, and cuts the board into connected regions that fit it. Then it moves
//! the borders until the techniques of the level finish the puzzle, and easier ones do not. Every step
//! of a technique is forced, so a puzzle that they finish has no second solution.
//!
//! What a seed gives depends on how far the techniques of each level get. It does not depend on the
//! order or the speed of the exact solver.

mod canonical;
mod layout;
mod search;
mod shapes;
mod solution;
mod trials;

use reinas_core::{Budget, ChaCha8Rng, Error, Outcome, Status};
use reinas_regions::{Puzzle, Squares, verified};

use crate::techniques::Level;

pub use canonical::canonical;
use search::Search;
use shapes::Shapes;
use trials::Trials;

/// A puzzle that the generator has made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Generated {
    /// The puzzle. Its regions are connected, and it has no holes, crosses or given stars.
    pub puzzle: Puzzle,
    /// Its only solution.
    pub solution: Squares,
    /// The level of its hardest step.
    pub level: Level,
}

/// Makes a puzzle of `size` rows with `stars` in each row, column and region. It has exactly the given
/// `level`. With `None` it is the first that turns up, which is easy or medium.
///
/// It is an error if the stars do not fit on the board. A request that finds no puzzle with a fixed amount
/// of work, such as an expert puzzle of 4x4, ends with [`StopReason::Steps`](reinas_core::StopReason).
/// A step is one trial of the techniques, and counts as a node of the `budget`.
///
/// ```
/// use reinas_core::{Budget, seeded_rng};
/// use reinas_stars::generate::generate;
/// use reinas_stars::techniques::Level;
///
/// let made = generate(8, 1, Some(Level::Easy), &mut seeded_rng(1, 0), &Budget::unlimited())?.into_answer()?;
/// assert!(reinas_stars::verify(&made.puzzle, &made.solution).is_ok());
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn generate(
    size: usize,
    stars: usize,
    level: Option<Level>,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
) -> Result<Outcome<Generated>, Error> {
    check_room(size, stars)?;
    let mut trials = Trials::new(size, budget);
    let mut search = Search {
        size,
        stars,
        level,
        shapes: Shapes::new(size, stars, level, rng),
        trials: &mut trials,
        rng,
    };
    let found = search.run().map(|(layout, level)| {
        let puzzle = layout.puzzle();
        Generated {
            solution: verified(&puzzle, layout.solution()),
            puzzle,
            level,
        }
    });
    let status = found
        .as_ref()
        .map_or_else(|&reason| Status::Stopped(reason), |_| Status::Solved);
    Ok(Outcome::new(
        status,
        found.ok(),
        trials.stats,
        trials.meter.elapsed(),
    ))
}

/// Refuses a board on which the stars cannot be placed, whatever its regions are.
///
/// Two neighbouring rows hold 2K stars with an empty column between any two, which takes 4K - 1
/// columns. With just so many, every second column would have no star at all.
#[doc(hidden)]
pub fn check_room(size: usize, stars: usize) -> Result<(), Error> {
    Error::check_limit("the size of a board with regions", size, Puzzle::MAX_SIZE)?;
    let most = if size == 1 { 1 } else { size / 4 };
    let message = if stars == 0 {
        "a puzzle needs at least one star in each row, not --stars 0".to_owned()
    } else if most == 0 {
        format!(
            "stars that do not touch cannot fill a board of {size}x{size}; take a size of 4 or more"
        )
    } else if stars > most {
        format!(
            "{stars} stars in each row do not fit on a board of {size}x{size}, since each star needs \
             four rows; it has room for --stars {most}"
        )
    } else {
        return Ok(());
    };
    Err(Error::Invalid(message))
}
