//! MIMIC, which learns what the best states have in common and draws the next ones from that.
//!
//! Its model is a chain of all columns. The first is the column whose row is easiest to guess among the
//! kept states, and each later one is the easiest to guess from the one before it. "Easiest to guess"
//! means of the least entropy.

use rand::RngExt;
use reinas_core::description::Description;
use reinas_core::options::{Declaration, Settings};
use reinas_core::{CodeLine, Error, pseudocode};

use crate::algorithm::Algorithm;
use crate::halt::Halt;
use crate::population::{Individual, Judge, Patience, population_option, rank};
use crate::walk::Walk;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "start from a random population", Start: "", Restart: "", Populate: "";
    "while none of it is a solution:";
    "    keep the best share `keep` of it";
    "    chain the columns, each easiest to guess from the last";
    "    draw a new population along the chain",
        Generation: "each row follows the one before it as often as among the best of the last";
    "    after 10 generations with no gain: start again",
        Stuck: "the best cost had stopped falling";
    "report the solution", Solution: "";
};

/// The population soon holds one state alone; an attempt ends after this many generations with no gain.
const PATIENCE: u32 = 10;
/// The library mlrose, which many courses use, keeps the same share.
pub(crate) const DEFAULT_KEEP: f64 = 0.2;

/// Draws each generation from a model of the best states of the last. A step is a generation.
pub(crate) struct Mimic {
    /// The number of states in a generation.
    pub(crate) population: usize,
    /// The share of a generation that the model is learnt from.
    pub(crate) keep: f64,
}

impl Algorithm for Mimic {
    const DESCRIPTION: Description = Description::new(
        "mimic",
        "each generation drawn from a model of the best",
        "De Bonet, Isbell and Viola's MIMIC",
        PSEUDOCODE,
    )
    .with_options(options);

    fn new(settings: &Settings, _: usize) -> Result<Self, Error> {
        Ok(Self {
            population: settings.get("population")?,
            keep: settings.get("keep")?,
        })
    }

    /// A generation draws every gene, and its chain looks at each pair of columns in each kept state.
    fn default_max_steps(&self, size: u64) -> u64 {
        let work_of_a_column =
            (self.population as u64).saturating_add(size.saturating_mul(self.kept() as u64) / 8);
        100 + 100_000_000 / size / work_of_a_column
    }

    fn states_held(&self) -> usize {
        self.population
    }

    fn attempt(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        search(walk, self)
    }
}

impl Mimic {
    /// Returns the number of states that the model is learnt from.
    fn kept(&self) -> usize {
        ((self.population as f64 * self.keep).round() as usize).max(1)
    }
}

fn options() -> Vec<Declaration> {
    vec![
        population_option(),
        Declaration::real(
            "keep",
            0.0..=1.0,
            "The share of a generation that MIMIC learns from",
        )
        .with_known_default(DEFAULT_KEEP),
    ]
}

fn search(walk: &mut Walk<'_>, mimic: &Mimic) -> Result<(), Halt> {
    let mut judge = Judge::new(walk);
    let mut population = judge.first_generation(walk, mimic.population)?;
    let mut patience = Patience::new(PATIENCE);
    while patience.lasts(walk.cost()) {
        walk.count_step()?;
        population.truncate(mimic.kept());
        let chain = chain(walk, &population)?;
        let mut next = Vec::new();
        while next.len() < mimic.population {
            let rows = draw(walk, &population, &chain);
            next.push(judge.judge(walk, rows)?);
        }
        population = next;
        walk.explain(|details| details.chain = chain.iter().map(|link| link.column).collect());
        rank(walk, &mut population);
    }
    Ok(())
}

/// A column of the chain, with the kept states sorted by their row in it, as (row, state).
struct Link {
    column: usize,
    by_row: Vec<(u32, usize)>,
}

fn chain(walk: &Walk<'_>, kept: &[Individual]) -> Result<Vec<Link>, Halt> {
    let mut counter = PairCounter::new(walk.size(), kept.len());
    let mut unchained: Vec<_> = (0..walk.size()).collect();
    let mut chain = Vec::<Link>::new();
    // Before the first column, all kept states are alike.
    let alike: Vec<_> = (0..kept.len()).map(|state| (0, state)).collect();
    while !unchained.is_empty() {
        walk.watch_the_clock(chain.len(), walk.size() * kept.len())?;
        let known = chain.last().map_or(&alike, |last| &last.by_row);
        let mut easiest = (f64::NEG_INFINITY, 0);
        for (index, &column) in unchained.iter().enumerate() {
            let certainty = counter.certainty(kept, known, column);
            if certainty > easiest.0 {
                easiest = (certainty, index);
            }
        }
        let column = unchained.remove(easiest.1);
        let mut by_row: Vec<_> = kept
            .iter()
            .map(|state| state.rows[column])
            .zip(0..)
            .collect();
        by_row.sort_unstable();
        chain.push(Link { column, by_row });
    }
    Ok(chain)
}

/// Counts how often each pair of rows occurs in two columns.
struct PairCounter {
    counts: Vec<usize>,
    /// The value of n ln n for each count n.
    terms: Vec<f64>,
}

impl PairCounter {
    fn new(size: usize, kept: usize) -> Self {
        let term = |count: usize| count as f64 * libm::log(count.max(1) as f64);
        Self {
            counts: vec![0; size],
            terms: (0..=kept).map(term).collect(),
        }
    }

    /// The sum of n ln n over the pairs of a `known` row and a row of `column`. The greater it is,
    /// the less is the entropy of that column, given the known one.
    fn certainty(&mut self, kept: &[Individual], known: &[(u32, usize)], column: usize) -> f64 {
        let mut sum = 0.0;
        for group in known.chunk_by(|a, b| a.0 == b.0) {
            let rows = || {
                group
                    .iter()
                    .map(|&(_, state)| kept[state].rows[column] as usize)
            };
            for row in rows() {
                self.counts[row] += 1;
            }
            for row in rows() {
                sum += self.terms[std::mem::take(&mut self.counts[row])];
            }
        }
        sum
    }
}

/// Copies each column's row from a random kept state that agrees on the column before.
fn draw(walk: &mut Walk<'_>, kept: &[Individual], chain: &[Link]) -> Vec<u32> {
    let mut rows = vec![0; chain.len()];
    let mut model = walk.rng().random_range(0..kept.len());
    for Link { column, by_row } in chain {
        let row = kept[model].rows[*column];
        rows[*column] = row;
        let first = by_row.partition_point(|&(other, _)| other < row);
        let end = by_row.partition_point(|&(other, _)| other <= row);
        model = by_row[walk.rng().random_range(first..end)].1;
    }
    rows
}
