//! What the page can ask. Most of it comes from a link, so all of it is checked.

use std::collections::BTreeMap;
use std::time::Duration;

use reinas_methods::Budget;
use serde::Deserialize;

use crate::Result;
use crate::problem::Stated;

/// Half of what phones allow a page.
const MEMORY_LIMIT: u64 = 256 << 20;

#[derive(Deserialize)]
pub(crate) struct Question {
    #[serde(flatten)]
    pub(crate) ask: Ask,
    #[serde(default)]
    pub(crate) problem: Stated,
    /// The time limit of each search, as it was typed.
    seconds: Option<String>,
}

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "lowercase")]
pub(crate) enum Ask {
    /// The methods with their options, and the formats.
    Tables,
    /// The text of a random problem of the kind and size.
    Example { seed: u64 },
    /// What the fast solvers say of the problem.
    Answer,
    /// A Sudoku's steps as people take them.
    Explain { hint: bool },
    /// One run of a method, with its trace.
    Watch(Run),
}

#[derive(Deserialize)]
pub(crate) struct Run {
    pub(crate) method: String,
    #[serde(default)]
    pub(crate) options: BTreeMap<String, String>,
    /// As text, since JavaScript rounds numbers past 2^53.
    pub(crate) seed: String,
    /// Whether a method that can list every solution does so.
    #[serde(default)]
    pub(crate) all: bool,
}

impl Question {
    pub(crate) fn time_limit(&self) -> Result<Option<Duration>> {
        let Some(text) = &self.seconds else {
            return Ok(None);
        };
        let seconds = text.trim().parse().unwrap_or(f64::NAN);
        match Duration::try_from_secs_f64(seconds) {
            Ok(limit) => Ok(Some(limit)),
            Err(_) => Err(format!("the time limit is a number of seconds, not {text:?}").into()),
        }
    }

    pub(crate) fn budget(&self) -> Result<Budget> {
        let budget = Budget::unlimited().with_memory(MEMORY_LIMIT);
        Ok(match self.time_limit()? {
            Some(limit) => budget.with_time(limit),
            None => budget,
        })
    }
}
