//! Checkpoints on disk: keeping one while counting, and adding up those of all shards.

mod journal;
mod shards;

pub(crate) use journal::Journal;
pub(crate) use shards::Shards;
