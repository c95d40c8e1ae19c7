//! Checking a grid that a player has filled, wholly or in part.

use reinas_grid::cell_name;
use reinas_methods::sudoku::{Mistake, Puzzle, mistakes};
use reinas_methods::{Error, Status, StopReason};
use reinas_sudoku_files::Entry;

use crate::fields::{Fields, Value};
use crate::job::Job;
use crate::report::{Conclusion, Report};

/// What a check has found, in one word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GridState {
    /// The grid is full, with no mistakes.
    Valid,
    /// The grid has blanks, and no mistakes so far.
    Incomplete,
    /// The grid has mistakes.
    Conflict,
    /// A limit has ended the check.
    Stopped(StopReason),
}

impl GridState {
    /// The word in the field `status`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Valid => "valid",
            Self::Incomplete => "incomplete",
            Self::Conflict => "conflict",
            Self::Stopped(_) => "stopped",
        }
    }
}

/// The report on one grid.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GridCheck {
    /// What was found.
    pub state: GridState,
    /// The number of cells that are still to fill.
    pub blanks: usize,
    /// A sentence for each mistake.
    pub mistakes: Vec<String>,
    line: usize,
}

impl Report for GridCheck {
    fn conclusion(&self) -> Conclusion {
        match self.state {
            GridState::Valid | GridState::Incomplete => Conclusion::Answered,
            GridState::Conflict => Conclusion::NoSolution,
            GridState::Stopped(reason) => Status::Stopped(reason).into(),
        }
    }

    fn fields(&self) -> Fields<'_> {
        let reason = match self.state {
            GridState::Stopped(reason) => Some(reason),
            _ => None,
        };
        Fields::new(self.state.name())
            .with_reason(reason)
            .with("line", self.line)
            .with("blanks", self.blanks)
            .with("violations", Value::Json(self.mistakes.clone().into()))
    }
}

impl Job {
    /// Checks the grid of `entry`. The `puzzle` that it started from shows wrong digits that do not clash yet.
    /// If the entry has an answer beside it, that is checked instead, against the entry's own puzzle.
    pub fn check_grid(&self, entry: &Entry, puzzle: Option<&Puzzle>) -> Result<GridCheck, Error> {
        if let Some(answer) = &entry.answer {
            let mut answered = entry.clone();
            (answered.puzzle, answered.answer) = (answer.as_ref().clone().into(), None);
            return self.check_grid(&answered, puzzle.or(Some(&entry.puzzle)));
        }
        let grid = entry.puzzle.givens();
        let outcome = mistakes(grid, puzzle, &self.limits.budget())?;
        let mistakes: Vec<_> = outcome
            .value
            .iter()
            .flatten()
            .map(|&mistake| describe(mistake, entry, puzzle))
            .collect();
        let blanks = grid.cells().iter().filter(|&&digit| digit == 0).count();
        let state = match (outcome.status.stop_reason(), mistakes.len(), blanks) {
            (Some(reason), ..) => GridState::Stopped(reason),
            (None, 0, 0) => GridState::Valid,
            (None, 0, _) => GridState::Incomplete,
            (None, ..) => GridState::Conflict,
        };
        Ok(GridCheck {
            state,
            blanks,
            mistakes,
            line: entry.line,
        })
    }
}

fn describe(mistake: Mistake, entry: &Entry, puzzle: Option<&Puzzle>) -> String {
    const DEAD_END: &str = "nothing clashes, but the grid cannot be completed";
    let shape = entry.puzzle.shape();
    let holding = |cell: usize| match entry.puzzle.givens().cells()[cell] {
        0 => format!("{} is blank", cell_name(shape.square(cell))),
        digit => format!(
            "{} is {}",
            cell_name(shape.square(cell)),
            entry.style.symbol(digit)
        ),
    };
    match (mistake, puzzle) {
        (Mistake::Clash(a, b), _) => entry.clash_between(shape.square(a), shape.square(b)),
        (Mistake::LostGiven(cell), Some(puzzle)) => {
            let given = entry.style.symbol(puzzle.givens().cells()[cell]);
            format!("{}, but the puzzle gives {given}", holding(cell))
        }
        (Mistake::WrongDigit(cell), _) => format!("{}, which is wrong", holding(cell)),
        (_, None) => format!("{DEAD_END}; --puzzle can tell which digit is wrong"),
        (_, Some(_)) => DEAD_END.into(),
    }
}
