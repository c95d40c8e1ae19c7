//! A comparison whose kind of problem is known only at run time, and the report of each of its runs.

use reinas_methods::{Outcome, Problem, Status};
use reinas_statistics::Row;

use super::comparison::{Comparison, Instance, Measured};
use crate::fields::{Fields, Value};
use crate::job::{Job, Note, Seeding};
use crate::method_summary::MethodSummary;
use crate::report::{Conclusion, Report};

/// One method with one setting of its options.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entrant {
    /// What the comparison calls it.
    pub label: String,
    /// Every option of the method, with its value.
    pub settings: String,
    /// The method.
    pub method: MethodSummary,
}

/// A [`Comparison`] on problems of any kind.
pub struct AnyComparison {
    /// The name of each problem, or else its size.
    pub titles: Vec<String>,
    /// What is compared.
    pub entrants: Vec<Entrant>,
    /// The number of runs in all.
    pub total_runs: u64,
    comparison: Box<dyn ErasedComparison>,
    job: Job,
}

impl AnyComparison {
    pub(super) fn new<P: Problem>(comparison: Comparison<P>, job: Job) -> Self {
        let entrants = comparison.requests().iter().map(|request| Entrant {
            label: request.label(),
            settings: request.settings(),
            method: request.method().into(),
        });
        Self {
            titles: comparison.instances().iter().map(Instance::title).collect(),
            entrants: entrants.collect(),
            total_runs: comparison.total_runs(),
            comparison: Box::new(comparison),
            job,
        }
    }

    /// Makes the runs one after the other, until the job is cancelled. The job's listener is warned
    /// of a method that does not apply to a problem, which then has no report.
    pub fn run(&self) -> impl Iterator<Item = MeasuredRun> {
        let runs = self
            .comparison
            .run()
            .take_while(|_| !self.job.limits.cancel.is_cancelled());
        runs.filter_map(|measured| self.report(measured))
    }

    fn report(&self, measured: Measured) -> Option<MeasuredRun> {
        let (label, title) = (
            &self.entrants[measured.request].label,
            &self.titles[measured.instance],
        );
        let warning = match &measured.outcome {
            Ok(outcome) => self
                .comparison
                .warning(measured.instance, outcome.status)
                .map(|warning| format!("{label} on {title}: {warning}")),
            Err(error) => Some(format!(
                "{label} is left out, since it does not apply to {title}: {error}"
            )),
        };
        if let Some(warning) = warning {
            self.job.tell(Note::Warning(warning));
        }
        Some(MeasuredRun {
            row: self.comparison.row(&measured)?,
            problem: measured.instance,
            outcome: measured.outcome.clone().ok()?,
            is_one_of_several: self.titles.len() > 1,
            measured,
        })
    }

    /// See [`Comparison::curve`].
    pub fn curve(&self, run: &MeasuredRun) -> Option<Vec<(u64, i64)>> {
        self.comparison.curve(&run.measured)
    }
}

/// The report of one run of a comparison.
#[derive(Debug)]
pub struct MeasuredRun {
    /// Its line of a CSV.
    pub row: Row,
    /// The place of its problem in the list.
    pub problem: usize,
    outcome: Outcome<u128>,
    is_one_of_several: bool,
    measured: Measured,
}

impl Report for MeasuredRun {
    fn conclusion(&self) -> Conclusion {
        self.outcome.status.into()
    }

    fn fields(&self) -> Fields<'_> {
        let row = &self.row;
        let instance =
            Some(row.instance.as_str()).filter(|name| self.is_one_of_several && !name.is_empty());
        let cost = row
            .decimal_cost
            .clone()
            .map(Value::Decimal)
            .or(row.cost.map(Value::from));
        Fields::of(&self.outcome)
            .with("method", row.method.as_str())
            .with_some("n", self.is_one_of_several.then_some(row.n))
            .with_some("instance", instance)
            .with_count(self.outcome.value)
            .with_some("cost", cost)
            .with_seeding(self.measured.run.map(|run| Seeding {
                seed: row.seed,
                run,
            }))
            .with_effort(&self.outcome)
    }
}

/// The functions of [`Comparison`], in a form that a trait object can have.
trait ErasedComparison: Send + Sync {
    fn run(&self) -> Box<dyn Iterator<Item = Measured> + '_>;
    fn row(&self, measured: &Measured) -> Option<Row>;
    fn curve(&self, measured: &Measured) -> Option<Vec<(u64, i64)>>;
    fn warning(&self, instance: usize, status: Status) -> Option<&'static str>;
}

impl<P: Problem> ErasedComparison for Comparison<P> {
    fn run(&self) -> Box<dyn Iterator<Item = Measured> + '_> {
        Box::new(Comparison::run(self))
    }

    fn row(&self, measured: &Measured) -> Option<Row> {
        Comparison::row(self, measured)
    }

    fn curve(&self, measured: &Measured) -> Option<Vec<(u64, i64)>> {
        Comparison::curve(self, measured)
    }

    fn warning(&self, instance: usize, status: Status) -> Option<&'static str> {
        self.instances()[instance].problem().warning(status)
    }
}
