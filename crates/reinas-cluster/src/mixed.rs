//! What to tell someone whose shards were counted by both methods, and so cannot be added up.

use std::collections::BTreeSet;
use std::path::PathBuf;

use reinas_count::CountMethod;

use crate::error::Error;

/// A shard takes about this many times as long by halves, at the sizes that are worth sharding.
const COST_OF_HALVES: usize = 10;

/// A checkpoint that a merge has read.
pub(crate) struct SeenShard {
    pub(crate) shard: usize,
    pub(crate) method: CountMethod,
    pub(crate) file: PathBuf,
    pub(crate) is_finished: bool,
}

/// Writes rising numbers of shards as `sbatch --array` takes them, such as `3,17-19`.
pub fn array_list(shards: &[usize]) -> String {
    let range = |shards: &[usize]| match shards {
        [first, .., last] => format!("{first}-{last}"),
        _ => shards[0].to_string(),
    };
    let ranges: Vec<_> = shards.chunk_by(|a, b| a + 1 == *b).map(range).collect();
    ranges.join(",")
}

/// One way to get a total: all shards by one method.
struct Remedy {
    advice: String,
    cost: usize,
}

impl Remedy {
    fn new(method: CountMethod, seen: &[&SeenShard], shards: usize) -> Self {
        let (kept, dropped): (Vec<&SeenShard>, Vec<_>) =
            seen.iter().partition(|seen| seen.method == method);
        let finished: BTreeSet<_> = kept
            .iter()
            .filter(|seen| seen.is_finished)
            .map(|seen| seen.shard)
            .collect();
        let to_run: Vec<_> = (0..shards)
            .filter(|shard| !finished.contains(shard))
            .collect();
        let to_remove = match &dropped[..] {
            [only] => only.file.display().to_string(),
            _ => {
                let numbers: BTreeSet<_> = dropped.iter().map(|seen| seen.shard).collect();
                let (list, first) = (array_list(&Vec::from_iter(numbers)), &dropped[0]);
                format!(
                    "the checkpoints by {} of shards {list}, such as {}",
                    first.method,
                    first.file.display()
                )
            }
        };
        let mut advice = format!("remove {to_remove}");
        if !to_run.is_empty() {
            advice += &format!(
                ", and run --array={} again with --method {method}",
                array_list(&to_run)
            );
        }
        let cost_of_one = if method == CountMethod::Halves {
            COST_OF_HALVES
        } else {
            1
        };
        Self {
            advice,
            cost: cost_of_one * to_run.len(),
        }
    }
}

/// The error for the checkpoints `seen` of a count in `shards` parts. `stray` is one of them whose
/// method is not that of the first.
pub(crate) fn error(seen: &[&SeenShard], stray: &SeenShard, shards: usize) -> Error {
    let mut remedies =
        [CountMethod::Colours, CountMethod::Halves].map(|method| Remedy::new(method, seen, shards));
    remedies.sort_by_key(|remedy| remedy.cost);
    let [quicker, slower] = remedies.map(|remedy| remedy.advice);
    let cause = format!(
        "this checkpoint splits the count into other jobs than {}: it counts by {}, and that one by {}. To get a total, {quicker}. Or else {slower}",
        seen[0].file.display(),
        stray.method,
        seen[0].method
    );
    Error::file(&stray.file, cause)
}
