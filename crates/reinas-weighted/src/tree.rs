//! Depth-first branch and bound under one ceiling, on all threads.

use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};

use rayon::Scope;
use reinas_core::{Stats, StopReason};

use crate::node::Node;
use crate::pricing::{Effort, Pricer};
use crate::scaled::Scaled;
use crate::shared::Shared;

#[derive(Clone, Copy)]
pub(crate) enum Interruption {
    Stopped(StopReason),
    /// The scale is too coarse to tell the placements apart, so the search would list them all.
    Blurred,
}

impl From<StopReason> for Interruption {
    fn from(reason: StopReason) -> Self {
        Self::Stopped(reason)
    }
}

/// Complete placements that turn out no better, after which a coarse scale counts as blurred.
const FALSE_ALARMS: u32 = 100;
/// Subgradient steps at a node, from its parent's prices.
const STEPS: u32 = 16;
/// The budget is asked after this many nodes of one vector's width: about a millisecond.
const NODES_BETWEEN_CHECKS: usize = 256;

/// Finds the cheapest placement under the ceiling, if one of the nodes in `open` has one that beats
/// the best so far. Pauses after `most_effort`, and leaves in `open` what is still to search.
pub(crate) fn search(
    problem: &Scaled,
    open: &mut Vec<Node>,
    most_effort: u64,
    shared: &Shared<'_>,
) -> Result<(), Interruption> {
    let round = Round {
        problem,
        shared,
        effort_limit: shared.effort().saturating_add(most_effort),
        tasks: AtomicUsize::new(0),
        false_alarms: AtomicU32::new(0),
        interruption: OnceLock::new(),
        paused: Mutex::default(),
    };
    let stack = std::mem::take(open);
    match shared.workers.pool() {
        Some(pool) => pool.scope(|scope| round.spawn(scope, stack)),
        None => round.finish_subtree(None, stack),
    }
    *open = round
        .paused
        .into_inner()
        .expect("no thread panics with the nodes");
    round.interruption.into_inner().map_or(Ok(()), Err)
}

struct Round<'a, 'b> {
    problem: &'a Scaled,
    shared: &'a Shared<'b>,
    effort_limit: u64,
    /// Subtrees queued or running.
    tasks: AtomicUsize,
    false_alarms: AtomicU32,
    interruption: OnceLock<Interruption>,
    paused: Mutex<Vec<Node>>,
}

impl Round<'_, '_> {
    fn spawn<'s>(&'s self, scope: &Scope<'s>, stack: Vec<Node>) {
        self.tasks.fetch_add(1, Relaxed);
        scope.spawn(move |scope| {
            self.finish_subtree(Some(scope), stack);
            self.tasks.fetch_sub(1, Relaxed);
        });
    }

    /// With a `scope`, parts of the subtree may go to other threads.
    fn finish_subtree<'s>(&'s self, scope: Option<&Scope<'s>>, stack: Vec<Node>) {
        let mut stats = Stats::default();
        let result = self.explore(scope, stack, &mut stats);
        // A subtree that is finished stays finished, whatever the budget says now.
        let _ = self.shared.account(&mut stats);
        if let Err(interruption) = result {
            self.interruption.get_or_init(|| interruption);
        }
    }

    fn explore<'s>(
        &'s self,
        scope: Option<&Scope<'s>>,
        mut stack: Vec<Node>,
        stats: &mut Stats,
    ) -> Result<(), Interruption> {
        let Self {
            problem, shared, ..
        } = *self;
        let mut pricer = Pricer::new(problem.lines, shared.kernel);
        // The first `open` nodes wait, deepest last; the rest are kept for their buffers.
        let mut open = stack.len();
        let mut best = None;
        let mut limit = problem.limit(None);
        let mut choices = Vec::new();
        let mut steps = STEPS;
        let period = NODES_BETWEEN_CHECKS / problem.lines.chunks.pow(2) + 1;
        for visited in 0.. {
            if open == 0 {
                break;
            }
            if visited % period == 0 {
                shared.account(stats)?;
                shared
                    .meter
                    .check_memory((open * stack[0].bytes()) as u64)?;
                if let Some(&interruption) = self.interruption.get() {
                    return Err(interruption);
                }
                if shared.effort() > self.effort_limit {
                    let mut paused = self.paused.lock().expect("no thread panics with the nodes");
                    paused.extend(stack.drain(..open));
                    break;
                }
                if let Some(scope) = scope
                    && open > 1
                    && self.tasks.load(Relaxed) <= shared.workers.threads()
                {
                    // The node nearest the root is likely the largest, and waits for the next thread that runs dry.
                    self.spawn(scope, vec![stack.remove(0)]);
                    open -= 1;
                }
            }
            if best != shared.best_cost() {
                best = shared.best_cost();
                limit = problem.limit(best);
            }
            if stack.len() == open {
                stack.push(Node::default());
            }
            let [node, child] = stack[open - 1..]
                .first_chunk_mut()
                .expect("there is a spare node");
            stats.expanded += 1;
            stats.note_open(open, open * node.bytes());
            choices.clear();
            if node.free_rows.is_empty() {
                self.reach(node)?;
            } else {
                match pricer.raise(
                    problem,
                    node,
                    limit,
                    Effort {
                        steps,
                        aim: i32::MAX,
                    },
                    stats,
                ) {
                    bound if bound > limit => stats.pruned += 1,
                    bound => pricer.branch(node, bound, limit, &mut choices),
                }
            }
            stats.generated += choices.len().min(2) as u64;
            // A forced queen hardly changes the prices.
            steps = if choices.len() == 1 { 0 } else { STEPS };
            match choices[..] {
                [] => open -= 1,
                [only] => problem.place(node, only),
                [cheapest, second, ref others @ ..] => {
                    child.clone_from(node);
                    problem.place(child, cheapest);
                    // With more squares left, bounding the parent again without this one may find a better line.
                    if others.is_empty() {
                        problem.place(node, second);
                    } else {
                        problem.forbid(node, cheapest);
                    }
                    open += 1;
                }
            }
        }
        Ok(())
    }

    fn reach(&self, complete: &Node) -> Result<(), Interruption> {
        let false_alarm = !self.shared.offer(&complete.rows()) && self.problem.is_coarse();
        if false_alarm && self.false_alarms.fetch_add(1, Relaxed) > FALSE_ALARMS {
            Err(Interruption::Blurred)
        } else {
            Ok(())
        }
    }
}
