//! The solvers, the techniques and the generator, each against a plain search.

mod classical;
mod exact;
mod generate;
mod support;
mod techniques;
