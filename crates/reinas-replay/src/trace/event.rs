//! One step of a search, as a trace keeps it.

use reinas_core::{Details, Stats, StepKind};

/// A [`Step`](reinas_core::Step) that owns its fields.
pub(crate) struct Event {
    pub(crate) kind: StepKind,
    pub(crate) state: Vec<u32>,
    pub(crate) cost: Option<i64>,
    pub(super) best: Option<i64>,
    pub(super) stats: Stats,
    pub(super) table: Vec<i64>,
    pub(crate) cells: Vec<usize>,
    pub(super) digits: Vec<u8>,
    pub(crate) details: Details,
}
