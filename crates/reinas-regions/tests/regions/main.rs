//! Sets of squares, puzzles and their verifier against plain definitions.

mod puzzles;
mod squares;
mod verifier;
