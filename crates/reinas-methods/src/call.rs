//! What a method gets besides its problem.

use std::sync::Arc;

use reinas_core::options::{FromValue, Settings};
use reinas_core::{Budget, ChaCha8Rng, Error, Observer};
use reinas_exact::branch_and_bound::Bound;
use reinas_threads::Engine;

/// A bound that a request owns.
pub(crate) type SharedBound = Arc<dyn Bound + Send + Sync>;

/// Everything that a method gets besides its problem.
pub struct Call<'a> {
    /// The limits that the method must keep.
    pub budget: Budget,
    /// The only source of randomness that the method may use, so that a seed repeats a run.
    pub rng: ChaCha8Rng,
    /// The observer of the search. Hand `&mut call.observer` to a solver.
    pub observer: Box<dyn Observer + 'a>,
    pub(crate) settings: Settings,
    pub(crate) engine: Engine,
    pub(crate) own_bound: Option<SharedBound>,
}

impl Call<'_> {
    /// The value of an option that has a default. It is an error if the method does not declare it,
    /// or it is not a `T`.
    pub fn option<T: FromValue>(&self, name: &str) -> Result<T, Error> {
        self.settings.get(name)
    }

    /// The value of an option, or none if it has no default and none was given.
    pub fn optional<T: FromValue>(&self, name: &str) -> Result<Option<T>, Error> {
        self.settings.optional(name)
    }

    /// The values of all the method's options, for a solver that reads them itself.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The threads and the kernel to use, checked against this CPU.
    pub fn engine(&self) -> Result<Engine, Error> {
        match self.settings.if_declared::<&str>("kernel")? {
            Some(name) => self.engine.with_kernel(name.parse()?).checked(),
            None => self.engine.checked(),
        }
    }

    /// Makes a copy that reports to this call's observer, for a search that wants to own its call.
    pub(crate) fn lend(&mut self) -> Call<'_> {
        Call {
            budget: self.budget.clone(),
            rng: self.rng.clone(),
            observer: Box::new(&mut *self.observer),
            settings: self.settings.clone(),
            engine: self.engine,
            own_bound: self.own_bound.clone(),
        }
    }
}
