//! Simple colouring. Give the two cells of each conjugate pair of a digit opposite colours, as far as
//! the pairs connect. The digit then fills every cell of one colour, and none of the other.
//!
//! ```text
//! A = B      =, |  conjugate pairs
//!     |      *     a cell that sees both colours
//! *   A = B
//! ```
//!
//! If two cells of one colour see each other, that colour is the false one (a *wrap*). A cell that
//! sees both colours cannot hold the digit, whichever is true (a *trap*).

use super::conjugate_pairs::ConjugatePair;
use crate::found::Found;
use crate::sheet::{Sheet, just};
use crate::step::{Effect, Proof};
use crate::technique::Technique;
use crate::words;

/// The places of a digit that conjugate pairs connect.
struct Cluster {
    digit: usize,
    /// The cells of each colour.
    colours: [Vec<usize>; 2],
    /// For each cell but the first, the pair by which it got its colour.
    pairs: Vec<ConjugatePair>,
}

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    for digit in sheet.digits() {
        let mut pairs = ConjugatePair::among(sheet, sheet.geometry.all_units(), digit);
        while let Some(&first) = pairs.first() {
            let cluster = Cluster::grow(first, &pairs);
            pairs.retain(|pair| cluster.colour_of(pair.from).is_none());
            // What one pair shows by itself is pointing or claiming.
            if cluster.pairs.len() > 1 {
                cluster.wrap(sheet, found);
                cluster.trap(sheet, found);
            }
        }
    }
}

impl Cluster {
    fn grow(first: ConjugatePair, all: &[ConjugatePair]) -> Self {
        let mut cluster = Self {
            digit: first.digit,
            colours: [vec![first.from], Vec::new()],
            pairs: Vec::new(),
        };
        let mut pending = vec![(first.from, 0)];
        while let Some((cell, colour)) = pending.pop() {
            for &pair in all.iter().filter(|pair| pair.from == cell) {
                if cluster.colour_of(pair.to).is_none() {
                    cluster.colours[1 - colour].push(pair.to);
                    cluster.pairs.push(pair);
                    pending.push((pair.to, 1 - colour));
                }
            }
        }
        cluster
    }

    fn colour_of(&self, cell: usize) -> Option<usize> {
        self.colours.iter().position(|cells| cells.contains(&cell))
    }

    fn wrap(&self, sheet: &Sheet, found: &mut Found<'_>) {
        for cells in &self.colours {
            let mut twos = cells
                .iter()
                .flat_map(|&a| cells.iter().map(move |&b| [a, b]));
            if let Some(clash) = twos.find(|&[a, b]| sheet.geometry.sees(a, b)) {
                let ending = || {
                    format!(
                        "But {} have the same colour and see each other",
                        sheet.cell_names(&clash, "and")
                    )
                };
                self.add(sheet, cells, ending, found);
            }
        }
    }

    fn trap(&self, sheet: &Sheet, found: &mut Found<'_>) {
        let seen = |cell: usize, colour: usize| {
            self.colours[colour]
                .iter()
                .copied()
                .find(|&own| sheet.geometry.sees(cell, own))
        };
        let trapped: Vec<_> = sheet
            .open_cells()
            .filter(|&cell| {
                sheet.marks[cell].contains(self.digit) && self.colour_of(cell).is_none()
            })
            .filter_map(|cell| Some((cell, [seen(cell, 0)?, seen(cell, 1)?])))
            .collect();
        let ending = || {
            let told = trapped.iter().map(|(cell, seen)| {
                format!(
                    "{} sees {}",
                    sheet.cell_name(*cell),
                    sheet.cell_names(seen, "and")
                )
            });
            format!(
                "Of the two colours, {}",
                told.collect::<Vec<_>>().join("; ")
            )
        };
        let cells: Vec<_> = trapped.iter().map(|&(cell, _)| cell).collect();
        self.add(sheet, &cells, ending, found);
    }

    fn add(
        &self,
        sheet: &Sheet,
        targets: &[usize],
        ending: impl FnOnce() -> String,
        found: &mut Found<'_>,
    ) {
        let digit = self.digit;
        let proof = || {
            let told = |pair: &ConjugatePair| {
                format!(
                    "{} ({})",
                    sheet.unit_name(pair.unit),
                    sheet.cell_names(&[pair.from, pair.to], "or")
                )
            };
            let cells = self.colours.concat();
            Proof {
                reason: format!(
                    "The digit {digit} has two places in each of {}. It therefore fills either one colour ({}) or the other ({}), and not both. {}",
                    words::listed(self.pairs.iter().map(told), "and"),
                    sheet.cell_names(&self.colours[0], "and"),
                    sheet.cell_names(&self.colours[1], "and"),
                    ending()
                ),
                candidates: sheet.among(cells.iter().copied(), just(digit)).collect(),
                cells,
                links: self.pairs.iter().map(|pair| pair.link()).collect(),
                ..Proof::default()
            }
        };
        let effect = || Effect::strike(sheet.among(targets.iter().copied(), just(digit)));
        found.add_sized(Technique::SimpleColouring, self.pairs.len(), effect, proof);
    }
}
