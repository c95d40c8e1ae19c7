//! The tables of methods, which feed `--help`, `compare` and the sweeps. A new method is one row.

mod auto;
mod queens;
mod sudoku;
mod weighted;

use reinas_core::{Budget, ChaCha8Rng, Error, Observer, Outcome};
use reinas_exact::Engine;
use reinas_exact::weighted::Bound;

pub use queens::QUEENS;
pub use sudoku::SUDOKU;
pub use weighted::{BOUNDS, WEIGHTED, WeightedBoard};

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

/// The options of all methods; each reads those that it [`accepts`](Method::accepts).
#[derive(Clone, Copy, Default)]
#[non_exhaustive]
pub struct Settings {
    /// The kernel and threads of the fast solvers.
    pub engine: Engine,
    /// `--sideways`
    pub sideways: Option<u64>,
    /// `--restarts`
    pub restarts: Option<u64>,
    /// `--max-steps`
    pub max_steps: Option<u64>,
    /// `--depth-limit`
    pub depth_limit: Option<usize>,
    /// `--given-penalty`
    pub given_penalty: Option<u32>,
    /// `--bound`
    pub bound: Option<&'static (dyn Bound + Sync)>,
}

/// Everything that a method gets besides its problem.
#[non_exhaustive]
pub struct Call<'a> {
    /// The options.
    pub settings: &'a Settings,
    /// The limits.
    pub budget: &'a Budget,
    /// The randomness.
    pub rng: &'a mut ChaCha8Rng,
    /// Who watches.
    pub observer: &'a mut dyn Observer,
}

impl<'a> Call<'a> {
    /// Bundles the parts.
    pub fn new(
        settings: &'a Settings,
        budget: &'a Budget,
        rng: &'a mut ChaCha8Rng,
        observer: &'a mut dyn Observer,
    ) -> Self {
        Self {
            settings,
            budget,
            rng,
            observer,
        }
    }
}

/// Shows each solution to a function until that returns false, and counts those shown.
pub type Enumerate<P, T> =
    fn(&P, Call<'_>, &mut dyn FnMut(T) -> bool) -> Result<Outcome<u128>, Error>;

/// A way to turn a problem `P` into an answer `T`.
#[non_exhaustive]
pub struct Method<P, T> {
    /// Its name on the command line.
    pub name: &'static str,
    /// One line for `--help`.
    pub description: &'static str,
    /// Its kind.
    pub family: Family,
    /// The command-line options that belong to it, without their dashes.
    pub accepts: &'static [&'static str],
    /// Finds one answer.
    pub run: fn(&P, Call<'_>) -> Result<Outcome<T>, Error>,
    /// Lists the answers, where it can.
    pub enumerate: Option<Enumerate<P, T>>,
}

impl<P, T> Method<P, T> {
    /// A method with no options of its own.
    pub const fn new(
        name: &'static str,
        description: &'static str,
        family: Family,
        run: fn(&P, Call<'_>) -> Result<Outcome<T>, Error>,
    ) -> Self {
        Self {
            name,
            description,
            family,
            accepts: &[],
            run,
            enumerate: None,
        }
    }

    const fn accepting(self, accepts: &'static [&'static str]) -> Self {
        Self { accepts, ..self }
    }

    const fn enumerating(self, enumerate: Enumerate<P, T>) -> Self {
        Self {
            enumerate: Some(enumerate),
            ..self
        }
    }
}

/// The method of `table` with this name.
pub fn named<'a, P, T>(table: &'a [Method<P, T>], name: &str) -> Result<&'a Method<P, T>, Error> {
    table
        .iter()
        .find(|method| method.name == name)
        .ok_or_else(|| Error::Invalid(format!("there is no method `{name}`")))
}
