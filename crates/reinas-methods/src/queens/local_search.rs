//! A local search for queens as a method, whether it is built in or your own.

use reinas_core::{Board, Error, Outcome, Placement, options};
use reinas_stochastic::{Halt, QueensLocalSearch, Walk, solve_with};

use crate::call::Call;
use crate::method::{Family, Method};

pub(super) fn row(search: &'static QueensLocalSearch) -> Method<Board> {
    let solve = |board: &Board, call: &mut Call<'_>| {
        search.solve(
            board,
            &call.settings,
            &mut call.rng,
            &call.budget,
            &mut *call.observer,
        )
    };
    Method::described(search.description(), Family::Local, solve).with_options(search.options())
}

impl Method<Board> {
    /// Makes a local search for queens, with the options `restarts`, `max-steps` and `start`.
    /// `attempt` improves one fresh state. For options of its own, use [`new`](Self::new) and [`Call::local_search`].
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

impl Call<'_> {
    /// Runs `attempt` from fresh states until it solves, as [`reinas_stochastic::solve_with`] does,
    /// with this call's randomness, limits and observer.
    pub fn local_search(
        &mut self,
        board: &Board,
        attempt: impl FnMut(&mut Walk<'_>) -> Result<(), Halt>,
    ) -> Result<Outcome<Placement>, Error> {
        solve_with(
            board,
            attempt,
            &self.settings,
            &mut self.rng,
            &self.budget,
            &mut self.observer,
        )
    }
}
