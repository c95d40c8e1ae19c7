//! The tree searches, and their table. Each file pairs a search of [`reinas_constraints`] with its
//! pseudocode in the words of this puzzle, and [`model`] states the puzzle for all of them.

mod backtracking;
mod dlx;
mod forward_checking;
mod listing;
mod mac;
mod model;
mod mrv;

use reinas_constraints::Strategy;
use reinas_core::description::Description;
use reinas_core::options::Settings;
use reinas_core::{Budget, Error, Observer, Search};
use reinas_regions::{Puzzle, Squares};

use listing::Listing;
use model::MissingStars;

/// A classical tree search for a board with regions.
///
/// ```
/// use reinas_core::{Budget, Search};
/// use reinas_stars::classical::TreeSearch;
///
/// let puzzle = "AAAA BBBB CCCC DDDD".parse()?;
/// let mrv = TreeSearch::named("mrv")?;
/// let mut solutions = mrv.solutions(&puzzle, &mrv.settings(), &Budget::unlimited(), ())?;
/// assert_eq!(solutions.count_solutions().value, Some(2));
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct TreeSearch {
    description: Description,
    algorithm: Algorithm,
}

#[derive(Clone, Copy, Debug)]
enum Algorithm {
    Backtracking(Strategy),
    DancingLinks,
}

impl TreeSearch {
    /// Every tree search, in the order in which `--help` lists them.
    pub const ALL: &[Self] = &[
        Self::backtracking(backtracking::DESCRIPTION, Strategy::BACKTRACKING),
        Self::backtracking(forward_checking::DESCRIPTION, Strategy::FORWARD_CHECKING),
        Self::backtracking(mrv::DESCRIPTION, Strategy::MRV),
        Self::backtracking(mac::DESCRIPTION, Strategy::MAC),
        Self {
            description: dlx::DESCRIPTION,
            algorithm: Algorithm::DancingLinks,
        },
    ];

    const fn backtracking(description: Description, strategy: Strategy) -> Self {
        Self {
            description,
            algorithm: Algorithm::Backtracking(strategy),
        }
    }

    /// Finds the search that has this name on the command line.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        let found = Self::ALL.iter().find(|search| search.name() == name);
        found.ok_or_else(|| Error::Invalid(format!("there is no tree search {name:?}")))
    }

    /// The name of the search on the command line.
    pub fn name(&self) -> &'static str {
        self.description.name
    }

    #[doc(hidden)]
    pub fn description(&self) -> &Description {
        &self.description
    }

    /// Returns the options of the search, each at its default.
    pub fn settings(&self) -> Settings {
        Settings::new((self.description.options)())
    }

    /// Lists the solutions of `puzzle`, each once, as they are asked for. If the given stars break
    /// a rule, the list ends before its first step.
    ///
    /// It is an error to ask `dlx` for a puzzle with more than one star in a row.
    pub fn solutions<'a, O: Observer + 'a>(
        &self,
        puzzle: &Puzzle,
        settings: &Settings,
        budget: &Budget,
        observer: O,
    ) -> Result<impl Search<Item = Squares> + Send + use<'a, O>, Error> {
        let model = MissingStars::of(puzzle);
        let listing: Listing<'a> = match self.algorithm {
            Algorithm::Backtracking(strategy) => {
                let strategy = strategy.with_settings(settings)?;
                let search = |model| reinas_constraints::search(model, strategy, budget, observer);
                Listing::of(model.map(search))
            }
            Algorithm::DancingLinks => {
                dlx::check_one_star(puzzle)?;
                Listing::of(model.map(|model| reinas_constraints::dlx(model, budget, observer)))
            }
        };
        Ok(listing)
    }
}
