//! A digit with one place left in a unit goes there.

use crate::found::Found;
use crate::rating::Rating;
use crate::sheet::{Sheet, only};
use crate::step::{Candidate, Effect, Proof};
use crate::technique::Technique;

/// A line is harder to scan than a box.
const IN_A_LINE: Rating = Rating::from_tenths(15);

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    for unit in sheet
        .geometry
        .all_units()
        .filter(|&unit| !sheet.open_in(unit).is_empty())
    {
        for digit in sheet.digits() {
            let Some(position) = only(sheet.places(unit, digit)) else {
                continue;
            };
            let is_last = only(sheet.open_in(unit)).is_some();
            let technique = if is_last {
                Technique::LastCell
            } else {
                Technique::HiddenSingle
            };
            let rating = if is_last || sheet.geometry.boxes().contains(&unit) {
                technique.least_rating()
            } else {
                IN_A_LINE
            };
            let cells = &sheet.geometry.units[unit];
            let proof = || {
                let name = sheet.unit_name(unit);
                let reason = match is_last {
                    true => format!(
                        "{}{} has one open cell left",
                        name[..1].to_uppercase(),
                        &name[1..]
                    ),
                    false => format!("In {name}, {digit} has one place left"),
                };
                Proof {
                    reason,
                    cells: cells.clone(),
                    ..Proof::default()
                }
            };
            found.add_rated(
                technique,
                rating,
                0,
                || Effect::place(Candidate::new(cells[position], digit)),
                proof,
            );
        }
    }
}
