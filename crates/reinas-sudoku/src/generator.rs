//! Puzzles with exactly one solution.

use std::ops::RangeInclusive;

use rand::seq::SliceRandom;
use reinas_core::{Budget, ChaCha8Rng, Error, Meter, Outcome, Stats, Status, StopReason};

use crate::candidates::Rules;
use crate::exact::plain;
use crate::local::{Method, Options, search};
use crate::{Grid, Puzzle, Shape};

/// How hard a puzzle is, by its [`guesses`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Difficulty {
    /// No guess, and at least half of the cells given.
    Easy,
    /// No guess, and no given to spare.
    Medium,
    /// 1 to 9 guesses.
    Hard,
    /// 10 to 99 guesses.
    Expert,
}

impl Difficulty {
    fn guesses(self) -> RangeInclusive<u64> {
        match self {
            Self::Easy | Self::Medium => 0..=0,
            Self::Hard => 1..=9,
            Self::Expert => 10..=99,
        }
    }
}

/// Grids tried before a difficulty is called out of reach, as `Hard` is for a 4x4.
const ATTEMPTS: u32 = 20_000;

/// The measure of difficulty: how often a solver has to guess to solve `puzzle` and prove the solution unique, if it fills
/// naked and hidden singles and otherwise tries the lowest digit of the first cell with the fewest.
///
/// `None` where that takes more than `most` guesses, or the puzzle does not have exactly one solution.
pub fn guesses(puzzle: &Puzzle, most: u64) -> Option<u64> {
    rate(&Rules::new(puzzle.shape()), puzzle, most)
}

fn rate(rules: &Rules, puzzle: &Puzzle, most: u64) -> Option<u64> {
    let meter = Budget::unlimited().with_nodes(most).start();
    let mut stats = Stats::default();
    let mut tally = plain::Tally::new(puzzle, 2);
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

/// A random puzzle with exactly one solution: givens are taken from a full grid, in random order, while the puzzle stays
/// unique and within `difficulty`. It is an error if the shape has no puzzles that hard.
pub fn generate(
    shape: Shape,
    difficulty: Difficulty,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
) -> Result<Outcome<Puzzle>, Error> {
    let meter = budget.start();
    let rules = Rules::new(shape);
    let (status, puzzle) = match (0..ATTEMPTS)
        .find_map(|_| attempt(&rules, difficulty, rng, &meter).transpose())
    {
        Some(Ok(puzzle)) => (Status::Solved, Some(puzzle)),
        Some(Err(reason)) => (Status::Stopped(reason), None),
        None => {
            return Err(Error::Invalid(format!(
                "none of {ATTEMPTS} grids with {shape} boxes gave a puzzle that hard; ask for an easier one"
            )));
        }
    };
    Ok(Outcome::new(
        status,
        puzzle,
        Stats::default(),
        meter.elapsed(),
    ))
}

fn attempt(
    rules: &Rules,
    difficulty: Difficulty,
    rng: &mut ChaCha8Rng,
    meter: &Meter,
) -> Result<Option<Puzzle>, StopReason> {
    let full = search(
        &Grid::empty(rules.shape).into(),
        Method::WeightedDp,
        &Options::default(),
        rng,
        &meter.remaining(0),
        (),
    );
    let Some(mut grid) = full.answer().cloned() else {
        return full.status.stop_reason().map_or(Ok(None), Err);
    };
    let mut cells: Vec<_> = (0..grid.cells.len()).collect();
    cells.shuffle(rng);
    let mut spare = if difficulty == Difficulty::Easy {
        cells.len() / 2
    } else {
        cells.len()
    };
    let mut rating = 0;
    for cell in cells {
        meter.check(0)?;
        let digit = std::mem::take(&mut grid.cells[cell]);
        match (spare > 0)
            .then(|| rate(rules, &grid.clone().into(), *difficulty.guesses().end()))
            .flatten()
        {
            Some(guesses) => (spare, rating) = (spare - 1, guesses),
            None => grid.cells[cell] = digit,
        }
    }
    Ok(difficulty.guesses().contains(&rating).then(|| grid.into()))
}
