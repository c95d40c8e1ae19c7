//! The ways to watch a search, and which searches allow each.

use reinas_methods::{Error, Family};
use reinas_replay::svg;
use reinas_replay::trace::Trace;

/// Something that is made of a search besides its report.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Recording {
    /// A picture of the answer.
    Picture,
    /// Each step, shown as it comes.
    Log,
    /// The steps, kept for a replay.
    Trace,
    /// A picture of the search tree.
    Tree,
}

impl Recording {
    /// Refuses, before the search starts, a method of the wrong `family` or a problem whose `size` is too large.
    pub fn check(self, family: Family, size: usize) -> Result<(), Error> {
        let refusal = match (self, family) {
            (Self::Log, Family::Fast) => {
                Some("--log needs a classical method, since a fast one shows no steps")
            }
            (Self::Trace, Family::Fast) => {
                Some("--trace records the classical methods, and a fast one shows no steps")
            }
            (Self::Tree, Family::Fast | Family::Local) => {
                Some("--tree draws the classical tree searches")
            }
            _ => None,
        };
        if let Some(refusal) = refusal {
            return Err(Error::Invalid(format!(
                "{refusal}; choose one with --method"
            )));
        }
        match self {
            Self::Picture => Error::check_limit("N for --svg", size, svg::MAX_BOARD_SIZE),
            Self::Log => Error::check_limit("N for --log", size, Trace::MAX_BOARD_SIZE),
            Self::Trace => Error::check_limit("N for --trace", size, Trace::MAX_BOARD_SIZE),
            Self::Tree => Error::check_limit("N for --tree", size, svg::MAX_TREE_SIZE),
        }
    }
}
