//! The paths under which items were released before they moved. They stay for good, and are no part
//! of the design.

pub use reinas_jobs::compare::{Comparison, Instance, Measured};
#[doc(hidden)]
pub use reinas_jobs::default_memory_limit;
pub use reinas_plots::{Chart, Metric};
pub use reinas_statistics::{Row, Table, duration, summary};
