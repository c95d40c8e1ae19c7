//! The tree searches of a first course, exactly as taught.
//!
//! All fill the columns left to right, try rows ascending, and make only children that no queen attacks. Each is a lazy
//! iterator over solutions: take one, `k` or all, then ask it for its counters. [`bfs()`], [`dfs()`] and [`iddfs()`] take any
//! [`StateSpace`], and [`Queens`] is the one for a board. It is also a model for the searches of [`reinas_constraints`].

mod model;
mod open_list;
mod open_list_search;
mod searches;
mod space;
mod tree_search;

pub use reinas_core::Search;
pub use searches::backtracking::backtracking;
pub use searches::bfs::bfs;
pub use searches::dfs::dfs;
pub use searches::forward_checking::forward_checking;
pub use searches::iddfs::iddfs;
pub use space::{Queens, StateSpace};
#[doc(hidden)]
pub use tree_search::QueensTreeSearch;

#[doc(hidden)]
pub use crate::released::classical::*;
