//! The classical searches, with their counters.
//!
//! A [`TreeSearch`] lists every solution, and a [`LocalSearch`] looks for one. Both place only the
//! stars that the puzzle does not give, and both keep each of those stars in its own row.

mod local;
mod remainder;
mod tree;

pub use local::LocalSearch;
pub use tree::TreeSearch;
