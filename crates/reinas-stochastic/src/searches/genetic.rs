//! A genetic algorithm. A state's genes are its rows, and its fitness is its non-attacking pairs.

use rand::RngExt;
use reinas_core::description::{Description, sources};
use reinas_core::options::{Declaration, Names, Settings};
use reinas_core::{ChaCha8Rng, CodeLine, Error, pseudocode};

use crate::algorithm::Algorithm;
use crate::halt::Halt;
use crate::population::{Individual, Judge, MOST_STATES, Patience, population_option, rank};
use crate::walk::Walk;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "start from a random population", Start: "", Restart: "", Populate: "";
    "while none of it is a solution:";
    "    the `elite` fittest pass on unchanged";
    "    until the next population is full:";
    "        select two parents, the fitter the likelier";
    "        cross them, and mutate each gene by chance";
    "    the children replace the parents",
        Generation: "each child mixes two parents, and the fitter had more children";
    "    after 1000 generations with no gain: start again",
        Stuck: "the best cost had stopped falling";
    "report the solution", Solution: "";
};

/// An attempt ends after this many generations with no new best cost.
const PATIENCE: u32 = 1000;
/// The number of contestants in a tournament.
const TOURNAMENT: usize = 3;
/// Proportional selection favours the fit only slightly, and more mutation than this undoes it.
pub(crate) const DEFAULT_MUTATION: f64 = 0.02;

const SELECTIONS: Names<Selection> = &[
    ("proportional", Selection::Proportional),
    ("rank", Selection::Rank),
    ("tournament", Selection::Tournament),
];
const CROSSOVERS: Names<Crossover> = &[
    ("one-point", Crossover::OnePoint),
    ("two-point", Crossover::TwoPoint),
    ("uniform", Crossover::Uniform),
];

/// Breeds a population by selection, crossover and mutation. A step is a generation.
pub(crate) struct Genetic {
    /// The number of states in a generation.
    pub(crate) population: usize,
    /// The number of fittest states that pass into the next generation unchanged.
    pub(crate) elite: usize,
    /// The chance that a gene gets a random value.
    pub(crate) mutation: f64,
    pub(crate) selection: Selection,
    pub(crate) crossover: Crossover,
}

impl Algorithm for Genetic {
    const DESCRIPTION: Description = Description::new(
        "genetic",
        "selection, crossover and mutation",
        sources::AIMA_LOCAL_SEARCH,
        PSEUDOCODE,
    )
    .with_options(options);

    fn new(settings: &Settings, _: usize) -> Result<Self, Error> {
        let genetic = Self {
            population: settings.get("population")?,
            elite: settings.get("elite")?,
            mutation: settings.get("mutation")?,
            selection: settings
                .chosen("selection", SELECTIONS)?
                .unwrap_or_default(),
            crossover: settings
                .chosen("crossover", CROSSOVERS)?
                .unwrap_or_default(),
        };
        check_elite(genetic.elite, genetic.population)?;
        Ok(genetic)
    }

    /// Breeding a hundred million genes takes a second or two.
    fn default_max_steps(&self, size: u64) -> u64 {
        100 + 100_000_000 / size / self.population as u64
    }

    fn states_held(&self) -> usize {
        self.population
    }

    fn attempt(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        evolve(walk, self)
    }
}

fn options() -> Vec<Declaration> {
    vec![
        population_option(),
        Declaration::real("mutation", 0.0..=1.0, "Each gene's chance of a random row")
            .with_known_default(DEFAULT_MUTATION),
        Declaration::first_of("selection", SELECTIONS, "How parents are drawn"),
        Declaration::first_of("crossover", CROSSOVERS, "How parents are crossed"),
        Declaration::integer(
            "elite",
            0..=MOST_STATES,
            "The fittest that pass on unchanged",
        )
        .with_known_default(0),
    ]
}

/// Refuses an elite that would leave no room for children.
pub(crate) fn check_elite(elite: usize, population: usize) -> Result<(), Error> {
    if elite >= population {
        return Err(Error::Invalid(
            "the elite must be smaller than the population".into(),
        ));
    }
    Ok(())
}

/// How the genetic algorithm draws parents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Selection {
    /// A state's chance is in proportion to its fitness.
    #[default]
    Proportional,
    /// A state's chance is in proportion to its place from the bottom, counted from 1.
    Rank,
    /// Three states are drawn evenly, and the fittest of them wins.
    Tournament,
}

/// Which genes a child takes from its second parent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Crossover {
    /// It takes the genes after a random point.
    #[default]
    OnePoint,
    /// It takes the genes between two random points.
    TwoPoint,
    /// It takes each gene with a chance of one half.
    Uniform,
}

fn evolve(walk: &mut Walk<'_>, genetic: &Genetic) -> Result<(), Halt> {
    let mut judge = Judge::new(walk);
    let mut population = judge.first_generation(walk, genetic.population)?;
    let mut patience = Patience::new(PATIENCE);
    while patience.lasts(walk.cost()) {
        walk.count_step()?;
        let wheel = wheel(&population, genetic.selection);
        let mut next = population[..genetic.elite].to_vec();
        for (place, elite) in next.iter_mut().enumerate() {
            elite.parents = [Some(place), None];
        }
        while next.len() < population.len() {
            let mother = select(&wheel, genetic.selection, walk.rng());
            let father = select(&wheel, genetic.selection, walk.rng());
            let mut genes = cross(
                &population[mother].rows,
                &population[father].rows,
                genetic.crossover,
                walk.rng(),
            );
            mutate(walk, &mut genes, genetic.mutation);
            let mut child = judge.judge(walk, genes)?;
            child.parents = [Some(mother), Some(father)];
            next.push(child);
        }
        population = next;
        rank(walk, &mut population);
    }
    Ok(())
}

/// Builds a roulette wheel, which holds the sum of the weights up to each individual, the fittest first.
fn wheel(population: &[Individual], selection: Selection) -> Vec<u64> {
    let size = population[0].rows.len() as u64;
    let pairs = size * size.saturating_sub(1) / 2;
    let mut sum = 0_u64;
    let weighted = population.iter().enumerate().map(|(place, individual)| {
        sum = sum.saturating_add(match selection {
            Selection::Proportional => pairs - individual.cost,
            _ => (population.len() - place) as u64,
        });
        sum
    });
    weighted.collect()
}

/// Draws a parent, and returns its place in the population.
fn select(wheel: &[u64], selection: Selection, rng: &mut ChaCha8Rng) -> usize {
    let total = wheel[wheel.len() - 1];
    if selection == Selection::Tournament || total == 0 {
        let contestants = (0..TOURNAMENT).map(|_| rng.random_range(0..wheel.len()));
        return contestants.min().unwrap_or(0);
    }
    let spin = rng.random_range(0..total);
    wheel.partition_point(|&sum| sum <= spin)
}

fn cross(mother: &[u32], father: &[u32], crossover: Crossover, rng: &mut ChaCha8Rng) -> Vec<u32> {
    let mut child = mother.to_vec();
    let size = child.len();
    let mut point = || rng.random_range(1..size.max(2));
    let (first, second) = match crossover {
        Crossover::OnePoint => (point(), size),
        Crossover::TwoPoint => (point(), point()),
        Crossover::Uniform => (0, size),
    };
    for column in first.min(second)..first.max(second) {
        if crossover != Crossover::Uniform || rng.random() {
            child[column] = father[column];
        }
    }
    child
}

fn mutate(walk: &mut Walk<'_>, child: &mut [u32], chance: f64) {
    for index in 0..walk.movable_columns().len() {
        if walk.rng().random_bool(chance) {
            let column = walk.movable_columns()[index];
            child[column] = walk.random_square_in(column).row as u32;
        }
    }
}
