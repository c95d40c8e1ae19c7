//! A board as a problem, whose answer is a placement.

use reinas_core::{Board, Error, Outcome, Placement, verify};

use crate::problem::{Problem, fault};

impl Problem for Board {
    type Answer = Placement;

    fn answer_length(&self) -> usize {
        self.size()
    }

    fn check(&self, outcome: &Outcome<Placement>) -> Result<(), Error> {
        let placement = outcome
            .value
            .as_ref()
            .ok_or_else(|| fault("there is no placement"))?;
        verify(self, placement).map_err(fault)
    }
}
