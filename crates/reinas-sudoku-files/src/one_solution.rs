//! Whether some givens have exactly one solution, which is strong evidence that they are the
//! puzzle that was meant. Givens that are shifted by a line may avoid a clash, but hardly ever
//! have just one solution.
//!
//! A reader depends on no solver, so this is a small search of its own. It gives up early, and what
//! it finds is never shown as a result.

use reinas_core::Square;
use reinas_grid::Shape;

/// The most cells that are looked at. That is enough for nearly every 9x9, and takes milliseconds.
const MOST_LOOKS: usize = 1 << 21;

/// For each row, column and box, a bit for each digit that it has.
pub(crate) struct Units {
    shape: Shape,
    digits: Vec<[u64; 3]>,
}

impl Units {
    pub(crate) fn new(shape: Shape) -> Self {
        Self {
            shape,
            digits: vec![[0; 3]; shape.size()],
        }
    }

    /// The row, the column and the box of `square`.
    fn of(&self, square: Square) -> [usize; 3] {
        [square.row, square.column, self.shape.box_of(square)]
    }

    /// A bit for each digit that `square` sees.
    pub(crate) fn seen_from(&self, square: Square) -> u64 {
        let units = self.of(square).into_iter().enumerate();
        units.fold(0, |seen, (kind, unit)| seen | self.digits[unit][kind])
    }

    /// Enters a digit that `square` does not see, or takes its digit back.
    pub(crate) fn toggle(&mut self, square: Square, digit: usize) {
        for (kind, unit) in self.of(square).into_iter().enumerate() {
            self.digits[unit][kind] ^= 1 << digit;
        }
    }

    /// The number of different digits.
    pub(crate) fn kinds(&self) -> usize {
        self.digits
            .iter()
            .fold(0, |all, [row, ..]| all | row)
            .count_ones() as usize
    }

    /// Whether the `open` cells are proved to have exactly one completion.
    pub(crate) fn have_one_solution(&mut self, open: &mut [Square]) -> bool {
        self.count(open, &mut 0) == Some(1)
    }

    /// Counts the completions until there are two, always filling the cell with the fewest
    /// candidates. Returns `None` once `looks` reaches its limit.
    fn count(&mut self, open: &mut [Square], looks: &mut usize) -> Option<usize> {
        *looks = Some(*looks + open.len()).filter(|&looks| looks < MOST_LOOKS)?;
        let Some(tightest) =
            (0..open.len()).max_by_key(|&index| self.seen_from(open[index]).count_ones())
        else {
            return Some(1);
        };
        open.swap(0, tightest);
        let (square, mut found) = (open[0], 0);
        let seen = self.seen_from(square);
        for digit in (1..=self.shape.size()).filter(|digit| seen >> digit & 1 == 0) {
            self.toggle(square, digit);
            found += self.count(&mut open[1..], looks)?;
            self.toggle(square, digit);
            if found > 1 {
                break;
            }
        }
        Some(found)
    }
}
