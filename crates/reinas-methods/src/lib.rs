#![doc = include_str!("../README.md")]

mod batches;
mod call;
mod compare;
mod counting;
mod defaults;
mod method;
pub mod options;
mod problem;
mod queens;
mod released;
mod request;
mod runs;
mod solutions;
pub mod stars;
pub mod sudoku;
mod table;
mod threads;
mod verdict;
mod weighted;

pub use call::Call;
#[doc(hidden)]
pub use compare::check_labels;
pub use compare::{ComparedRun, compare};
pub use counting::CountRequest;
pub use defaults::{count, optimize, runs, solutions, solve};
pub use method::{Family, Method};
pub use problem::Problem;
pub use request::Request;
pub use runs::Runs;
pub use solutions::Solutions;
pub use table::{BuiltIn, Table};
pub use verdict::Verdict;
pub use weighted::WeightedBoard;

pub use reinas_core::{
    Board, Budget, CancelFlag, ChaCha8Rng, CodeLine, Details, Error, Kernel, LineSet, Meter,
    Moment, Observer, Outcome, Placement, Progress, Search, Square, Stats, Status, Step, StepKind,
    StopReason, Violation, Weights, attacking_pairs, seeded_rng, verify,
};
pub use reinas_count::{CountMethod, Cursor, Estimate, Job, JobProgress, Plan, Recount, RowSets};
pub use reinas_exact::branch_and_bound::{BOUNDS, Bound, State};
pub use reinas_stochastic::{Conflicts, Halt, Walk};
pub use reinas_threads::{Engine, Workers};
/// The crates beneath, for what has no name here; `rand` has the traits for drawing from a
/// [`ChaCha8Rng`].
pub use {
    rand, reinas_constraints, reinas_core, reinas_exact, reinas_stars, reinas_stochastic,
    reinas_sudoku, reinas_techniques,
};
