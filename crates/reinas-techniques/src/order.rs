//! The orders in which a solve may try the techniques.

use std::fmt;
use std::str::FromStr;

use reinas_core::Error;

use crate::techniques::{STAGES, Stage};

/// The order in which a solve tries the techniques.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum StepOrder {
    /// The order of Sudoku Explainer 1.2.1, by which puzzles are rated.
    #[default]
    Rating,
    /// The same order, with the patterns that players know by name tried before any general chain.
    Players,
}

impl StepOrder {
    /// Every order.
    pub const ALL: &'static [Self] = &[Self::Rating, Self::Players];

    /// The order's name in options.
    pub fn name(self) -> &'static str {
        match self {
            Self::Rating => "rating",
            Self::Players => "players",
        }
    }

    pub(crate) fn stages(self) -> impl Iterator<Item = &'static Stage> {
        STAGES
            .iter()
            .filter(move |stage| self == Self::Players || stage.techniques[0].counts_for_rating())
    }
}

impl fmt::Display for StepOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for StepOrder {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let is_meant = |order: &Self| order.name().eq_ignore_ascii_case(text.trim());
        Self::ALL.iter().copied().find(is_meant).ok_or_else(|| {
            Error::Invalid(format!(
                "expected the order rating or players, found {text:?}"
            ))
        })
    }
}
