//! One row of a table: what a method is called, what it takes, and how to run it.

use std::fmt;
use std::sync::Arc;

use reinas_core::description::Description;
use reinas_core::options::Declaration;
use reinas_core::{CodeLine, Error, Outcome, Search, Status, StopReason};

use crate::call::Call;
use crate::problem::Problem;
use crate::solutions::Solutions;

/// The family that a method belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// A solver that is tuned for speed, and shows no steps.
    Fast,
    /// A classical tree search.
    Tree,
    /// A randomised local search.
    Local,
}

pub(crate) type Answered<P> = Result<Outcome<<P as Problem>::Answer>, Error>;
pub(crate) type AllAnswered<P> = Result<Vec<Outcome<<P as Problem>::Answer>>, Error>;
pub(crate) type Listed<'a, P> = Result<Solutions<'a, <P as Problem>::Answer>, Error>;

type Solve<P> = dyn Fn(&P, &mut Call<'_>) -> Answered<P> + Send + Sync;
type SolveBatch<P> = dyn Fn(&[&P], &mut Call<'_>) -> AllAnswered<P> + Send + Sync;
type List<P> = dyn for<'a> Fn(P, Call<'a>) -> Listed<'a, P> + Send + Sync;

/// A way to answer a problem `P`. Clones are cheap.
///
/// Whatever a method of your own calls solved is verified, and a wrong answer is an error.
///
/// ```
/// use reinas_methods::{Board, Family, Method, Outcome, Request, Stats, Status};
///
/// let diagonal = Method::new("diagonal", "hopes for the best", Family::Fast, |board: &Board, call| {
///     let rows = (0..board.size() as u32).collect();
///     Ok(Outcome::new(Status::Solved, Some(rows), Stats::default(), call.budget.start().elapsed()))
/// });
/// assert!(Request::of(&diagonal).solve(&Board::new(1)?, ()).is_ok());
/// assert!(Request::of(&diagonal).solve(&Board::new(8)?, ()).is_err());
/// # Ok::<(), reinas_methods::Error>(())
/// ```
#[derive(Clone)]
pub struct Method<P: Problem> {
    name: &'static str,
    description: &'static str,
    family: Family,
    pseudocode: &'static [CodeLine],
    source: Option<&'static str>,
    pub(crate) options: Arc<[Declaration]>,
    solve: Arc<Solve<P>>,
    batch: Option<Arc<SolveBatch<P>>>,
    list: Option<Arc<List<P>>>,
    out_of_memory_advice: &'static str,
    /// The built-in solvers verify their own answers; doing so twice would slow the fastest by a tenth.
    is_self_verifying: bool,
}

impl<P: Problem> Method<P> {
    /// A method with no options, which answers one problem by calling `solve`.
    pub fn new(
        name: &'static str,
        description: &'static str,
        family: Family,
        solve: impl Fn(&P, &mut Call<'_>) -> Result<Outcome<P::Answer>, Error> + Send + Sync + 'static,
    ) -> Self {
        Self {
            name,
            description,
            family,
            pseudocode: &[],
            source: None,
            options: Arc::default(),
            solve: Arc::new(solve),
            batch: None,
            list: None,
            out_of_memory_advice: "raise --memory-limit, if the machine has the memory",
            is_self_verifying: false,
        }
    }

    /// Declares an option, in place of any of the same name.
    #[must_use]
    pub fn with_option(mut self, option: Declaration) -> Self {
        let others = self
            .options
            .iter()
            .filter(|other| other.name() != option.name());
        self.options = others.chain([&option]).cloned().collect();
        self
    }

    /// Sets the lines that a replay lights, with their reasons.
    #[must_use]
    pub fn with_pseudocode(mut self, pseudocode: &'static [CodeLine]) -> Self {
        self.pseudocode = pseudocode;
        self
    }

    /// Names the book or paper that describes the method.
    #[must_use]
    pub fn with_source(mut self, source: &'static str) -> Self {
        self.source = Some(source);
        self
    }

    /// Makes the row of a classical method from what its file says about it.
    pub(crate) fn described(
        description: &Description,
        family: Family,
        solve: impl Fn(&P, &mut Call<'_>) -> Answered<P> + Send + Sync + 'static,
    ) -> Self {
        Self::new(description.name, description.summary, family, solve).with_details_of(description)
    }

    /// Makes the row of a classical tree search from what its file says about it.
    pub(crate) fn described_tree_search(
        description: &Description,
        list: impl for<'a> Fn(P, Call<'a>) -> Listed<'a, P> + Send + Sync + 'static,
    ) -> Self {
        Self::tree_search(description.name, description.summary, list).with_details_of(description)
    }

    fn with_details_of(mut self, description: &Description) -> Self {
        if let Some(advice) = description.out_of_memory_advice {
            self = self.with_out_of_memory_advice(advice);
        }
        self.with_pseudocode(description.pseudocode)
            .with_source(description.source)
            .with_options((description.options)())
    }

    /// Says how to answer many problems on one thread, where that is faster than one by one. The
    /// outcomes must be in the problems' order.
    #[must_use]
    pub fn with_batch(
        mut self,
        batch: impl Fn(&[&P], &mut Call<'_>) -> Result<Vec<Outcome<P::Answer>>, Error>
        + Send
        + Sync
        + 'static,
    ) -> Self {
        self.batch = Some(Arc::new(batch));
        self.is_self_verifying = false;
        self
    }

    /// Says how to list every solution, which [`Request::solutions`](crate::Request::solutions) then
    /// does. `list` owns the problem and the call, so that its search can outlive the request.
    ///
    /// Each listed solution is verified. A wrong one ends the list, as [`Solutions::error`] describes.
    ///
    /// ```
    /// use reinas_methods::reinas_exact::classical::Queens;
    /// use reinas_methods::{Board, Family, Method, Request, Solutions};
    ///
    /// let method = Method::new("mine", "lists by backtracking", Family::Fast, |board, _| reinas_methods::solve(board))
    ///     .with_list(|board, call| Ok(Solutions::new(Queens::owning(board).backtracking(&call.budget, call.observer))));
    /// assert_eq!(Request::of(&method).solutions(&Board::new(6)?, ())?.count(), 4);
    /// # Ok::<(), reinas_methods::Error>(())
    /// ```
    #[must_use]
    pub fn with_list(
        mut self,
        list: impl for<'a> Fn(P, Call<'a>) -> Result<Solutions<'a, P::Answer>, Error>
        + Send
        + Sync
        + 'static,
    ) -> Self {
        self.list = Some(Arc::new(list));
        self.is_self_verifying = false;
        self
    }

    /// Makes a method of the family [`Tree`](Family::Tree) from a lazy search. The search's first
    /// solution answers a problem, and the whole of it is the method's [list](Self::with_list).
    ///
    /// ```
    /// use reinas_methods::reinas_constraints::{Strategy, search};
    /// use reinas_methods::reinas_exact::classical::Queens;
    /// use reinas_methods::{Board, Method, Request, Solutions};
    ///
    /// let method = Method::tree_search("fail-first", "takes the tightest column next", |board, call| {
    ///     let strategy = Strategy::MRV.with_settings(call.settings())?;
    ///     Ok(Solutions::new(search(Queens::owning(board), strategy, &call.budget, call.observer)))
    /// })
    /// .with_options(Strategy::options());
    ///
    /// let request = Request::of(&method).with_option("values", "least-constraining")?;
    /// assert!(request.solve(&Board::new(8)?, ())?.answer().is_some());
    /// assert_eq!(request.solutions(&Board::new(8)?, ())?.count(), 92);
    /// # Ok::<(), reinas_methods::Error>(())
    /// ```
    pub fn tree_search(
        name: &'static str,
        description: &'static str,
        list: impl for<'a> Fn(P, Call<'a>) -> Result<Solutions<'a, P::Answer>, Error>
        + Send
        + Sync
        + 'static,
    ) -> Self {
        let list: Arc<List<P>> = Arc::new(list);
        let list_for_first = list.clone();
        let first = move |problem: &P, call: &mut Call<'_>| {
            Ok(list_for_first(problem.clone(), call.lend())?.first_solution())
        };
        Self {
            list: Some(list),
            ..Self::new(name, description, Family::Tree, first)
        }
    }

    /// Declares several options, as [`with_option`](Self::with_option) does for one.
    /// [`tree_search`](Self::tree_search) has an example.
    #[must_use]
    pub fn with_options(self, options: impl IntoIterator<Item = Declaration>) -> Self {
        options.into_iter().fold(self, Self::with_option)
    }

    /// Sets the [`advice`](Self::advice) for a run that has reached the memory limit.
    #[must_use]
    pub fn with_out_of_memory_advice(mut self, advice: &'static str) -> Self {
        self.out_of_memory_advice = advice;
        self
    }

    pub(crate) fn self_verifying(mut self) -> Self {
        self.is_self_verifying = true;
        self
    }

    /// The name of the method, as on the command line.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The line that describes the method in `--help`.
    pub fn description(&self) -> &'static str {
        self.description
    }

    /// The family that the method belongs to.
    pub fn family(&self) -> Family {
        self.family
    }

    /// The pseudocode of the method. A fast method has none.
    pub fn pseudocode(&self) -> &'static [CodeLine] {
        self.pseudocode
    }

    /// The book or paper that describes the method.
    pub fn source(&self) -> Option<&'static str> {
        self.source
    }

    /// The options that the method takes.
    pub fn options(&self) -> &[Declaration] {
        &self.options
    }

    /// Whether the method takes the option of this name.
    pub fn takes(&self, option: &str) -> bool {
        self.options
            .iter()
            .any(|declared| declared.name() == option)
    }

    /// Whether the method can list every solution.
    pub fn can_list(&self) -> bool {
        self.list.is_some()
    }

    /// Whether the method is faster on many problems at once.
    pub fn has_batch(&self) -> bool {
        self.batch.is_some()
    }

    /// What a user can do about a run that ended as `status`.
    pub fn advice(&self, status: Status) -> Option<&'static str> {
        match status.stop_reason()? {
            StopReason::Memory => Some(self.out_of_memory_advice),
            StopReason::Steps => Some(
                "a local search proves nothing; raise --max-steps, or let --method auto decide",
            ),
            _ => None,
        }
    }

    pub(crate) fn solve(&self, problem: &P, call: &mut Call<'_>) -> Answered<P> {
        let outcome = (self.solve)(problem, call)?;
        self.check(problem, &outcome)?;
        Ok(outcome)
    }

    /// Each problem without a batch of its own gets a fresh call, and so the same random numbers.
    pub(crate) fn solve_batch(
        &self,
        problems: &[&P],
        new_call: impl Fn() -> Call<'static>,
    ) -> AllAnswered<P> {
        let Some(batch) = &self.batch else {
            return problems
                .iter()
                .map(|problem| self.solve(problem, &mut new_call()))
                .collect();
        };
        let outcomes = batch(problems, &mut new_call())?;
        Error::check_size(
            "the batch's list of outcomes",
            outcomes.len(),
            problems.len(),
        )?;
        for (problem, outcome) in problems.iter().zip(&outcomes) {
            self.check(problem, outcome)?;
        }
        Ok(outcomes)
    }

    fn check(&self, problem: &P, outcome: &Outcome<P::Answer>) -> Result<(), Error> {
        if self.is_self_verifying || !outcome.status.is_answer() {
            return Ok(());
        }
        problem
            .check(outcome)
            .map_err(|fault| wrong_answer(self.name, &fault))
    }

    /// Starts the method's list of solutions. It is an error if it has none.
    pub(crate) fn list<'a>(&self, problem: &P, call: Call<'a>) -> Listed<'a, P> {
        let Some(list) = &self.list else {
            return Err(Error::Invalid(format!(
                "the method `{self}` does not list solutions"
            )));
        };
        let solutions = list(problem.clone(), call)?;
        if self.is_self_verifying {
            return Ok(solutions);
        }
        let (name, problem) = (self.name, problem.clone());
        Ok(solutions.checked_by(move |listed| {
            problem
                .check_listed(listed)
                .map_err(|fault| wrong_answer(name, &fault))
        }))
    }
}

fn wrong_answer(method: &str, fault: &Error) -> Error {
    Error::Invalid(format!(
        "the method `{method}` gave a wrong answer: {fault}"
    ))
}

impl<P: Problem> fmt::Debug for Method<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Method")
            .field("name", &self.name)
            .finish_non_exhaustive()
    }
}

/// Writes the name of the method.
impl<P: Problem> fmt::Display for Method<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}
