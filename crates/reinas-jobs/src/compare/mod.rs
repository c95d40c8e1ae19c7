//! Several methods side by side, on several problems.

mod any_comparison;
mod comparison;
mod design;

pub use any_comparison::{AnyComparison, Entrant, MeasuredRun};
pub use comparison::{Comparison, Instance, Measured};
pub use design::{DEFAULT_TIME_LIMIT, Design};
