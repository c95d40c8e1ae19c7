//! The tree searches for Sudoku. Each file pairs a search of [`reinas_constraints`] with its
//! pseudocode in the words of Sudoku.

pub(super) mod backtracking;
pub(super) mod dlx;
pub(super) mod forward_checking;
pub(super) mod mac;
mod model;
pub(super) mod mrv;
mod strategy;
