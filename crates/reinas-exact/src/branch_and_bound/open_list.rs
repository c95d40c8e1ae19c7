//! The open list of best-first search: a min-heap of packed states.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use reinas_core::{Meter, StopReason};

/// Each row is stored plus one in 7 bits, first column highest, so comparing the words compares the states
/// lexicographically, a prefix first.
const BITS: usize = 7;
pub(super) const ROWS_PER_WORD: usize = 64 / BITS;

/// A state takes `8 * (WORDS + 1)` bytes: 24 up to N=18, 32 up to N=27.
pub(super) struct OpenList<const WORDS: usize>(BinaryHeap<Reverse<(i64, [u64; WORDS])>>);

const fn shift(column: usize) -> usize {
    BITS * (ROWS_PER_WORD - 1 - column % ROWS_PER_WORD)
}

impl<const WORDS: usize> OpenList<WORDS> {
    const STATE_BYTES: usize = size_of::<(i64, [u64; WORDS])>();

    pub(super) fn new() -> Self {
        Self(BinaryHeap::new())
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn bytes(&self) -> usize {
        self.len() * Self::STATE_BYTES
    }

    pub(super) fn lowest_bound(&self) -> Option<i64> {
        self.0.peek().map(|Reverse((bound, _))| *bound)
    }

    /// Makes sure that `states` more fit, in the limit and in the machine.
    pub(super) fn reserve(&mut self, states: usize, meter: &Meter) -> Result<(), StopReason> {
        meter.check_memory((self.bytes() + states * Self::STATE_BYTES) as u64)?;
        self.0.try_reserve(states).map_err(|_| StopReason::Memory)
    }

    pub(super) fn push(&mut self, bound: i64, rows: &[u32]) {
        let mut words = [0; WORDS];
        for (column, &row) in rows.iter().enumerate() {
            words[column / ROWS_PER_WORD] |= u64::from(row + 1) << shift(column);
        }
        self.0.push(Reverse((bound, words)));
    }

    /// Moves the state with the lowest bound into `rows`.
    pub(super) fn pop(&mut self, rows: &mut Vec<u32>) {
        rows.clear();
        if let Some(Reverse((_, words))) = self.0.pop() {
            let field =
                |column| (words[column / ROWS_PER_WORD] >> shift(column)) as u32 % (1 << BITS);
            rows.extend(
                (0..WORDS * ROWS_PER_WORD).map_while(|column| field(column).checked_sub(1)),
            );
        }
    }
}
