//! Solving by always taking the first technique that applies.

use reinas_core::{Meter, StopReason};
use reinas_regions::{Puzzle, Squares, verified};

use crate::level::Level;
use crate::position::Position;
use crate::step::Step;
use crate::technique::Technique;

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
    /// Begins a solve, within the limits of `meter`; each step counts as a node. There is none if the
    /// givens break a rule, or if the board is too small for its stars.
    pub fn new(puzzle: &Puzzle, meter: Meter) -> Option<Self> {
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
    fn advance(&mut self, highest: Level, told: Told) -> bool {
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

    /// Takes steps for as long as the techniques up to `highest` find one, and ends the solve. This is
    /// much faster than iterating, since it builds no sentences.
    pub fn skip_steps_up_to(&mut self, highest: Level) -> Rated {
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
