//! A small model whose numbers of solutions are known.

use reinas_constraints::{Choice, Model};

/// Fill a square with symbols so that no row and no column repeats one. Each cell is a variable.
pub(crate) struct LatinSquare(pub(crate) usize);

impl Model for LatinSquare {
    type Solution = Vec<usize>;

    fn variables(&self) -> usize {
        self.0 * self.0
    }

    fn values(&self) -> usize {
        self.0
    }

    /// The first row is given, as 0, 1, 2, ...
    fn allows(&self, (cell, symbol): Choice) -> bool {
        cell >= self.0 || cell == symbol
    }

    fn neighbours(&self, cell: usize) -> impl Iterator<Item = usize> {
        let size = self.0;
        let shares_a_line =
            move |other: usize| other / size == cell / size || other % size == cell % size;
        (0..size * size).filter(move |&other| other != cell && shares_a_line(other))
    }

    fn clashing(&self, (_, symbol): Choice, _: usize) -> impl Iterator<Item = usize> {
        std::iter::once(symbol)
    }

    /// The items are the cells, each symbol of each row, each symbol of each column, and the cells
    /// once more, since a choice must cover four items.
    fn item_count(&self) -> usize {
        4 * self.variables()
    }

    fn items(&self, (cell, symbol): Choice) -> [usize; 4] {
        let (size, cells) = (self.0, self.variables());
        let (row, column) = (cell / size, cell % size);
        [
            cell,
            cells + row * size + symbol,
            2 * cells + column * size + symbol,
            3 * cells + cell,
        ]
    }

    fn needs(&self, _: usize) -> bool {
        true
    }

    fn picture(&self, choices: &[Choice]) -> (Vec<u32>, Vec<usize>) {
        choices
            .iter()
            .map(|&(cell, symbol)| (symbol as u32, cell))
            .unzip()
    }

    fn solution(&self, choices: &[Choice]) -> Vec<usize> {
        let mut symbols = vec![0; choices.len()];
        for &(cell, symbol) in choices {
            symbols[cell] = symbol;
        }
        symbols
    }
}
