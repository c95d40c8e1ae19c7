//! X-wing, swordfish and jellyfish. If a digit's places in k columns lie in only k rows, it fills
//! those rows there and nowhere else; and the same with rows and columns swapped.

use reinas_core::LineSet;

use crate::found::Found;
use crate::sheet::{Sheet, just};
use crate::step::{Effect, Proof};
use crate::technique::Technique;
use crate::{subsets, words};

pub(super) fn search(sheet: &Sheet, size: usize, technique: Technique, found: &mut Found<'_>) {
    let geometry = sheet.geometry;
    let mut members = Vec::new();
    for (bases, covers) in [
        (geometry.columns(), geometry.rows()),
        (geometry.rows(), geometry.columns()),
    ] {
        for digit in sheet.digits() {
            subsets::keep_small(
                &mut members,
                bases
                    .clone()
                    .map(|unit| sheet.places(unit, digit))
                    .enumerate(),
                size,
            );
            subsets::for_each(
                &members,
                size,
                LineSet::EMPTY,
                size,
                &mut |own, crossing| {
                    let outside = crossing
                        .iter()
                        .map(|line| covers.start + line)
                        .flat_map(|unit| sheet.cells_at(unit, sheet.places(unit, digit) - own));
                    let proof = || {
                        let names = |lines: LineSet, first: usize| {
                            words::listed(
                                lines.iter().map(|line| sheet.unit_name(first + line)),
                                "and",
                            )
                        };
                        let cells: Vec<_> = own
                            .iter()
                            .flat_map(|line| geometry.units[bases.start + line].iter().copied())
                            .collect();
                        Proof {
                            reason: format!(
                                "In {}, {digit} can only go in {}",
                                names(own, bases.start),
                                names(crossing, covers.start)
                            ),
                            candidates: sheet.among(cells.iter().copied(), just(digit)).collect(),
                            cells,
                            ..Proof::default()
                        }
                    };
                    found.add(
                        technique,
                        || Effect::strike(sheet.among(outside, just(digit))),
                        proof,
                    );
                },
            );
        }
    }
}
