//! The tests of reading and writing puzzles with regions.

mod answers;
mod damage;
mod grids;
mod lists;
mod support;
mod trees;
#[cfg(feature = "workbooks")]
mod workbooks;
mod writing;
