//! W-wing. Two cells, the *wings*, are each x or y, and some unit has just two places for x, one
//! seeing each wing.
//!
//! ```text
//! xy ... x      the two x are the only ones of their column
//!        |
//! xy ... x
//! ```
//!
//! One of those places is x, so the wing that it sees is y. A cell that sees both wings is not y.

use super::conjugate_pairs::{ConjugatePair, chain_proof};
use crate::found::Found;
use crate::sheet::{Sheet, only};
use crate::step::{Candidate, Effect};
use crate::technique::Technique;
use crate::words;

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    let geometry = sheet.geometry;
    for digit in sheet.digits() {
        for pair in ConjugatePair::among(sheet, geometry.all_units(), digit) {
            // A wing inside the pair's unit would be one of its two places.
            let wings_at = |end: usize| {
                geometry.peers[end].iter().copied().filter(move |&cell| {
                    let marks = sheet.marks[cell];
                    marks.len() == 2 && marks.contains(digit) && !geometry.holds(pair.unit, cell)
                })
            };
            for first in wings_at(pair.from) {
                for second in wings_at(pair.to).filter(|&second| second > first) {
                    // Wings that see each other are a naked pair.
                    if !geometry.sees(first, second)
                        && let Some(other) =
                            only((sheet.marks[first] & sheet.marks[second]).without(digit))
                    {
                        add(sheet, pair, [first, second], other, found);
                    }
                }
            }
        }
    }
}

fn add(sheet: &Sheet, pair: ConjugatePair, wings: [usize; 2], other: usize, found: &mut Found<'_>) {
    let digit = pair.digit;
    let proof = || {
        let [first, second, from, to] =
            [wings[0], wings[1], pair.from, pair.to].map(|cell| sheet.cell_name(cell));
        let reason = format!(
            "Cells {first} and {second} can each only be {}, and {digit} can go {}. If {from} is {digit}, then {first} is {other}; if {to} is {digit}, then {second} is {other}. One of {first} and {second} is {other}",
            words::digits(sheet.marks[wings[0]], "or"),
            pair.places_in_words(sheet),
        );
        let chain = [
            (wings[0], other),
            (wings[0], digit),
            (pair.from, digit),
            (pair.to, digit),
            (wings[1], digit),
            (wings[1], other),
        ];
        chain_proof(
            reason,
            &chain.map(|(cell, digit)| Candidate::new(cell, digit)),
        )
    };
    found.add(
        Technique::WWing,
        || Effect::strike(sheet.seeing_all(&wings, other)),
        proof,
    );
}
