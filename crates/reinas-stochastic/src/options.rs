use reinas_core::{Cooling, Error, Placement};

use crate::{Crossover, Selection, annealing};

/// A local search. A state has one queen in each column, and its cost is the number of attacking pairs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The best of 1000 random states. It seldom solves, and makes no restarts unless asked to.
    RandomSampling,
    /// Takes the best move while that gains, or is one of a limited run of sideways moves.
    HillClimbing,
    /// Always takes the best move, even uphill, and every N moves sends a random queen to a random row.
    Kick,
    /// Takes random moves, uphill ones ever more rarely. A step is one move proposed.
    Annealing,
    /// Starts greedily and moves attacked queens to their least attacked square. Past 500 free columns it repairs a
    /// permutation by swaps instead, in linear time and under 5 bytes a queen.
    MinConflicts,
    /// Draws random moves, and takes the first that gains.
    FirstChoice,
    /// Takes a random move among those that gain, in proportion to its gain.
    StochasticClimbing,
    /// Keeps the best few of all moves from a few states.
    LocalBeam,
    /// Always takes the best move, but none back to a square that was just left.
    Tabu,
    /// Breeds a population by selection, crossover and mutation. A step is a generation.
    Genetic,
    /// Draws each generation from a model of the best of the last. A step is a generation.
    Mimic,
}

/// A number from 0 to 1, kept as its bits so that options can be compared for equality.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Share(u64);

impl Share {
    pub(crate) fn get(self) -> f64 {
        f64::from_bits(self.0)
    }
}

/// The settings of a run. With the defaults, every method but random sampling solves the usual board of eight.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    pub(crate) sideways: u64,
    pub(crate) start: Option<Placement>,
    pub(crate) cooling: Option<Cooling>,
    pub(crate) tenure: u64,
    pub(crate) width: usize,
    pub(crate) population: usize,
    pub(crate) elite: usize,
    pub(crate) mutation: Share,
    pub(crate) selection: Selection,
    pub(crate) crossover: Crossover,
    keep: Share,
    restarts: Option<u64>,
    max_steps: Option<u64>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            sideways: Self::DEFAULT_SIDEWAYS,
            start: None,
            cooling: None,
            tenure: Self::DEFAULT_TENURE,
            width: Self::DEFAULT_WIDTH,
            population: Self::DEFAULT_POPULATION,
            elite: 0,
            mutation: Share(Self::DEFAULT_MUTATION.to_bits()),
            selection: Selection::default(),
            crossover: Crossover::default(),
            keep: Share(Self::DEFAULT_KEEP.to_bits()),
            restarts: None,
            max_steps: None,
        }
    }
}

impl Options {
    /// The equal moves in a row that Russell and Norvig allow.
    pub const DEFAULT_SIDEWAYS: u64 = 100;
    /// Long enough to leave a plateau, and short enough to leave a small board some moves.
    pub const DEFAULT_TENURE: u64 = 10;
    /// A beam that is wider solves more attempts, but no sooner.
    pub const DEFAULT_WIDTH: usize = 10;
    /// As in mlrose, which many courses use.
    pub const DEFAULT_POPULATION: usize = 200;
    /// As in mlrose.
    pub const DEFAULT_KEEP: f64 = 0.2;
    /// Proportional selection favours the fit only slightly, and more mutation than this undoes it.
    pub const DEFAULT_MUTATION: f64 = 0.02;

    /// Lets hill climbing make this many equal moves in a row; the default is 100.
    #[must_use]
    pub fn with_sideways(self, sideways: u64) -> Self {
        Self { sideways, ..self }
    }

    /// Allows this many fresh starts; the default is as many as the steps allow.
    #[must_use]
    pub fn with_restarts(self, restarts: u64) -> Self {
        Self {
            restarts: Some(restarts),
            ..self
        }
    }

    /// Limits the steps, restarts included. The default grows with N and is always finite.
    #[must_use]
    pub fn with_max_steps(self, max_steps: u64) -> Self {
        Self {
            max_steps: Some(max_steps),
            ..self
        }
    }

    /// Starts the first attempt from `start`, which must hold the given queens and avoid the blocked squares.
    #[must_use]
    pub fn with_start(self, start: Placement) -> Self {
        Self {
            start: Some(start),
            ..self
        }
    }

    /// Makes annealing follow `cooling` instead of its own stages.
    #[must_use]
    pub fn with_cooling(self, cooling: Cooling) -> Self {
        Self {
            cooling: Some(cooling),
            ..self
        }
    }

    /// Sets the steps for which tabu search may not return to a square.
    #[must_use]
    pub fn with_tenure(self, tenure: u64) -> Self {
        Self { tenure, ..self }
    }

    /// Sets the states of local beam search.
    #[must_use]
    pub fn with_width(self, width: usize) -> Self {
        Self { width, ..self }
    }

    /// Sets the states of a generation, for the genetic algorithm and MIMIC.
    #[must_use]
    pub fn with_population(self, population: usize) -> Self {
        Self { population, ..self }
    }

    /// Lets this many of the fittest pass into the next generation unchanged; the default is none.
    #[must_use]
    pub fn with_elite(self, elite: usize) -> Self {
        Self { elite, ..self }
    }

    /// Sets each gene's chance of a random value.
    #[must_use]
    pub fn with_mutation(self, chance: f64) -> Self {
        Self {
            mutation: Share(chance.to_bits()),
            ..self
        }
    }

    /// Sets how parents are drawn.
    #[must_use]
    pub fn with_selection(self, selection: Selection) -> Self {
        Self { selection, ..self }
    }

    /// Sets how parents are crossed.
    #[must_use]
    pub fn with_crossover(self, crossover: Crossover) -> Self {
        Self { crossover, ..self }
    }

    /// Sets the share of a generation that MIMIC learns from.
    #[must_use]
    pub fn with_keep(self, share: f64) -> Self {
        Self {
            keep: Share(share.to_bits()),
            ..self
        }
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        let fault = if self.width == 0 || self.population == 0 {
            "a beam or a population needs at least one state"
        } else if self.elite >= self.population {
            "the elite must be smaller than the population"
        } else if ![self.mutation, self.keep]
            .iter()
            .all(|share| (0.0..=1.0).contains(&share.get()))
        {
            "the chance of a mutation and the share to keep go from 0 to 1"
        } else {
            return Ok(());
        };
        Err(Error::Invalid(fault.into()))
    }

    /// The states that MIMIC learns from.
    pub(crate) fn kept(&self) -> usize {
        ((self.population as f64 * self.keep.get()).round() as usize).max(1)
    }

    /// The states that `method` holds besides the present one.
    pub(crate) fn states_held(&self, method: Method) -> usize {
        match method {
            Method::LocalBeam => self.width,
            Method::Genetic | Method::Mimic => self.population,
            _ => 0,
        }
    }

    pub(crate) fn restarts(&self, method: Method) -> u64 {
        self.restarts
            .unwrap_or(if method == Method::RandomSampling {
                0
            } else {
                u64::MAX
            })
    }

    /// By default, hundreds of times what an empty board needs, yet seconds on a board with no
    /// solution.
    pub(crate) fn max_steps(&self, method: Method, size: usize) -> u64 {
        let size = size.max(1) as u64;
        // A huge board needs a few steps for each queen, however long they take.
        let for_the_queens = 20 * size;
        let default = match method {
            Method::RandomSampling => 1_000_000,
            // A step rates N² squares; rating two billion takes about a second.
            Method::HillClimbing | Method::Kick => {
                for_the_queens + (2_000_000_000 / size.pow(2)).min(500_000)
            }
            // These rate squares one by one, at a tenth of that pace.
            Method::FirstChoice | Method::StochasticClimbing | Method::Tabu => {
                for_the_queens + (200_000_000 / size.pow(2)).min(500_000)
            }
            Method::LocalBeam => {
                for_the_queens + (200_000_000 / size.pow(2) / self.width as u64).min(500_000)
            }
            // A hundred million genes take a second or two.
            Method::Genetic => 100 + 100_000_000 / size / self.population as u64,
            // Its chain also looks at every pair of columns in every kept state.
            Method::Mimic => {
                100 + 100_000_000
                    / size
                    / (self.population as u64)
                        .saturating_add(size.saturating_mul(self.kept() as u64) / 8)
            }
            // Ten attempts, and more where they are short.
            Method::Annealing => annealing::schedule_length(size)
                .saturating_mul(10)
                .max(10_000_000),
            // A step looks at N queens and N squares, at ten times the cost of rating one.
            Method::MinConflicts => for_the_queens + (200_000_000 / size).min(1_000_000),
        };
        self.max_steps.unwrap_or(default)
    }
}
