//! The searches on a model that is neither queens nor Sudoku.

mod latin_square;
mod searches;
