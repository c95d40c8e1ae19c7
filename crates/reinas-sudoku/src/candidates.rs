//! Each cell's possible digits, narrowed by naked and hidden singles, on a grid of any shape.

use reinas_core::LineSet;
use reinas_grid::{Grid, Puzzle, Shape};

/// The units of a shape, worked out once.
pub(crate) struct Rules {
    pub(crate) shape: Shape,
    pub(crate) units: Vec<Vec<usize>>,
    units_of: Vec<[usize; 3]>,
}

pub(crate) type Candidates = Vec<LineSet>;

impl Rules {
    pub(crate) fn new(shape: Shape) -> Self {
        Self {
            shape,
            units: shape.units(),
            units_of: (0..shape.cell_count())
                .map(|cell| shape.units_of(cell))
                .collect(),
        }
    }

    /// Returns the candidates once every single is filled, or none if that meets a contradiction.
    pub(crate) fn start(&self, puzzle: &Puzzle) -> Option<Candidates> {
        let mut candidates: Vec<_> = (0..self.shape.cell_count())
            .map(|cell| puzzle.allowed(cell))
            .collect();
        let all_units = (1 << self.units.len()) - 1;
        self.propagate(&mut candidates, all_units)?;
        Some(candidates)
    }

    /// Narrows `cell` to `digits` and fills the singles that follow. Fails on a contradiction.
    pub(crate) fn narrow(
        &self,
        candidates: &mut Candidates,
        cell: usize,
        digits: LineSet,
    ) -> Option<()> {
        candidates[cell] = digits;
        self.propagate(candidates, self.touched_by(cell))
    }

    fn touched_by(&self, cell: usize) -> u128 {
        self.units_of[cell]
            .iter()
            .fold(0, |units, unit| units | 1 << unit)
    }

    /// Fills singles until there are no more. `stale` has a bit for each unit in which something has changed.
    fn propagate(&self, candidates: &mut Candidates, mut stale: u128) -> Option<()> {
        while stale != 0 {
            let cells = &self.units[stale.trailing_zeros() as usize];
            stale &= stale - 1;

            // The digits that have a place in the unit, those with several, and those that are placed.
            let mut once = LineSet::EMPTY;
            let mut twice = LineSet::EMPTY;
            let mut placed = LineSet::EMPTY;
            for digits in cells.iter().map(|&cell| candidates[cell]) {
                twice = twice | (once & digits);
                once = once | digits;
                if digits.len() == 1 {
                    if !(placed & digits).is_empty() {
                        return None;
                    }
                    placed = placed | digits;
                }
            }
            if once != self.shape.digits() {
                return None;
            }

            for &cell in cells {
                let before = candidates[cell];
                if before.len() == 1 {
                    continue;
                }
                let only_here = before - twice;
                let after = if only_here.is_empty() {
                    before - placed
                } else {
                    only_here
                };
                if after.is_empty() || only_here.len() > 1 {
                    return None;
                }
                if after != before {
                    candidates[cell] = after;
                    stale |= self.touched_by(cell);
                }
            }
        }
        Some(())
    }

    /// The cells that are down to one digit; the rest are blank.
    pub(crate) fn grid(&self, candidates: &Candidates) -> Grid {
        let digit =
            |digits: &LineSet| digits.first().filter(|_| digits.len() == 1).unwrap_or(0) as u8;
        Grid::from_fitting_cells(self.shape, candidates.iter().map(digit).collect())
    }
}
