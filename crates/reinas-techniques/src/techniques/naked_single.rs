//! A cell with one candidate left holds it.

use crate::found::Found;
use crate::sheet::{Sheet, only};
use crate::step::{Candidate, Effect, Proof};
use crate::technique::Technique;

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    for cell in sheet.open_cells() {
        if let Some(digit) = only(sheet.marks[cell]) {
            let proof = || Proof {
                reason: format!(
                    "Every other digit is ruled out of {}",
                    sheet.cell_name(cell)
                ),
                cells: vec![cell],
                ..Proof::default()
            };
            found.add(
                Technique::NakedSingle,
                || Effect::place(Candidate::new(cell, digit)),
                proof,
            );
        }
    }
}
