//! Telling the page how far a search has come.

use std::time::Duration;

use reinas_methods::{Budget, Meter, Observer, Progress, Weights};
use serde_json::json;

use crate::reply::Interim;

/// Progress is told often enough for the page to look alive.
const BETWEEN_REPORTS: Duration = Duration::from_millis(100);

pub(crate) struct Reporter<'a> {
    interim: Interim<'a>,
    weights: Option<&'a Weights>,
    since_report: Meter,
}

impl<'a> Reporter<'a> {
    pub(crate) fn new(interim: Interim<'a>, weights: Option<&'a Weights>) -> Self {
        Self {
            interim,
            weights,
            since_report: Budget::unlimited().start(),
        }
    }
}

impl Observer for Reporter<'_> {
    fn progress(&mut self, progress: &Progress) {
        if self.since_report.elapsed() < BETWEEN_REPORTS {
            return;
        }
        self.since_report = Budget::unlimited().start();
        let best = progress.best.map(|cost| written(self.weights, cost));
        let report =
            json!({"progress": {"done": progress.done, "total": progress.total, "best": best}});
        (self.interim)(&report.to_string());
    }
}

/// A cost, with the decimal point of the weights if there are any.
fn written(weights: Option<&Weights>, cost: i64) -> String {
    weights.map_or_else(|| cost.to_string(), |weights| weights.format(cost))
}
