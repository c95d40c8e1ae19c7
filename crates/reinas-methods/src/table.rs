//! The methods for one kind of problem.

use reinas_core::Error;
use reinas_core::options::Declaration;

use crate::method::Method;
use crate::problem::Problem;

/// A problem that has a table of methods, so that a [`Request`](crate::Request) can name them.
///
/// A kind of problem of your own can implement this, as `examples/own_puzzle.rs` shows.
pub trait BuiltIn: Problem {
    /// Returns the table. It must have a method named `auto`, which comes first.
    fn methods() -> &'static Table<Self>;
}

/// Methods for one kind of problem, each with a name of its own. `--help`, `compare` and the sweeps
/// all come from such tables.
///
/// ```
/// use reinas_methods::{Board, Method, Table};
///
/// let idle = Method::local_search("idle", "only restarts", |_| Ok(()));
/// let table = Table::<Board>::built_in().with(idle)?;
/// assert_eq!(table.get("kick")?.name(), "kick");
/// assert_eq!(table.iter().last().map(Method::name), Some("idle"));
/// # Ok::<(), reinas_methods::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Table<P: Problem>(Vec<Method<P>>);

impl<P: BuiltIn> Table<P> {
    /// Makes a copy of the built-in table, to add to.
    pub fn built_in() -> Self {
        P::methods().clone()
    }
}

impl<P: Problem> Table<P> {
    /// Makes a table with no method.
    pub fn new() -> Self {
        Self(Vec::new())
    }

    pub(crate) fn of_built_in(methods: impl IntoIterator<Item = Method<P>>) -> Self {
        Self(methods.into_iter().map(Method::self_verifying).collect())
    }

    /// Adds a method. It is an error if its name is taken.
    pub fn with(mut self, method: Method<P>) -> Result<Self, Error> {
        if self.iter().any(|other| other.name() == method.name()) {
            return Err(Error::Invalid(format!(
                "the table has a method `{method}` already"
            )));
        }
        self.0.push(method);
        Ok(self)
    }

    /// Finds the method of this name.
    pub fn get(&self, name: &str) -> Result<&Method<P>, Error> {
        self.iter()
            .find(|method| method.name() == name)
            .ok_or_else(|| {
                let names: Vec<_> = self.iter().map(Method::name).collect();
                Error::Invalid(format!(
                    "there is no method {name:?}; there are {}",
                    names.join(", ")
                ))
            })
    }

    /// The methods, in order.
    pub fn iter(&self) -> std::slice::Iter<'_, Method<P>> {
        self.0.iter()
    }

    /// The options of all methods, each name once.
    pub fn options(&self) -> Vec<&Declaration> {
        let mut options: Vec<&Declaration> = Vec::new();
        for option in self.iter().flat_map(Method::options) {
            if options.iter().all(|known| known.name() != option.name()) {
                options.push(option);
            }
        }
        options
    }
}

impl<P: Problem> Default for Table<P> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a, P: Problem> IntoIterator for &'a Table<P> {
    type Item = &'a Method<P>;
    type IntoIter = std::slice::Iter<'a, Method<P>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
