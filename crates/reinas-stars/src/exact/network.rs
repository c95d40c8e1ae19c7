//! A flow of stars from sources to sinks, which is mended as the bounds of its edges change.

use super::facts::{COLUMNS, bits};

/// The sources are the nodes from 0, and the sinks are the nodes from here.
pub(super) const SINKS: usize = COLUMNS;
const NODES: usize = 2 * SINKS;

#[derive(Clone, Copy)]
struct Edge {
    least: u8,
    flow: u8,
    most: u8,
}

/// Sets of nodes are words with a bit for each node.
pub(super) struct Network {
    edges: [[Edge; SINKS]; SINKS],
    /// What each node has yet to pass on. It is negative if the node has yet to receive.
    pub(super) excess: [i8; NODES],
    /// The residual graph: for each node, those to which it can pass one more star. A sink does so
    /// by taking one star less from a source.
    pub(super) successors: [u64; NODES],
    pub(super) predecessors: [u64; NODES],
}

impl Network {
    pub(super) const EMPTY: Self = Self {
        edges: [[Edge {
            least: 0,
            flow: 0,
            most: 0,
        }; SINKS]; SINKS],
        excess: [0; NODES],
        successors: [0; NODES],
        predecessors: [0; NODES],
    };

    /// Sets the bounds of an edge, and moves its flow between them. `sink` counts from 0.
    #[inline(always)]
    pub(super) fn bound(&mut self, source: usize, sink: usize, least: u8, most: u8) {
        let edge = &mut self.edges[source % SINKS][sink % SINKS];
        (edge.least, edge.most) = (least, most);
        let change = edge.flow.max(least).min(most) as i8 - edge.flow as i8;
        self.send(source, sink, change);
    }

    /// Changes the flow of an edge. `sink` may count from 0 or from [`SINKS`].
    #[inline(always)]
    fn send(&mut self, source: usize, sink: usize, change: i8) {
        let (source, sink) = (source % SINKS, SINKS + sink % SINKS);
        let edge = &mut self.edges[source][sink - SINKS];
        edge.flow = edge.flow.wrapping_add_signed(change);
        self.excess[source] -= change;
        self.excess[sink] += change;
        for (from, to, can_pass) in [
            (source, sink, edge.flow < edge.most),
            (sink, source, edge.flow > edge.least),
        ] {
            let set = |nodes: u64, node: usize| nodes & !(1 << node) | u64::from(can_pass) << node;
            self.successors[from] = set(self.successors[from], to);
            self.predecessors[to] = set(self.predecessors[to], from);
        }
    }

    /// Passes every excess on. If there is no way, the error is a set of nodes that has more stars
    /// than it can take, and that no residual edge leaves.
    #[inline(always)]
    pub(super) fn balance(&mut self) -> Result<(), u64> {
        let has_excess = |node: usize| u64::from(self.excess[node] > 0) << node;
        for node in bits((0..NODES).map(has_excess).sum::<u64>()) {
            while self.excess[node] > 0 {
                self.augment(node)?;
            }
        }
        Ok(())
    }

    /// Passes one star along a shortest path from `start` to a node that lacks one.
    #[inline(always)]
    fn augment(&mut self, start: usize) -> Result<(), u64> {
        let lacks = |node: usize| u64::from(self.excess[node] < 0) << node;
        let goals: u64 = (0..NODES).map(lacks).sum();
        // The nodes at each distance from the start.
        let mut layers = [0; NODES];
        let (mut distance, mut frontier, mut reached) = (0, 1_u64 << start, 0);
        while frontier & goals == 0 {
            (layers[distance], distance, reached) = (frontier, distance + 1, reached | frontier);
            frontier = neighbours(&self.successors, frontier) & !reached;
            if frontier == 0 {
                return Err(reached);
            }
        }
        let mut to = (frontier & goals).trailing_zeros() as usize;
        for layer in layers[..distance].iter().rev() {
            let from = (layer & self.predecessors[to]).trailing_zeros() as usize;
            self.send(from.min(to), from.max(to), if from < to { 1 } else { -1 });
            to = from;
        }
        Ok(())
    }
}

#[inline(always)]
fn neighbours(edges: &[u64; NODES], nodes: u64) -> u64 {
    bits(nodes).fold(0, |all, node| all | edges[node])
}

/// The nodes that `start` reaches along `edges` without leaving `within`.
#[inline(always)]
pub(super) fn reach(edges: &[u64; NODES], start: usize, within: u64) -> u64 {
    let (mut reached, mut waiting) = (1_u64 << start, 1_u64 << start);
    while waiting != 0 {
        let new = edges[waiting.trailing_zeros() as usize] & within & !reached;
        reached |= new;
        waiting = waiting & (waiting - 1) | new;
    }
    reached
}
