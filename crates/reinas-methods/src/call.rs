//! What a method gets besides its problem.

use std::sync::Arc;

use reinas_core::{Board, Budget, ChaCha8Rng, Error, Observer, Outcome, Placement};
use reinas_exact::Engine;
use reinas_exact::weighted::Bound;
use reinas_stochastic::{Halt, Walk};

use crate::options::{FromValue, Options};

/// A bound that a request owns.
pub(crate) type SharedBound = Arc<dyn Bound + Send + Sync>;

/// Everything that a method gets besides its problem.
pub struct Call<'a> {
    /// The limits.
    pub budget: Budget,
    /// The randomness.
    pub rng: ChaCha8Rng,
    /// Who watches. Hand `&mut call.observer` to a solver.
    pub observer: Box<dyn Observer + 'a>,
    pub(crate) options: Options,
    pub(crate) engine: Engine,
    pub(crate) own_bound: Option<SharedBound>,
}

impl Call<'_> {
    /// The value of an option that has a default. It is an error if the method does not declare it,
    /// or it is not a `T`.
    pub fn option<T: FromValue>(&self, name: &str) -> Result<T, Error> {
        self.optional(name)?
            .ok_or_else(|| Error::Invalid(format!("the option `{name}` needs a value")))
    }

    /// The value of an option, or none if it has no default and none was given.
    pub fn optional<T: FromValue>(&self, name: &str) -> Result<Option<T>, Error> {
        if self.options.declaration(name).is_none() {
            return Err(Error::Invalid(format!(
                "the method reads the option `{name}`, but does not declare it"
            )));
        }
        self.if_declared(name)
    }

    /// The same for code that serves methods with and without the option.
    pub(crate) fn if_declared<T: FromValue>(&self, name: &str) -> Result<Option<T>, Error> {
        let Some(value) = self.options.value(name) else {
            return Ok(None);
        };
        match T::from_value(value) {
            Some(value) => Ok(Some(value)),
            None => Err(Error::Invalid(format!(
                "the option `{name}` is {value}, which cannot be read as {}",
                std::any::type_name::<T>()
            ))),
        }
    }

    /// The threads and the kernel to use, checked against this CPU.
    pub fn engine(&self) -> Result<Engine, Error> {
        match self.if_declared::<&str>("kernel")? {
            Some(name) => self.engine.with_kernel(name.parse()?).checked(),
            None => self.engine.checked(),
        }
    }

    /// Runs `attempt` from fresh states until it solves, as [`reinas_stochastic::search_with`] does,
    /// with this call's randomness, limits and observer.
    pub fn local_search(
        &mut self,
        board: &Board,
        attempt: impl FnMut(&mut Walk<'_>) -> Result<(), Halt>,
    ) -> Result<Outcome<Placement>, Error> {
        let options = self.restart_options()?;
        reinas_stochastic::search_with(
            board,
            attempt,
            &options,
            &mut self.rng,
            &self.budget,
            &mut self.observer,
        )
    }

    /// A copy that reports to this call's observer, for a search that wants to own its call.
    pub(crate) fn lend(&mut self) -> Call<'_> {
        Call {
            budget: self.budget.clone(),
            rng: self.rng.clone(),
            observer: Box::new(&mut *self.observer),
            options: self.options.clone(),
            engine: self.engine,
            own_bound: self.own_bound.clone(),
        }
    }

    /// The options that all local searches for queens share.
    pub(crate) fn restart_options(&self) -> Result<reinas_stochastic::Options, Error> {
        let mut options = reinas_stochastic::Options::default();
        if let Some(restarts) = self.if_declared("restarts")? {
            options = options.with_restarts(restarts);
        }
        if let Some(start) = self.if_declared("start")? {
            options = options.with_start(start);
        }
        if let Some(max_steps) = self.if_declared("max-steps")? {
            options = options.with_max_steps(max_steps);
        }
        Ok(options)
    }
}
