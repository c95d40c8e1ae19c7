#![doc = include_str!("../README.md")]

mod claims;
mod config;
mod error;
mod manifest;
#[doc(hidden)]
pub mod methods;
mod released;
mod report;
mod runner;
mod store;
mod sweep;
pub mod sweeps;

pub use config::Config;
pub use error::Error;
pub use released::*;
pub use runner::{Advance, run, stale};
pub use sweep::{Findings, Sweep, Trial};
