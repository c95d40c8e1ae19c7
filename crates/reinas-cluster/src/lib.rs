#![doc = include_str!("../README.md")]

pub mod checkpoint;
mod error;
mod files;
mod journal;
mod lock;
mod merge;
mod mixed;
mod opening;
mod recheck;
mod released;
mod shard;

pub use error::Error;
pub use merge::Merge;
#[doc(hidden)]
pub use mixed::array_list;
pub use recheck::Rechecked;
pub use reinas_methods;
pub use shard::{Event, Shard, Tally};
