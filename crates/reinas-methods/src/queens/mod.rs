//! The methods that place queens on a board.

mod auto;
mod construct;
mod local_search;
mod problem;
mod table;
mod tree_search;
