//! The methods that find the cheapest placement on a weighted board.

mod best_first;
mod board;
mod table;

pub use board::WeightedBoard;
