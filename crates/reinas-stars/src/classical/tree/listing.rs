//! One type for the lists of all the tree searches.

use std::time::Duration;

use reinas_core::{Search, Stats, StopReason};
use reinas_regions::Squares;

/// A search in progress, or none if the puzzle was seen to have no solution without one.
pub(super) struct Listing<'a>(Option<Box<dyn Search<Item = Squares> + Send + 'a>>);

impl<'a> Listing<'a> {
    pub(super) fn of(search: Option<impl Search<Item = Squares> + Send + 'a>) -> Self {
        Self(search.map(|search| Box::new(search) as _))
    }
}

impl Iterator for Listing<'_> {
    type Item = Squares;

    fn next(&mut self) -> Option<Squares> {
        self.0.as_mut()?.next()
    }
}

impl Search for Listing<'_> {
    fn stats(&self) -> Stats {
        self.0.as_deref().map(Search::stats).unwrap_or_default()
    }

    fn stop_reason(&self) -> Option<StopReason> {
        self.0.as_ref()?.stop_reason()
    }

    fn elapsed(&self) -> Duration {
        self.0.as_deref().map(Search::elapsed).unwrap_or_default()
    }
}
