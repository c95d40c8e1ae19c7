//! The bivalue universal grave.
//!
//! If every open cell had two candidates, and every candidate two places in each of its units, any
//! solution would have a twin with the other candidate everywhere. The puzzle has one solution, so one
//! of the *extra* candidates that spoil this pattern is true. Four types draw conclusions from that.

use reinas_core::LineSet;

use super::naked_set;
use crate::found::Found;
use crate::sheet::{Sheet, only};
use crate::step::{Candidate, Effect, Proof, Truth};
use crate::technique::Technique;
use crate::words;

/// The largest naked set of a type 3.
const LARGEST_SET: usize = 5;

/// A sheet that would be a grave but for its extra candidates.
struct Grave<'a> {
    sheet: &'a Sheet,
    extras: Vec<Candidate>,
    /// The cells that hold an extra candidate.
    cells: Vec<usize>,
    /// The digits of the extra candidates.
    digits: LineSet,
}

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    let Some(extras) = extras(sheet) else {
        return;
    };
    let mut cells: Vec<_> = extras.iter().map(|extra| extra.cell).collect();
    cells.dedup();
    let digits = extras.iter().map(|extra| extra.digit).collect();
    let grave = Grave {
        sheet,
        extras,
        cells,
        digits,
    };

    if let [cell] = grave.cells[..] {
        let effect = Effect::strike(sheet.among([cell], grave.pair_of(cell)));
        return grave.add(0, effect, &[], " (type 1)", found);
    }
    if let Some(digit) = only(digits) {
        let effect = Effect::strike(sheet.seeing_all(&grave.cells, digit));
        grave.add(1, effect, &[], " (type 2)", found);
    }
    for unit in sheet.geometry.shared_units(&grave.cells) {
        grave.lock_shared_digit(unit, found);
        grave.form_naked_sets(unit, found);
    }
}

impl Grave<'_> {
    /// Returns the two candidates of `cell` that are no extras.
    fn pair_of(&self, cell: usize) -> LineSet {
        let own = self.extras.iter().filter(|extra| extra.cell == cell);
        self.sheet.marks[cell] - own.map(|extra| extra.digit).collect()
    }

    /// Type 4: the two cells with extras are the only places of another digit in `unit`.
    fn lock_shared_digit(&self, unit: usize, found: &mut Found<'_>) {
        let sheet = self.sheet;
        if let [a, b] = self.cells[..]
            && let Some(shared) = only((self.pair_of(a) & self.pair_of(b)) - self.digits)
        {
            let others_of = |cell| sheet.among([cell], self.pair_of(cell).without(shared));
            let effect = Effect::strike(others_of(a).chain(others_of(b)));
            let ending = format!(
                "; and one of these cells is the {shared} of {} (type 4)",
                sheet.unit_name(unit)
            );
            self.add(1, effect, &[], &ending, found);
        }
    }

    /// Type 3: the cells with extras count as one cell of a naked set in `unit`.
    fn form_naked_sets(&self, unit: usize, found: &mut Found<'_>) {
        let sheet = self.sheet;
        for size in (self.digits.len()..=LARGEST_SET).filter(|_| self.digits.len() > 1) {
            let mut add = |partners: &[usize], digits, effect| {
                let ending = format!(
                    "; that cell holds {} together with {} (type 3)",
                    words::digits(digits, "and"),
                    sheet.cell_names(partners, "and")
                );
                self.add(size, effect, partners, &ending, found);
            };
            naked_set::with_unknown_member(sheet, unit, &self.cells, self.digits, size, &mut add);
        }
    }

    /// Adds a step that is rated `tenths` above the easiest grave.
    fn add(
        &self,
        tenths: usize,
        effect: Effect,
        partners: &[usize],
        ending: &str,
        found: &mut Found<'_>,
    ) {
        let statement = |&extra: &Candidate| self.sheet.statement(extra, Truth::True);
        let proof = || Proof {
            reason: format!(
                "Unless {}, every candidate would be one of a pair, and the puzzle would have two solutions{ending}",
                words::listed(self.extras.iter().map(statement), "or")
            ),
            cells: [&self.cells, partners].concat(),
            candidates: self.extras.clone(),
            ..Proof::default()
        };
        let rating = Technique::Grave.least_rating().plus(tenths);
        found.add_rated(Technique::Grave, rating, 0, || effect, proof);
    }
}

/// Finds the candidates, in order, without which the sheet is a grave.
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
