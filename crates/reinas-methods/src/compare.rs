//! Several methods on one problem.

use std::collections::HashSet;

use reinas_core::{Error, Outcome};

use crate::options::Kind;
use crate::{Family, Problem, Request, Table};

/// One run of a [`compare`].
#[derive(Debug)]
#[non_exhaustive]
pub struct ComparedRun<T> {
    /// The place of its request in the list.
    pub index: usize,
    /// The request's [`label`](Request::label).
    pub label: String,
    /// The run's number, for a local search.
    pub run: Option<u64>,
    /// How it went. An error means that the method does not apply, and it is not run again.
    pub outcome: Result<Outcome<T>, Error>,
}

impl<P: Problem> Table<P> {
    /// A request for each method; for a method that takes a bound, one for each bound.
    pub fn requests(&self) -> Vec<Request<P>> {
        let mut requests = Vec::new();
        for method in self {
            let bound = method
                .options()
                .iter()
                .find(|option| option.name() == "bound");
            match bound.map(|option| option.kind()) {
                Some(Kind::Choice(bounds)) => requests.extend(bounds.iter().map(|bound| {
                    Request::of(method)
                        .with_option("bound", bound)
                        .expect("the choice is declared")
                })),
                _ => requests.push(Request::of(method)),
            }
        }
        requests
    }
}

/// Runs each request on `problem`: a local search `runs` times, and any other once. Runs are made
/// one after the other as they are asked for, so that none competes for a core. It is an error if
/// two requests have one label.
///
/// ```
/// use reinas_methods::{Board, Request, compare};
///
/// let requests = [Request::named("backtracking")?, Request::named("kick")?.with_seed(1)];
/// for compared in compare(&Board::new(10)?, &requests, 3)? {
///     println!("{}: {}", compared.label, compared.outcome?.stats);
/// }
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub fn compare<P: Problem>(
    problem: &P,
    requests: &[Request<P>],
    runs: u64,
) -> Result<impl Iterator<Item = ComparedRun<P::Answer>>, Error> {
    let mut labels = HashSet::new();
    for request in requests {
        if !labels.insert(request.label()) {
            return Err(Error::Invalid(format!(
                "two requests are labelled {:?}; give one another label",
                request.label()
            )));
        }
    }
    Ok(requests
        .iter()
        .enumerate()
        .flat_map(move |(index, request)| {
            let is_local = request.method().family() == Family::Local;
            let mut applies = true;
            (0..if is_local { runs } else { 1 }).map_while(move |run| {
                let outcome = applies.then(|| request.clone().with_run(run).solve(problem, ()))?;
                applies = outcome.is_ok();
                Some(ComparedRun {
                    index,
                    label: request.label(),
                    run: is_local.then_some(run),
                    outcome,
                })
            })
        }))
}
