//! The steps and ratings of the techniques, held against the exact solver.

mod chains;
mod released_positions;
mod steps;
