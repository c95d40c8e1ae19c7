#![doc = include_str!("../README.md")]

mod any_problem;
pub mod compare;
mod conditions;
mod count;
mod description;
mod fields;
mod generate;
mod job;
mod kind;
mod kinds;
mod limits;
mod list;
#[cfg(not(target_arch = "wasm32"))]
mod memory;
mod method_summary;
pub mod puzzles;
mod read_options;
pub mod reading;
mod recording;
mod report;
pub mod show;
mod solve;
mod spelling;
pub mod stars;
pub mod sudoku;
mod verify;

pub use any_problem::{AnyListing, AnyProblem, AnyRuns, AnySolution};
pub use conditions::Conditions;
pub use count::{Count, Estimation};
pub use fields::{Fields, Value};
pub use job::{Job, Note, Seeding, Unused};
pub use kind::{Fit, Kind, Written};
pub use kinds::{KindRow, Kinds};
pub use limits::{Limits, default_memory_limit};
pub use list::{ListEnd, Listing};
pub use method_summary::MethodSummary;
pub use read_options::ReadOptions;
pub use recording::Recording;
pub use report::{Conclusion, Report};
pub use solve::{Solution, SolutionRuns};
pub use spelling::in_python_words;
pub use verify::{Verification, Verifier};

/// The crates whose types a job takes and returns, so that a client or a new kind needs only this one.
pub use {reinas_methods, reinas_replay, reinas_tables};
