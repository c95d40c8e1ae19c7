//! Sharing a list of problems out among threads.

use std::borrow::Borrow;

use reinas_core::Error;
use reinas_threads::{Engine, Workers};

/// A thread takes this many problems at a time from a method with a batch: enough to keep vector
/// lanes full, and few enough to share a list out evenly.
pub(crate) const BATCH_LENGTH: usize = 1024;

/// Hands `items` to `work` in batches of `length` on the threads of `engine`, and joins the results
/// in order. `work` also gets the engine that it may use itself.
pub(crate) fn in_batches<I: Sync, T: Send>(
    items: &[impl Borrow<I>],
    length: usize,
    engine: Engine,
    work: impl Fn(&[&I], Engine) -> Result<Vec<T>, Error> + Sync,
) -> Result<Vec<T>, Error> {
    let items: Vec<&I> = items.iter().map(Borrow::borrow).collect();
    if engine.threads() == 1 || items.len() <= length {
        return work(&items, engine);
    }
    let batches: Vec<_> = items.chunks(length).collect();
    let mut results = Vec::with_capacity(items.len());
    for batch in Workers::start(&engine)?.map(&batches, |batch| work(batch, engine.with_threads(1)))
    {
        results.extend(batch?);
    }
    Ok(results)
}
