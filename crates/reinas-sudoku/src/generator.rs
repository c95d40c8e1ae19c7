//! Puzzles with exactly one solution.

use std::fmt::{self, Display, Formatter};
use std::ops::RangeInclusive;
use std::str::FromStr;

use rand::seq::SliceRandom;
use reinas_core::{Budget, ChaCha8Rng, Error, Meter, Outcome, Stats, Status, StopReason};
use reinas_grid::{Grid, Puzzle, Shape};

use crate::candidates::Rules;
use crate::exact::plain;
use crate::exact::tally::Tally;
use crate::local::algorithm::DEFAULT_MAX_STEPS;
use crate::local::searches::weighted_dp;

/// How hard a puzzle is, by its [`guesses`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Difficulty {
    /// The puzzle needs no guess, and at least half of its cells are given.
    Easy,
    /// The puzzle needs no guess, but would without any one of its givens.
    Medium,
    /// The puzzle needs 1 to 9 guesses.
    Hard,
    /// The puzzle needs 10 to 99 guesses.
    Expert,
}

impl Difficulty {
    /// Every difficulty, easiest first.
    pub const ALL: &[Self] = &[Self::Easy, Self::Medium, Self::Hard, Self::Expert];

    /// The name used on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Easy => "easy",
            Self::Medium => "medium",
            Self::Hard => "hard",
            Self::Expert => "expert",
        }
    }

    /// One line for `--help`.
    pub fn description(self) -> &'static str {
        match self {
            Self::Easy => "no guess, and half of the cells given",
            Self::Medium => "no guess, and no given to spare",
            Self::Hard => "1 to 9 guesses",
            Self::Expert => "10 to 99 guesses",
        }
    }

    /// The guesses that a puzzle of this difficulty takes.
    fn guesses(self) -> RangeInclusive<u64> {
        match self {
            Self::Easy | Self::Medium => 0..=0,
            Self::Hard => 1..=9,
            Self::Expert => 10..=99,
        }
    }
}

impl Display for Difficulty {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Difficulty {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let named = Self::ALL
            .iter()
            .find(|difficulty| difficulty.name() == text);
        named
            .copied()
            .ok_or_else(|| Error::Invalid("expected easy, medium, hard or expert".into()))
    }
}

/// This many grids are tried before a difficulty is called out of reach, as `Hard` is for a 4x4.
const ATTEMPTS: u32 = 20_000;

/// The measure of difficulty: how often a solver has to guess to solve `puzzle` and prove the solution unique, if it fills
/// naked and hidden singles and otherwise tries the lowest digit of the first cell with the fewest.
///
/// The result is `None` where that takes more than `most` guesses, or the puzzle does not have exactly one solution.
pub fn guesses(puzzle: &Puzzle, most: u64) -> Option<u64> {
    count_guesses(&Rules::new(puzzle.shape()), puzzle, most)
}

fn count_guesses(rules: &Rules, puzzle: &Puzzle, most: u64) -> Option<u64> {
    let meter = Budget::unlimited().with_nodes(most).start();
    let mut stats = Stats::default();
    let mut tally = Tally::new(puzzle, 2);
    plain::search(
        rules,
        rules.start(puzzle)?,
        None,
        u64::MAX,
        &meter,
        &mut stats,
        &mut tally,
    )
    .ok()?;
    (tally.solutions.count == 1).then_some(stats.expanded)
}

/// Makes a random puzzle with exactly one solution: givens are taken from a full grid, in random order, while the puzzle stays
/// unique and within `difficulty`. It is an error if the shape has no puzzles that hard.
///
/// ```
/// use reinas_core::{Budget, seeded_rng};
/// use reinas_sudoku::{Difficulty, Shape, generate, guesses};
///
/// let made = generate(Shape::CLASSIC, Difficulty::Medium, &mut seeded_rng(1, 0), &Budget::unlimited())?;
/// assert_eq!(guesses(&made.into_answer()?, 10), Some(0));
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn generate(
    shape: Shape,
    difficulty: Difficulty,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
) -> Result<Outcome<Puzzle>, Error> {
    let meter = budget.start();
    let rules = Rules::new(shape);
    for _ in 0..ATTEMPTS {
        let (status, puzzle) = match attempt(&rules, difficulty, rng, &meter) {
            Ok(None) => continue,
            Ok(puzzle) => (Status::Solved, puzzle),
            Err(reason) => (Status::Stopped(reason), None),
        };
        return Ok(Outcome::new(
            status,
            puzzle,
            Stats::default(),
            meter.elapsed(),
        ));
    }
    Err(Error::Invalid(format!(
        "none of {ATTEMPTS} grids with {shape} boxes gave a puzzle that hard; ask for an easier one"
    )))
}

fn attempt(
    rules: &Rules,
    difficulty: Difficulty,
    rng: &mut ChaCha8Rng,
    meter: &Meter,
) -> Result<Option<Puzzle>, StopReason> {
    let full = weighted_dp::fill(
        &Grid::empty(rules.shape).into(),
        DEFAULT_MAX_STEPS,
        rng,
        &meter.remaining(0),
    );
    let Some(mut grid) = full.answer().cloned() else {
        return full.status.stop_reason().map_or(Ok(None), Err);
    };
    let mut cells: Vec<_> = (0..grid.cells().len()).collect();
    cells.shuffle(rng);
    let mut removals_left = if difficulty == Difficulty::Easy {
        cells.len() / 2
    } else {
        cells.len()
    };
    let most_guesses = *difficulty.guesses().end();
    let mut guesses = 0;
    for cell in cells {
        meter.check(0)?;
        if removals_left == 0 {
            break;
        }
        let digit = std::mem::take(&mut grid.cells_mut()[cell]);
        match count_guesses(rules, &grid.clone().into(), most_guesses) {
            Some(needed) => {
                guesses = needed;
                removals_left -= 1;
            }
            None => grid.cells_mut()[cell] = digit,
        }
    }
    Ok(difficulty.guesses().contains(&guesses).then(|| grid.into()))
}
