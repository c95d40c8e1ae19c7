//! How many threads a board is worth.

use reinas_core::Error;
use reinas_threads::Engine;

/// A board this small is counted or optimised in about the time that starting threads takes.
const LARGEST_FOR_ONE_THREAD: usize = 10;

/// Returns `engine`, with one thread if a board of `size` is not worth more.
pub(crate) fn engine_for(size: usize, engine: Engine) -> Result<Engine, Error> {
    let engine = engine.checked()?;
    Ok(if size <= LARGEST_FOR_ONE_THREAD {
        engine.with_threads(1)
    } else {
        engine
    })
}
