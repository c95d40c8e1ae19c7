//! `reinas compare`: reading what to compare. [`results`] shows what comes of it.

mod arguments;
mod results;

use std::ops::RangeInclusive;

use anyhow::{Result, ensure};
use reinas_jobs::compare::{DEFAULT_TIME_LIMIT, Design};
use reinas_jobs::{AnyProblem, Conclusion, Kinds};
use reinas_methods::Family;

use crate::arguments::title_of;
use crate::context::Context;
pub(crate) use arguments::Compare;
use results::Results;

impl Compare {
    pub(crate) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let (name, problems) = match self.sizes()? {
            Some(sizes) => (
                format!("N={}", self.problem.display()),
                self.boards(context, sizes)?,
            ),
            None => (title_of(&self.problem), self.read_problems(context)?),
        };
        let mut job = context.stoppable_job();
        job.options.clone_from(&self.options.0);
        let limit = *job.limits.time.get_or_insert(DEFAULT_TIME_LIMIT);
        let comparison = AnyProblem::compare(&problems, &job, &self.design())?;
        drop(problems);
        let has_local_search = comparison
            .entrants
            .iter()
            .any(|entrant| entrant.method.family == Family::Local);
        ensure!(
            self.curves.is_none() || has_local_search,
            "--curves draws local searches, and none of these methods is one"
        );

        let shared_settings = format!(
            "time-limit={} threads={}",
            limit.as_secs_f64(),
            job.limits.engine().threads()
        );
        let mut results = Results::open(context, &self, &comparison, &name, shared_settings)?;
        let mut progress = context.progress("runs");
        for (done, run) in (1..).zip(comparison.run()) {
            results.add(context, run, &mut progress)?;
            progress.show(done, Some(comparison.total_runs), "");
        }
        progress.clear();
        results.finish(context)?;
        Ok(if context.is_interrupted() {
            Conclusion::Interrupted
        } else {
            Conclusion::Answered
        })
    }

    /// A board of each size. It has no name, since its size names it.
    fn boards(
        &self,
        context: &Context,
        sizes: RangeInclusive<usize>,
    ) -> Result<Vec<(String, AnyProblem)>> {
        let conditions = self.board.read_as(context, &self.input)?;
        let boards = sizes.map(|size| {
            Ok((
                String::new(),
                AnyProblem::new(conditions.to_board(Some(size))?),
            ))
        });
        let boards = boards.collect::<Result<_>>()?;
        if self.reading.any() {
            context.note("--stars, --decimal, --box and --alphabet have no effect on a size");
        }
        Ok(boards)
    }

    /// The problems of the file, each named by its line, or by its number where lines are shared.
    fn read_problems(&self, context: &Context) -> Result<Vec<(String, AnyProblem)>> {
        let source = self.input.open(context, &self.problem)?;
        let (kind, options) = (self.kind.clone(), self.reading.options());
        let problems = context.read(source, move |source| {
            Kinds::built_in().read(source, kind.as_deref(), &options)
        })?;
        let conditions = self.board.read(context)?;
        let file = title_of(&self.problem);
        let shares_lines = problems.windows(2).any(|pair| pair[0].0 == pair[1].0);
        let named = (1..).zip(&problems).map(|(number, (line, problem))| {
            let name = match problems.len() {
                1 => file.clone(),
                _ if shares_lines => format!("{file}#{number}"),
                _ => format!("{file}:{line}"),
            };
            Ok((name, problem.with_conditions(&conditions)?))
        });
        named.collect()
    }

    fn design(&self) -> Design {
        let mut design = Design::default();
        design.methods.clone_from(&self.method);
        for (option, values) in &self.vary {
            design.varied.push((
                option.clone(),
                values.split(',').map(String::from).collect(),
            ));
        }
        design.runs = self.runs;
        design.lists_all = self.all;
        design
    }
}
