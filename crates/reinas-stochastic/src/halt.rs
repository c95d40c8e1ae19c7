//! Why a walk cannot go on.

use std::fmt;

use reinas_core::{Error, Square, StopReason};

/// Why a [`Walk`](crate::Walk) cannot go on: a limit was reached, or the method broke a rule. Pass
/// it up with `?`. The search then ends as `Stopped`, or with an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Halt(Result<StopReason, Misuse>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Misuse {
    ForbiddenSquare(Square),
    NoMovableQueen,
    UncountedWork,
}

impl Halt {
    /// The limit that was reached; a broken rule is an error.
    pub(crate) fn into_stop_reason(self) -> Result<StopReason, Error> {
        self.0.map_err(|_| Error::Invalid(self.to_string()))
    }
}

impl From<StopReason> for Halt {
    fn from(reason: StopReason) -> Self {
        Self(Ok(reason))
    }
}

impl Misuse {
    pub(crate) fn halt(self) -> Halt {
        Halt(Err(self))
    }
}

impl fmt::Display for Halt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Ok(reason) => write!(f, "the search was stopped ({reason})"),
            Err(Misuse::ForbiddenSquare(square)) => write!(
                f,
                "the method chose {square}, which is off the board, blocked, or in a given queen's column"
            ),
            Err(Misuse::NoMovableQueen) => {
                f.write_str("the method asked for a move, but every queen is given")
            }
            Err(Misuse::UncountedWork) => f.write_str(
                "the method keeps moving without counting a step, so no limit could end it",
            ),
        }
    }
}

impl std::error::Error for Halt {}
