//! Why a workbook cannot be read.

use reinas_core::StopReason;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why a workbook cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The file is no workbook, or is broken in the way that the text says.
    #[error("this is not a text file, nor a workbook that can be opened ({0})")]
    Damaged(String),
    /// The workbook passes the limit that the text names.
    #[error("the workbook {0}")]
    TooLarge(String),
    /// The meter has run out.
    #[error("a limit was reached while the file was being read")]
    Stopped(StopReason),
}

pub(crate) fn damaged(cause: impl ToString) -> Error {
    Error::Damaged(cause.to_string())
}
