//! What is left to arrange after some rows, so that the search need not solve it twice.
//!
//! Where givens clash, a band can have many symmetries that the grid as a whole lacks. The paths through
//! that band then differ only in columns and digits that the other bands do not use.

use reinas_core::LineSet;

use super::Arrangement;
use crate::row::{Line, NEW};

/// The unused lines as an arrangement sees them. Two paths with the same rows so far and the same
/// remainder can be finished in the same ways.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Remainder {
    /// For each unused line, the name of the digit in each cell, or [`NEW`] plus a digit that has none.
    lines: [Option<[[u8; 3]; 3]>; 9],
    ties: [u8; 3],
    blank_stacks: u8,
}

impl Arrangement {
    /// The remainder that the `unused` lines make. They must be all rows or all columns.
    pub(crate) fn remainder(&self, lines: &[Line; 18], unused: LineSet) -> Remainder {
        let mut remainder = Remainder {
            lines: [None; 9],
            ties: self.stacks.map(|stack| stack.ties),
            blank_stacks: self.blank_stacks,
        };
        for line in unused.iter() {
            let cell = |column| {
                let digit = lines[line].digit(column);
                match self.names.get(digit) {
                    NEW => NEW as u8 + digit,
                    name => name as u8,
                }
            };
            remainder.lines[line % 9] = Some(self.stacks.map(|stack| stack.columns.map(cell)));
        }
        remainder
    }
}
