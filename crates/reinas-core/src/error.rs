//! The error of a problem or an argument that cannot be used.

use crate::kernel::Kernel;
use crate::square::Square;
use crate::status::Status;

/// Why a problem cannot be stated, or is past what a method takes.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A quantity is past a stated limit.
    #[error("{what} is {found}, past the limit of {limit}")]
    TooLarge {
        /// The quantity's name.
        what: &'static str,
        /// The value of the quantity.
        found: u64,
        /// The largest value taken.
        limit: u64,
    },
    /// A square lies outside the board.
    #[error("square {square} is off the {size}x{size} board (rows and columns count from 0)")]
    OffBoard {
        /// The square that was asked for.
        square: Square,
        /// The board's size.
        size: usize,
    },
    /// Two parts of one problem differ in size.
    #[error("{what} has size {found}, but {expected} is needed")]
    SizeMismatch {
        /// The part's name.
        what: &'static str,
        /// The size of the part.
        found: usize,
        /// The size of the rest of the problem.
        expected: usize,
    },
    /// The CPU lacks the instructions of the chosen kernel.
    #[error("this CPU cannot run the {0} kernel")]
    KernelUnavailable(Kernel),
    /// An answer was asked of a search that ended without one.
    #[error("there is no answer: the search ended as {0}")]
    NoAnswer(Status),
    /// Any other argument that makes no sense.
    #[error("{0}")]
    Invalid(String),
}

impl Error {
    /// Refuses a quantity that is past its limit.
    pub fn check_limit(what: &'static str, found: usize, limit: usize) -> Result<(), Self> {
        if found > limit {
            return Err(Self::TooLarge {
                what,
                found: found as u64,
                limit: limit as u64,
            });
        }
        Ok(())
    }

    /// Refuses a part of the wrong size.
    pub fn check_size(what: &'static str, found: usize, expected: usize) -> Result<(), Self> {
        if found == expected {
            Ok(())
        } else {
            Err(Self::SizeMismatch {
                what,
                found,
                expected,
            })
        }
    }
}

impl Kernel {
    /// Returns the kernel itself, or an error where this CPU cannot run it.
    pub fn checked(self) -> Result<Self, Error> {
        if self.is_available() {
            Ok(self)
        } else {
            Err(Error::KernelUnavailable(self))
        }
    }
}
