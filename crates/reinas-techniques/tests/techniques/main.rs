//! The steps and ratings of the techniques, held against the exact solver.

mod chains;
mod players_order;
mod players_positions;
mod released_positions;
mod steps;
