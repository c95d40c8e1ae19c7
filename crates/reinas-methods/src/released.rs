//! The names under which items were released before they were replaced. They stay for good, and are
//! no part of the design.

use reinas_core::Error;
pub use reinas_core::options::ValueKind as Kind;
use reinas_weighted::Objective;

use crate::weighted::WeightedBoard;

impl WeightedBoard {
    /// Returns the [`objective`](Self::objective).
    #[doc(hidden)]
    pub fn as_problem(&self) -> Result<Objective<'_>, Error> {
        self.objective()
    }
}
