//! Making and reading the checkpoint files that the other modules test.

use std::fs;
use std::path::Path;

use reinas_cluster::checkpoint::Checkpoint;
use reinas_cluster::{Error, Event, Shard, Tally};
use reinas_core::Board;
use reinas_methods::CountRequest;

/// Counts a shard such as `0/3` into `file`, and returns with its tally the events that it told.
pub(crate) fn count(size: usize, shard: &str, file: &Path) -> Result<(Tally, Vec<Event>), Error> {
    let mut events = Vec::new();
    let shard = shard.parse::<Shard>()?.with_checkpoint(file);
    let tally = shard.count(&Board::new(size)?, &CountRequest::new(), |event| {
        events.push(event)
    })?;
    Ok((tally, events))
}

pub(crate) fn read(file: &Path) -> Checkpoint {
    Checkpoint::read("part", &fs::read(file).unwrap()[..])
        .unwrap()
        .0
}

/// `header` with a checksum that fits it again after a change.
pub(crate) fn resealed(header: &str) -> String {
    let description = &header[..header.rfind("begin").unwrap()];
    let checksum = crc32fast::hash(description.as_bytes());
    format!("{description}begin {checksum:08x}\n")
}
