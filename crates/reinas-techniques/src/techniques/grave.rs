//! The bivalue universal grave.
//!
//! If every open cell had two candidates, and every candidate two places in each of its units, any
//! solution would have a twin with the other candidate everywhere. The puzzle has one solution, so one
//! of the *extra* candidates that spoil this pattern is true. Four types draw conclusions from that.

use reinas_core::LineSet;

use super::naked_set;
use crate::found::Found;
use crate::sheet::{Sheet, only};
use crate::step::{Candidate, Effect, Proof};
use crate::technique::Technique;
use crate::words;

/// The largest naked set of a type 3.
const LARGEST_SET: usize = 5;

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    let Some(extras) = extras(sheet) else {
        return;
    };
    let mut cells: Vec<_> = extras.iter().map(|extra| extra.cell).collect();
    cells.dedup();
    let digits: LineSet = extras.iter().map(|extra| extra.digit).collect();
    let plain = |cell: usize| {
        sheet.marks[cell]
            - extras
                .iter()
                .filter(|extra| extra.cell == cell)
                .map(|extra| extra.digit)
                .collect()
    };
    let mut add = |tenths: usize, effect: Effect, partners: &[usize], ending: &str| {
        let proof = || Proof {
            reason: format!(
                "Unless {}, every candidate would be one of a pair, and the puzzle would have two solutions{ending}",
                words::listed(
                    extras.iter().map(|&extra| sheet.statement(extra, true)),
                    "or"
                )
            ),
            cells: [&cells, partners].concat(),
            candidates: extras.clone(),
            ..Proof::default()
        };
        found.add_rated(
            Technique::Grave,
            Technique::Grave.least_rating().plus(tenths),
            0,
            || effect,
            proof,
        );
    };

    if let [cell] = cells[..] {
        return add(
            0,
            Effect::strike(sheet.among([cell], plain(cell))),
            &[],
            " (type 1)",
        );
    }
    if let Some(digit) = only(digits) {
        add(
            1,
            Effect::strike(sheet.seeing_all(&cells, digit)),
            &[],
            " (type 2)",
        );
    }
    for unit in sheet.geometry.shared_units(&cells) {
        if let [a, b] = cells[..]
            && let Some(shared) = only((plain(a) & plain(b)) - digits)
        {
            let effect = Effect::strike(
                sheet
                    .among([a], plain(a).without(shared))
                    .chain(sheet.among([b], plain(b).without(shared))),
            );
            add(
                1,
                effect,
                &[],
                &format!(
                    "; and one of these cells is the {shared} of {} (type 4)",
                    sheet.unit_name(unit)
                ),
            );
        }
        for size in (digits.len()..=LARGEST_SET).filter(|_| digits.len() > 1) {
            naked_set::with_unknown_member(
                sheet,
                unit,
                &cells,
                digits,
                size,
                &mut |partners, digits, effect| {
                    let ending = format!(
                        "; that cell holds {} together with {} (type 3)",
                        words::digits(digits, "and"),
                        sheet.cell_names(partners, "and")
                    );
                    add(size, effect, partners, &ending);
                },
            );
        }
    }
}

/// The candidates, in order, without which the sheet is a grave.
fn extras(sheet: &Sheet) -> Option<Vec<Candidate>> {
    let is_paired =
        |sheet: &Sheet, unit: usize, digit: usize| matches!(sheet.places(unit, digit).len(), 0 | 2);
    let pairs = || {
        sheet
            .geometry
            .all_units()
            .flat_map(|unit| sheet.digits().map(move |digit| (unit, digit)))
    };
    let mut extras = Vec::new();
    for (unit, digit) in pairs().filter(|&(unit, digit)| !is_paired(sheet, unit, digit)) {
        // Where several cells could have the extra, another unit may tell.
        let mut crowded = sheet
            .cells_of(unit, digit)
            .filter(|&cell| sheet.marks[cell].len() > 2);
        let cell = crowded.next()?;
        if crowded.next().is_none() {
            extras.push(Candidate::new(cell, digit));
        }
    }
    extras.sort_unstable();
    extras.dedup();
    let mut grave = sheet.clone();
    for &extra in &extras {
        grave.strike(extra);
    }
    let is_grave = grave.open_cells().all(|cell| grave.marks[cell].len() == 2)
        && pairs().all(|(unit, digit)| is_paired(&grave, unit, digit));
    (is_grave && !extras.is_empty()).then_some(extras)
}
