//! A genetic algorithm. A state's genes are its rows, and its fitness is its non-attacking pairs.
//!
//! ```text
//! start from a random population
//! repeat:
//!     the next population starts with the `elite` fittest
//!     until it is full:
//!         select two parents, the fitter the likelier
//!         cross them into a child
//!         give each of its genes a random value, with the chance `mutation`
//! ```

use rand::RngExt;
use reinas_core::ChaCha8Rng;

use crate::population::{Individual, Judge, Patience, rank};
use crate::{Halt, Options, Walk};

/// An attempt ends after this many generations with no new best cost.
const PATIENCE: u32 = 1000;
/// The contestants of a tournament.
const TOURNAMENT: usize = 3;

/// How parents are drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Selection {
    /// In proportion to fitness.
    #[default]
    Proportional,
    /// In proportion to the place from the bottom, counted from 1.
    Rank,
    /// The fittest of three that are drawn evenly.
    Tournament,
}

/// Which genes a child takes from its second parent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Crossover {
    /// Those after a random point.
    #[default]
    OnePoint,
    /// Those between two random points.
    TwoPoint,
    /// Each with the chance of one half.
    Uniform,
}

pub(crate) fn evolve(walk: &mut Walk<'_>, options: &Options) -> Result<(), Halt> {
    let mut judge = Judge::new(walk);
    let mut population = judge.first_generation(walk, options.population)?;
    let mut patience = Patience::new(PATIENCE);
    while patience.lasts(walk.cost()) {
        walk.count_step()?;
        let wheel = wheel(&population, options.selection);
        let mut next = population[..options.elite].to_vec();
        for (place, elite) in next.iter_mut().enumerate() {
            elite.parents = [Some(place), None];
        }
        while next.len() < population.len() {
            let mother = select(&wheel, options.selection, walk.rng());
            let father = select(&wheel, options.selection, walk.rng());
            let mut genes = cross(
                &population[mother].rows,
                &population[father].rows,
                options.crossover,
                walk.rng(),
            );
            mutate(walk, &mut genes, options.mutation.get());
            let mut child = judge.judge(walk, genes)?;
            child.parents = [Some(mother), Some(father)];
            next.push(child);
        }
        population = next;
        rank(walk, &mut population);
    }
    Ok(())
}

/// A roulette wheel: the sum of the weights up to each individual, the fittest first.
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

/// The place of a parent.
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
