//! A board with regions as a problem, whose answer is a set of stars.

use reinas_core::{Error, Outcome};
use reinas_regions::{Puzzle, Squares, verify};

use crate::problem::{Problem, fault};

impl Problem for Puzzle {
    type Answer = Squares;

    fn answer_length(&self) -> usize {
        Squares::MAX_SIZE
    }

    fn check(&self, outcome: &Outcome<Squares>) -> Result<(), Error> {
        let stars = outcome.value.unwrap_or_default();
        verify(self, &stars).map_err(|violation| fault(violation.describe(self)))
    }
}
