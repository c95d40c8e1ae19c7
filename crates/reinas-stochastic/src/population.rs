//! What the searches that hold many states share.

use reinas_core::Member;
use reinas_core::options::Declaration;

use crate::conflicts::Conflicts;
use crate::halt::Halt;
use crate::walk::Walk;

/// The most states that an option may ask for. A million states of eight queens take some 300 MB.
pub(crate) const MOST_STATES: u64 = 1_000_000;
/// The library mlrose, which many courses use, has the same default.
pub(crate) const DEFAULT_POPULATION: usize = 200;

/// Declares `population`, the number of states in a generation.
pub(crate) fn population_option() -> Declaration {
    Declaration::integer("population", 1..=MOST_STATES, "The states of a generation")
        .with_known_default(DEFAULT_POPULATION)
}

/// One state of a population.
#[derive(Clone)]
pub(crate) struct Individual {
    pub(crate) rows: Vec<u32>,
    pub(crate) cost: u64,
    /// The places that its parents had in the previous population.
    pub(crate) parents: [Option<usize>; 2],
}

/// Prices whole states, each as one evaluation.
pub(crate) struct Judge {
    counts: Conflicts,
    judged: usize,
}

impl Judge {
    pub(crate) fn new(walk: &Walk<'_>) -> Self {
        Self {
            counts: Conflicts::empty(walk.size()),
            judged: 0,
        }
    }

    pub(crate) fn judge(
        &mut self,
        walk: &mut Walk<'_>,
        rows: Vec<u32>,
    ) -> Result<Individual, Halt> {
        walk.watch_the_clock(self.judged, walk.size())?;
        self.judged += 1;
        walk.run.stats.evaluations += 1;
        self.counts.put_all(&rows);
        Ok(Individual {
            rows,
            cost: self.counts.cost(),
            parents: [None; 2],
        })
    }

    /// Makes a population of `size` from the walk's state and random others.
    pub(crate) fn first_generation(
        &mut self,
        walk: &mut Walk<'_>,
        size: usize,
    ) -> Result<Vec<Individual>, Halt> {
        let mut rows = walk.state.rows().to_vec();
        let mut population = vec![self.judge(walk, rows.clone())?];
        while population.len() < size {
            for index in 0..walk.movable_columns().len() {
                let column = walk.movable_columns()[index];
                rows[column] = walk.random_square_in(column).row as u32;
            }
            population.push(self.judge(walk, rows.clone())?);
        }
        rank(walk, &mut population);
        Ok(population)
    }
}

/// Sorts the cheapest first, and moves the walk to that one, which is what observers see.
pub(crate) fn rank(walk: &mut Walk<'_>, population: &mut [Individual]) {
    population.sort_by_key(|individual| individual.cost);
    let member = |individual: &Individual| {
        let parents = individual.parents.into_iter().flatten().collect();
        Member::new(individual.rows.clone(), individual.cost, parents)
    };
    walk.explain(|details| details.population = population.iter().map(member).collect());
    walk.jump_to(&population[0].rows);
}

/// Tells when the best of a population has not improved for too long.
pub(crate) struct Patience {
    best_cost: u64,
    idle: u32,
    most_idle: u32,
}

impl Patience {
    pub(crate) fn new(most_idle: u32) -> Self {
        Self {
            best_cost: u64::MAX,
            idle: 0,
            most_idle,
        }
    }

    /// Says whether to go on from a generation whose best has `cost`.
    pub(crate) fn lasts(&mut self, cost: u64) -> bool {
        self.idle = if cost < self.best_cost {
            0
        } else {
            self.idle + 1
        };
        self.best_cost = self.best_cost.min(cost);
        cost > 0 && self.idle < self.most_idle
    }
}
