//! What the page can ask. Most of it comes from a link, so all of it is checked.

use std::collections::BTreeMap;
use std::time::Duration;

use reinas_jobs::Job;
use serde::Deserialize;

use crate::problem::ProblemForm;
use crate::reply::Result;

/// A search may take half of the memory that phones allow a page.
const MEMORY_LIMIT_MIB: u64 = 256;

#[derive(Deserialize)]
pub(crate) struct Question {
    #[serde(flatten)]
    pub(crate) ask: Ask,
    #[serde(default)]
    pub(crate) problem: ProblemForm,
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
    /// A puzzle's steps as people take them.
    Explain { hint: bool },
    /// One run of a method, with its trace.
    Watch(Run),
}

#[derive(Deserialize)]
pub(crate) struct Run {
    pub(crate) method: String,
    #[serde(default)]
    pub(crate) options: BTreeMap<String, String>,
    /// The seed is text, since JavaScript rounds numbers past 2^53.
    pub(crate) seed: String,
    /// Whether a method that can list every solution does so.
    #[serde(default)]
    pub(crate) all: bool,
}

impl Question {
    fn time_limit(&self) -> Result<Option<Duration>> {
        let Some(text) = &self.seconds else {
            return Ok(None);
        };
        let seconds = text.trim().parse().unwrap_or(f64::NAN);
        match Duration::try_from_secs_f64(seconds) {
            Ok(limit) => Ok(Some(limit)),
            Err(_) => Err(format!("the time limit is a number of seconds, not {text:?}").into()),
        }
    }

    /// A job for the fast solvers, with the limits of the page.
    pub(crate) fn job(&self) -> Result<Job> {
        let mut job = Job::default();
        job.limits.time = self.time_limit()?;
        job.limits.memory_mib = Some(MEMORY_LIMIT_MIB);
        Ok(job)
    }
}
