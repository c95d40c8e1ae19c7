//! First-improvement descent over swaps within a block.

use rand::seq::SliceRandom;
use reinas_core::description::{Description, sources};
use reinas_core::options::Settings;
use reinas_core::{CodeLine, Error, Observer, StepKind, StopReason, pseudocode};

use crate::local::algorithm::Algorithm;
use crate::local::filling::Filling;
use crate::local::run::Run;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "fill each block with its missing digits, at random", Start: "";
    "while some digits clash:";
    "    shuffle all swaps of two free cells of a block";
    "    take the first that gains", Gain: "it is the first in the shuffle that gains";
    "    if there is none: give up", Stuck: "no swap gained";
    "report the solution", Solution: "";
};

/// Takes a random improving swap within a block until there is none. A step is a swap made.
pub(crate) struct Swap;

impl Algorithm for Swap {
    const DESCRIPTION: Description = Description::new(
        "swap",
        "improving swaps within a block",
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

/// Shuffles all swaps of two free cells of a block, takes the first that improves, and starts over until none does.
fn descend<O: Observer>(filling: &mut Filling, run: &mut Run<'_, O>) -> Result<(), StopReason> {
    let mut pool = filling.all_swaps();
    while filling.fitness() > 0 {
        pool.shuffle(run.rng);
        let improves = |&&(_, a, b): &&(usize, usize, usize)| {
            let before = filling.fitness();
            filling.swap(a, b);
            let after = filling.fitness();
            filling.swap(a, b);
            run.stats.evaluations += 1;
            run.details.rejected += u64::from(after >= before);
            after < before
        };
        let Some(&(block, a, b)) = pool.iter().find(improves) else {
            break;
        };
        run.count_step()?;
        filling.swap(a, b);
        if run.observer.wants_steps() {
            let table = filling.cost_table(block);
            run.show(StepKind::Move, filling, Some((block, &table)));
        }
    }
    Ok(())
}
