//! Sudoku puzzles as people save them, and as reinas writes them.

mod puzzles;
mod reader;
mod saved;
mod streaming;
