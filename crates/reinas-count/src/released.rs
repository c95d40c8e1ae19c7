//! Names that earlier releases made public, and that nothing here uses.

use reinas_core::{Board, Error, Meter, StopReason};

use crate::method::CountMethod;
use crate::plan::Plan;

impl Plan {
    /// Like [`new`](Self::new), but stops if `meter` runs out.
    #[doc(hidden)]
    pub fn within(
        board: &Board,
        shards: usize,
        meter: &Meter,
    ) -> Result<Result<Self, StopReason>, Error> {
        Self::by_within(CountMethod::Halves, board, shards, meter)
    }
}
