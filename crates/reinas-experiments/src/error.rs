/// Why sweeps did not finish.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A solver refused a trial, or the configuration makes no sense.
    #[error(transparent)]
    Solver(#[from] reinas_core::Error),
    /// A puzzle file cannot be read.
    #[error(transparent)]
    Parse(#[from] reinas_tables::ParseError),
    /// A result cannot be read or written; the message names the file.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The budget ended the run. The rows so far are saved, and the next run goes on from them.
    #[error("the rows so far are saved; run the same command again to go on")]
    Stopped(reinas_core::StopReason),
}

impl Error {
    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::Solver(reinas_core::Error::Invalid(cause.into()))
    }
}

/// Puts the file's name into an error.
pub(crate) fn in_file<E: std::fmt::Display>(path: &std::path::Path) -> impl Fn(E) -> Error {
    move |error| std::io::Error::other(format!("{}: {error}", path.display())).into()
}
