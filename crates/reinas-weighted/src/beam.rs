//! Beam search: a heuristic that keeps only the nodes with the lowest bounds at each depth.

use reinas_core::{Stats, StopReason};

use crate::node::{Choice, Node};
use crate::pricing::{Ascent, Pricer};
use crate::relaxation::{LEAST_AIM, Relaxation};
use crate::scaled::Scaled;
use crate::shared::Shared;

/// On larger boards a beam that is narrow enough to finish runs out of squares.
pub(crate) const MAX_SIZE: usize = 256;
/// The beam's nodes take no more than this, so the whole solver stays under 100 MB.
const MOST_BYTES: usize = 16 << 20;
/// Squares more than this many typical gaps above the bound are left out, to keep the scale fine.
const GAPS_TO_THE_CEILING: i64 = 8;
/// This many children are bounded for each place in the beam. With their parents, three times the
/// beam's width in nodes is in memory.
const CHILDREN_PER_NODE: usize = 2;
/// The number of subgradient steps at a node of the first beam. Each wider beam takes one more.
const FIRST_STEPS: u32 = 20;
/// How many children a thread bounds between two checks of the budget, on a board that is one
/// vector wide.
const BATCH: usize = 64;

/// A node in the beam, with its bound and the squares that it branches on.
struct Entry {
    bound: i32,
    node: Node,
    choices: Vec<Choice>,
}

/// Runs one beam search, and offers any placements that it finds. Each `level` doubles the width,
/// as far as memory allows.
pub(crate) fn search(
    relaxation: &Relaxation,
    shared: &Shared<'_>,
    level: u32,
) -> Result<(), StopReason> {
    let gap = relaxation.typical_gap();
    let ceiling = shared.best_cost().unwrap_or(i64::MAX).min(
        relaxation
            .bound()
            .saturating_add(gap.saturating_mul(GAPS_TO_THE_CEILING)),
    );
    let problem = &relaxation.scaled(ceiling);
    let width = width_of(level, problem.root.bytes(), shared);
    let limit = problem.limit(shared.best_cost());
    // Aiming at a half to an eighth of the gap, in turn, makes searches of one width differ.
    let scaled_gap = problem.limit(Some(relaxation.bound().saturating_add(gap)));
    let aim = scaled_gap / (2 + level as i32 % 7) + LEAST_AIM;
    let steps = FIRST_STEPS + level;
    let search = BeamSearch {
        problem,
        shared,
        width,
        limit,
        ascent: Ascent { steps, aim },
    };
    let root = search.evaluate(
        &mut search.new_pricer(),
        &mut Stats::default(),
        problem.root.clone(),
    );
    let mut beam: Vec<_> = root.into_iter().collect();
    while !beam.is_empty() {
        search.descend(&mut beam)?;
    }
    Ok(())
}

/// How many nodes the beam of `level` keeps: 2^`level`, or fewer if memory is short.
fn width_of(level: u32, node_bytes: usize, shared: &Shared<'_>) -> usize {
    let mut width = (1 << level.min(20)).min(MOST_BYTES / node_bytes);
    while width > 1
        && shared
            .meter
            .check_memory(((1 + CHILDREN_PER_NODE) * width * node_bytes) as u64)
            .is_err()
    {
        width /= 2;
    }
    width
}

/// The settings of one beam search.
struct BeamSearch<'a, 'b> {
    problem: &'a Scaled,
    shared: &'a Shared<'b>,
    width: usize,
    /// A node whose bound is above this is dropped.
    limit: i32,
    ascent: Ascent,
}

impl BeamSearch<'_, '_> {
    fn new_pricer(&self) -> Pricer {
        Pricer::new(self.problem.lines, self.shared.kernel)
    }

    /// Bounds `node` and lists its children. Returns `None` for a dead end, and for a complete
    /// placement, which is offered as a solution.
    fn evaluate(&self, pricer: &mut Pricer, stats: &mut Stats, mut node: Node) -> Option<Entry> {
        let Self {
            problem,
            shared,
            limit,
            ascent,
            ..
        } = *self;
        stats.expanded += 1;
        if node.free_rows.is_empty() {
            shared.offer(&node.rows());
            return None;
        }
        let bound = pricer.raise(problem, &mut node, limit, ascent, stats);
        let mut choices = Vec::new();
        if bound <= limit {
            pricer.branch(&mut node, bound, limit, &mut choices);
        }
        (!choices.is_empty()).then_some(Entry {
            bound,
            node,
            choices,
        })
    }

    /// Replaces the nodes of `beam` by the best of their children.
    fn descend(&self, beam: &mut Vec<Entry>) -> Result<(), StopReason> {
        let Self {
            problem,
            shared,
            width,
            ..
        } = *self;
        let mut children: Vec<_> = beam
            .iter()
            .enumerate()
            .flat_map(|(parent, entry)| entry.choices.iter().map(move |&choice| (choice, parent)))
            .collect();
        children.sort_unstable();
        children.truncate(CHILDREN_PER_NODE * width);
        let batches: Vec<_> = children.chunks(BATCH / problem.lines.chunks).collect();
        let priced = shared.workers.map(&batches, |batch| {
            shared.meter.check(0)?;
            let mut pricer = self.new_pricer();
            let mut stats = Stats::default();
            let child = |&(choice, parent): &(Choice, usize)| {
                let mut node = beam[parent].node.clone();
                problem.place(&mut node, choice);
                self.evaluate(&mut pricer, &mut stats, node)
            };
            let entries: Vec<_> = batch.iter().filter_map(child).collect();
            shared.account(&mut stats).map(|()| entries)
        });
        beam.clear();
        for entries in priced {
            beam.extend(entries?);
        }
        beam.sort_by_key(|entry| entry.bound);
        beam.truncate(width);
        Ok(())
    }
}
