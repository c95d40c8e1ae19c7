//! The tables, JSON lines, CSV and plots of `reinas compare`.

use std::io::Write;

use anyhow::{Result, ensure};
use reinas_jobs::Report;
use reinas_jobs::compare::{AnyComparison, MeasuredRun};
use reinas_plots::Chart;
use reinas_statistics::Row;
use reinas_statistics::summary::Summary;

use super::arguments::Compare;
use crate::context::Context;
use crate::output_file::Output;
use crate::progress::Progress;

/// A file with more problems gets one table and one bar for each method, over all of them.
const MOST_SHOWN_APART: usize = 12;
/// The memory that a row takes with its strings, its line of the CSV, and the room that a growing list keeps.
const BYTES_OF_A_ROW: u64 = 1200;

pub(super) struct Results<'a> {
    arguments: &'a Compare,
    comparison: &'a AnyComparison,
    name: &'a str,
    /// The settings that hold for every run.
    shared_settings: String,
    is_pooled: bool,
    /// The table that is being filled, and its instance.
    summary: Summary,
    instance: usize,
    rows: Vec<Row>,
    curves: Vec<(String, Vec<(u64, i64)>)>,
    files: [Option<Output>; 3],
}

impl<'a> Results<'a> {
    pub(super) fn open(
        context: &mut Context,
        arguments: &'a Compare,
        comparison: &'a AnyComparison,
        name: &'a str,
        shared_settings: String,
    ) -> Result<Self> {
        let files = [
            Output::for_csv(context, arguments.csv.as_ref())?,
            Output::for_svg(context, arguments.plot.as_ref())?,
            Output::for_svg(context, arguments.curves.as_ref())?,
        ];
        let runs = comparison.total_runs;
        ensure!(
            files.iter().all(Option::is_none)
                || context
                    .job()
                    .limits
                    .budget()
                    .start()
                    .check_memory(runs.saturating_mul(BYTES_OF_A_ROW))
                    .is_ok(),
            "--csv, --plot and --curves keep every run, and {runs} runs do not fit in --memory-limit"
        );
        let is_of_sizes = arguments.sizes()?.is_some();
        Ok(Self {
            arguments,
            comparison,
            name,
            shared_settings,
            is_pooled: !is_of_sizes && comparison.titles.len() > MOST_SHOWN_APART,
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
        run: MeasuredRun,
        progress: &mut Progress,
    ) -> Result<()> {
        if run.problem != self.instance && !self.is_pooled {
            progress.clear();
            self.print_table(context)?;
            self.instance = run.problem;
        }
        if context.json() {
            run.fields().write_line(&mut context.out)?;
        }
        if self.arguments.curves.is_some() && run.problem + 1 == self.comparison.titles.len() {
            let curve = self.comparison.curve(&run);
            self.curves
                .extend(curve.map(|curve| (run.row.method.clone(), curve)));
        }
        let mut row = run.row;
        self.summary.add(&row.method, &row);
        if self.files.iter().any(Option::is_some) {
            row.settings = format!("{} {}", row.settings, self.shared_settings)
                .trim_start()
                .into();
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
        let instance = &self.comparison.titles[self.instance];
        let title = self.title(&if self.is_pooled {
            self.name.into()
        } else {
            instance.clone()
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
        if let (Some(file), Some(last)) = (curves, self.comparison.titles.last()) {
            let title = format!("Best cost so far on {}", last);
            file.write(context, Chart::curves("", &title, &self.curves).to_svg())?;
        }
        printed
    }

    /// Prints the settings of the methods that were asked for by name, or were given an option.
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
        for entrant in &self.comparison.entrants {
            let declared = &entrant.method.options;
            let mut given = options
                .0
                .iter()
                .map(|(option, _)| option.as_str())
                .chain(vary.iter().map(|(option, _)| option.as_str()));
            let is_of_interest = !method.is_empty()
                || given.any(|option| declared.iter().any(|own| own.name() == option));
            if is_of_interest && !declared.is_empty() {
                writeln!(context.out, "{}: {}", entrant.label, entrant.settings)?;
            }
        }
        Ok(())
    }

    fn chart(&self) -> Chart {
        let title = self.title(self.name);
        let metric = self.arguments.metric;
        if self.is_pooled || self.comparison.titles.len() == 1 {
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
