//! The local searches against reference values and their promises.

mod conflicts;
mod released;
mod searches;
mod statistics;
mod support;
