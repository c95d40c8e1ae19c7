use std::time::Duration;

use reinas_core::{Placement, Stats, StopReason};
use reinas_exact::classical::Search;

/// A lazy list of solutions. It is `'static` unless it borrows its observer, and can be sent to
/// another thread. Through [`Search`] it also gives its counters, and the limit that ended it.
///
/// ```
/// use reinas_methods::{Board, Request, Search};
///
/// let mut search = Request::named("backtracking")?.solutions(&Board::new(8)?, ())?;
/// let worker = std::thread::spawn(move || search.count_solutions());
/// let outcome = worker.join().unwrap();
/// assert_eq!(outcome.value, Some(92));
/// assert_eq!(outcome.stats.expanded, 2057);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub struct Solutions<'a, T>(Box<dyn Search<Item = T> + Send + 'a>);

impl<'a, T> Solutions<'a, T> {
    pub(crate) fn new(search: impl Search<Item = T> + Send + 'a) -> Self {
        Self(Box::new(search))
    }
}

/// A list that a limit has ended before it began.
pub(crate) struct Unbegun(pub(crate) StopReason);

impl Iterator for Unbegun {
    type Item = Placement;

    fn next(&mut self) -> Option<Placement> {
        None
    }
}

impl Search for Unbegun {
    fn stats(&self) -> Stats {
        Stats::default()
    }

    fn stop_reason(&self) -> Option<StopReason> {
        Some(self.0)
    }

    fn elapsed(&self) -> Duration {
        Duration::ZERO
    }
}

impl<T> Iterator for Solutions<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.0.next()
    }
}

impl<T> Search for Solutions<'_, T> {
    fn stats(&self) -> Stats {
        self.0.stats()
    }

    fn stop_reason(&self) -> Option<StopReason> {
        self.0.stop_reason()
    }

    fn elapsed(&self) -> Duration {
        self.0.elapsed()
    }
}
