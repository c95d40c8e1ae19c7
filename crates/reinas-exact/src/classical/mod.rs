//! The tree searches of a first course, exactly as taught.
//!
//! All fill the columns left to right, try rows ascending, and make only children that no queen attacks. Each is a lazy
//! iterator over solutions: take one, `k` or all, then ask it for its counters. [`bfs`], [`dfs`] and [`iddfs()`] take any
//! [`StateSpace`], and [`Queens`] is the one for a board. It is also a model for the searches of [`reinas_constraints`].

mod backtracking;
mod forward_checking;
mod iddfs;
mod model;
mod open_list;
mod space;
mod uninformed;

pub use backtracking::backtracking;
pub use forward_checking::forward_checking;
pub use iddfs::iddfs;
pub use reinas_core::Search;
pub use space::{Queens, StateSpace};
pub use uninformed::{bfs, dfs};

#[doc(hidden)]
pub use crate::released::classical::*;
