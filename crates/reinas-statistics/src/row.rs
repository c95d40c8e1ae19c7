//! The record of one run, and its form as a line of CSV.

use reinas_core::{Outcome, Stats};
use serde::{Deserialize, Serialize};

use crate::cost::Cost;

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
    /// The seed from which the instance was made, or that of the runs.
    pub seed: u64,
    /// The run's number: its stream of the seed, or which repeat it is.
    pub run: u64,
    /// How the run ended, as [`Status::name`](reinas_core::Status::name) spells it.
    pub status: String,
    /// The name of the limit that stopped the run, or an empty string.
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
    /// The number of states expanded at each depth, separated by spaces.
    pub levels: String,
    /// See [`Stats::peak_bytes`].
    pub peak_bytes: u64,
    /// The wall-clock time.
    pub seconds: f64,
    /// The method's options with their values, separated by spaces.
    pub settings: String,
}

impl Row {
    /// The same row after `change` has set some of its columns.
    #[must_use]
    pub fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }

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
        Self::write(rows, &csv::WriterBuilder::new())
    }

    /// The line of this row for a CSV file that has its header already.
    #[doc(hidden)]
    pub fn to_csv_line(&self) -> String {
        Self::write(
            std::slice::from_ref(self),
            csv::WriterBuilder::new().has_headers(false),
        )
    }

    fn write(rows: &[Self], builder: &csv::WriterBuilder) -> String {
        let mut writer = builder.from_writer(Vec::new());
        for row in rows {
            writer.serialize(row).expect("a row has plain fields");
        }
        let bytes = writer.into_inner().expect("memory takes every write");
        String::from_utf8_lossy(&bytes).into_owned()
    }

    /// The cost as a number, with the decimals of the weights.
    pub fn real_cost(&self) -> Option<f64> {
        match &self.decimal_cost {
            Some(text) => text.parse().ok(),
            None => self.cost.map(|cost| cost as f64),
        }
    }

    /// The name of the run's problem, or else its size.
    #[doc(hidden)]
    pub fn instance_title(&self) -> String {
        if self.instance.is_empty() {
            format!("N={}", self.n)
        } else {
            self.instance.clone()
        }
    }

    /// Whether the run found a solution, or a proved optimum.
    pub fn is_solved(&self) -> bool {
        self.status == "solved" || self.status == "optimal"
    }

    /// Whether a limit ended the run.
    pub fn is_stopped(&self) -> bool {
        self.status == "stopped"
    }

    /// The columns that tell this run from the other runs of its sweep.
    #[doc(hidden)]
    pub fn key(&self) -> (String, String, usize, usize, u64, u64) {
        (
            self.method.clone(),
            self.instance.clone(),
            self.n,
            self.blocks,
            self.seed,
            self.run,
        )
    }

    /// Returns these measurements with the [`key`](Self::key) of `label`, and with its settings if
    /// it has any.
    #[doc(hidden)]
    pub fn labelled(self, label: &Self) -> Self {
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

/// Declares a [`Row`] as it is stored: its columns in their order, with both forms of the cost in one
/// column between the two lists.
macro_rules! columns {
    ($($before:ident: $type_before:ty),*; $($after:ident: $type_after:ty),*) => {
        #[derive(Default, Serialize, Deserialize)]
        #[serde(default, rename = "Row")]
        struct Columns {
            $($before: $type_before,)*
            cost: Option<Cost>,
            $($after: $type_after,)*
        }

        impl From<Row> for Columns {
            fn from(row: Row) -> Self {
                let cost = row.decimal_cost.map(Cost::Decimal).or(row.cost.map(Cost::Whole));
                Self { cost, $($before: row.$before,)* $($after: row.$after,)* }
            }
        }

        impl From<Columns> for Row {
            fn from(columns: Columns) -> Self {
                let (cost, decimal_cost) = match columns.cost {
                    Some(Cost::Whole(cost)) => (Some(cost), None),
                    Some(Cost::Decimal(text)) => (text.replace('.', "").parse().ok(), Some(text)),
                    None => (None, None),
                };
                Self { cost, decimal_cost, $($before: columns.$before,)* $($after: columns.$after,)* }
            }
        }
    };
}

columns! {
    method: String, instance: String, n: usize, blocks: usize, seed: u64, run: u64, status: String,
    reason: String;
    count: Option<u64>, expanded: u64, generated: u64, pruned: u64, max_open: u64, steps: u64,
    restarts: u64, kicks: u64, evaluations: u64, levels: String, peak_bytes: u64, seconds: f64,
    settings: String
}
