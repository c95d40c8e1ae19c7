//! What the fast solvers say of a problem. Each answer is told as soon as a part of it is known.

use std::time::Duration;

use reinas_formats::pages::Lesson;
use reinas_formats::sudoku::Entry;
use reinas_methods::sudoku::{self, Finding, RateRequest};
use reinas_methods::{
    Board, Budget, CountRequest, Outcome, Placement, Problem as _, Request, Search, Square,
    StopReason, WeightedBoard,
};
use serde_json::{Value, json};

use crate::command::command;
use crate::problem::Problem;
use crate::question::Question;
use crate::reporter::Reporter;
use crate::{Interim, Result};

/// Listing this many solutions takes about a second.
const MOST_TALLIED: u128 = 20_000;
/// A few solutions may still hide in a huge tree, and the tally is only an ornament.
const TALLY_TIME: Duration = Duration::from_secs(2);

pub(crate) fn answer(question: &Question, interim: Interim<'_>) -> Result<Value> {
    let read = question.problem.read()?;
    let mut reply = Reply {
        fields: json!({"problems": read.count, "notes": read.notes}),
        interim,
        budget: question.budget()?,
        was_timed_out: false,
    };
    let verb = match &read.problem {
        Problem::Queens(board) => reply.complete(board).map(|()| "count"),
        Problem::Weights(problem) => reply.optimize(problem).map(|()| "optimize"),
        Problem::Sudoku(entry) => reply.rate(entry).map(|()| "sudoku rate"),
    }?;
    let time_limit = question.time_limit()?.filter(|_| reply.was_timed_out);
    reply.fields["command"] = command(verb, &read.problem, "", time_limit).into();
    Ok(reply.fields)
}

pub(crate) fn explain(question: &Question, wants_hint: bool) -> Result<Value> {
    let problem = question.problem.read()?.problem;
    let Problem::Sudoku(entry) = &problem else {
        return Err("only a Sudoku has hints".into());
    };
    let request = RateRequest::new().with_budget(question.budget()?);
    let solve = request.explain(&entry.puzzle).map_err(|refusal| {
        Finding::from(Err(refusal))
            .with_clash(|| entry.clash())
            .to_string()
    })?;
    let lesson = Lesson::new(&entry.puzzle, solve)
        .with_hint(wants_hint)
        .finished();
    let flags = if wants_hint {
        " --next"
    } else {
        " --trace steps.html"
    };
    Ok(
        json!({"lesson": lesson.to_json(), "command": command("sudoku explain", &problem, flags, None)}),
    )
}

/// An answer that grows.
struct Reply<'a> {
    fields: Value,
    interim: Interim<'a>,
    budget: Budget,
    was_timed_out: bool,
}

impl Reply<'_> {
    fn tell(&mut self) {
        (self.interim)(&self.fields.to_string());
    }

    fn note_status<T>(&mut self, outcome: &Outcome<T>) {
        let reason = outcome.status.stop_reason();
        self.was_timed_out |= reason == Some(StopReason::Time);
        self.fields["status"] = outcome.status.name().into();
        self.fields["stopped"] = reason.map(StopReason::in_words).into();
    }

    /// Whether the board can be completed, then in how many ways, then how many use each square.
    fn complete(&mut self, board: &Board) -> Result<()> {
        let found = Request::new()
            .with_budget(self.budget.clone())
            .solve(board, ())?;
        self.note_status(&found);
        self.fields["rows"] = json!(found.answer().map(Placement::rows));
        self.fields["clash"] = board.clash().map(|clash| clash.to_string()).into();
        if found.answer().is_none() {
            return Ok(());
        }
        self.tell();

        let request = CountRequest::new().with_budget(self.budget.clone());
        let counted = request.count(board, Reporter::new(self.interim, None))?;
        self.note_status(&counted);
        self.fields["count"] = counted.value.map(|count| count.to_string()).into();
        if counted.answer().is_some_and(|&count| count <= MOST_TALLIED) {
            self.tell();
            self.fields["ways"] = tally(board)?.into();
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

        let request = Request::new().with_budget(self.budget.clone());
        let outcome = request.solve(problem, Reporter::new(self.interim, Some(weights)))?;
        self.note_status(&outcome);
        self.fields["rows"] = json!(outcome.value.as_ref().map(Placement::rows));
        self.fields["cost"] = problem.format_cost(&outcome).into();
        self.fields["bound"] = problem.format_bound(&outcome).into();
        self.fields["warning"] = problem.warning(outcome.status).into();
        Ok(())
    }

    fn rate(&mut self, entry: &Entry) -> Result<()> {
        let puzzle = &entry.puzzle;
        let shape = puzzle.shape();
        self.fields["box"] = json!([shape.box_rows(), shape.box_columns()]);
        self.fields["givens"] = puzzle.givens().cells().into();
        self.tell();

        let solved = Request::new()
            .with_budget(self.budget.clone())
            .solve(puzzle, ())?;
        self.note_status(&solved);
        self.fields["grid"] = solved.answer().map(sudoku::Grid::cells).into();
        let rated = RateRequest::new()
            .with_budget(self.budget.clone())
            .rate(puzzle);
        let finding = Finding::from(rated).with_clash(|| entry.clash());
        self.was_timed_out |= finding.stopped.is_some();
        self.fields["status"] = finding.status.into();
        self.fields["rating"] = finding.to_string().into();
        Ok(())
    }
}

/// The number of solutions through each square, row by row; none if that takes too long.
fn tally(board: &Board) -> Result<Option<Vec<u32>>> {
    let size = board.size();
    let request = Request::new().with_budget(Budget::unlimited().with_time(TALLY_TIME));
    let mut solutions = request.solutions(board, ())?;
    let mut ways = vec![0; size * size];
    for solution in solutions.by_ref() {
        for queen in solution.squares() {
            ways[queen.row * size + queen.column] += 1;
        }
    }
    Ok(solutions.stop_reason().is_none().then_some(ways))
}
