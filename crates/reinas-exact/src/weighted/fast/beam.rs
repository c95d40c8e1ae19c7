//! Good placements without proof: keep only the nodes with the lowest bounds at each depth.

use rayon::prelude::*;
use reinas_core::{Stats, StopReason};

use super::node::Node;
use super::pricing::{Choice, Effort, Pricer};
use super::relaxation::Relaxation;
use super::shared::Shared;

/// On larger boards a beam that is narrow enough to finish runs out of squares.
pub(super) const MAX_SIZE: usize = 256;
/// The beam's nodes take no more than this, so the whole solver stays under 100 MB.
const MOST_BYTES: usize = 16 << 20;

struct Entry {
    bound: i32,
    node: Node,
    choices: Vec<Choice>,
}

/// One search, twice as wide for each `level` while memory allows. It may find nothing.
pub(super) fn search(
    relaxation: &Relaxation,
    shared: &Shared<'_>,
    level: u32,
) -> Result<(), StopReason> {
    let gap = relaxation.typical_gap();
    let ceiling = shared
        .best_cost()
        .unwrap_or(i64::MAX)
        .min(relaxation.bound().saturating_add(gap.saturating_mul(8)));
    let problem = &relaxation.scaled(ceiling);
    let node_bytes = problem.root.bytes();
    let mut width = (1 << level.min(20)).min(MOST_BYTES / node_bytes);
    while width > 1
        && shared
            .meter
            .check_memory((3 * width * node_bytes) as u64)
            .is_err()
    {
        width /= 2;
    }
    let limit = problem.limit(shared.best_cost());
    // Varying the aim makes searches of one width differ.
    let aim =
        problem.limit(Some(relaxation.bound().saturating_add(gap))) / (2 + level as i32 % 7) + 8;
    let steps = 20 + level;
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
        children.truncate(2 * width);
        let batches = children.par_chunks(64 / problem.lines.chunks).map(|batch| {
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
        beam = batches
            .collect::<Result<Vec<_>, _>>()?
            .into_iter()
            .flatten()
            .collect();
        beam.sort_by_key(|entry| entry.bound);
        beam.truncate(width);
    }
    Ok(())
}
