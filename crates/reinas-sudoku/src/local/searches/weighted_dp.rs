//! The optimal block move with constraint weights, which lead it out of every local optimum.

use std::borrow::Cow;

use rand::seq::SliceRandom;
use rand::{Rng, RngExt};
use reinas_core::description::Description;
use reinas_core::options::{Declaration, Names, Settings};
use reinas_core::{
    Budget, ChaCha8Rng, CodeLine, Error, Observer, Outcome, StepKind, StopReason, pseudocode,
};
use reinas_grid::{Grid, Puzzle};

use crate::candidates::Rules;
use crate::local::algorithm::{self, Algorithm, CommonOptions};
use crate::local::assignment::CostTable;
use crate::local::filling::Filling;
use crate::local::hungarian::Hungarian;
use crate::local::run::Run;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "fill the forced cells, then each block at random", Start: "";
    "while some digits clash:";
    "    for each block, in random order:";
    "        price each digit at minus the weight that it supplies";
    "        take the cheapest permutation",
        Gain: "it supplies the greatest weight of digits that its lines lack",
        Level: "it supplies the greatest weight of digits that its lines lack",
        Loss: "the digits that it supplies have been missing so long that they weigh more",
        Stay: "no permutation supplies more weight";
    "    each digit that a line still lacks gains weight";
    "    now and then, old weights fade";
    "report the solution", Solution: "";
};

/// Each (line, digit) starts with this weight, and gains it again after each sweep that leaves it missing.
const WEIGHT: i64 = 16;
/// Costs are shifted up by this many bits, which leaves room for noise that breaks ties and changes nothing else.
const NOISE_BITS: u32 = 16;
/// The cost of a digit that the givens rule out.
const FORBIDDEN: i64 = 1 << 24;
/// After so many sweeps, old weights fade. A random period keeps the search out of cycles.
const SWEEPS_BETWEEN_FADES: std::ops::RangeInclusive<i32> = 10..=30;
/// Knuth's multiplier for a linear congruence modulo 2^64.
const NOISE_MULTIPLIER: u64 = 6_364_136_223_846_793_005;
/// The top ten bits of the noise are used: 36 cells of them stay below one whole cost.
const UNUSED_NOISE_BITS: u32 = 54;

/// Whether the naked and hidden singles are filled before the search starts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ForcedCells {
    #[default]
    Fill,
    Leave,
}

const FORCED_CELLS: Names<ForcedCells> =
    &[("fill", ForcedCells::Fill), ("leave", ForcedCells::Leave)];

/// Makes the block move under weights that grow on what stays unsatisfied. A step is a block visited.
pub(crate) struct WeightedDp {
    pub(crate) forced_cells: ForcedCells,
}

impl Algorithm for WeightedDp {
    const DESCRIPTION: Description = Description::new(
        "weighted-dp",
        "the block move with constraint weights",
        "this project",
        PSEUDOCODE,
    )
    .with_options(options);

    fn new(settings: &Settings) -> Result<Self, Error> {
        let forced_cells = settings.chosen("forced-cells", FORCED_CELLS)?;
        Ok(Self {
            forced_cells: forced_cells.unwrap_or_default(),
        })
    }

    fn prepare<'a>(&self, puzzle: &'a Puzzle) -> Option<Cow<'a, Puzzle>> {
        if self.forced_cells == ForcedCells::Leave {
            return Some(Cow::Borrowed(puzzle));
        }
        let marks = Rules::new(puzzle.shape()).start(puzzle)?;
        Puzzle::from_marks(puzzle.shape(), marks)
            .ok()
            .map(Cow::Owned)
    }

    fn improve<O: Observer>(
        &self,
        filling: &mut Filling,
        run: &mut Run<'_, O>,
    ) -> Result<(), StopReason> {
        solve(filling, run)
    }
}

fn options() -> Vec<Declaration> {
    vec![Declaration::first_of(
        "forced-cells",
        FORCED_CELLS,
        "Whether weighted-dp first fills the naked and hidden singles",
    )]
}

/// Gives each block the permutation that supplies the greatest weight of digits that its lines otherwise lack. When a limit
/// ends it, `filling` is the best seen after any sweep.
fn solve<O: Observer>(filling: &mut Filling, run: &mut Run<'_, O>) -> Result<(), StopReason> {
    let shape = filling.grid().shape();
    let mut weights = vec![WEIGHT; 2 * shape.cell_count()];
    let mut blocks: Vec<_> = (0..shape.size()).collect();
    let mut tables: Vec<_> = blocks
        .iter()
        .map(|&block| {
            CostTable::from_fn(filling.free_cells(block).len(), |_, _| {
                FORBIDDEN << NOISE_BITS
            })
        })
        .collect();
    let mut solver = Hungarian::default();
    let mut best = filling.clone();
    loop {
        for _ in 0..run.rng.random_range(SWEEPS_BETWEEN_FADES) {
            blocks.shuffle(run.rng);
            for &block in &blocks {
                if filling.fitness() == 0 {
                    return Ok(());
                }
                run.count_step()
                    .inspect_err(|_| filling.clone_from(&best))?;
                filling.lift_block(block);
                price(
                    filling,
                    block,
                    &weights,
                    run.rng.next_u64(),
                    &mut tables[block],
                );
                run.stats.evaluations += tables[block].costs.len() as u64;
                filling.put_block(block, solver.solve(&tables[block]));
                if run.observer.wants_steps() {
                    let table = CostTable::from_fn(tables[block].size(), |cell, digit| {
                        tables[block].row(cell)[digit] >> NOISE_BITS
                    });
                    run.show(StepKind::Move, filling, Some((block, &table)));
                }
            }
            for (slot, weight) in weights.iter_mut().enumerate() {
                *weight += WEIGHT * i64::from(filling.lacks(slot));
            }
            if filling.fitness() < best.fitness() {
                best = filling.clone();
            }
        }
        // Each weight's excess shrinks by a fifth.
        for weight in &mut weights {
            *weight = WEIGHT + (*weight - WEIGHT) * 4 / 5;
        }
    }
}

/// Fills in the allowed entries of the lifted block's table: minus the weight that each digit would supply.
fn price(filling: &Filling, block: usize, weights: &[i64], mut noise: u64, table: &mut CostTable) {
    let cells = filling.free_cells(block);
    let digits = filling.missing_digits(block);
    for (&cell, costs) in cells
        .iter()
        .zip(table.costs.chunks_exact_mut(digits.len().max(1)))
    {
        for (&digit, cost) in digits
            .iter()
            .zip(costs)
            .filter(|&(&digit, _)| filling.allowed(cell).contains(digit.into()))
        {
            let supplied: i64 = filling
                .slots(cell, digit)
                .iter()
                .map(|&slot| weights[slot] * i64::from(filling.lacks(slot)))
                .sum();
            // One draw is stretched over the table by a linear congruence.
            noise = noise.wrapping_mul(NOISE_MULTIPLIER).wrapping_add(1);
            *cost = (-supplied << NOISE_BITS) + (noise >> UNUSED_NOISE_BITS) as i64;
        }
    }
}

/// Fills a puzzle that has few givens or none, for the generators and the exact solver.
pub(crate) fn fill(
    puzzle: &Puzzle,
    max_steps: u64,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
) -> Outcome<Grid> {
    let search = WeightedDp {
        forced_cells: ForcedCells::Fill,
    };
    let options = CommonOptions {
        max_steps,
        ..CommonOptions::default()
    };
    algorithm::solve(&search, puzzle, options, rng, budget, ())
}
