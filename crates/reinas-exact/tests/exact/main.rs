//! The classical searches against known values and against a naive enumeration.

mod branch_and_bound;
mod classical;
mod decimals;
