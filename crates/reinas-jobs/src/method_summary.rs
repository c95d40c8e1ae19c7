//! A method as a client lists it, whatever its kind of problem.

use reinas_methods::options::Declaration;
use reinas_methods::{Family, Method, Problem};

/// All that a client needs in order to offer a method: its flags, its controls or its documentation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MethodSummary {
    /// Its name.
    pub name: &'static str,
    /// One line on what it does.
    pub description: &'static str,
    /// Whether it is a fast method, a tree search or a local search.
    pub family: Family,
    /// Whether it can list every solution.
    pub can_list: bool,
    /// The lines of its pseudocode. A fast method has none.
    pub pseudocode: Vec<&'static str>,
    /// Where it is described.
    pub source: Option<&'static str>,
    /// The options that it takes.
    pub options: Vec<Declaration>,
}

impl<P: Problem> From<&Method<P>> for MethodSummary {
    fn from(method: &Method<P>) -> Self {
        Self {
            name: method.name(),
            description: method.description(),
            family: method.family(),
            can_list: method.can_list(),
            pseudocode: method.pseudocode().iter().map(|line| line.text()).collect(),
            source: method.source(),
            options: method.options().into(),
        }
    }
}
