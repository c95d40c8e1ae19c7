//! Local beam search.

use std::collections::BinaryHeap;

use rand::Rng;
use reinas_core::description::{Description, sources};
use reinas_core::options::{Declaration, Settings};
use reinas_core::{CodeLine, Error, Square, pseudocode};

use crate::algorithm::Algorithm;
use crate::conflicts::Conflicts;
use crate::halt::Halt;
use crate::population::{Individual, Judge, MOST_STATES, Patience, rank};
use crate::step_limits;
use crate::walk::Walk;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "start from `width` random states", Start: "", Restart: "", Populate: "";
    "while none is a solution:";
    "    rate every move from every state";
    "    keep the best `width` results", Generation: "they are the best that one move can reach";
    "    after 20 steps with no gain: start again", Stuck: "the beam had gathered on a plateau";
    "report the solution", Solution: "";
};

/// The states soon gather on one plateau; an attempt ends after this many steps with no gain.
const PATIENCE: u32 = 20;
/// A wider beam solves more attempts, but no sooner.
pub(crate) const DEFAULT_WIDTH: usize = 10;

/// Rates every move from a few states, and keeps the best results, with ties broken at random.
pub(crate) struct LocalBeam {
    /// The number of states in the beam.
    pub(crate) width: usize,
}

impl Algorithm for LocalBeam {
    const DESCRIPTION: Description = Description::new(
        "local-beam",
        "the best moves from several states",
        sources::AIMA_LOCAL_SEARCH,
        PSEUDOCODE,
    )
    .with_options(options);

    fn new(settings: &Settings, _: usize) -> Result<Self, Error> {
        Ok(Self {
            width: settings.get("width")?,
        })
    }

    fn default_max_steps(&self, size: u64) -> u64 {
        step_limits::rating_moves_one_by_one(size, self.width as u64)
    }

    fn states_held(&self) -> usize {
        self.width
    }

    fn attempt(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        search(walk, self.width)
    }
}

fn options() -> Vec<Declaration> {
    vec![
        Declaration::integer("width", 1..=MOST_STATES, "The states of a local beam")
            .with_known_default(DEFAULT_WIDTH),
    ]
}

fn search(walk: &mut Walk<'_>, width: usize) -> Result<(), Halt> {
    let mut beam = Judge::new(walk).first_generation(walk, width)?;
    let mut state = Conflicts::empty(walk.size());
    let mut patience = Patience::new(PATIENCE);
    while patience.lasts(walk.cost()) {
        walk.count_step()?;
        // The heap keeps the best moves so far, with the worst of them on top.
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
