//! Local search on grids whose blocks (boxes) each hold every digit once, so that only rows and columns can clash.
//!
//! The heart of it is the block step: [`Filling::cost_table`] prices each missing digit in each free cell of one block, and
//! [`subset_dp`] finds the cheapest permutation.

pub(crate) mod algorithm;
mod assignment;
mod filling;
mod hungarian;
mod local_search;
mod run;
pub(crate) mod searches;

pub use assignment::{CostTable, MAX_DP_CELLS, subset_dp};
pub use filling::Filling;
pub use hungarian::hungarian;
pub use local_search::SudokuLocalSearch;

#[doc(hidden)]
pub use crate::released::{Method, Options, search};
