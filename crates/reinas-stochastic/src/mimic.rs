//! MIMIC: learn what the best states have in common, and draw the next ones from that.
//!
//! ```text
//! start from a random population
//! repeat:
//!     keep the best share `keep` of it
//!     chain the columns: first the one whose row is easiest to guess among the kept, then always
//!         the one that is easiest to guess from the last
//!     draw a new population along the chain, each row as often as it follows the last among the kept
//! ```
//!
//! "Easiest to guess" means the least entropy.

use rand::RngExt;

use crate::population::{Individual, Judge, Patience, rank};
use crate::{Halt, Options, Walk};

/// The population soon holds one state alone; an attempt ends after this many generations with no gain.
const PATIENCE: u32 = 10;

pub(crate) fn search(walk: &mut Walk<'_>, options: &Options) -> Result<(), Halt> {
    let mut judge = Judge::new(walk);
    let mut population = judge.first_generation(walk, options.population)?;
    let mut patience = Patience::new(PATIENCE);
    while patience.lasts(walk.cost()) {
        walk.count_step()?;
        population.truncate(options.kept());
        let chain = chain(walk, &population)?;
        let mut next = Vec::new();
        while next.len() < options.population {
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
    /// n ln n, for each count n.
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
