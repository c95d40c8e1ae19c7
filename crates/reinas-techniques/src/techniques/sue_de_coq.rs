//! Sue de Coq. Take a *core* of cells where a box and a line cross, and a *wing* of further cells in
//! each of the two, such that no digit of the core is a candidate in both wings.
//!
//! ```text
//! abcd abcd . | ab . .      the core, and the wing in the row
//!  cd   .   . |             the wing in the box
//! ```
//!
//! Each digit of the core can then appear only once in the whole pattern, and each other digit once in
//! each wing that has it. If that allows just as many digits as there are cells, all of them do appear.
//! The rest of the row then loses a and b, and the rest of the box c and d. A digit of the core that
//! is in neither wing is lost to both.

use reinas_core::LineSet;

use crate::found::Found;
use crate::sheet::Sheet;
use crate::step::{Effect, Proof};
use crate::technique::Technique;
use crate::words;

/// Where a box and a line of a 9x9 cross, there are no more cells than this.
const LARGEST_CORE: usize = 3;

/// Some open cells of one unit, and their candidates.
#[derive(Clone, Copy)]
struct Group {
    unit: usize,
    positions: LineSet,
    digits: LineSet,
}

impl Group {
    /// Lists every group of one to `most` of the open cells of `unit` that `may_join`.
    fn all_in(
        sheet: &Sheet,
        unit: usize,
        most: usize,
        may_join: impl Fn(usize) -> bool,
    ) -> Vec<Self> {
        let mut groups = vec![Self {
            unit,
            positions: LineSet::EMPTY,
            digits: LineSet::EMPTY,
        }];
        for position in sheet.open_in(unit).iter() {
            let cell = sheet.geometry.units[unit][position];
            if !may_join(cell) {
                continue;
            }
            for index in 0..groups.len() {
                let Self {
                    positions, digits, ..
                } = groups[index];
                if positions.len() < most {
                    groups.push(Self {
                        unit,
                        positions: positions.with(position),
                        digits: digits | sheet.marks[cell],
                    });
                }
            }
        }
        groups.split_off(1)
    }

    fn cells(self, sheet: &Sheet) -> impl Iterator<Item = usize> + use<> {
        sheet.cells_at(self.unit, self.positions)
    }

    /// How many cells of this wing must take a digit of `core`, for want of other digits.
    fn demand_on(self, core: Self) -> usize {
        self.positions
            .len()
            .saturating_sub((self.digits - core.digits).len())
    }
}

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    let geometry = sheet.geometry;
    for block in geometry.boxes() {
        for line in geometry.columns().chain(geometry.rows()) {
            for core in Group::all_in(sheet, block, LARGEST_CORE, |cell| {
                geometry.holds(line, cell)
            }) {
                if core.positions.len() >= 2 && core.digits.len() >= core.positions.len() + 2 {
                    add_wings(sheet, core, line, found);
                }
            }
            if found.is_stopped() {
                return;
            }
        }
    }
}

/// Tries every two wings of `core`, which is a group of its box.
fn add_wings(sheet: &Sheet, core: Group, line: usize, found: &mut Found<'_>) {
    let largest_wing = match sheet.geometry.size {
        ..=9 => 5,
        10..=16 => 3,
        _ => 2,
    };
    let [in_line, in_box] = [line, core.unit].map(|unit| {
        let is_free = |cell: usize| core.cells(sheet).all(|own| own != cell);
        let mut wings = Group::all_in(sheet, unit, largest_wing, is_free);
        wings.retain(|wing| wing.demand_on(core) > 0);
        wings
    });
    let spare_digits = core.digits.len() - core.positions.len();
    for &first in &in_line {
        for &second in &in_box {
            if first.demand_on(core) + second.demand_on(core) == spare_digits
                && (first.digits & second.digits & core.digits).is_empty()
                && first
                    .cells(sheet)
                    .all(|cell| second.cells(sheet).all(|other| other != cell))
            {
                add(sheet, core, [first, second], found);
            }
        }
    }
}

fn add(sheet: &Sheet, core: Group, wings: [Group; 2], found: &mut Found<'_>) {
    // These digits appear in the core or in the wing on that side.
    let held = |side: usize| wings[side].digits | (core.digits - wings[1 - side].digits);
    let strikes = |side: usize| {
        let wing = wings[side];
        let rest = sheet.cells_at(wing.unit, sheet.open_in(wing.unit) - wing.positions);
        sheet.among(
            rest.filter(|&cell| core.cells(sheet).all(|own| own != cell)),
            held(side),
        )
    };
    let groups = [core, wings[0], wings[1]];
    let proof = || {
        let [core_told, line_told, box_told] = groups.map(|group| {
            let cells: Vec<_> = group.cells(sheet).collect();
            format!(
                "{} (candidates {})",
                sheet.cell_names(&cells, "and"),
                words::digits(group.digits, "and")
            )
        });
        let [line, block] = wings.map(|wing| sheet.unit_name(wing.unit));
        let twice = wings[0].digits & wings[1].digits;
        let exception = match twice.is_empty() {
            true => String::new(),
            false => format!(
                ", except that {} can appear once in {line} and once in {block}",
                words::digits(twice, "and")
            ),
        };
        let cells: Vec<_> = groups.iter().flat_map(|group| group.cells(sheet)).collect();
        Proof {
            reason: format!(
                "Take {core_told}, where {line} crosses {block}, with {line_told} in {line} and {box_told} in {block}. No digit can appear twice in these {} cells{exception}, and that leaves just enough digits to fill them. Those in {line} thus hold {}, and those in {block} hold {}",
                cells.len(),
                words::digits(held(0), "and"),
                words::digits(held(1), "and"),
            ),
            candidates: sheet
                .among(cells.iter().copied(), held(0) | held(1))
                .collect(),
            cells,
            ..Proof::default()
        }
    };
    let size = groups.iter().map(|group| group.positions.len()).sum();
    found.add_sized(
        Technique::SueDeCoq,
        size,
        || Effect::strike(strikes(0).chain(strikes(1))),
        proof,
    );
}
