//! Shapes, grids, puzzles and their verifier against plain definitions.

mod shapes;
mod text;
mod verifier;
