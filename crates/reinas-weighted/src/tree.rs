//! Depth-first branch and bound under one ceiling, on all threads.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};

use rayon::Scope;
use reinas_core::{Stats, StopReason};

use crate::node::{Choice, Node};
use crate::pricing::{Ascent, Pricer};
use crate::scaled::Scaled;
use crate::shared::Shared;

/// Why a search of the tree ended before it was finished.
#[derive(Clone, Copy)]
pub(crate) enum Interruption {
    Stopped(StopReason),
    /// The scale is too coarse to tell the placements apart, so the search would list them all.
    ScaleTooCoarse,
}

impl From<StopReason> for Interruption {
    fn from(reason: StopReason) -> Self {
        Self::Stopped(reason)
    }
}

/// A coarse scale is given up after this many complete placements have turned out no better than
/// the best.
const FALSE_ALARMS: u32 = 100;
/// The number of subgradient steps at a node, which starts from its parent's prices.
const STEPS: u32 = 16;
/// On a board that is one vector wide, the budget is checked after this many nodes, or about a
/// millisecond.
const NODES_BETWEEN_CHECKS: usize = 256;

/// Finds the cheapest placement under the ceiling, if one of the nodes in `open` has one that beats
/// the best so far. Pauses after `most_effort`, and leaves in `open` what is still to search.
pub(crate) fn search(
    problem: &Scaled,
    open: &mut Vec<Node>,
    most_effort: u64,
    shared: &Shared<'_>,
) -> Result<(), Interruption> {
    let tree = TreeSearch {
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
        Some(pool) => pool.scope(|scope| tree.spawn(scope, stack)),
        None => tree.finish_subtree(None, stack),
    }
    *open = tree
        .paused
        .into_inner()
        .expect("no thread panics with the nodes");
    tree.interruption.into_inner().map_or(Ok(()), Err)
}

/// What the threads that search one tree share.
struct TreeSearch<'a, 'b> {
    problem: &'a Scaled,
    shared: &'a Shared<'b>,
    effort_limit: u64,
    /// The number of subtrees that are queued or running.
    tasks: AtomicUsize,
    false_alarms: AtomicU32,
    interruption: OnceLock<Interruption>,
    paused: Mutex<Vec<Node>>,
}

impl TreeSearch<'_, '_> {
    fn spawn<'s>(&'s self, scope: &Scope<'s>, stack: Vec<Node>) {
        self.tasks.fetch_add(1, Relaxed);
        scope.spawn(move |scope| {
            self.finish_subtree(Some(scope), stack);
            self.tasks.fetch_sub(1, Relaxed);
        });
    }

    /// Searches the nodes of `stack`. With a `scope`, parts of their subtrees may go to other
    /// threads.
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
            if visited % period == 0
                && self
                    .check_in(scope, &mut stack, &mut open, stats)?
                    .is_break()
            {
                break;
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
                let ascent = Ascent {
                    steps,
                    aim: i32::MAX,
                };
                match pricer.raise(problem, node, limit, ascent, stats) {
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
                _ => {
                    split(problem, node, child, &choices);
                    open += 1;
                }
            }
        }
        Ok(())
    }

    /// Reports the counters, checks the limits, and hands a node to a thread that needs work. The
    /// first `open` nodes of `stack` are still to be searched. Breaks if the search is to pause.
    fn check_in<'s>(
        &'s self,
        scope: Option<&Scope<'s>>,
        stack: &mut Vec<Node>,
        open: &mut usize,
        stats: &mut Stats,
    ) -> Result<ControlFlow<()>, Interruption> {
        let shared = self.shared;
        shared.account(stats)?;
        shared
            .meter
            .check_memory((*open * stack[0].bytes()) as u64)?;
        if let Some(&interruption) = self.interruption.get() {
            return Err(interruption);
        }
        if shared.effort() > self.effort_limit {
            let mut paused = self.paused.lock().expect("no thread panics with the nodes");
            paused.extend(stack.drain(..*open));
            return Ok(ControlFlow::Break(()));
        }
        if let Some(scope) = scope
            && *open > 1
            && self.tasks.load(Relaxed) <= shared.workers.threads()
        {
            // The node nearest the root is likely the largest, and waits for the next thread that runs dry.
            self.spawn(scope, vec![stack.remove(0)]);
            *open -= 1;
        }
        Ok(ControlFlow::Continue(()))
    }

    /// Offers a complete placement, and fails if too many have been no better than the best.
    fn reach(&self, complete: &Node) -> Result<(), Interruption> {
        let false_alarm = !self.shared.offer(&complete.rows()) && self.problem.is_coarse();
        if false_alarm && self.false_alarms.fetch_add(1, Relaxed) > FALSE_ALARMS {
            Err(Interruption::ScaleTooCoarse)
        } else {
            Ok(())
        }
    }
}

/// Gives `child` a queen on the cheapest of two or more `choices`, and leaves the others to `node`.
#[inline]
fn split(problem: &Scaled, node: &mut Node, child: &mut Node, choices: &[Choice]) {
    child.clone_from(node);
    problem.place(child, choices[0]);
    // If several squares remain, bounding the parent again may find a better line to branch on.
    match *choices {
        [_, second] => problem.place(node, second),
        _ => problem.forbid(node, choices[0]),
    }
}
