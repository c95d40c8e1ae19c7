//! Sudoku for the constraint searches: each blank cell is a variable, and its values are digits less one.

use reinas_constraints::{Choice, Model};
use reinas_core::LineSet;
use reinas_grid::{Grid, Puzzle, cell_name, verified};

/// The blank cells of a puzzle, as the variables of a model.
pub(super) struct Blanks {
    puzzle: Puzzle,
    /// Each variable's cell, row by row.
    cells: Vec<usize>,
    /// Each variable's row, column and box, numbered one after the other.
    units: Vec<[usize; 3]>,
    /// The digits given in each unit.
    given: Vec<LineSet>,
    neighbours: Vec<Vec<usize>>,
}

impl Blanks {
    pub(super) fn new(puzzle: Puzzle) -> Self {
        let shape = puzzle.shape();
        let size = shape.size();
        let mut given = vec![LineSet::EMPTY; 3 * size];
        let mut cells = Vec::new();
        let mut units = Vec::new();
        let mut is_sound = true;
        for (cell, &digit) in puzzle.givens().cells().iter().enumerate() {
            let own = shape.units_of(cell);
            if digit == 0 {
                cells.push(cell);
                units.push(own);
                continue;
            }
            for unit in own {
                is_sound &= !given[unit].contains(digit.into());
                given[unit] = given[unit].with(digit.into());
            }
        }
        if !is_sound {
            // One variable with no value stands for a puzzle whose givens clash.
            cells = vec![0];
            units = vec![[0, size, 2 * size]];
            given[0] = LineSet::below(size + 1);
        }
        let neighbours_of = |variable: usize| {
            let shares_a_unit = |&other: &usize| {
                other != variable && (0..3).any(|kind| units[other][kind] == units[variable][kind])
            };
            (0..cells.len()).filter(shares_a_unit).collect()
        };
        Self {
            neighbours: (0..cells.len()).map(neighbours_of).collect(),
            puzzle,
            cells,
            units,
            given,
        }
    }

    fn filled(&self, choices: &[Choice]) -> Vec<u8> {
        let mut cells = self.puzzle.givens().cells().to_vec();
        for &(variable, value) in choices {
            cells[self.cells[variable]] = value as u8 + 1;
        }
        cells
    }
}

impl Model for Blanks {
    type Solution = Grid;

    fn variables(&self) -> usize {
        self.cells.len()
    }

    fn values(&self) -> usize {
        self.puzzle.shape().size()
    }

    fn allows(&self, (variable, value): Choice) -> bool {
        let digit = value + 1;
        let is_marked = self
            .puzzle
            .marks()
            .is_none_or(|marks| marks[self.cells[variable]].contains(digit));
        is_marked
            && self.units[variable]
                .iter()
                .all(|&unit| !self.given[unit].contains(digit))
    }

    fn neighbours(&self, variable: usize) -> impl Iterator<Item = usize> {
        self.neighbours[variable].iter().copied()
    }

    fn clashing(&self, (_, value): Choice, _: usize) -> impl Iterator<Item = usize> {
        std::iter::once(value)
    }

    /// The items are the blank cells, and then each digit of each unit.
    fn item_count(&self) -> usize {
        self.variables() + self.given.len() * self.values()
    }

    fn items(&self, (variable, value): Choice) -> [usize; 4] {
        let [row, column, block] =
            self.units[variable].map(|unit| self.variables() + unit * self.values() + value);
        [variable, row, column, block]
    }

    fn needs(&self, item: usize) -> bool {
        let is_missing =
            |place: usize| !self.given[place / self.values()].contains(place % self.values() + 1);
        item.checked_sub(self.variables()).is_none_or(is_missing)
    }

    fn picture(&self, choices: &[Choice]) -> (Vec<u32>, Vec<usize>) {
        let last_cell = choices.last().map(|&(variable, _)| self.cells[variable]);
        (
            self.filled(choices).into_iter().map(u32::from).collect(),
            last_cell.into_iter().collect(),
        )
    }

    fn cell(&self, (variable, _): Choice) -> usize {
        self.cells[variable]
    }

    fn name(&self, item: usize) -> String {
        let size = self.values();
        let Some(place) = item.checked_sub(self.variables()) else {
            return cell_name(self.puzzle.shape().square(self.cells[item]));
        };
        let unit = place / size;
        let kind = ["row", "column", "box"][unit / size];
        format!("the {} of {kind} {}", place % size + 1, unit % size + 1)
    }

    fn picture_domains(&self, domains: Vec<LineSet>) -> Vec<LineSet> {
        let givens = self.puzzle.givens().cells().iter();
        let mut digits: Vec<_> = givens
            .map(|&digit| LineSet::EMPTY.with(digit.into()))
            .collect();
        for (&cell, values) in self.cells.iter().zip(domains) {
            digits[cell] = values.raised(1);
        }
        digits
    }

    fn solution(&self, choices: &[Choice]) -> Grid {
        let grid =
            Grid::new(self.puzzle.shape(), self.filled(choices)).expect("the digits fit the shape");
        verified(&self.puzzle, grid)
    }
}
