//! XY-chain. Cells with two candidates each form a chain, in which each sees the next.
//!
//! ```text
//! za - ab - bc - cz
//! ```
//!
//! If the first cell is not z, it is a, so the second is b, and so on until the last is z. One of the
//! two ends is therefore z, and a cell that sees both is not.

use super::conjugate_pairs::chain_proof;
use super::telling::tell_both_ways;
use crate::found::Found;
use crate::sheet::{Sheet, only};
use crate::step::{Candidate, Effect, Proof};
use crate::technique::Technique;

/// A chain of two cells is a naked pair.
const FEWEST_CELLS: usize = 3;

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    for start in sheet
        .open_cells()
        .filter(|&cell| sheet.marks[cell].len() == 2)
    {
        for digit in sheet.marks[start].iter() {
            for_each_chain(
                sheet,
                Candidate::new(start, digit),
                |_| true,
                |chain| {
                    let ends = [start, chain[chain.len() - 1].cell];
                    if chain.len() >= FEWEST_CELLS && chain[chain.len() - 1].digit == digit {
                        found.add_sized(
                            Technique::XyChain,
                            chain.len(),
                            || Effect::strike(sheet.seeing_all(&ends, digit)),
                            || proof(sheet, chain, sheet.seeing_all(&ends, digit)),
                        );
                    }
                },
            );
        }
        if found.is_stopped() {
            return;
        }
    }
}

/// Assumes that `denied` is false, and searches breadth first through the cells with two candidates
/// that `may_join` the chain. For each digit that is forced, shows `visit` the forced digits that lead to it.
pub(super) fn for_each_chain(
    sheet: &Sheet,
    denied: Candidate,
    may_join: impl Fn(usize) -> bool,
    mut visit: impl FnMut(&[Candidate]),
) {
    let forced = |cell: usize, lost: usize| {
        let marks = sheet.marks[cell];
        only(marks.without(lost))
            .filter(|_| marks.contains(lost))
            .map(|digit| Candidate::new(cell, digit))
    };
    // Each entry is a forced digit, with the index of the entry that forces it.
    let mut queue: Vec<(Candidate, Option<usize>)> = Vec::new();
    queue.extend(forced(denied.cell, denied.digit).map(|first| (first, None)));
    let mut unreached = sheet.marks.clone();
    let mut chain = Vec::new();
    let mut index = 0;
    while let Some(&(last, _)) = queue.get(index) {
        chain.clear();
        chain.extend(std::iter::successors(Some(index), |&at| queue[at].1).map(|at| queue[at].0));
        chain.reverse();
        visit(&chain);
        for &peer in &sheet.geometry.peers[last.cell] {
            if let Some(next) = forced(peer, last.digit)
                && unreached[peer].contains(next.digit)
                && may_join(peer)
                && chain.iter().all(|earlier| earlier.cell != peer)
            {
                unreached[peer] = unreached[peer].without(next.digit);
                queue.push((next, Some(index)));
            }
        }
        index += 1;
    }
}

/// Puts before each forced digit the other candidate of its cell, which makes a chain that is false and true in turn.
pub(super) fn alternating(sheet: &Sheet, chain: &[Candidate]) -> Vec<Candidate> {
    let with_lost = |&forced: &Candidate| {
        sheet
            .among(
                [forced.cell],
                sheet.marks[forced.cell].without(forced.digit),
            )
            .chain([forced])
    };
    chain.iter().flat_map(with_lost).collect()
}

fn proof(sheet: &Sheet, forced: &[Candidate], strikes: impl Iterator<Item = Candidate>) -> Proof {
    let chain = alternating(sheet, forced);
    let [first, last] = [chain[0], chain[chain.len() - 1]].map(|end| sheet.cell_name(end.cell));
    let digit = chain[0].digit;
    let reason = format!(
        "Either {first} is {digit}, or a chain of {} cells with two candidates each shows that {last} is {digit}",
        forced.len()
    );
    Proof {
        lines: tell_both_ways(sheet, [&chain, &chain[..1]], strikes),
        ..chain_proof(reason, &chain)
    }
}
