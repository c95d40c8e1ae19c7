//! What each step of a trace amounts to, seen among its neighbours.
//!
//! A solver says only that it expanded a state or moved a queen. Whether the state was a dead end
//! shows in the next step, and whether the move gained shows in the one before.

use std::collections::HashMap;

use reinas_core::{Moment, StepKind};

use super::event::Event;
use super::layouts::Key;
use super::recorder::Trace;

/// One step's place in the search.
pub(crate) struct Role {
    pub(crate) moment: Moment,
    /// The state that the step is about, if the search is a tree search.
    pub(crate) node: Option<Node>,
    /// Whether a replay passes over it: annealing has drawn the square that the queen stands on.
    pub(super) is_folded: bool,
    /// The draws since the last step that is not folded, none of which changed anything.
    pub(super) rejected: u64,
}

/// A state of a search tree.
#[derive(Clone, Copy)]
pub(crate) struct Node {
    /// States are numbered as they first appear. Each round of iterative deepening makes new ones.
    pub(crate) number: usize,
    pub(crate) parent: Option<usize>,
    pub(crate) depth: usize,
    /// The step at which its parent first appeared.
    pub(super) parent_step: Option<usize>,
}

/// A role for each event of `trace`.
pub(crate) fn of(trace: &Trace) -> Vec<Role> {
    match trace.events.first() {
        Some(first) if first.kind == StepKind::Start => of_walk(&trace.events),
        _ => of_tree(trace),
    }
}

fn of_tree(trace: &Trace) -> Vec<Role> {
    let nodes = nodes(trace);
    let role = |(index, &node): (usize, &Node)| Role {
        moment: tree_moment(trace, &nodes, index),
        node: Some(node),
        is_folded: false,
        rejected: 0,
    };
    nodes.iter().enumerate().map(role).collect()
}

fn nodes(trace: &Trace) -> Vec<Node> {
    let notation = trace.notation();
    let mut known = HashMap::<Key, (Node, usize)>::new();
    let mut count = 0;
    let mut nodes = Vec::new();
    for (index, event) in trace.events.iter().enumerate() {
        let (key, parent) = notation.keys(event);
        if parent.is_none() && event.kind == StepKind::Expand {
            known.clear();
        }
        let parent = parent.and_then(|parent| known.get(&parent).copied());
        let (node, _) = known.entry(key).or_insert_with(|| {
            let node = Node {
                number: count,
                parent: parent.map(|(parent, _)| parent.number),
                depth: parent.map_or(0, |(parent, _)| parent.depth + 1),
                parent_step: parent.map(|(_, step)| step),
            };
            count += 1;
            (node, index)
        });
        nodes.push(*node);
    }
    nodes
}

fn tree_moment(trace: &Trace, nodes: &[Node], index: usize) -> Moment {
    let event = &trace.events[index];
    match event.kind {
        StepKind::Generate => Moment::Child,
        StepKind::Prune => Moment::Prune,
        StepKind::Solution if index > 0 && event.best != trace.events[index - 1].best => {
            Moment::NewBest
        }
        StepKind::Solution => Moment::Solution,
        _ => expansion_moment(trace, nodes, index),
    }
}

fn expansion_moment(trace: &Trace, nodes: &[Node], index: usize) -> Moment {
    let event = &trace.events[index];
    let node = nodes[index];
    let has_child = match nodes.get(index + 1) {
        Some(next) => next.parent == Some(node.number),
        None => trace.is_unfinished(),
    };
    if trace.notation().is_complete(event) {
        Moment::Goal
    } else if event.details.depth_limit == Some(node.depth) {
        Moment::CutOff
    } else if !has_child {
        Moment::DeadEnd
    } else if node.parent.is_none() && index > 0 {
        Moment::Deepen
    } else {
        Moment::Enter
    }
}

fn of_walk(events: &[Event]) -> Vec<Role> {
    let mut roles = Vec::new();
    let mut rejected = 0;
    for (index, event) in events.iter().enumerate() {
        let moment = match index.checked_sub(1) {
            Some(before) => walk_moment(&events[before], event),
            None => Moment::Start,
        };
        let is_folded = moment == Moment::Stay && event.details.temperature.is_some();
        if event.kind == StepKind::Start {
            rejected = 0;
        }
        rejected += event.details.rejected;
        roles.push(Role {
            moment,
            node: None,
            is_folded,
            rejected,
        });
        rejected = if is_folded { rejected + 1 } else { 0 };
    }
    roles
}

fn walk_moment(before: &Event, event: &Event) -> Moment {
    let has_population = !event.details.population.is_empty();
    let was_tabu = |&(square, _): &(usize, u64)| Some(square) == event.details.target;
    match event.kind {
        StepKind::Start if event.stats.restarts > before.stats.restarts => Moment::Restart,
        StepKind::Start => Moment::Sample,
        StepKind::Kick => Moment::Kick,
        _ if has_population && before.kind == StepKind::Start => Moment::Populate,
        _ if has_population => Moment::Generation,
        _ if event.state == before.state => Moment::Stay,
        _ if before.details.tabu.iter().any(was_tabu) => Moment::Aspiration,
        _ if event.cost < before.cost => Moment::Gain,
        _ if event.cost == before.cost => Moment::Level,
        _ => Moment::Loss,
    }
}

/// The chance with which annealing took the move of step `index`.
pub(super) fn chance(trace: &Trace, index: usize) -> Option<f64> {
    let event = &trace.events[index];
    let added = event.cost? - trace.events[index.checked_sub(1)?].cost?;
    let temperature = event.details.temperature?;
    Some(if added > 0 {
        libm::exp(-added as f64 / temperature)
    } else {
        1.0
    })
}
