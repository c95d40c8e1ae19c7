//! Solving by always taking the first technique that applies.

use std::fmt;

use reinas_core::{Budget, Meter, StopReason};
use reinas_regions::{Puzzle, Squares, verified};

use super::level::Level;
use super::position::Position;
use super::step::Step;
use super::technique::Technique;
use crate::exact;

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

/// How hard a puzzle is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Rated {
    /// The level of the hardest step. It is [`Level::Expert`] for a puzzle beyond the techniques.
    pub level: Level,
    /// The technique of the hardest step, if any step was taken.
    pub technique: Option<Technique>,
    /// The number of steps that were taken.
    pub steps: usize,
    /// Whether the steps reached the solution. If not, the puzzle is at least as hard as `level`.
    pub is_exact: bool,
    /// The limit that ended the steps, if one did.
    pub stopped: Option<StopReason>,
}

/// Where to put the description of a step, if one is wanted.
type Told<'a> = Option<&'a mut Option<Step>>;

/// A position of any size. The code behind it is compiled for several numbers of words, since small
/// boards are solved many times faster in few words.
trait AnyPosition: Send + Sync {
    /// Takes the easiest step up to `highest`, after `steps` others.
    fn advance(
        &mut self,
        highest: Level,
        steps: usize,
        told: Told,
    ) -> Result<Option<Technique>, StopReason>;
    fn is_solved(&self) -> bool;
    fn stars(&self) -> Squares;
    fn crossed(&self) -> Squares;
}

impl<const W: usize> AnyPosition for Position<W> {
    fn advance(
        &mut self,
        highest: Level,
        steps: usize,
        told: Told,
    ) -> Result<Option<Technique>, StopReason> {
        let meter = &self.board.meter;
        meter.tick(steps as u64, self.board.size.pow(4))?;
        for &technique in Technique::ALL
            .iter()
            .take_while(|technique| technique.level() <= highest)
        {
            let rule = technique.rule();
            let found =
                (rule.sites)(&self.board).find_map(|site| Some((site, (rule.find)(self, site)?)));
            let is_told = told.is_some();
            let step = found
                .filter(|_| is_told)
                .map(|(site, change)| Step::new(self, technique, site, change));
            // A slow technique may have been cut short, and then its answer does not count.
            if technique.level() >= Level::Hard {
                meter.check_clock()?;
            }
            if let Some((_, change)) = found {
                if let Some(told) = told {
                    *told = step;
                }
                self.apply(change);
                if self.is_solved() {
                    verified(&self.board.puzzle, self.stars());
                }
                return Ok(Some(technique));
            }
        }
        Ok(None)
    }

    fn is_solved(&self) -> bool {
        self.open.is_empty() && self.need_of(self.board.regions()) == 0
    }

    fn stars(&self) -> Squares {
        self.board.to_squares(self.stars)
    }

    fn crossed(&self) -> Squares {
        let squares = self.board.squares_of(self.board.regions());
        self.board.to_squares(squares - self.open - self.stars)
    }
}

/// The steps of a solve, each found as it is asked for.
pub struct Explanation {
    position: Box<dyn AnyPosition>,
    rated: Rated,
    has_ended: bool,
}

impl Explanation {
    /// The start of a solve, or `None` if the puzzle plainly has no solution.
    fn new(puzzle: &Puzzle, meter: Meter) -> Option<Self> {
        let position: Box<dyn AnyPosition> = match puzzle.size() {
            ..=8 => Box::new(Position::<1>::new(puzzle, meter)?),
            9..=11 => Box::new(Position::<2>::new(puzzle, meter)?),
            12..=16 => Box::new(Position::<4>::new(puzzle, meter)?),
            _ => Box::new(Position::<16>::new(puzzle, meter)?),
        };
        Some(Self {
            position,
            rated: Rated::default(),
            has_ended: false,
        })
    }

    /// The stars so far, given ones included.
    pub fn stars(&self) -> Squares {
        self.position.stars()
    }

    /// The squares that are crossed out so far, with all that a star rules out. Holes are not among them.
    pub fn crossed(&self) -> Squares {
        self.position.crossed()
    }

    /// The rating of the steps so far.
    pub fn rated(&self) -> Rated {
        Rated {
            is_exact: self.position.is_solved(),
            ..self.rated
        }
    }

    /// Takes one step, and returns whether there was one.
    pub(crate) fn advance(&mut self, highest: Level, told: Told) -> bool {
        if self.has_ended || self.position.is_solved() {
            return false;
        }
        let taken = self.position.advance(highest, self.rated.steps, told);
        let rated = &mut self.rated;
        match taken {
            Ok(Some(technique)) => {
                rated.steps += 1;
                rated.technique = rated.technique.max(Some(technique));
                rated.level = rated.level.max(technique.level());
            }
            Ok(None) => (rated.level, self.has_ended) = (highest, true),
            Err(reason) => (rated.stopped, self.has_ended) = (Some(reason), true),
        }
        !self.has_ended
    }

    /// Takes all the steps up to `highest`, without a sentence.
    fn finish(mut self, highest: Level) -> Rated {
        while self.advance(highest, None) {}
        self.rated()
    }
}

impl Iterator for Explanation {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let mut step = None;
        self.advance(Level::Expert, Some(&mut step));
        step
    }
}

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

/// Explains as [`explain`] does, but for any number of solutions, so that tests can hold the steps
/// against them all. It gives `None` only if there is none.
#[doc(hidden)]
pub fn explain_unchecked(puzzle: &Puzzle, budget: &Budget) -> Option<Explanation> {
    Explanation::new(puzzle, budget.start())
}

/// Rates `puzzle` by the hardest of the steps that [`explain`] gives.
pub fn rate(puzzle: &Puzzle, budget: &Budget) -> Result<Rated, Refusal> {
    Ok(explain(puzzle, budget)?.finish(Level::Expert))
}

/// The level that [`rate`] gives, if the techniques up to `highest` finish `puzzle` within `budget`.
/// Every step holds in every solution, so a level also proves that there is exactly one.
#[doc(hidden)]
pub fn level_up_to(puzzle: &Puzzle, highest: Level, budget: &Budget) -> Option<Level> {
    let rated = Explanation::new(puzzle, budget.start())?.finish(highest);
    rated.is_exact.then_some(rated.level)
}
