//! How hard a step or a puzzle is for people.

use std::fmt;
use std::str::FromStr;

use reinas_core::Error;

/// How hard a technique is. A puzzle has the level of the hardest technique that it needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "lowercase")
)]
pub enum Level {
    /// Each step looks at the open squares of one row, column or region.
    #[default]
    Easy,
    /// Some step counts a few neighbouring lines, or sees all that one star would rule out.
    Medium,
    /// Some step counts over many or scattered lines, or combines two ideas.
    Hard,
    /// Some step supposes a star and follows it to a dead end.
    Expert,
}

impl Level {
    /// Every level, easiest first.
    pub const ALL: [Self; 4] = [Self::Easy, Self::Medium, Self::Hard, Self::Expert];

    /// The name in lower case, as it is printed and parsed.
    pub const fn name(self) -> &'static str {
        ["easy", "medium", "hard", "expert"][self as usize]
    }

    /// One sentence on what a puzzle of this level asks of a player.
    pub const fn description(self) -> &'static str {
        match self {
            Self::Easy => "Each step looks at the open squares of one row, column or region.",
            Self::Medium => {
                "Some step counts a few neighbouring lines, or sees all that one star would rule out."
            }
            Self::Hard => "Some step counts over many or scattered lines, or combines two ideas.",
            Self::Expert => "Some step supposes a star and follows it to a dead end.",
        }
    }
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Level {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let is_named = |level: &Self| level.name().eq_ignore_ascii_case(text.trim());
        Self::ALL.into_iter().find(is_named).ok_or_else(|| {
            Error::Invalid(format!(
                "expected easy, medium, hard or expert, found {text:?}"
            ))
        })
    }
}
