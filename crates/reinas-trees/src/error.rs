//! The error of every reader, which names the file, the line and the column.

use std::fmt;

use reinas_output::{escape_message, escape_terminal};

pub type Result<T, E = ParseError> = std::result::Result<T, E>;

/// Why an input cannot be read, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseError {
    /// The name of the input.
    pub file: String,
    /// The line, from 1, unless the whole input is at fault.
    pub line: Option<usize>,
    /// The column of the table or the character of the line, from 1.
    pub column: Option<usize>,
    /// What is wrong.
    pub cause: String,
    /// The limit that ended the reading, in which case nothing need be wrong with the input.
    pub stopped: Option<reinas_core::StopReason>,
    /// Whether the cause already says what other kind of problem the input holds.
    #[doc(hidden)]
    pub names_other_kind: bool,
}

impl ParseError {
    /// An error about the whole of `file`, for the reader of a new kind of puzzle.
    pub fn new(file: &str, cause: impl ToString) -> Self {
        Self {
            file: escape_terminal(file).into(),
            line: None,
            column: None,
            cause: escape_message(&cause.to_string()),
            stopped: None,
            names_other_kind: false,
        }
    }

    /// An error on `line` that has no file name yet. The source that is being read adds that.
    #[doc(hidden)]
    pub fn at(line: usize, cause: impl ToString) -> Self {
        Self::new("", cause).on_line(line)
    }

    /// The error that ends a reading on `line`, because a limit was reached for this `reason`.
    #[doc(hidden)]
    pub fn stopped_at(line: usize, reason: reinas_core::StopReason) -> Self {
        Self {
            stopped: Some(reason),
            ..Self::at(line, "a limit was reached while the file was being read")
        }
    }

    /// The same error about one line, counted from 1.
    #[must_use]
    pub fn on_line(self, line: usize) -> Self {
        Self {
            line: Some(line),
            ..self
        }
    }

    /// Places the error in the column with this `index`, which counts from 0.
    #[doc(hidden)]
    pub fn in_column(self, index: usize) -> Self {
        Self {
            column: Some(index + 1),
            ..self
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.line, self.column) {
            (Some(line), Some(column)) => {
                write!(
                    f,
                    "{}: line {line}, column {column}: {}",
                    self.file, self.cause
                )
            }
            (Some(line), None) => write!(f, "{}: line {line}: {}", self.file, self.cause),
            (None, _) => write!(f, "{}: {}", self.file, self.cause),
        }
    }
}

impl std::error::Error for ParseError {}

/// Quotes a piece of the input, made short and safe for a terminal.
pub fn quoted(text: &str) -> String {
    const MOST_SHOWN: usize = 24;
    let shown = String::from_iter(text.chars().take(MOST_SHOWN)).replace('\t', " ");
    let more = if shown.len() < text.len() { "..." } else { "" };
    format!("`{}{more}`", escape_terminal(&shown))
}
