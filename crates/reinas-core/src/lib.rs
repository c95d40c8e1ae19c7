#![doc = include_str!("../README.md")]

mod board;
#[doc(hidden)]
pub mod board_symmetry;
#[doc(hidden)]
pub mod bookkeeping;
mod budget;
mod cooling;
#[doc(hidden)]
pub mod decimal;
mod details;
mod error;
mod huge_unit;
mod kernel;
mod lines;
mod observer;
mod occupancy;
mod outcome;
mod placement;
#[doc(hidden)]
pub mod polling;
mod pseudocode;
mod random;
mod scaling;
mod search;
mod square_set;
mod text;
mod verify;
mod weights;

pub use board::{Board, Square};
pub use budget::{Budget, CancelFlag, Meter};
pub use cooling::{Cooling, Schedule};
pub use details::{Branch, Details, Member, OpenListKind};
pub use error::Error;
pub use kernel::Kernel;
pub use lines::{LineSet, WideLineSet};
pub use observer::{Observer, Progress, Step, StepKind};
pub use occupancy::{Occupancy, OpenSquares};
pub use outcome::{Outcome, Stats, Status, StopReason};
pub use placement::Placement;
pub use pseudocode::{CodeLine, Moment};
pub use rand_chacha::ChaCha8Rng;
pub use random::seeded_rng;
pub use search::Search;
#[doc(hidden)]
pub use verify::verified;
pub use verify::{Violation, attacking_pairs, verify, violations};
pub use weights::Weights;
