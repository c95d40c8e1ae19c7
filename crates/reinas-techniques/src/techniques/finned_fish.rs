//! Finned X-wing, swordfish and jellyfish. A digit's places in k *base* lines lie in k crossing *cover*
//! lines, but for some *fins* in one box.
//!
//! ```text
//! x . . | x . .      x  the places in the cover columns
//! ------+------      f  the fins
//! . . . | * . .      *  the cells that lose the digit
//! x . . | x f f
//! . . . | * . .
//! ```
//!
//! If no fin holds the digit, the pattern is a plain fish, which clears the cover lines outside the
//! base lines. If a fin holds it, the rest of its box does not. A cell that is cleared in both cases loses
//! the digit. This holds too for a *sashimi* fish, where the x beside the fins is missing.

use std::ops::Range;

use reinas_core::LineSet;

use crate::found::Found;
use crate::sheet::{Sheet, just};
use crate::step::{Effect, Proof};
use crate::technique::Technique;
use crate::{subsets, words};

/// Where to look for a fish. Lines are counted from the first of their direction.
struct Frame<'a> {
    sheet: &'a Sheet,
    digit: usize,
    /// The units that may be base lines.
    bases: Range<usize>,
    /// The units that may be cover lines.
    covers: Range<usize>,
    /// The box of the fins.
    block: usize,
}

pub(super) fn search(sheet: &Sheet, size: usize, technique: Technique, found: &mut Found<'_>) {
    let geometry = sheet.geometry;
    for digit in sheet.digits() {
        // The box needs a fin, and a candidate to strike.
        for block in geometry
            .boxes()
            .filter(|&block| sheet.places(block, digit).len() >= 2)
        {
            for (bases, covers) in [
                (geometry.rows(), geometry.columns()),
                (geometry.columns(), geometry.rows()),
            ] {
                Frame {
                    sheet,
                    digit,
                    bases,
                    covers,
                    block,
                }
                .search(size, technique, found);
            }
        }
        if found.is_stopped() {
            return;
        }
    }
}

impl Frame<'_> {
    fn search(&self, size: usize, technique: Technique, found: &mut Found<'_>) {
        let bases_in_box = self.lines_with_places_in_box(&self.bases);
        let covers_in_box = self.lines_with_places_in_box(&self.covers);
        // Whatever a base line has in the box is either covered or a fin, so only the rest needs covering.
        let to_cover = |line: usize| match bases_in_box.contains(line) {
            true => self.places(line) - covers_in_box,
            false => self.places(line),
        };
        let members: Vec<_> = (0..self.bases.len())
            .filter(|&line| self.places(line).len() >= 2)
            .map(|line| (line, to_cover(line)))
            .filter(|(_, places)| (1..=size).contains(&places.len()))
            .collect();
        for through_box in covers_in_box.iter() {
            subsets::for_each(
                &members,
                size,
                just(through_box),
                size,
                &mut |base, cover| {
                    self.add(base, cover, technique, found);
                },
            );
        }
    }

    /// The digit's places in a base line.
    fn places(&self, line: usize) -> LineSet {
        self.sheet.places(self.bases.start + line, self.digit)
    }

    fn lines_with_places_in_box(&self, lines: &Range<usize>) -> LineSet {
        self.sheet
            .cells_of(self.block, self.digit)
            .map(|cell| self.line_of(cell, lines))
            .collect()
    }

    /// The one of `lines` that holds `cell`.
    fn line_of(&self, cell: usize, lines: &Range<usize>) -> usize {
        let geometry = self.sheet.geometry;
        let unit = if *lines == geometry.rows() {
            geometry.row_of(cell)
        } else {
            geometry.column_of(cell)
        };
        unit - lines.start
    }

    fn add(&self, base: LineSet, cover: LineSet, technique: Technique, found: &mut Found<'_>) {
        let Self {
            sheet,
            digit,
            block,
            ..
        } = *self;
        let is_in_base = |cell: usize| base.contains(self.line_of(cell, &self.bases));
        let is_covered = |cell: usize| cover.contains(self.line_of(cell, &self.covers));
        let fins: Vec<_> = sheet
            .cells_of(block, digit)
            .filter(|&cell| is_in_base(cell) && !is_covered(cell))
            .collect();
        if fins.is_empty() {
            return;
        }
        let targets = sheet
            .cells_of(block, digit)
            .filter(|&cell| is_covered(cell) && !is_in_base(cell));
        let proof = || {
            let names = |lines: LineSet, first: usize| {
                words::listed(
                    lines.iter().map(|line| sheet.unit_name(first + line)),
                    "and",
                )
            };
            let [bases, covers] = [
                names(base, self.bases.start),
                names(cover, self.covers.start),
            ];
            let (noun, any) = if fins.len() == 1 {
                ("fin", "the")
            } else {
                ("fins", "a")
            };
            let cells: Vec<_> = base
                .iter()
                .flat_map(|line| {
                    sheet.geometry.units[self.bases.start + line]
                        .iter()
                        .copied()
                })
                .collect();
            Proof {
                reason: format!(
                    "In {bases}, {digit} can only go in {covers}, or in the {noun} {}. Either {any} fin is the {digit} of {}, or {covers} have their {digit}s in {bases}",
                    sheet.cell_names(&fins, "and"),
                    sheet.unit_name(block),
                ),
                candidates: sheet.among(cells.iter().copied(), just(digit)).collect(),
                cells,
                ..Proof::default()
            }
        };
        found.add_sized(
            technique,
            fins.len(),
            || Effect::strike(sheet.among(targets, just(digit))),
            proof,
        );
    }
}
