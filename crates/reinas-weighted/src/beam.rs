//! Good placements without proof: keep only the nodes with the lowest bounds at each depth.

use reinas_core::{Stats, StopReason};

use crate::node::{Choice, Node};
use crate::pricing::{Effort, Pricer};
use crate::relaxation::{LEAST_AIM, Relaxation};
use crate::shared::Shared;

/// On larger boards a beam that is narrow enough to finish runs out of squares.
pub(crate) const MAX_SIZE: usize = 256;
/// The beam's nodes take no more than this, so the whole solver stays under 100 MB.
const MOST_BYTES: usize = 16 << 20;
/// Squares more than this many typical gaps above the bound are left out, to keep the scale fine.
const GAPS_TO_THE_CEILING: i64 = 8;
/// Twice the beam's width in children is priced, so with their parents three widths are in memory.
const CHILDREN_PER_NODE: usize = 2;
/// Subgradient steps at a node of the first beam; each wider beam takes one more.
const FIRST_STEPS: u32 = 20;
/// The children of one vector's width that a thread prices between looks at the budget.
const BATCH: usize = 64;

struct Entry {
    bound: i32,
    node: Node,
    choices: Vec<Choice>,
}

/// One search, twice as wide for each `level` while memory allows. It may find nothing.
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
    let node_bytes = problem.root.bytes();
    let mut width = (1 << level.min(20)).min(MOST_BYTES / node_bytes);
    while width > 1
        && shared
            .meter
            .check_memory(((1 + CHILDREN_PER_NODE) * width * node_bytes) as u64)
            .is_err()
    {
        width /= 2;
    }
    let limit = problem.limit(shared.best_cost());
    // Aiming at a half to an eighth of the gap, in turn, makes searches of one width differ.
    let scaled_gap = problem.limit(Some(relaxation.bound().saturating_add(gap)));
    let aim = scaled_gap / (2 + level as i32 % 7) + LEAST_AIM;
    let steps = FIRST_STEPS + level;
    let evaluate = |pricer: &mut Pricer, stats: &mut Stats, mut node: Node| {
        stats.expanded += 1;
        if node.free_rows.is_empty() {
            shared.offer(&node.rows());
            return None;
        }
        let bound = pricer.raise(problem, &mut node, limit, Effort { steps, aim }, stats);
        let mut choices = Vec::new();
        if bound <= limit {
            pricer.branch(&mut node, bound, limit, &mut choices);
        }
        (!choices.is_empty()).then_some(Entry {
            bound,
            node,
            choices,
        })
    };
    let new_pricer = || Pricer::new(problem.lines, shared.kernel);
    let mut beam: Vec<_> = evaluate(
        &mut new_pricer(),
        &mut Stats::default(),
        problem.root.clone(),
    )
    .into_iter()
    .collect();

    while !beam.is_empty() {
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
            let mut pricer = new_pricer();
            let mut stats = Stats::default();
            let child = |&(choice, parent): &(Choice, usize)| {
                let mut node = beam[parent].node.clone();
                problem.place(&mut node, choice);
                evaluate(&mut pricer, &mut stats, node)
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
    }
    Ok(())
}
