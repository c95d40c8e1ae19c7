use reinas_core::{Outcome, Stats};
use serde::{Deserialize, Serialize};

use crate::columns::Columns;

/// One run: a line of a sweep's CSV. All sweeps have the same columns.
///
/// Only the columns with `seconds` or `bytes` in their names vary between machines.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "Columns", into = "Columns")]
#[non_exhaustive]
pub struct Row {
    /// The method, or its variant.
    pub method: String,
    /// The puzzle's name, in a sweep of puzzles.
    pub instance: String,
    /// The side of the board or grid.
    pub n: usize,
    /// The number of blocked squares.
    pub blocks: usize,
    /// The seed of the instance, or of the runs.
    pub seed: u64,
    /// The run's number: its stream of the seed, or which repeat it is.
    pub run: u64,
    /// How it ended.
    pub status: String,
    /// The limit that stopped it.
    pub reason: String,
    /// The weight, the attacking pairs or the fitness. A weight is in the integers of its table.
    pub cost: Option<i64>,
    /// The number that `cost` stands for, where the weights have decimals. It takes the place of
    /// `cost` in a CSV file.
    pub decimal_cost: Option<String>,
    /// The number of solutions.
    pub count: Option<u64>,
    /// See [`Stats::expanded`].
    pub expanded: u64,
    /// See [`Stats::generated`].
    pub generated: u64,
    /// See [`Stats::pruned`].
    pub pruned: u64,
    /// See [`Stats::max_open`].
    pub max_open: u64,
    /// See [`Stats::steps`].
    pub steps: u64,
    /// See [`Stats::restarts`].
    pub restarts: u64,
    /// See [`Stats::kicks`].
    pub kicks: u64,
    /// See [`Stats::evaluations`].
    pub evaluations: u64,
    /// The states expanded at each depth, apart by spaces.
    pub levels: String,
    /// See [`Stats::peak_bytes`].
    pub peak_bytes: u64,
    /// The wall-clock time.
    pub seconds: f64,
    /// The method's options with their values, apart by spaces.
    pub settings: String,
}

impl Row {
    /// The measurements of `outcome`, with no label yet.
    pub fn of<T>(outcome: &Outcome<T>) -> Self {
        let Stats {
            expanded,
            generated,
            pruned,
            max_open,
            peak_bytes,
            steps,
            restarts,
            kicks,
            evaluations,
            ..
        } = outcome.stats;
        let status = outcome.status.name().into();
        let reason = outcome
            .status
            .stop_reason()
            .map_or("", |reason| reason.name())
            .into();
        let cost = outcome.cost;
        let seconds = outcome.elapsed.as_nanos() as f64 / 1e9;
        Self {
            status,
            reason,
            cost,
            expanded,
            generated,
            pruned,
            max_open,
            steps,
            restarts,
            kicks,
            evaluations,
            peak_bytes,
            seconds,
            ..Self::default()
        }
    }

    /// The measurements of a count.
    pub fn of_count(outcome: &Outcome<u128>) -> Self {
        Self {
            count: outcome.value.and_then(|count| count.try_into().ok()),
            ..Self::of(outcome)
        }
    }

    /// The text of a CSV file, with its header.
    pub fn to_csv(rows: &[Self]) -> String {
        String::from_utf8_lossy(&crate::store::to_csv(rows, true)).into_owned()
    }

    /// Its cost as a number, with the decimals of the weights.
    pub fn real_cost(&self) -> Option<f64> {
        match &self.decimal_cost {
            Some(text) => text.parse().ok(),
            None => self.cost.map(|cost| cost as f64),
        }
    }

    /// Its problem's name, or else its size.
    pub(crate) fn instance_title(&self) -> String {
        if self.instance.is_empty() {
            format!("N={}", self.n)
        } else {
            self.instance.clone()
        }
    }

    /// Whether it found a solution, or a proved optimum.
    pub fn is_solved(&self) -> bool {
        self.status == "solved" || self.status == "optimal"
    }

    /// Whether a limit ended it.
    pub fn is_stopped(&self) -> bool {
        self.status == "stopped"
    }

    /// What tells it from the other runs of its sweep.
    pub(crate) fn key(&self) -> (String, String, usize, usize, u64, u64) {
        (
            self.method.clone(),
            self.instance.clone(),
            self.n,
            self.blocks,
            self.seed,
            self.run,
        )
    }

    /// These measurements under the labels of `label`.
    pub(crate) fn labelled(self, label: &Self) -> Self {
        let (method, instance, n, blocks, seed, run) = label.key();
        Self {
            method,
            instance,
            n,
            blocks,
            seed,
            run,
            settings: if label.settings.is_empty() {
                self.settings
            } else {
                label.settings.clone()
            },
            ..self
        }
    }
}
