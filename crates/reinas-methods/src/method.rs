//! One row of a table: what a method is called, what it takes, and how to run it.

use std::fmt;
use std::sync::Arc;

use reinas_core::{Board, CodeLine, Error, Outcome, Status, StopReason};
use reinas_exact::classical::Search;
use reinas_stochastic::{Halt, Walk};

use crate::call::Call;
use crate::options::{self, Declaration};
use crate::problem::Problem;
use crate::solutions::Solutions;
use crate::teaching::Teaching;

/// What kind of method it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// Tuned for speed; it shows no steps.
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
type List<P> = for<'a> fn(P, Call<'a>) -> Listed<'a, P>;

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
    pub(crate) list: Option<List<P>>,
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

    /// Says where it is described.
    #[must_use]
    pub fn with_source(mut self, source: &'static str) -> Self {
        self.source = Some(source);
        self
    }

    pub(crate) fn taught_as(self, teaching: Teaching) -> Self {
        self.with_pseudocode(teaching.pseudocode)
            .with_source(teaching.source)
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

    pub(crate) fn with_list(mut self, list: List<P>) -> Self {
        self.list = Some(list);
        self
    }

    /// The row of a lazy search, which serves for both the first solution and all.
    pub(crate) fn tree_search(
        name: &'static str,
        description: &'static str,
        list: List<P>,
    ) -> Self {
        let first = move |problem: &P, call: &mut Call<'_>| {
            Ok(list(problem.clone(), call.lend())?.first_solution())
        };
        Self::new(name, description, Family::Tree, first).with_list(list)
    }

    pub(crate) fn with_options(self, options: impl IntoIterator<Item = Declaration>) -> Self {
        options.into_iter().fold(self, Self::with_option)
    }

    pub(crate) fn with_out_of_memory_advice(mut self, advice: &'static str) -> Self {
        self.out_of_memory_advice = advice;
        self
    }

    pub(crate) fn self_verifying(mut self) -> Self {
        self.is_self_verifying = true;
        self
    }

    /// Its name, as on the command line.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// One line for `--help`.
    pub fn description(&self) -> &'static str {
        self.description
    }

    /// Its kind.
    pub fn family(&self) -> Family {
        self.family
    }

    /// Its pseudocode; a fast method has none.
    pub fn pseudocode(&self) -> &'static [CodeLine] {
        self.pseudocode
    }

    /// Where it is described.
    pub fn source(&self) -> Option<&'static str> {
        self.source
    }

    /// The options that it takes.
    pub fn options(&self) -> &[Declaration] {
        &self.options
    }

    /// Whether it takes the option of this name.
    pub fn takes(&self, option: &str) -> bool {
        self.options
            .iter()
            .any(|declared| declared.name() == option)
    }

    /// Whether it can list every solution.
    pub fn can_list(&self) -> bool {
        self.list.is_some()
    }

    /// Whether it is faster on many problems at once.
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
        problem.check(outcome).map_err(|fault| {
            Error::Invalid(format!(
                "the method `{}` gave a wrong answer: {fault}",
                self.name
            ))
        })
    }
}

impl Method<Board> {
    /// A local search for queens, with the options `restarts`, `max-steps` and `start`. `attempt` improves
    /// one fresh state. For options of its own, use [`new`](Self::new) and [`Call::local_search`].
    ///
    /// ```
    /// use reinas_methods::{Board, Method, Request, Status};
    ///
    /// let greedy = Method::local_search("greedy", "takes the best move while it gains", |walk| {
    ///     while let Some(best) = walk.best_move()?
    ///         && walk.evaluate(best)? < walk.cost()
    ///     {
    ///         walk.count_step()?;
    ///         walk.move_queen(best)?;
    ///     }
    ///     Ok(())
    /// });
    /// assert_eq!(Request::of(&greedy).solve(&Board::new(8)?, ())?.status, Status::Solved);
    /// # Ok::<(), reinas_methods::Error>(())
    /// ```
    pub fn local_search(
        name: &'static str,
        description: &'static str,
        attempt: impl Fn(&mut Walk<'_>) -> Result<(), Halt> + Send + Sync + 'static,
    ) -> Self {
        Self::new(name, description, Family::Local, move |board, call| {
            call.local_search(board, &attempt)
        })
        .with_option(options::restarts())
        .with_option(options::max_steps())
        .with_option(options::start())
    }
}

impl<P: Problem> fmt::Debug for Method<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Method")
            .field("name", &self.name)
            .finish_non_exhaustive()
    }
}

/// Its name.
impl<P: Problem> fmt::Display for Method<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}
