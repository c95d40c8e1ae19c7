//! Solving by always taking the first technique that applies.

use std::fmt;

use reinas_core::{Budget, LineSet, Meter, StopReason};
use reinas_grid::{Grid, Puzzle, Shape};
use reinas_sudoku::exact;

use crate::found::Purpose;
use crate::order::StepOrder;
use crate::rating::Rating;
use crate::sheet::Sheet;
use crate::step::{Candidate, Step};
use crate::technique::Technique;
use crate::techniques::Pace;

/// The scale goes on from here, with chains that have other techniques inside.
const BEYOND_OUR_TECHNIQUES: Rating = Rating::from_tenths(90);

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
            Self::NoSolution => f.write_str("the puzzle has no solution"),
            Self::SeveralSolutions => f.write_str("the puzzle has several solutions"),
            Self::Stopped(reason) => write!(
                f,
                "the search for the puzzle's solutions was stopped ({reason})"
            ),
        }
    }
}

impl std::error::Error for Refusal {}

/// A puzzle's rating.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Rated {
    /// The rating of the puzzle's hardest step.
    pub rating: Rating,
    /// The technique of the hardest step that was taken; none for a full grid.
    pub technique: Option<Technique>,
    /// Whether the steps reached the end. If not, the true rating is at least `rating`.
    pub is_exact: bool,
    /// The limit that ended the steps, if one did.
    pub stopped: Option<StopReason>,
}

/// The steps of a solve, each found as it is asked for.
pub struct Explanation {
    shape: Shape,
    sheet: Sheet,
    solution: Grid,
    meter: Meter,
    rated: Rated,
    hardest: Rating,
    order: StepOrder,
    /// In the players' order, the position at the start, from which the puzzle is rated.
    start: Option<Sheet>,
    /// Whether a step was taken that the order of ratings would not have taken.
    has_diverged: bool,
    /// The puzzle's rating, once a solve that has diverged has ended.
    final_rating: Option<Rated>,
}

/// Explains `puzzle` by taking the easiest step there is, again and again. The steps end early for a puzzle that is beyond our
/// techniques, and at a limit.
///
/// ```
/// use reinas_core::Budget;
///
/// let mut steps = reinas_techniques::explain(&"123. 3412 2143 4321".parse()?, &Budget::unlimited())?;
/// assert_eq!(steps.next().unwrap().sentence(), "Box 2 has one open cell left, so r1c4 is 4.");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn explain(puzzle: &Puzzle, budget: &Budget) -> Result<Explanation, Refusal> {
    explain_in_order(puzzle, StepOrder::Rating, budget)
}

/// Explains `puzzle` as [`explain`] does, but tries the techniques in the given order.
pub fn explain_in_order(
    puzzle: &Puzzle,
    order: StepOrder,
    budget: &Budget,
) -> Result<Explanation, Refusal> {
    let meter = budget.start();
    let solution = solve(puzzle, true, budget)?;
    let mut sheet = Sheet::new(puzzle);
    sheet.digits_suffice = order == StepOrder::Players && givens_suffice(puzzle, budget);
    Ok(Explanation {
        shape: puzzle.shape(),
        start: (order != StepOrder::Rating).then(|| sheet.clone()),
        sheet,
        solution,
        meter,
        rated: Rated::default(),
        hardest: Rating::default(),
        order,
        has_diverged: false,
        final_rating: None,
    })
}

/// Finds a solution, against which steps are checked.
pub(crate) fn solve(
    puzzle: &Puzzle,
    must_be_unique: bool,
    budget: &Budget,
) -> Result<Grid, Refusal> {
    let counted = exact::count(puzzle, if must_be_unique { 2 } else { 1 }, budget);
    if let Some(reason) = counted.status.stop_reason() {
        return Err(Refusal::Stopped(reason));
    }
    match counted.value.map(|found| (found.count, found.first)) {
        Some((1, Some(solution))) => Ok(solution),
        Some((2.., _)) => Err(Refusal::SeveralSolutions),
        _ => Err(Refusal::NoSolution),
    }
}

/// Whether a puzzle with a single solution is known to have just one without its pencil marks too.
pub(crate) fn givens_suffice(puzzle: &Puzzle, budget: &Budget) -> bool {
    // The givens alone may be a far harder puzzle, and a "no" only loses a few hidden rectangles.
    const MOST_NODES: u64 = 100_000;
    const LARGEST_SIZE: usize = 16;
    let is_unique = || {
        let givens = puzzle.givens().clone().into();
        solve(&givens, true, &budget.clone().with_nodes(MOST_NODES)).is_ok()
    };
    puzzle.marks().is_none() || (puzzle.shape().size() <= LARGEST_SIZE && is_unique())
}

/// No technique looks at the solution. A step against it is a bug here, and must never reach the user.
pub(crate) fn check(step: &Step, solution: &Grid) {
    let is_true =
        |candidate: &Candidate| usize::from(solution.cells()[candidate.cell]) == candidate.digit;
    assert!(
        step.places().iter().all(is_true) && !step.strikes().iter().any(is_true),
        "a wrong step by {}",
        step.technique
    );
}

/// Rates `puzzle` by the hardest step of a solve that always takes the easiest.
///
/// ```
/// use reinas_core::Budget;
///
/// let puzzle = ".4..7..2......24.62....497.527...3.9...93.5...93....8.93258164.476..315885..4..93".parse()?;
/// assert_eq!(reinas_techniques::rate(&puzzle, &Budget::unlimited())?.rating.to_string(), "1.2");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn rate(puzzle: &Puzzle, budget: &Budget) -> Result<Rated, Refusal> {
    rate_up_to(puzzle, Rating::MAX, budget)
}

/// Rates as [`rate`] does, but gives up with a rating that is not exact as soon as it is sure to pass `most`.
#[doc(hidden)]
pub fn rate_up_to(puzzle: &Puzzle, most: Rating, budget: &Budget) -> Result<Rated, Refusal> {
    let mut solve = explain(puzzle, budget)?;
    while solve.rated.rating <= most && !solve.advance(Purpose::Rating, most).is_empty() {}
    Ok(solve.rated())
}

impl Explanation {
    /// The grid as far as it is filled.
    pub fn grid(&self) -> Grid {
        Grid::new(self.shape, self.sheet.written.clone()).expect("only candidates are written")
    }

    /// Each cell's candidates; none once it has its digit.
    pub fn marks(&self) -> &[LineSet] {
        &self.sheet.marks
    }

    /// The rating of the steps so far. A puzzle's rating does not depend on the [`StepOrder`]: in the
    /// players' order this is a lower bound while steps remain, and what [`rate`] gives once they have ended.
    pub fn rated(&self) -> Rated {
        self.final_rating.unwrap_or(Rated {
            is_exact: self.sheet.is_solved(),
            ..self.rated
        })
    }

    /// Takes the next steps, and returns them; none at the end.
    fn advance(&mut self, purpose: Purpose, most: Rating) -> Vec<Step> {
        if self.sheet.is_solved() {
            return Vec::new();
        }
        let steps = self.find(purpose, most).unwrap_or_else(|reason| {
            self.rated.stopped = Some(reason);
            Vec::new()
        });
        for step in &steps {
            check(step, &self.solution);
            self.sheet.apply(&step.effect);
            self.has_diverged |= !step.technique.counts_for_rating();
            if step.rating > self.hardest && !self.has_diverged {
                self.hardest = step.rating;
                self.rated.technique = Some(step.technique);
            }
        }
        self.rated.rating = self.rated.rating.max(self.hardest);
        steps
    }

    fn find(&mut self, purpose: Purpose, most: Rating) -> Result<Vec<Step>, StopReason> {
        self.meter.check_clock()?;
        for stage in self.order.stages() {
            let easiest = stage.techniques[0];
            if easiest.least_rating() > most {
                self.rated.rating = self.rated.rating.max(easiest.least_rating());
                return Ok(Vec::new());
            }
            let free = if stage.pace == Pace::Together && purpose == Purpose::Rating {
                self.hardest
            } else {
                Rating::default()
            };
            let steps = stage.run(&self.sheet, &self.meter, purpose, free)?;
            if !steps.is_empty() {
                return Ok(steps);
            }
        }
        self.rated.rating = self.rated.rating.max(BEYOND_OUR_TECHNIQUES);
        Ok(Vec::new())
    }

    /// Rates the puzzle from its start in the order of ratings, within what is left of the budget.
    fn rate_afresh(&mut self) {
        let Some(start) = self.start.take() else {
            return;
        };
        let so_far = std::mem::take(&mut self.rated);
        let end = std::mem::replace(&mut self.sheet, start);
        (self.order, self.hardest, self.has_diverged) =
            (StepOrder::Rating, Rating::default(), false);
        while !self.advance(Purpose::Rating, Rating::MAX).is_empty() {}
        let mut rated = self.rated();
        if rated.stopped.is_some() && rated.rating < so_far.rating {
            (rated.rating, rated.technique) = (so_far.rating, so_far.technique);
        }
        self.final_rating = Some(rated);
        self.sheet = end;
    }
}

impl Iterator for Explanation {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        if self.final_rating.is_some() {
            return None;
        }
        let step = self.advance(Purpose::Explanation, Rating::MAX).pop();
        if self.has_diverged && (step.is_none() || self.sheet.is_solved()) {
            self.rate_afresh();
        }
        step
    }
}
