//! Checking a player's grid, filled or not.

use reinas_core::{Budget, Error, LineSet, Outcome, Stats, Status};
use reinas_sudoku::{Grid, Puzzle, exact, verify};

/// Something wrong with a grid. Cells count row by row from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mistake {
    /// Two cells of a row, column or box are equal.
    Clash(usize, usize),
    /// The cell does not hold the puzzle's given.
    LostGiven(usize),
    /// No solution of the puzzle has this cell's digit there.
    WrongDigit(usize),
    /// The grid cannot be completed, though no single cell can be blamed.
    DeadEnd,
}

/// Every mistake in `grid`, which may have blanks. Only with the `puzzle` that it started from can a
/// digit be known to be wrong before it clashes.
///
/// ```
/// use reinas_methods::Budget;
/// use reinas_methods::sudoku::{Mistake, mistakes};
///
/// let puzzle = "1..4 ..1. .1.. 43.1".parse()?;
/// let found = mistakes(&"1..4 ..13 .1.. 43.1".parse()?, Some(&puzzle), &Budget::unlimited())?;
/// assert_eq!(found.into_answer()?, [Mistake::WrongDigit(7)]);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn mistakes(
    grid: &Grid,
    puzzle: Option<&Puzzle>,
    budget: &Budget,
) -> Result<Outcome<Vec<Mistake>>, Error> {
    let shape = grid.shape();
    if let Some(other) = puzzle.map(Puzzle::shape).filter(|&other| other != shape) {
        return Err(Error::Invalid(format!(
            "the grid has boxes of {shape}, but the puzzle has boxes of {other}"
        )));
    }
    let meter = budget.start();
    if let Some(found) = mistakes_of_full_grid(grid, puzzle, budget) {
        return Ok(Outcome::new(
            Status::Solved,
            Some(found),
            Stats::default(),
            meter.elapsed(),
        ));
    }
    let mut stopped = None;
    // The digits of `cells` on top of the puzzle. A search that is stopped blames nothing.
    let mut can_complete = |cells: &[usize]| -> Result<bool, Error> {
        let mut marks = allowed(puzzle, grid);
        for &cell in cells {
            marks[cell] = marks[cell] & LineSet::EMPTY.with(grid.cells()[cell].into());
        }
        let counted = exact::count(&Puzzle::from_marks(shape, marks)?, 1, &meter.remaining(0));
        stopped = stopped.or(counted.status.stop_reason());
        Ok(counted.answer().is_none_or(|found| found.count > 0))
    };

    let mut found: Vec<_> = grid.clashes().map(|(a, b)| Mistake::Clash(a, b)).collect();
    let filled: Vec<_> = (0..shape.cell_count())
        .filter(|&cell| grid.cells()[cell] != 0)
        .collect();
    let is_open = found.is_empty() && can_complete(&filled)?;
    if let Some(puzzle) = puzzle {
        let givens = puzzle.givens().cells();
        let is_lost = |&cell: &usize| givens[cell] != 0 && givens[cell] != grid.cells()[cell];
        found.extend((0..givens.len()).filter(is_lost).map(Mistake::LostGiven));
        if !is_open && can_complete(&[])? {
            for &cell in filled.iter().filter(|&&cell| givens[cell] == 0) {
                if !can_complete(&[cell])? {
                    found.push(Mistake::WrongDigit(cell));
                }
            }
        }
    }
    if found.is_empty() && !is_open {
        found.push(Mistake::DeadEnd);
    }
    let status = stopped.map_or(Status::Solved, Status::Stopped);
    Ok(Outcome::new(
        status,
        Some(found),
        Stats::default(),
        meter.elapsed(),
    ))
}

/// The same list as the general way gives, for the usual cases of a grid with no blank: it is right,
/// or its puzzle has one solution to hold it against. That needs one search instead of one for each cell.
fn mistakes_of_full_grid(
    grid: &Grid,
    puzzle: Option<&Puzzle>,
    budget: &Budget,
) -> Option<Vec<Mistake>> {
    let cells = Some(grid.cells()).filter(|cells| !cells.contains(&0))?;
    let Some(puzzle) = puzzle else {
        return verify(&Grid::empty(grid.shape()).into(), grid)
            .ok()
            .map(|()| Vec::new());
    };
    if verify(puzzle, grid).is_ok() {
        return Some(Vec::new());
    }
    let counted = exact::count(puzzle, 2, budget).into_answer().ok()?;
    let solution = counted.first.filter(|_| counted.count == 1)?;
    let (givens, solution) = (puzzle.givens().cells(), solution.cells());
    let wrong = (0..cells.len()).filter(|&cell| cells[cell] != solution[cell]);
    let (lost, written): (Vec<_>, Vec<_>) = wrong.partition(|&cell| givens[cell] != 0);
    let clashes = grid.clashes().map(|(a, b)| Mistake::Clash(a, b));
    let lost = lost.into_iter().map(Mistake::LostGiven);
    Some(
        clashes
            .chain(lost)
            .chain(written.into_iter().map(Mistake::WrongDigit))
            .collect(),
    )
}

/// The digits that the puzzle lets each cell of `grid` have.
fn allowed(puzzle: Option<&Puzzle>, grid: &Grid) -> Vec<LineSet> {
    let shape = grid.shape();
    let digits_of = |cell| puzzle.map_or(shape.digits(), |puzzle| puzzle.allowed(cell));
    (0..shape.cell_count()).map(digits_of).collect()
}
