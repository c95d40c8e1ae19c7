//! Local beam search.
//!
//! ```text
//! start from `width` random states
//! repeat:
//!     rate every move from every state
//!     the best `width` results, ties at random, are the new states
//! ```

use std::collections::BinaryHeap;

use rand::Rng;
use reinas_core::Square;

use crate::population::{Individual, Judge, Patience, rank};
use crate::{Conflicts, Halt, Walk};

/// The states soon gather on one plateau; an attempt ends after this many steps with no gain.
const PATIENCE: u32 = 20;

pub(crate) fn search(walk: &mut Walk<'_>, width: usize) -> Result<(), Halt> {
    let mut beam = Judge::new(walk).first_generation(walk, width)?;
    let mut state = Conflicts::empty(walk.size());
    let mut patience = Patience::new(PATIENCE);
    while patience.lasts(walk.cost()) {
        walk.count_step()?;
        // The worst of the best so far is on top.
        let mut best = BinaryHeap::<(u64, u32, usize, Square)>::new();
        for (parent, individual) in beam.iter().enumerate() {
            walk.watch_the_clock(parent, walk.size().saturating_pow(2))?;
            state.put_all(&individual.rows);
            walk.for_each_move_from(&state, |square, cost, rng| {
                if best.len() < width || best.peek().is_some_and(|&(worst, ..)| cost <= worst) {
                    best.push((cost, rng.next_u32(), parent, square));
                }
                if best.len() > width {
                    best.pop();
                }
            })?;
        }
        if best.is_empty() {
            break;
        }
        let successors = best
            .into_sorted_vec()
            .into_iter()
            .map(|(cost, _, parent, square)| {
                let mut rows = beam[parent].rows.clone();
                rows[square.column] = square.row as u32;
                Individual {
                    rows,
                    cost,
                    parents: [Some(parent), None],
                }
            });
        beam = successors.collect();
        rank(walk, &mut beam);
    }
    Ok(())
}
