//! The steps and ratings of the techniques, held against the exact solver.

mod released_positions;
mod steps;
