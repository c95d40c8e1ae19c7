//! Names that earlier releases made public, and that nothing here uses.

use reinas_core::{Board, Error, Meter, StopReason};
use reinas_count::CountMethod;

use crate::checkpoint::Checkpoint;

impl Checkpoint {
    /// Does what [`new`](Self::new) does, unless `meter` runs out first.
    #[doc(hidden)]
    pub fn within(
        board: &Board,
        shard: usize,
        shards: usize,
        meter: &Meter,
    ) -> Result<Result<Self, StopReason>, Error> {
        Self::by_within(CountMethod::Halves, board, shard, shards, meter)
    }
}
