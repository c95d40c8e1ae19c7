//! What can be said of a whole puzzle once it has been rated.

use std::fmt;

use reinas_core::StopReason;
use reinas_techniques::{Rated, Refusal, Technique};

/// A rating or its refusal, in the words that every client uses.
///
/// ```
/// use reinas_methods::sudoku::{self, Finding};
///
/// let finding = Finding::from(sudoku::rate(&"1... .... .... ....".parse()?));
/// assert_eq!(finding.status, "ambiguous");
/// assert_eq!(finding.to_string(), "ambiguous: the puzzle has several solutions");
/// # Ok::<(), reinas_methods::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// How the rating ended: `rated`, `at-least`, `ambiguous`, `infeasible` or `stopped`.
    pub status: &'static str,
    /// The rating, which may be only a lower bound.
    pub rated: Option<Rated>,
    /// The hardest technique, where the rating is exact.
    pub technique: Option<Technique>,
    /// The limit that ended the rating, if one did.
    pub stopped: Option<StopReason>,
    /// Why there is no exact rating.
    pub message: Option<String>,
    /// What `status` is the name of.
    typed_status: FindingStatus,
}

/// How the rating of a puzzle ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum FindingStatus {
    Rated,
    /// The puzzle needs harder techniques than reinas has, so its rating is a lower bound.
    AtLeast,
    Ambiguous,
    Infeasible,
    Stopped,
}

impl FindingStatus {
    fn name(self) -> &'static str {
        match self {
            Self::Rated => "rated",
            Self::AtLeast => "at-least",
            Self::Ambiguous => "ambiguous",
            Self::Infeasible => "infeasible",
            Self::Stopped => "stopped",
        }
    }
}

impl Finding {
    /// Names two givens that clash, if there are any, as the reason why there is no solution.
    #[must_use]
    pub fn with_clash(mut self, clash: impl FnOnce() -> Option<String>) -> Self {
        if self.typed_status == FindingStatus::Infeasible {
            self.message = clash().or(self.message);
        }
        self
    }
}

impl From<Result<Rated, Refusal>> for Finding {
    fn from(rated: Result<Rated, Refusal>) -> Self {
        let stopped = match rated {
            Ok(rated) => rated.stopped,
            Err(Refusal::Stopped(reason)) => Some(reason),
            Err(_) => None,
        };
        let (status, message) = match (rated, stopped.map(StopReason::in_words)) {
            (Ok(rated), Some(reason)) => (
                FindingStatus::Stopped,
                Some(format!("{reason}; at least {}", rated.rating)),
            ),
            (Err(_), Some(reason)) => (FindingStatus::Stopped, Some(reason.into())),
            (Ok(rated), None) if rated.is_exact => (FindingStatus::Rated, None),
            (Ok(_), None) => (FindingStatus::AtLeast, Some("beyond our techniques".into())),
            (Err(refusal @ Refusal::SeveralSolutions), None) => {
                (FindingStatus::Ambiguous, Some(refusal.to_string()))
            }
            (Err(refusal), None) => (FindingStatus::Infeasible, Some(refusal.to_string())),
        };
        let exact = rated.ok().filter(|rated| rated.is_exact);
        Self {
            status: status.name(),
            typed_status: status,
            rated: rated.ok(),
            technique: exact.and_then(|rated| rated.technique),
            stopped,
            message,
        }
    }
}

/// One line for people, as in `4.2 XY-Wing`.
impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.rated.filter(|_| self.stopped.is_none()), &self.message) {
            (Some(rated), Some(message)) => write!(f, "at least {}: {message}", rated.rating),
            (Some(rated), None) => {
                let technique = self.technique.map_or("(the grid is full)", Technique::name);
                write!(f, "{} {technique}", rated.rating)
            }
            (None, message) => write!(
                f,
                "{}: {}",
                self.status,
                message.as_deref().unwrap_or_default()
            ),
        }
    }
}
