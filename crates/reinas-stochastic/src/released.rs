//! The names under which items were released before they were replaced. They stay for good, and are
//! no part of the design.

use reinas_core::{Board, Budget, ChaCha8Rng, Cooling, Error, Observer, Outcome, Placement};

use crate::attempts::Attempts;
use crate::halt::Halt;
use crate::own_search::make_attempts;
use crate::population::DEFAULT_POPULATION;
pub use crate::searches::genetic::{Crossover, Selection};
use crate::searches::{
    annealing, first_choice, genetic, hill_climbing, kick, local_beam, mimic, min_conflicts,
    random_sampling, stochastic_climbing, tabu,
};
use crate::walk::Walk;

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
struct Share(u64);

impl Share {
    fn get(self) -> f64 {
        f64::from_bits(self.0)
    }
}

/// The settings of a run. With the defaults, every method but random sampling solves the usual board of eight.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    sideways: u64,
    cooling: Option<Cooling>,
    tenure: u64,
    width: usize,
    population: usize,
    elite: usize,
    mutation: Share,
    selection: Selection,
    crossover: Crossover,
    keep: Share,
    attempts: Attempts,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            sideways: Self::DEFAULT_SIDEWAYS,
            cooling: None,
            tenure: Self::DEFAULT_TENURE,
            width: Self::DEFAULT_WIDTH,
            population: Self::DEFAULT_POPULATION,
            elite: 0,
            mutation: Share(Self::DEFAULT_MUTATION.to_bits()),
            selection: Selection::default(),
            crossover: Crossover::default(),
            keep: Share(Self::DEFAULT_KEEP.to_bits()),
            attempts: Attempts::default(),
        }
    }
}

impl Options {
    /// The equal moves in a row that Russell and Norvig allow.
    pub const DEFAULT_SIDEWAYS: u64 = hill_climbing::DEFAULT_SIDEWAYS;
    /// Long enough to leave a plateau, and short enough to leave a small board some moves.
    pub const DEFAULT_TENURE: u64 = tabu::DEFAULT_TENURE;
    /// A beam that is wider solves more attempts, but no sooner.
    pub const DEFAULT_WIDTH: usize = local_beam::DEFAULT_WIDTH;
    /// As in mlrose, which many courses use.
    pub const DEFAULT_POPULATION: usize = DEFAULT_POPULATION;
    /// As in mlrose.
    pub const DEFAULT_KEEP: f64 = mimic::DEFAULT_KEEP;
    /// Proportional selection favours the fit only slightly, and more mutation than this undoes it.
    pub const DEFAULT_MUTATION: f64 = genetic::DEFAULT_MUTATION;

    /// Lets hill climbing make this many equal moves in a row; the default is 100.
    #[must_use]
    pub fn with_sideways(self, sideways: u64) -> Self {
        Self { sideways, ..self }
    }

    /// Allows this many fresh starts; the default is as many as the steps allow.
    #[must_use]
    pub fn with_restarts(mut self, restarts: u64) -> Self {
        self.attempts.restarts = Some(restarts);
        self
    }

    /// Limits the steps, restarts included. The default grows with N and is always finite.
    #[must_use]
    pub fn with_max_steps(mut self, max_steps: u64) -> Self {
        self.attempts.max_steps = Some(max_steps);
        self
    }

    /// Starts the first attempt from `start`, which must hold the given queens and avoid the blocked squares.
    #[must_use]
    pub fn with_start(mut self, start: Placement) -> Self {
        self.attempts.start = Some(start);
        self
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

    fn check(&self) -> Result<(), Error> {
        if self.width == 0 || self.population == 0 {
            return Err(Error::Invalid(
                "a beam or a population needs at least one state".into(),
            ));
        }
        genetic::check_elite(self.elite, self.population)?;
        let shares = [self.mutation, self.keep];
        if !shares
            .iter()
            .all(|share| (0.0..=1.0).contains(&share.get()))
        {
            return Err(Error::Invalid(
                "the chance of a mutation and the share to keep go from 0 to 1".into(),
            ));
        }
        Ok(())
    }
}

/// Runs `method` on `board`, as [`QueensLocalSearch::solve`](crate::QueensLocalSearch::solve) does.
pub fn search(
    board: &Board,
    method: Method,
    options: &Options,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
    mut observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    run(board, method, options, rng, budget, &mut observer)
}

/// Does the work of [`search`]. It is not generic, so that its callers do not compile every method.
fn run(
    board: &Board,
    method: Method,
    options: &Options,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
    observer: &mut dyn Observer,
) -> Result<Outcome<Placement>, Error> {
    options.check()?;
    let Options {
        sideways,
        cooling,
        tenure,
        width,
        population,
        ..
    } = *options;
    macro_rules! run {
        ($algorithm:expr) => {
            options
                .attempts
                .make(&$algorithm, board, rng, budget, observer)
        };
    }
    match method {
        Method::RandomSampling => run!(random_sampling::RandomSampling),
        Method::HillClimbing => run!(hill_climbing::HillClimbing { sideways }),
        Method::Kick => run!(kick::Kick),
        Method::Annealing => run!(annealing::Annealing { cooling }),
        Method::MinConflicts => run!(min_conflicts::MinConflicts),
        Method::FirstChoice => run!(first_choice::FirstChoice),
        Method::StochasticClimbing => run!(stochastic_climbing::StochasticClimbing),
        Method::LocalBeam => run!(local_beam::LocalBeam { width }),
        Method::Tabu => run!(tabu::Tabu { tenure }),
        Method::Genetic => run!(genetic::Genetic {
            population,
            elite: options.elite,
            mutation: options.mutation.get(),
            selection: options.selection,
            crossover: options.crossover,
        }),
        Method::Mimic => run!(mimic::Mimic {
            population,
            keep: options.keep.get(),
        }),
    }
}

/// Runs a local search of your own, as [`solve_with`](crate::solve_with) does.
pub fn search_with(
    board: &Board,
    mut attempt: impl FnMut(&mut Walk<'_>) -> Result<(), Halt>,
    options: &Options,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
    mut observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    options.check()?;
    make_attempts(
        &options.attempts,
        &mut attempt,
        board,
        rng,
        budget,
        &mut observer,
    )
}
