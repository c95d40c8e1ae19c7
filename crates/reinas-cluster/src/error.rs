//! The error of shards and merges.

use std::io;
use std::path::Path;

/// Why a shard cannot be counted, or shards cannot be added up.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The count cannot be made as it is asked for.
    #[error(transparent)]
    Request(#[from] reinas_core::Error),
    /// A checkpoint is damaged, or the file is none.
    #[error(transparent)]
    Unreadable(#[from] reinas_tables::ParseError),
    /// A file cannot be used: it is in use, out of reach, or belongs to another count.
    #[error("{file}: {cause}")]
    File {
        /// The name of the file.
        file: String,
        /// What is wrong.
        cause: String,
    },
}

impl Error {
    pub(crate) fn file(file: impl AsRef<Path>, cause: impl ToString) -> Self {
        Self::File {
            file: file.as_ref().display().to_string(),
            cause: cause.to_string(),
        }
    }

    /// Makes a function for `map_err` that names the file. `action` is a phrase such as "cannot
    /// open".
    pub(crate) fn io<'a>(file: &'a Path, action: &'a str) -> impl Fn(io::Error) -> Self + 'a {
        move |error| Self::file(file, format!("{action}: {error}"))
    }
}
