//! Candidates, and what each one's being true makes true in turn.
//!
//! A *weak* link joins two candidates that cannot both be true, and a *strong* link two that cannot both
//! be false. A *hop* is a weak link and then a strong one: if a is true, b is false, so c is true.

use std::collections::VecDeque;

use crate::sheet::{Sheet, only};
use crate::step::Candidate;

/// Which links a chain may use, besides the weak ones between equal digits.
#[derive(Clone, Copy)]
pub(super) struct Links {
    /// The strong link between a digit's two places in a unit.
    pub(super) in_units: bool,
    /// The links between a cell's candidates.
    pub(super) in_cells: bool,
}

/// Only candidates with a strong link can be made true. They are the nodes, numbered from 0.
pub(super) struct Graph<'a> {
    sheet: &'a Sheet,
    links: Links,
    pub(super) nodes: Vec<Candidate>,
    /// The node of each candidate that is one, by cell and digit.
    node_of: Vec<Option<u16>>,
    /// Each node's strong links, which are at most four.
    strong: Vec<([u16; 4], usize)>,
    /// Each node's hops, end to end, and where each node's begin.
    hops: Vec<u16>,
    starts: Vec<usize>,
}

/// For each node, a bit for each node that it reaches within `hops`.
pub(super) struct Reach {
    pub(super) hops: usize,
    words: usize,
    bits: Vec<u64>,
    spare: Vec<u64>,
}

impl Reach {
    pub(super) fn new(graph: &Graph<'_>) -> Self {
        let words = graph.nodes.len().div_ceil(64);
        let mut bits = vec![0; words * graph.nodes.len()];
        for node in 0..graph.nodes.len() {
            bits[node * words + node / 64] |= 1 << (node % 64);
        }
        Self {
            hops: 0,
            words,
            spare: bits.clone(),
            bits,
        }
    }

    #[inline]
    pub(super) fn reaches(&self, from: usize, to: usize) -> bool {
        self.bits[from * self.words + to / 64] >> (to % 64) & 1 == 1
    }

    /// Whether `from` reaches any node of `set`, which is laid out as its own bits are.
    #[inline]
    pub(super) fn meets(&self, from: usize, set: &[u64]) -> bool {
        self.bits[from * self.words..]
            .iter()
            .zip(set)
            .any(|(own, other)| own & other != 0)
    }

    /// Allows one hop more, and says whether that reaches anything new.
    pub(super) fn grow(&mut self, graph: &Graph<'_>) -> bool {
        self.spare.copy_from_slice(&self.bits);
        for node in 0..graph.nodes.len() {
            for word in 0..self.words {
                let further = graph
                    .hops_of(node)
                    .fold(0, |all, next| all | self.spare[next * self.words + word]);
                self.bits[node * self.words + word] |= further;
            }
        }
        self.hops += 1;
        self.bits != self.spare
    }
}

impl<'a> Graph<'a> {
    pub(super) fn new(sheet: &'a Sheet, links: Links) -> Self {
        let mut graph = Self {
            sheet,
            links,
            nodes: Vec::new(),
            node_of: vec![None; sheet.marks.len() * (sheet.geometry.size + 1)],
            strong: Vec::new(),
            hops: Vec::new(),
            starts: vec![0],
        };
        for cell in sheet.open_cells().filter(|_| links.in_cells) {
            if let Some(first) = sheet.marks[cell].first()
                && let Some(second) = only(sheet.marks[cell].without(first))
            {
                graph.join([first, second].map(|digit| Candidate::new(cell, digit)));
            }
        }
        for unit in sheet.geometry.all_units().filter(|_| links.in_units) {
            for digit in sheet.digits() {
                let places = sheet.places(unit, digit);
                if let Some(first) = places.first()
                    && let Some(second) = only(places.without(first))
                {
                    graph.join([first, second].map(|position| {
                        Candidate::new(sheet.geometry.units[unit][position], digit)
                    }));
                }
            }
        }
        let mut hops = Vec::new();
        for node in 0..graph.nodes.len() {
            graph.for_each_weak(graph.nodes[node], |other| {
                hops.extend(
                    graph
                        .strong_of(other)
                        .filter(|&next| next != node)
                        .map(|next| next as u16),
                )
            });
            graph.starts.push(hops.len());
        }
        Self { hops, ..graph }
    }

    fn join(&mut self, ends: [Candidate; 2]) {
        let [a, b] = ends.map(|end| {
            *self.node_of[end.cell * (self.sheet.geometry.size + 1) + end.digit].get_or_insert_with(
                || {
                    self.nodes.push(end);
                    self.strong.push(([0; 4], 0));
                    self.nodes.len() as u16 - 1
                },
            )
        });
        for (own, other) in [(a, b), (b, a)] {
            let (partners, count) = &mut self.strong[usize::from(own)];
            // Two cells may share a box and a line.
            if !partners[..*count].contains(&other) {
                partners[*count] = other;
                *count += 1;
            }
        }
    }

    #[inline]
    pub(super) fn strong_of(&self, node: usize) -> impl Iterator<Item = usize> {
        let (partners, count) = &self.strong[node];
        partners[..*count].iter().map(|&partner| partner.into())
    }

    #[inline]
    fn hops_of(&self, node: usize) -> impl Iterator<Item = usize> {
        self.hops[self.starts[node]..self.starts[node + 1]]
            .iter()
            .map(|&next| next.into())
    }

    /// Shows `visit` the nodes that are false if `candidate` is true, some of them twice.
    #[inline]
    pub(super) fn for_each_weak(
        &self,
        Candidate { cell, digit }: Candidate,
        mut visit: impl FnMut(usize),
    ) {
        let sheet = self.sheet;
        let mut visit_if_node = |cell: usize, digit: usize| {
            if let Some(node) = self.node_of[cell * (sheet.geometry.size + 1) + digit] {
                visit(node.into());
            }
        };
        if self.links.in_cells {
            sheet.marks[cell]
                .without(digit)
                .iter()
                .for_each(|other| visit_if_node(cell, other));
        }
        for (unit, position) in sheet.geometry.units_of[cell] {
            sheet
                .cells_at(unit, sheet.places(unit, digit).without(position))
                .for_each(|other| visit_if_node(other, digit));
        }
    }

    /// Finds a shortest chain that starts with one of the nodes `false_ones` being false, and ends with a
    /// true node of which `is_end` holds. Its candidates are false and true in turn.
    pub(super) fn chain(
        &self,
        false_ones: &[usize],
        is_end: impl Fn(usize) -> bool,
    ) -> Vec<Candidate> {
        // For each true node, the false one before it and the true one before that.
        let mut before = vec![None; self.nodes.len()];
        let mut queue: VecDeque<_> = false_ones.iter().map(|&node| (node, None)).collect();
        while let Some((false_one, cause)) = queue.pop_front() {
            for node in self.strong_of(false_one) {
                if before[node].is_some() {
                    continue;
                }
                before[node] = Some((false_one, cause));
                if is_end(node) {
                    let mut chain = Vec::new();
                    let mut last = Some(node);
                    while let Some(node) = last
                        && let Some((false_one, cause)) = before[node]
                    {
                        chain.extend([self.nodes[node], self.nodes[false_one]]);
                        last = cause;
                    }
                    chain.reverse();
                    return chain;
                }
                self.for_each_weak(self.nodes[node], |other| {
                    queue.push_back((other, Some(node)))
                });
            }
        }
        Vec::new()
    }
}
