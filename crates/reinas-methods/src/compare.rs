//! Running several methods on one problem, side by side.

use std::collections::HashSet;

use reinas_core::options::ValueKind;
use reinas_core::{Error, Outcome};

use crate::method::Family;
use crate::problem::Problem;
use crate::request::Request;
use crate::table::Table;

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
    /// The outcome of the run. An error means that the method does not apply, and it is not run again.
    pub outcome: Result<Outcome<T>, Error>,
}

impl<P: Problem> Table<P> {
    /// Makes a request for each method; for a method that takes a bound, one for each bound.
    pub fn requests(&self) -> Vec<Request<P>> {
        let mut requests = Vec::new();
        for method in self {
            let bound = method
                .options()
                .iter()
                .find(|option| option.name() == "bound");
            match bound.map(|option| option.kind()) {
                Some(ValueKind::Choice(bounds)) => requests.extend(bounds.iter().map(|bound| {
                    Request::of(method)
                        .with_option("bound", bound)
                        .expect("the choice is declared")
                })),
                _ => requests.push(Request::of(method)),
            }
        }
        requests
    }

    /// Makes a request for each of the methods `names`, or [`requests`](Self::requests) if there is none, and
    /// for each way to take one of the values of every option in `settings`. A method gets only the
    /// options that it takes. Labels name the options that have several values.
    ///
    /// It is an error if none of the methods takes an option.
    ///
    /// ```
    /// use reinas_methods::{Board, BuiltIn};
    ///
    /// let requests = Board::methods().varied(&["kick", "tabu"], &[("tenure", vec!["2", "20"])])?;
    /// let labels: Vec<_> = requests.iter().map(|request| request.label()).collect();
    /// assert_eq!(labels, ["kick", "tabu tenure=2", "tabu tenure=20"]);
    /// # Ok::<(), reinas_methods::Error>(())
    /// ```
    pub fn varied(
        &self,
        names: &[&str],
        settings: &[(&str, Vec<&str>)],
    ) -> Result<Vec<Request<P>>, Error> {
        let sets_bound = settings.iter().any(|(option, _)| *option == "bound");
        let mut requests = match names {
            [] if sets_bound => self.iter().map(Request::of).collect(),
            [] => self.requests(),
            _ => names
                .iter()
                .map(|name| self.get(name).map(Request::of))
                .collect::<Result<_, _>>()?,
        };
        for (index, (option, values)) in settings.iter().enumerate() {
            if settings[..index]
                .iter()
                .any(|(earlier, _)| earlier == option)
            {
                return Err(Error::Invalid(format!(
                    "the option `{option}` is set twice"
                )));
            }
            requests = vary(requests, option, values)?;
        }
        Ok(requests)
    }
}

/// Replaces each request that takes `option` by one request for each of the `values`.
fn vary<P: Problem>(
    requests: Vec<Request<P>>,
    option: &str,
    values: &[&str],
) -> Result<Vec<Request<P>>, Error> {
    let takes_it = |request: &&Request<P>| request.method().takes(option);
    let takers = requests.iter().filter(takes_it).count();
    if takers == 0 {
        return Err(Error::Invalid(format!(
            "none of these methods has the option `{option}`"
        )));
    }
    if values.is_empty() {
        return Err(Error::Invalid(format!(
            "the option `{option}` has no value to try"
        )));
    }
    Error::check_limit(
        "the number of settings to compare",
        takers.saturating_mul(values.len()) + (requests.len() - takers),
        MOST_REQUESTS,
    )?;
    let mut varied = Vec::new();
    for request in requests {
        if !request.method().takes(option) {
            varied.push(request);
            continue;
        }
        for value in values {
            let label = if values.len() > 1 {
                format!("{} {option}={value}", request.label())
            } else {
                request.label()
            };
            varied.push(
                request
                    .clone()
                    .with_option(option, value)?
                    .with_label(label),
            );
        }
    }
    Ok(varied)
}

/// Every further option multiplies the requests, and no table or plot could show more.
const MOST_REQUESTS: usize = 1000;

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
    check_labels(requests)?;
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

/// Refuses two requests with one label, since nobody could tell their results apart.
#[doc(hidden)]
pub fn check_labels<P: Problem>(requests: &[Request<P>]) -> Result<(), Error> {
    let mut labels = HashSet::new();
    for request in requests {
        if !labels.insert(request.label()) {
            return Err(Error::Invalid(format!(
                "{:?} is there twice, and two requests cannot have one label",
                request.label()
            )));
        }
    }
    Ok(())
}
