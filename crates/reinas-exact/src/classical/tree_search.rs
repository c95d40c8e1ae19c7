//! One row of the table of tree searches.

use reinas_core::description::Description;
use reinas_core::options::Settings;
use reinas_core::{Budget, Error, Observer, Placement, Search};

use super::space::Queens;

type Placements<'a> = Box<dyn Search<Item = Placement> + Send + 'a>;
type List = for<'a> fn(
    Queens<'static>,
    &Settings,
    &Budget,
    Box<dyn Observer + 'a>,
) -> Result<Placements<'a>, Error>;

/// A built-in tree search for queens.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct QueensTreeSearch {
    /// The name, source, pseudocode and options of the search.
    pub description: Description,
    /// Starts the search, which then finds each solution as it is asked for.
    pub list: List,
}
