//! Unique rectangles and loops.
//!
//! Take a loop of open cells with two in each unit that it touches, an odd one and an even one. If all
//! held just the digits a and b, those could be swapped, and the puzzle would have two solutions. It has
//! one, so some cell of the loop holds an *extra* digit. Four types draw conclusions from that.

use reinas_core::LineSet;

use super::naked_set;
use crate::found::Found;
use crate::sheet::{Sheet, only};
use crate::step::{Effect, Proof};
use crate::technique::Technique;
use crate::{subsets, words};

/// Longer loops are all but unknown, and on large grids there are too many paths to try.
const LONGEST: usize = 14;
/// From ten cells on, a loop is no harder for its length.
const MOST_TENTHS_FOR_LENGTH: usize = 3;
/// The largest set of a type 3.
const LARGEST_SET: usize = 4;

struct Loop<'a> {
    sheet: &'a Sheet,
    pair: LineSet,
    cells: Vec<usize>,
}

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    let mut path = Loop {
        sheet,
        pair: LineSet::EMPTY,
        cells: Vec::new(),
    };
    for start in sheet
        .open_cells()
        .filter(|&cell| sheet.marks[cell].len() == 2)
    {
        path.pair = sheet.marks[start];
        path.extend(start, None, 0, LineSet::EMPTY, found);
    }
}

impl Loop<'_> {
    /// Goes on from `cell`, which was reached through the unit `through`. So far `with_extras` cells have `extras`.
    fn extend(
        &mut self,
        cell: usize,
        through: Option<usize>,
        with_extras: usize,
        extras: LineSet,
        found: &mut Found<'_>,
    ) {
        let sheet = self.sheet;
        self.cells.push(cell);
        for (unit, _) in sheet.geometry.units_of[cell]
            .into_iter()
            .filter(|&(unit, _)| Some(unit) != through)
        {
            let with_both = self.pair.iter().fold(sheet.open_in(unit), |all, digit| {
                all & sheet.places(unit, digit)
            });
            for next in sheet.cells_at(unit, with_both) {
                let own = sheet.marks[next] - self.pair;
                let with_extras = with_extras + usize::from(!own.is_empty());
                if next == self.cells[0] && self.cells.len() >= 4 && self.is_closed() {
                    self.conclude(found);
                }
                // Each loop is walked from its first cell with no extra.
                let is_new =
                    !self.cells.contains(&next) && (next > self.cells[0] || !own.is_empty());
                let has_a_type = with_extras <= 2 || only(extras | own).is_some();
                if is_new && has_a_type && self.cells.len() < LONGEST && self.may_take(next) {
                    self.extend(next, Some(unit), with_extras, extras | own, found);
                }
            }
        }
        self.cells.pop();
    }

    /// Two odd cells, or two even ones, must not share a unit.
    fn may_take(&self, next: usize) -> bool {
        self.cells
            .iter()
            .rev()
            .skip(1)
            .step_by(2)
            .all(|&cell| !self.sheet.geometry.sees(cell, next))
    }

    fn is_closed(&self) -> bool {
        let geometry = self.sheet.geometry;
        let has_partner = |unit: usize, cell: usize| {
            self.cells
                .iter()
                .any(|&other| other != cell && geometry.holds(unit, other))
        };
        self.cells.iter().all(|&cell| {
            geometry.units_of[cell]
                .iter()
                .all(|&(unit, _)| has_partner(unit, cell))
        })
    }

    /// Adds the steps of all four types that the closed loop gives.
    fn conclude(&self, found: &mut Found<'_>) {
        let sheet = self.sheet;
        let others: Vec<_> = self
            .cells
            .iter()
            .copied()
            .filter(|&cell| sheet.marks[cell] != self.pair)
            .collect();
        let extras = others
            .iter()
            .fold(LineSet::EMPTY, |all, &cell| all | sheet.marks[cell])
            - self.pair;
        let names = || sheet.cell_names(&others, "and");
        if let [cell] = others[..] {
            let effect = Effect::strike(sheet.among([cell], self.pair));
            return self.add(
                0,
                effect,
                &[],
                || format!("only {} has another digit (type 1)", names()),
                found,
            );
        }
        if let Some(extra) = only(extras) {
            let effect = Effect::strike(sheet.seeing_all(&others, extra));
            self.add(
                0,
                effect,
                &[],
                || format!("one of {} must therefore be {extra} (type 2)", names()),
                found,
            );
        }
        if others.len() != 2 {
            return;
        }
        for unit in sheet.geometry.shared_units(&others) {
            self.lock_digit(unit, &others, found);
            if extras.len() > 1 {
                self.form_sets(unit, &others, extras, found);
            }
        }
    }

    /// Type 4: the two cells with extras are the only places of one of the pair's digits in `unit`.
    fn lock_digit(&self, unit: usize, others: &[usize], found: &mut Found<'_>) {
        let sheet = self.sheet;
        let names = || sheet.cell_names(others, "and");
        for digit in self
            .pair
            .iter()
            .filter(|&digit| sheet.places(unit, digit).len() == 2)
        {
            let effect =
                Effect::strike(sheet.among(others.iter().copied(), self.pair.without(digit)));
            self.add(
                0,
                effect,
                &[],
                || {
                    format!(
                        "in {}, one of {} must be {digit} (type 4)",
                        sheet.unit_name(unit),
                        names()
                    )
                },
                found,
            );
        }
    }

    /// Type 3: the two cells with `extras` count as one in a naked or a hidden set.
    fn form_sets(&self, unit: usize, others: &[usize], extras: LineSet, found: &mut Found<'_>) {
        let sheet = self.sheet;
        let open = sheet.open_in(unit);
        let names = || sheet.cell_names(others, "and");
        for size in (extras.len()..=LARGEST_SET).filter(|size| 2 * size <= open.len()) {
            naked_set::with_unknown_member(
                sheet,
                unit,
                others,
                extras,
                size,
                &mut |partners, digits, effect| {
                    let reason = || {
                        format!(
                            "one of {} has another digit, and with {} it holds {} (type 3)",
                            names(),
                            sheet.cell_names(partners, "and"),
                            words::digits(digits, "and")
                        )
                    };
                    self.add(size - 1, effect, partners, reason, found);
                },
            );
            if 2 * size < open.len() {
                self.form_hidden_sets(unit, others, extras, size, found);
            }
        }
    }

    /// Finds the hidden sets of `size` for [`form_sets`](Self::form_sets).
    fn form_hidden_sets(
        &self,
        unit: usize,
        others: &[usize],
        extras: LineSet,
        size: usize,
        found: &mut Found<'_>,
    ) {
        let sheet = self.sheet;
        let names = || sheet.cell_names(others, "and");
        let own: LineSet = sheet
            .open_in(unit)
            .iter()
            .filter(|&position| others.contains(&sheet.geometry.units[unit][position]))
            .collect();
        let elsewhere = |digit: usize| sheet.places(unit, digit) - own;
        let unrelated = sheet
            .digits()
            .filter(|&digit| !(extras | self.pair).contains(digit) && !elsewhere(digit).is_empty());
        let members: Vec<_> = unrelated.map(|digit| (digit, elsewhere(digit))).collect();
        let of_pair = self
            .pair
            .iter()
            .fold(LineSet::EMPTY, |all, digit| all | elsewhere(digit));
        subsets::for_each(
            &members,
            size - 2,
            of_pair,
            size - 1,
            &mut |digits, positions| {
                let digits = digits | self.pair;
                let partners: Vec<_> = sheet.cells_at(unit, positions).collect();
                let effect = Effect::strike(sheet.among(
                    partners.iter().copied(),
                    LineSet::below(LineSet::CAPACITY) - digits,
                ));
                let reason = || {
                    format!(
                        "at most one of {} holds one of them, which leaves {} to take the rest of {} (type 3)",
                        names(),
                        sheet.cell_names(&partners, "and"),
                        words::digits(digits, "and")
                    )
                };
                self.add(size - 2, effect, &partners, reason, found);
            },
        );
    }

    fn add(
        &self,
        tenths: usize,
        effect: Effect,
        partners: &[usize],
        ending: impl FnOnce() -> String,
        found: &mut Found<'_>,
    ) {
        let sheet = self.sheet;
        let length = self.cells.len();
        let technique = if length == 4 {
            Technique::UniqueRectangle
        } else {
            Technique::UniqueLoop
        };
        let rating = Technique::UniqueRectangle
            .least_rating()
            .plus(tenths + (length / 2 - 2).min(MOST_TENTHS_FOR_LENGTH));
        let proof = || Proof {
            reason: format!(
                "If {} held only {}, the puzzle would have two solutions; {}",
                sheet.cell_names(&self.cells, "and"),
                words::digits(self.pair, "and"),
                ending()
            ),
            candidates: sheet.among(self.cells.iter().copied(), self.pair).collect(),
            cells: [&self.cells, partners].concat(),
            ..Proof::default()
        };
        found.add_rated(technique, rating, 0, || effect, proof);
    }
}
