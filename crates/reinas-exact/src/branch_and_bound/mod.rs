//! Weighted queens as taught: the placement with the least (or greatest) sum of weights.
//!
//! [`brute_force()`] prices every solution, and [`best_first()`] is branch and bound with a [`Bound`].
//! Each returns the placement, its `cost` and a `bound` that no placement beats, in the integers of
//! the [`Weights`](reinas_core::Weights).

mod best_first;
mod bounds;
mod brute_force;
mod open_list;

pub use best_first::{MAX_BEST_FIRST_SIZE, best_first};
pub use bounds::{BOUNDS, Bound, Elaborate, Horizontal, Simple, State};
pub use brute_force::brute_force;
pub use reinas_weighted::Objective;
#[doc(hidden)]
pub use {best_first::BEST_FIRST, brute_force::BRUTE_FORCE};
