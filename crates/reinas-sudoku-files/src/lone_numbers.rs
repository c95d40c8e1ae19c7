//! Accounting for the numbers that stand on lines of their own.
//!
//! Such a number may be the ordinal, the size or the number of givens of the puzzle below it. At the
//! top of a file it may also count the puzzles, and then shows whether one is missing.

use reinas_output::plural;
use reinas_tables::ParseError;

use crate::entry::Entry;

/// Whether a puzzle was written on one line, or with a line for each row.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Layout {
    Line,
    Grid,
}

#[derive(Default)]
pub(crate) struct LoneNumbers {
    /// The number of puzzles so far, good or bad.
    pub(crate) puzzles: usize,
    /// The numbers since the last puzzle, each with its line.
    pub(crate) pending: Vec<(usize, usize)>,
    /// The number that opens the file, with its line, unless it is plainly no count.
    announced: Option<(usize, usize)>,
    /// Whether that number could also be the side of the first puzzle's boxes.
    is_box_size: bool,
}

fn unexplained(line: usize) -> ParseError {
    ParseError::at(line, "a number by itself is not a puzzle")
}

impl LoneNumbers {
    /// Counts the next puzzle, which is `None` if it is bad, and returns an error for each number
    /// above it that it does not explain.
    pub(crate) fn check_above(&mut self, entry: Option<&Entry>, layout: Layout) -> Vec<ParseError> {
        let is_grid = layout == Layout::Grid;
        let size = entry.map(|entry| entry.puzzle.shape().size());
        let givens = || {
            entry.map(|entry| {
                entry
                    .puzzle
                    .givens()
                    .cells()
                    .iter()
                    .filter(|&&digit| digit > 0)
                    .count()
            })
        };
        let is_pair = self.pending.len() == 2;
        let mut errors = Vec::new();
        for (number, line) in self.pending.drain(..) {
            let is_ordinal = (self.puzzles..=self.puzzles + 1).contains(&number);
            let describes_it = is_grid
                && (is_pair || size.is_none_or(|size| size == number) || givens() == Some(number));
            if self.puzzles == 0 && !is_ordinal && !describes_it {
                self.announced = Some((number, line));
                self.is_box_size = size == Some(number.saturating_mul(number));
            } else if self.puzzles > 0 && is_grid {
                self.announced.take_if(|&mut (first, _)| first == number);
            } else if !is_ordinal && !is_grid {
                errors.push(unexplained(line));
            }
        }
        self.puzzles += 1;
        errors
    }

    /// The errors that the end of the file shows.
    pub(crate) fn finish(&mut self) -> Vec<ParseError> {
        let mut errors: Vec<_> = self
            .pending
            .drain(..)
            .map(|(_, line)| unexplained(line))
            .collect();
        if let Some((number, line)) = self.announced.take()
            && number != self.puzzles
            && !(self.is_box_size && self.puzzles == 1)
        {
            let cause = format!(
                "the file announces {number}, but holds {}",
                plural(self.puzzles, "puzzle")
            );
            errors.push(ParseError::at(line, cause));
        }
        errors
    }
}
