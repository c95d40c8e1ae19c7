//! The solutions that a method lists one by one.

use std::time::Duration;

use reinas_core::{Error, Outcome, Search, Stats, Status, StopReason};

type Check<'a, T> = Box<dyn Fn(&Outcome<T>) -> Result<(), Error> + Send + 'a>;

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
pub struct Solutions<'a, T> {
    search: Box<dyn Search<Item = T> + Send + 'a>,
    /// The verifier, unless the search verifies its own solutions.
    check: Option<Check<'a, T>>,
    error: Option<Error>,
}

impl<'a, T> Solutions<'a, T> {
    /// Wraps a search, for a method that [lists solutions](crate::Method::with_list).
    /// [`Method::tree_search`](crate::Method::tree_search) has an example.
    pub fn new(search: impl Search<Item = T> + Send + 'a) -> Self {
        Self::from_boxed(Box::new(search))
    }

    pub(crate) fn from_boxed(search: Box<dyn Search<Item = T> + Send + 'a>) -> Self {
        Self {
            search,
            check: None,
            error: None,
        }
    }

    /// Has each solution pass `check` before it is handed out.
    pub(crate) fn checked_by(
        self,
        check: impl Fn(&Outcome<T>) -> Result<(), Error> + Send + 'a,
    ) -> Self {
        Self {
            check: Some(Box::new(check)),
            ..self
        }
    }

    /// Says what was wrong, if a method of your own has listed something that is no solution. The
    /// list does not hand that out, but ends there with [`StopReason::Fault`].
    pub fn error(&self) -> Option<&Error> {
        self.error.as_ref()
    }
}

impl<T> Iterator for Solutions<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let Some(check) = &self.check else {
            return self.search.next();
        };
        if self.error.is_some() {
            return None;
        }
        let solution = self.search.next()?;
        let claim = Outcome::new(Status::Solved, Some(solution), self.stats(), self.elapsed());
        self.error = check(&claim).err();
        claim.value.filter(|_| self.error.is_none())
    }
}

impl<T> Search for Solutions<'_, T> {
    fn stats(&self) -> Stats {
        self.search.stats()
    }

    fn stop_reason(&self) -> Option<StopReason> {
        match self.error {
            Some(_) => Some(StopReason::Fault),
            None => self.search.stop_reason(),
        }
    }

    fn elapsed(&self) -> Duration {
        self.search.elapsed()
    }
}
