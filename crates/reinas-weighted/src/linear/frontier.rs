//! The open nodes of the search on diagonals, lowest bound first.
//!
//! The state of the simplex method is large, so only the newest nodes keep theirs. The others keep
//! only the limits of their constraints, and start again from the state of the root.

use std::cmp::Reverse;
use std::collections::{BTreeMap, VecDeque};

use reinas_core::Meter;

use super::simplex::{Constraint, Simplex};

/// The simplex states of the newest nodes may take this much memory, and so may the limits of all
/// nodes.
const MOST_BYTES: u64 = 32 << 20;
/// This many more simplex states exist while a node is being split.
const IN_USE: u64 = 6;

/// What is known about an open node, apart from its constraints.
#[derive(Clone, Copy)]
pub(super) struct Label {
    /// The node has no wanted placement that costs less.
    pub(super) bound: i64,
    /// How far past the bound its next search on squares should reach.
    pub(super) step: i64,
    /// The effort that the last such search took.
    pub(super) effort: u64,
}

pub(super) struct Frontier {
    root: Simplex,
    /// The nodes, ordered by bound and then newest first. Each has its label, and the limits in
    /// which it differs from the root.
    open: BTreeMap<(i64, Reverse<u64>), (Label, Vec<Constraint>)>,
    newest: VecDeque<(u64, Simplex)>,
    pushed: u64,
    bytes_of_limits: u64,
    bytes_of_simplex: u64,
}

impl Frontier {
    pub(super) fn new(root: Simplex, label: Label, bytes_of_simplex: u64) -> Self {
        let mut frontier = Self {
            root: root.clone(),
            open: BTreeMap::new(),
            newest: VecDeque::new(),
            pushed: 0,
            bytes_of_limits: 0,
            bytes_of_simplex,
        };
        frontier.push(root, label);
        frontier
    }

    pub(super) fn lowest_bound(&self) -> i64 {
        self.open
            .keys()
            .next()
            .map_or(i64::MAX, |&(bound, _)| bound)
    }

    pub(super) fn fits(&self, meter: &Meter) -> bool {
        let kept = (self.newest.len() as u64 + IN_USE) * self.bytes_of_simplex;
        self.bytes_of_limits <= MOST_BYTES
            && meter.check_memory(self.bytes_of_limits + kept).is_ok()
    }

    pub(super) fn push(&mut self, simplex: Simplex, label: Label) {
        let is_new = |&(index, own): &(usize, &Constraint)| {
            self.root
                .constraints
                .get(index)
                .is_none_or(|root| root.low != own.low || root.high != own.high)
        };
        let limits: Vec<_> = simplex
            .constraints
            .iter()
            .enumerate()
            .filter(is_new)
            .map(|(_, own)| own.clone())
            .collect();
        self.bytes_of_limits += size_of_val(&limits[..]) as u64;
        self.pushed += 1;
        self.open
            .insert((label.bound, Reverse(self.pushed)), (label, limits));
        if self.newest.len() as u64 * self.bytes_of_simplex > MOST_BYTES {
            self.newest.pop_front();
        }
        self.newest.push_back((self.pushed, simplex));
    }

    pub(super) fn pop(&mut self) -> Option<(Simplex, Label)> {
        let ((_, Reverse(number)), (label, limits)) = self.open.pop_first()?;
        self.bytes_of_limits -= size_of_val(&limits[..]) as u64;

        if let Ok(index) = self.newest.binary_search_by_key(&number, |&(own, _)| own) {
            return self
                .newest
                .remove(index)
                .map(|(_, simplex)| (simplex, label));
        }
        let mut simplex = self.root.clone();
        for limit in limits {
            simplex.limit(limit.lines, limit.low, limit.high);
        }
        Some((simplex, label))
    }
}
