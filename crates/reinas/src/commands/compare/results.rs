//! The tables, JSON lines, CSV and plots of `reinas compare`.

use std::io::Write;

use anyhow::{Result, ensure};
use reinas_experiments::summary::Summary;
use reinas_experiments::{Chart, Comparison, Measured, Row};
use reinas_methods::Problem;

use super::Compare;
use crate::context::Context;
use crate::json::{Object, Seeding};
use crate::pictures::Output;
use crate::progress::Progress;

/// A file with more problems gets one table and one bar for each method, over all of them.
const MOST_SHOWN_APART: usize = 12;
/// A row with its strings, its line of the CSV, and the room that a growing list keeps.
const BYTES_OF_A_ROW: u64 = 1200;

pub(super) struct Results<'a, P: Problem> {
    arguments: &'a Compare,
    comparison: &'a Comparison<P>,
    name: &'a str,
    /// What holds for every run.
    shared_settings: String,
    is_pooled: bool,
    /// The table that is being filled, and its instance.
    summary: Summary,
    instance: usize,
    rows: Vec<Row>,
    curves: Vec<(String, Vec<(u64, i64)>)>,
    files: [Option<Output>; 3],
}

impl<'a, P: Problem> Results<'a, P> {
    pub(super) fn open(
        context: &mut Context,
        arguments: &'a Compare,
        comparison: &'a Comparison<P>,
        name: &'a str,
        shared_settings: String,
    ) -> Result<Self> {
        let files = [
            Output::for_csv(context, arguments.csv.as_ref())?,
            Output::for_svg(context, arguments.plot.as_ref())?,
            Output::for_svg(context, arguments.curves.as_ref())?,
        ];
        let runs = comparison.total_runs();
        ensure!(
            files.iter().all(Option::is_none)
                || context
                    .limits()
                    .start()
                    .check_memory(runs.saturating_mul(BYTES_OF_A_ROW))
                    .is_ok(),
            "--csv, --plot and --curves keep every run, and {runs} runs do not fit in --memory-limit"
        );
        let is_of_sizes = comparison.instances()[0].title().starts_with("N=");
        Ok(Self {
            arguments,
            comparison,
            name,
            shared_settings,
            is_pooled: !is_of_sizes && comparison.instances().len() > MOST_SHOWN_APART,
            summary: Summary::default(),
            instance: 0,
            rows: Vec::new(),
            curves: Vec::new(),
            files,
        })
    }

    pub(super) fn add(
        &mut self,
        context: &mut Context,
        measured: &Measured,
        progress: &mut Progress,
    ) -> Result<()> {
        let request = &self.comparison.requests()[measured.request];
        let instances = self.comparison.instances();
        let instance = &instances[measured.instance];
        if measured.instance != self.instance && !self.is_pooled {
            progress.clear();
            self.print_table(context)?;
            self.instance = measured.instance;
        }
        let (Ok(outcome), Some(mut row)) = (&measured.outcome, self.comparison.row(measured))
        else {
            progress.clear();
            if let Err(error) = &measured.outcome {
                context.note(format_args!(
                    "{} does not apply to {}: {error}",
                    request.label(),
                    instance.title()
                ));
            }
            return Ok(());
        };
        if let Some(warning) = instance.problem().warning(outcome.status) {
            progress.clear();
            context.note(format_args!(
                "{} on {}: {warning}",
                row.method,
                instance.title()
            ));
        }
        row.settings = format!("{} {}", row.settings, self.shared_settings)
            .trim_start()
            .into();
        if context.json() {
            let is_one_of_several = instances.len() > 1;
            Object::of(&mut context.out, outcome)
                .field("method", &row.method)
                .optional("n", is_one_of_several.then_some(row.n))
                .optional(
                    "instance",
                    Some(&row.instance).filter(|name| is_one_of_several && !name.is_empty()),
                )
                .count(outcome.value)
                .number(
                    "cost",
                    row.decimal_cost
                        .clone()
                        .or(row.cost.map(|cost| cost.to_string())),
                )
                .seeded(measured.run.map(|run| Seeding {
                    seed: row.seed,
                    run,
                }))
                .end_with(outcome)?;
        }
        self.summary.add(&row.method, &row);
        if self.arguments.curves.is_some() && measured.instance + 1 == instances.len() {
            self.curves.extend(
                self.comparison
                    .curve(measured)
                    .map(|curve| (row.method.clone(), curve)),
            );
        }
        if self.files.iter().any(Option::is_some) {
            self.rows.push(row);
        }
        Ok(())
    }

    fn title(&self, on: &str) -> String {
        let who = if self.arguments.method.is_empty() {
            "Every method"
        } else {
            "Methods"
        };
        let what = if self.arguments.all {
            ", for all solutions"
        } else {
            ""
        };
        format!("{who} on {on}{what}")
    }

    fn print_table(&mut self, context: &mut Context) -> Result<()> {
        let summary = std::mem::take(&mut self.summary);
        if context.json() || summary.is_empty() {
            return Ok(());
        }
        let instance = &self.comparison.instances()[self.instance];
        let title = self.title(&if self.is_pooled {
            self.name.into()
        } else {
            instance.title()
        });
        let table = summary.of_methods(&title, |cost| cost.to_string());
        let gap = if self.instance > 0 { "\n" } else { "" };
        write!(context.out, "{gap}{table}")?;
        Ok(context.out.flush()?)
    }

    pub(super) fn finish(mut self, context: &mut Context) -> Result<()> {
        // A closed pipe must not cost the files.
        let printed = self
            .print_table(context)
            .and_then(|()| self.print_settings(context));
        let [csv, plot, curves] = std::mem::take(&mut self.files);
        if let Some(file) = csv {
            file.write(context, Row::to_csv(&self.rows))?;
        }
        if let Some(file) = plot {
            file.write(context, self.chart().to_svg())?;
        }
        if let (Some(file), Some(last)) = (curves, self.comparison.instances().last()) {
            let title = format!("Best cost so far on {}", last.title());
            file.write(context, Chart::curves("", &title, &self.curves).to_svg())?;
        }
        printed
    }

    /// Those of the methods that were asked for by name or given an option.
    fn print_settings(&self, context: &mut Context) -> Result<()> {
        if context.json() {
            return Ok(());
        }
        let Compare {
            method,
            vary,
            options,
            ..
        } = self.arguments;
        for request in self.comparison.requests() {
            let mut given = options
                .0
                .iter()
                .map(|(option, _)| *option)
                .chain(vary.iter().map(|(option, _)| option.as_str()));
            let is_of_interest =
                !method.is_empty() || given.any(|option| request.method().takes(option));
            if is_of_interest && !request.method().options().is_empty() {
                writeln!(context.out, "{}: {}", request.label(), request.settings())?;
            }
        }
        Ok(())
    }

    fn chart(&self) -> Chart {
        let title = self.title(self.name);
        let metric = self.arguments.metric;
        if self.is_pooled || self.comparison.instances().len() == 1 {
            Chart::by_method("", &title, &self.rows, metric)
        } else if self.rows.iter().all(|row| row.instance.is_empty()) {
            Chart::lines("", &title, &self.rows, metric)
        } else {
            // The file's name is in the title, and would crowd out the line.
            Chart::bars("", &title, &self.rows, metric, |row| {
                row.instance
                    .replacen(self.name, "", 1)
                    .replacen(':', "line ", 1)
            })
        }
    }
}
