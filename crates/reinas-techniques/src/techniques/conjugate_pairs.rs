//! Conjugate pairs, of which several named patterns are built.
//!
//! When a digit has just two places in a unit, they are a *conjugate pair*: if one is false, the
//! other is true.

use crate::found::Found;
use crate::sheet::Sheet;
use crate::step::{Candidate, Effect, Link, Proof};
use crate::technique::Technique;

/// The only two places of `digit` in `unit`.
#[derive(Clone, Copy)]
pub(super) struct ConjugatePair {
    pub(super) unit: usize,
    pub(super) digit: usize,
    pub(super) from: usize,
    pub(super) to: usize,
}

impl ConjugatePair {
    /// Lists the pairs of `digit` in `units`, each in both directions.
    pub(super) fn among(
        sheet: &Sheet,
        units: impl Iterator<Item = usize>,
        digit: usize,
    ) -> Vec<Self> {
        let mut pairs = Vec::new();
        for unit in units {
            let mut cells = sheet.cells_of(unit, digit);
            if let (Some(a), Some(b), None) = (cells.next(), cells.next(), cells.next()) {
                pairs.extend([(a, b), (b, a)].map(|(from, to)| Self {
                    unit,
                    digit,
                    from,
                    to,
                }));
            }
        }
        pairs
    }

    pub(super) fn link(self) -> Link {
        Link {
            from: Candidate::new(self.from, self.digit),
            to: Candidate::new(self.to, self.digit),
            is_strong: true,
            case: 0,
        }
    }

    /// Writes `in row 1 only in r1c2 or r1c7`.
    pub(super) fn places_in_words(self, sheet: &Sheet) -> String {
        format!(
            "in {} only in {}",
            sheet.unit_name(self.unit),
            sheet.cell_names(&[self.from, self.to], "or")
        )
    }
}

/// Adds the step of two pairs whose `from` cells both lie in `joint`, so that one of their `to` cells is true.
pub(super) fn add_joined(
    sheet: &Sheet,
    [first, second]: [ConjugatePair; 2],
    joint: usize,
    technique: Technique,
    found: &mut Found<'_>,
) {
    let digit = first.digit;
    let ends = [first.to, second.to];
    let proof = || {
        let reason = format!(
            "The digit {digit} can go {}, and {}. As {} share {}, at most one of them is {digit}, and at least one of {} is {digit}",
            first.places_in_words(sheet),
            second.places_in_words(sheet),
            sheet.cell_names(&[first.from, second.from], "and"),
            sheet.unit_name(joint),
            sheet.cell_names(&ends, "and"),
        );
        let chain = [first.to, first.from, second.from, second.to];
        chain_proof(reason, &chain.map(|cell| Candidate::new(cell, digit)))
    };
    found.add(
        technique,
        || Effect::strike(sheet.seeing_all(&ends, digit)),
        proof,
    );
}

/// Makes the proof of a chain whose links are strong and weak in turn, starting with a strong one.
pub(super) fn chain_proof(reason: String, chain: &[Candidate]) -> Proof {
    let mut cells: Vec<_> = chain.iter().map(|candidate| candidate.cell).collect();
    cells.dedup();
    let link = |index: usize| Link {
        from: chain[index],
        to: chain[index + 1],
        is_strong: index.is_multiple_of(2),
        case: 0,
    };
    Proof {
        reason,
        cells,
        candidates: chain.into(),
        links: (0..chain.len() - 1).map(link).collect(),
        ..Proof::default()
    }
}
