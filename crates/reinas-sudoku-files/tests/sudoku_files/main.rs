//! Sudoku puzzles as people save them, and as reinas writes them.

mod other_data;
mod puzzles;
mod reader;
mod saved;
mod streaming;
