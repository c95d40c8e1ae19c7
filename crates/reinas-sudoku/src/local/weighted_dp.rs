//! The optimal block move with constraint weights, which lead it out of every local optimum.

use rand::seq::SliceRandom;
use rand::{Rng, RngExt};
use reinas_core::{Observer, StepKind, StopReason};

use super::hungarian::Hungarian;
use super::{CostTable, Filling, Run};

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

/// Gives each block the permutation that supplies the greatest weight of digits that its lines otherwise lack. When a limit
/// ends it, `filling` is the best seen after any sweep.
pub(super) fn solve<O: Observer>(
    filling: &mut Filling,
    run: &mut Run<'_, O>,
) -> Result<(), StopReason> {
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
