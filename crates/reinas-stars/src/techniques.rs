//! Solving as a person does. The techniques themselves are in reinas-stars-techniques.

use std::fmt;

use reinas_core::{Budget, StopReason};
use reinas_regions::Puzzle;

use crate::exact;

pub use reinas_stars_techniques::{Explanation, Level, Rated, Step, Technique};

/// Why a puzzle cannot be rated or explained.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// The puzzle has no solution.
    NoSolution,
    /// The puzzle has more than one solution.
    SeveralSolutions,
    /// A limit ended the search for its solutions.
    Stopped(StopReason),
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSolution => write!(f, "the puzzle has no solution"),
            Self::SeveralSolutions => write!(f, "the puzzle has several solutions"),
            Self::Stopped(why) => write!(
                f,
                "the search for the puzzle's solutions was stopped ({why})"
            ),
        }
    }
}

impl std::error::Error for Refusal {}

/// Explains `puzzle` by taking the easiest step there is, again and again. The steps end early for
/// a puzzle that is beyond the techniques, and at a limit; [`Explanation::rated`] then says so.
///
/// A limit on nodes holds for the proof that there is one solution, and again for the number of steps.
///
/// ```
/// use reinas_core::Budget;
/// use reinas_stars::techniques::explain;
///
/// let mut steps = explain(&"ABCC AACC ADDC DDDC".parse()?, &Budget::unlimited())?;
/// assert!(steps.next().unwrap().sentence().starts_with("Region B needs 1 star and has only r1c2 left"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn explain(puzzle: &Puzzle, budget: &Budget) -> Result<Explanation, Refusal> {
    let meter = budget.start();
    let counted = exact::count(puzzle, 2, budget);
    if let Some(reason) = counted.status.stop_reason() {
        return Err(Refusal::Stopped(reason));
    }
    match counted.value.map(|found| found.count) {
        Some(1) => Explanation::new(puzzle, meter).ok_or(Refusal::NoSolution),
        Some(2..) => Err(Refusal::SeveralSolutions),
        _ => Err(Refusal::NoSolution),
    }
}

/// Rates `puzzle` by the hardest of the steps that [`explain`] gives.
pub fn rate(puzzle: &Puzzle, budget: &Budget) -> Result<Rated, Refusal> {
    Ok(explain(puzzle, budget)?.skip_steps_up_to(Level::Expert))
}
