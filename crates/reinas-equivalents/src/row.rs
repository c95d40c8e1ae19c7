//! A row as it is read from the grid, and as it is written in the canonical form.

/// A row of the canonical form, with four bits for a cell and the first cell highest, so that rows
/// compare as numbers. A cell is 0 for a blank, [`NEW`] for a digit that appears for the first time in
/// the form, and otherwise the name that the digit was given then.
///
/// After 1, 2 and 3 have appeared, the row `000 042 514` has the key `0x000_0F2_F14`. A new digit gets
/// a greater name than all before it, so two keys that follow the same rows compare as their rows do.
pub(crate) type Key = u64;

/// Stands in a [`Key`] for the first appearance of a digit.
pub(crate) const NEW: u32 = 0xF;

/// The three cells of a key that lie in the stack at `place`.
pub(crate) fn stack_of(key: Key, place: usize) -> u32 {
    (key >> (24 - 12 * place)) as u32 & 0xFFF
}

/// Writes out the rows of a form, and numbers the digits in the order in which they appear.
pub(crate) fn cells_of(keys: &[Key; 9]) -> [u8; 81] {
    let mut cells = [0; 81];
    let mut named = 0;
    for (row, key) in cells.chunks_exact_mut(9).zip(keys) {
        for (column, cell) in row.iter_mut().enumerate() {
            let value = (key >> (32 - 4 * column)) as u8 & 0xF;
            let is_new = u32::from(value) == NEW;
            named += u8::from(is_new);
            *cell = if is_new { named } else { value };
        }
    }
    cells
}

/// A row or a column of the given grid. Either can become a row of the canonical form.
#[derive(Clone, Copy, Default)]
pub(crate) struct Line {
    /// Nine digits. The padding lets four bits index them without a bounds check.
    digits: [u8; 16],
    /// Whether some digit occurs twice, as it can where givens clash.
    pub(crate) has_repeats: bool,
}

impl Line {
    /// The nine rows of a grid, and then its nine columns.
    pub(crate) fn all_of(cells: &[u8; 81]) -> [Self; 18] {
        let mut lines = [Self::default(); 18];
        for row in 0..9 {
            for column in 0..9 {
                let digit = cells[9 * row + column].min(9);
                lines[row].digits[column] = digit;
                lines[9 + column].digits[row] = digit;
            }
        }
        for line in &mut lines {
            // A sum of bits differs from their union exactly if some bit occurs twice.
            let bits = line.digits[..9].iter().map(|digit| (1u32 << digit) >> 1);
            line.has_repeats = bits.clone().sum::<u32>() != bits.fold(0, |all, bit| all | bit);
        }
        lines
    }

    /// The digit at `index`, or 0 for a blank.
    pub(crate) fn digit(&self, index: u8) -> u8 {
        self.digits[usize::from(index & 0xF)]
    }
}
