//! Descent by optimal block moves.

use rand::seq::SliceRandom;
use reinas_core::description::{Description, sources};
use reinas_core::options::Settings;
use reinas_core::{ChaCha8Rng, CodeLine, Error, Observer, StepKind, StopReason, pseudocode};

use crate::local::algorithm::Algorithm;
use crate::local::assignment::{CostTable, subset_dp};
use crate::local::filling::Filling;
use crate::local::hungarian::hungarian;
use crate::local::run::Run;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "fill each block with its missing digits, at random", Start: "";
    "while some digits clash:";
    "    for each block, in random order:";
    "        price each missing digit in each free cell";
    "        find the cheapest permutation, by a DP over subsets";
    "        if it is cheaper: take it", Gain: "no permutation of its digits costs less";
    "        else: leave the block", Stay: "no permutation of its digits costs less";
    "    if no block gained: give up", Stuck: "a whole sweep brought no gain";
    "report the solution", Solution: "";
};

/// Gives each block in turn its best permutation. A step is a block visited.
pub(crate) struct BlockDp;

impl Algorithm for BlockDp {
    const DESCRIPTION: Description = Description::new(
        "dp",
        "the best permutation of each block, by subset DP",
        sources::BLOCK_STUDY,
        PSEUDOCODE,
    );

    fn new(_: &Settings) -> Result<Self, Error> {
        Ok(Self)
    }

    fn improve<O: Observer>(
        &self,
        filling: &mut Filling,
        run: &mut Run<'_, O>,
    ) -> Result<(), StopReason> {
        descend(filling, run)
    }
}

/// Visits the blocks in random order and gives each its best permutation, until a whole sweep brings no gain.
fn descend<O: Observer>(filling: &mut Filling, run: &mut Run<'_, O>) -> Result<(), StopReason> {
    let mut blocks: Vec<_> = (0..filling.grid().shape().size()).collect();
    let mut before_sweep = i64::MAX;
    while filling.fitness() > 0 && filling.fitness() < before_sweep {
        before_sweep = filling.fitness();
        blocks.shuffle(run.rng);
        for &block in &blocks {
            run.count_step()?;
            let table = filling.cost_table(block);
            run.stats.evaluations += table.costs.len() as u64;
            let best = best_permutation(&table, run.rng);
            if table.cost(&best) < table.cost(&filling.assignment(block)) {
                filling.assign(block, &best);
            }
            run.show(StepKind::Move, filling, Some((block, &table)));
        }
    }
    Ok(())
}

/// Ties fall at random. A fixed order of digits would favour the puzzles whose solution happens to follow it.
fn best_permutation(table: &CostTable, rng: &mut ChaCha8Rng) -> Vec<usize> {
    let mut digits: Vec<_> = (0..table.size()).collect();
    digits.shuffle(rng);
    let shuffled = CostTable::from_fn(table.size(), |cell, index| table.row(cell)[digits[index]]);
    let best = subset_dp(&shuffled).unwrap_or_else(|_| hungarian(&shuffled));
    best.into_iter().map(|index| digits[index]).collect()
}
