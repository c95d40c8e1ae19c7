#![doc = include_str!("../README.md")]

mod chart;
mod claims;
mod columns;
mod comparison;
mod config;
mod error;
mod histogram;
mod manifest;
mod memory;
#[doc(hidden)]
pub mod methods;
mod palette;
mod plot;
mod report;
mod row;
mod runner;
mod statistics;
mod store;
pub mod summary;
mod sweep;
pub mod sweeps;
mod table;

pub use chart::{Chart, Metric};
pub use comparison::{Comparison, Instance, Measured};
pub use config::Config;
pub use error::Error;
#[doc(hidden)]
pub use memory::default_memory_limit;
pub use row::Row;
pub use runner::{Advance, run, stale};
pub use sweep::{Findings, Sweep, Trial};
pub use table::{Table, duration};
