//! XY-wing and XYZ-wing. A pivot that is x or y sees a cell that is x or z and one that is y or z, so
//! one of those two is z. If the pivot may be z too, one of all three is.

use crate::found::Found;
use crate::sheet::{Sheet, only};
use crate::step::{Effect, Proof};
use crate::technique::Technique;
use crate::words;

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    let marks = &sheet.marks;
    let mut wings = Vec::new();
    for pivot in sheet
        .open_cells()
        .filter(|&cell| (2..=3).contains(&marks[cell].len()))
    {
        let may_be_wing = |&cell: &usize| {
            !(marks[cell] & marks[pivot]).is_empty()
                && marks[cell].len() == 2
                && (marks[cell] | marks[pivot]).len() == 3
        };
        wings.clear();
        wings.extend(
            sheet.geometry.peers[pivot]
                .iter()
                .copied()
                .filter(may_be_wing),
        );
        for (index, &first) in wings.iter().enumerate() {
            for &second in &wings[index + 1..] {
                let all = marks[first] | marks[second] | marks[pivot];
                let Some(shared) = only(marks[first] & marks[second]).filter(|_| all.len() == 3)
                else {
                    continue;
                };
                let cells = [first, second, pivot];
                let (technique, holders) = match marks[pivot].contains(shared) {
                    true => (Technique::XyzWing, &cells[..]),
                    false => (Technique::XyWing, &cells[..2]),
                };
                let proof = || Proof {
                    reason: format!(
                        "Whether {} is {}, one of {} is {shared}",
                        sheet.cell_name(pivot),
                        words::digits(marks[pivot], "or"),
                        sheet.cell_names(holders, "and")
                    ),
                    candidates: sheet.among(cells, all).collect(),
                    cells: cells.into(),
                    ..Proof::default()
                };
                found.add(
                    technique,
                    || Effect::strike(sheet.seeing_all(holders, shared)),
                    proof,
                );
            }
        }
    }
}
