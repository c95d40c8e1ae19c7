//! Remote pair. An even number of cells with the same two candidates form a chain, in which each
//! sees the next.
//!
//! ```text
//! xy - xy - xy - xy
//! ```
//!
//! The two digits alternate along the chain, so its ends differ. A cell that sees both ends is
//! neither x nor y.

use super::conjugate_pairs::chain_proof;
use super::telling::tell_both_ways;
use super::xy_chain;
use crate::found::Found;
use crate::sheet::Sheet;
use crate::step::{Candidate, Effect, Proof};
use crate::technique::Technique;
use crate::words;

/// A chain of two cells is a naked pair.
const FEWEST_CELLS: usize = 4;

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    for start in sheet.open_cells() {
        let pair = sheet.marks[start];
        let Some(digit) = pair.first().filter(|_| pair.len() == 2) else {
            continue;
        };
        let has_pair = |cell: usize| sheet.marks[cell] == pair;
        xy_chain::for_each_chain(sheet, Candidate::new(start, digit), has_pair, |chain| {
            if chain.len() >= FEWEST_CELLS && chain.len().is_multiple_of(2) {
                let ends = [start, chain[chain.len() - 1].cell];
                let strikes = || pair.iter().flat_map(|digit| sheet.seeing_all(&ends, digit));
                found.add_sized(
                    Technique::RemotePair,
                    chain.len(),
                    || Effect::strike(strikes()),
                    || proof(sheet, chain, strikes()),
                );
            }
        });
    }
}

fn proof(sheet: &Sheet, forced: &[Candidate], strikes: impl Iterator<Item = Candidate>) -> Proof {
    let chain = xy_chain::alternating(sheet, forced);
    // If the first candidate is true instead, the two digits change places in every cell.
    let swapped: Vec<_> = chain.chunks(2).flat_map(|own| [own[1], own[0]]).collect();
    Proof {
        lines: tell_both_ways(sheet, [&chain, &swapped[1..]], strikes),
        ..chain_proof(reason(sheet, forced), &chain)
    }
}

fn reason(sheet: &Sheet, chain: &[Candidate]) -> String {
    let cells: Vec<_> = chain.iter().map(|forced| forced.cell).collect();
    let pair = sheet.marks[cells[0]];
    format!(
        "Cells {} can each only be {}, and each sees the next. The digits alternate, and the ends {} hold {} between them",
        sheet.cell_names(&cells, "and"),
        words::digits(pair, "or"),
        sheet.cell_names(&[cells[0], cells[cells.len() - 1]], "and"),
        words::digits(pair, "and"),
    )
}
