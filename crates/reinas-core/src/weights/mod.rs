//! Tables of weights, and how decimal numbers become their integers.

mod as_given;
mod decimal;
mod huge_unit;
mod limits;
mod scaling;
#[cfg(feature = "serde")]
mod stored;
mod table;

pub use decimal::Decimal;
pub use scaling::{Scaled, weights};
pub use table::Weights;
