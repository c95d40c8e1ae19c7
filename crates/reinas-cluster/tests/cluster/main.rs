//! Shards and merges on the files that crashes, other programs and older releases leave.

mod checkpoint;
mod files;
mod merge;
mod methods;
mod shard;
