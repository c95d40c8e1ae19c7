//! What the fast solvers say of a problem. Each answer is told as soon as a part of it is known.
//!
//! A reply has the words that the page shows, and in `reports` the reports that they come from.

use std::time::Duration;

use reinas_jobs::puzzles::{AnyPuzzle, Extent};
use reinas_jobs::{AnyProblem, Job, Kind, Report};
use reinas_methods::{Board, Outcome, Placement, Problem as _, Square, StopReason, WeightedBoard};
use serde_json::{Value, json};

use crate::command::command;
use crate::question::Question;
use crate::reply::{Interim, Result};
use crate::reporter::Reporter;

/// Listing this many solutions takes about a second.
const MOST_TALLIED: u128 = 20_000;
/// A few solutions may still hide in a huge tree, and the tally is only an ornament.
const TALLY_TIME: Duration = Duration::from_secs(2);

pub(crate) fn answer(question: &Question, interim: Interim<'_>) -> Result<Value> {
    let read = question.problem.read()?;
    let problem = &read.problem;
    let mut reply = Reply {
        fields: json!({"problems": read.count, "notes": read.notes, "reports": {}}),
        interim,
        job: question.job()?,
        was_timed_out: false,
    };
    // Boards and weights each have a panel of their own on the page. All puzzles share one.
    let verb = if let Some(board) = problem.downcast() {
        reply.complete(board).map(|()| "count".into())
    } else if let Some(weighted) = problem.downcast() {
        reply.optimize(weighted).map(|()| "optimize".into())
    } else if let Some(puzzle) = problem.as_puzzle() {
        reply
            .rate(problem, puzzle)
            .map(|()| format!("{} rate", problem.kind()))
    } else {
        Err("the page has no panel for this kind".into())
    }?;
    let time_limit = reply.job.limits.time.filter(|_| reply.was_timed_out);
    reply.fields["command"] = command(&verb, problem, "", time_limit).into();
    Ok(reply.fields)
}

pub(crate) fn explain(question: &Question, extent: Extent) -> Result<Value> {
    let problem = question.problem.read()?.problem;
    let puzzle = problem
        .as_puzzle()
        .ok_or("this kind of problem has no hints")?;
    let explained = puzzle.explanation(&question.job()?, extent)?;
    let explained = explained.map_err(|refusal| refusal.summary)?.finished();
    let flags = match extent {
        Extent::Hint => " --next",
        Extent::Whole => " --trace steps.html",
    };
    Ok(json!({
        "report": explained.fields().to_json(),
        "lesson": explained.lesson.to_json(),
        "command": command(&format!("{} explain", problem.kind()), &problem, flags, None),
    }))
}

/// An answer that grows.
struct Reply<'a> {
    fields: Value,
    interim: Interim<'a>,
    job: Job,
    was_timed_out: bool,
}

impl Reply<'_> {
    fn tell(&mut self) {
        (self.interim)(&self.fields.to_string());
    }

    /// Adds the report of the job `name`, and makes its status that of the reply.
    fn add<T>(&mut self, name: &str, report: &dyn Report, outcome: &Outcome<T>) {
        let reason = outcome.status.stop_reason();
        self.was_timed_out |= reason == Some(StopReason::Time);
        self.fields["reports"][name] = report.fields().to_json();
        self.fields["status"] = outcome.status.name().into();
        self.fields["stopped"] = reason.map(StopReason::in_words).into();
    }

    /// Says whether the board can be completed, then in how many ways, then how many use each square.
    fn complete(&mut self, board: &Board) -> Result<()> {
        let found = self.job.solve(board, ())?;
        self.add("solve", &found, &found.outcome);
        self.fields["rows"] = json!(found.outcome.answer().map(Placement::rows));
        self.fields["clash"] = Kind::clash(board).into();
        if found.outcome.answer().is_none() {
            return Ok(());
        }
        self.tell();

        let counted = self.job.count(board, Reporter::new(self.interim, None))?;
        self.add("count", &counted, &counted.outcome);
        self.fields["count"] = counted.outcome.value.map(|count| count.to_string()).into();
        if counted
            .outcome
            .answer()
            .is_some_and(|&count| count <= MOST_TALLIED)
        {
            self.tell();
            self.fields["ways"] = tally(self.job.clone(), board)?.into();
        }
        Ok(())
    }

    fn optimize(&mut self, problem: &WeightedBoard) -> Result<()> {
        let weights = &problem.weights;
        let size = weights.size();
        let written = |cell| {
            weights
                .get(Square::new(cell / size, cell % size))
                .map(|weight| weights.format(weight))
        };
        self.fields["size"] = size.into();
        self.fields["weights"] = (0..size * size).map(written).collect();
        self.tell();

        let best = self
            .job
            .solve(problem, Reporter::new(self.interim, Some(weights)))?;
        let outcome = &best.outcome;
        self.add("solve", &best, outcome);
        self.fields["rows"] = json!(outcome.value.as_ref().map(Placement::rows));
        self.fields["cost"] = problem.format_cost(outcome).into();
        self.fields["bound"] = problem.format_bound(outcome).into();
        self.fields["warning"] = problem.warning(outcome.status).into();
        Ok(())
    }

    /// Draws the puzzle, then solves it, and then says how hard it is.
    fn rate(&mut self, problem: &AnyProblem, puzzle: &dyn AnyPuzzle) -> Result<()> {
        self.fields["scene"] = json!(problem.scene(None)?);
        self.tell();
        let solved = problem.solve(&self.job, &mut ())?;
        let outcome = solved.outcome();
        self.add("solve", &*solved, &outcome);
        self.fields["solved"] = json!(
            outcome
                .status
                .is_answer()
                .then(|| solved.scene())
                .transpose()?
        );
        let rated = puzzle.rating(&self.job);
        self.was_timed_out |= rated.stopped.is_some();
        self.fields["reports"]["rate"] = rated.fields().to_json();
        self.fields["status"] = rated.status.into();
        self.fields["rating"] = rated.summary.into();
        Ok(())
    }
}

/// The number of solutions through each square, row by row, or none if that takes too long.
fn tally(mut job: Job, board: &Board) -> Result<Option<Vec<u32>>> {
    job.limits.time = Some(TALLY_TIME);
    let size = board.size();
    let mut listing = job.list(board, None, ())?;
    let mut ways = vec![0; size * size];
    for solution in listing.by_ref() {
        for queen in solution.squares() {
            ways[queen.row * size + queen.column] += 1;
        }
    }
    Ok(listing.end().is_exact.then_some(ways))
}
