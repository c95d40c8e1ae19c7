//! Searching boards on which diagonals are scarce, because many are closed or must be used.
//!
//! Plain search fails here. The choice of diagonals is constrained by sums over the whole board, so
//! a wrong first queen shows only when the last is placed. The module `moments` states those sums,
//! and lists the sets of diagonals that satisfy them. If no such set exists, the board has no
//! solution. Once the sets are chosen, every line needs exactly one queen. A [`dive`] then looks
//! for a placement by trying the likeliest squares first, until few enough are left for an
//! exhaustive search.

mod balanced;
pub mod dive;
mod endgame;
mod moments;
pub mod region;
mod shares;

use reinas_core::{Board, Kernel, Meter, Square, Stats, StopReason, seeded_rng};

use dive::{Dive, Ending};
use moments::{Candidates, SetPair};
use region::Region;

pub use region::MAX_SIZE;

/// How many sets of each direction the first level lists, which takes a few milliseconds. Each
/// further level lists twice as many.
const FIRST_SETS: usize = 1 << 12;
/// No level lists more sets than this. They take about 30 MB.
const MOST_SETS: usize = 1 << 19;
/// How many states one dive may expand at the first level. Many short dives from fresh starts do
/// better than one long dive.
const FIRST_STATES: u64 = 20_000;

/// What the diagonals of a board say before any search.
pub enum Analysis {
    /// No sets of diagonals pass the moment test, so the board has no solution.
    Refuted,
    /// No solution uses these squares, although they are open. They are sorted.
    RulesOut(Vec<Square>),
}

/// Applies the moment test, which checks sums that the diagonals of every solution must have. It
/// returns at once where diagonals are plentiful.
pub fn analyse(board: &Board, meter: &Meter) -> Result<Analysis, StopReason> {
    let Some(region) = Region::of(board) else {
        return Ok(Analysis::RulesOut(Vec::new()));
    };
    Ok(
        match moments::candidates(&region, FIRST_SETS << 3, &mut seeded_rng(0, 0), meter)? {
            Candidates::All(pairs) if pairs.is_empty() => Analysis::Refuted,
            Candidates::All(pairs) => {
                let usable = pairs
                    .iter()
                    .fold(SetPair::default(), |all, pair| all.union(pair));
                let ruled_out = region
                    .cells
                    .iter()
                    .filter(|&&cell| !usable.holds(&region, cell));
                Analysis::RulesOut(ruled_out.map(|&cell| region.square(cell)).collect())
            }
            _ => Analysis::RulesOut(Vec::new()),
        },
    )
}

/// A search for one solution, in levels of doubling effort.
pub struct DiagonalSearch {
    region: Region,
    kernel: Kernel,
    level: u32,
    /// The pairs of sets of diagonals that are not yet refuted. It is `None` until all pairs are
    /// known.
    all_pairs: Option<Vec<SetPair>>,
}

impl DiagonalSearch {
    /// Prepares a search of `region`.
    pub fn new(region: Region, kernel: Kernel) -> Self {
        Self {
            region,
            kernel,
            level: 0,
            all_pairs: None,
        }
    }

    /// Runs the next level, with twice the effort of the last.
    pub fn advance(&mut self, meter: &Meter, stats: &mut Stats) -> Result<Ending, StopReason> {
        let level = self.level.min(40);
        self.level += 1;
        let mut rng = seeded_rng(self.level.into(), 0);
        // The levels take turns to double the length of the dives and their number.
        let states = FIRST_STATES << (level / 2);
        let dives = 1 << level.div_ceil(2);
        let mut dive = Dive::new(self.kernel, seeded_rng(self.level.into(), 1), meter, stats);

        let mut some_pairs = Vec::new();
        if self.all_pairs.is_none() {
            // Most boards have diagonals to spare, and the first dive solves them.
            for _ in 0..dives {
                match dive.search(&self.region, states / 4)? {
                    Ending::GaveUp => {}
                    ending => return Ok(ending),
                }
            }
            let most_sets = (FIRST_SETS << level).min(MOST_SETS);
            match moments::candidates(&self.region, most_sets, &mut rng, meter)? {
                Candidates::All(pairs) => self.all_pairs = Some(pairs),
                Candidates::Some(pairs) => some_pairs = pairs,
                Candidates::Plenty => {}
            }
        }

        let pairs = self.all_pairs.as_mut().unwrap_or(&mut some_pairs);
        let mut dives_left = dives;
        while dives_left > 0
            && let Some(pair) = pairs.pop()
        {
            match dive.search(&pair.narrow(&self.region), states)? {
                Ending::Found(rows) => return Ok(Ending::Found(rows)),
                Ending::Exhausted => {}
                Ending::GaveUp => {
                    pairs.insert(0, pair);
                    dives_left -= 1;
                }
            }
        }
        let is_refuted = self.all_pairs.as_ref().is_some_and(Vec::is_empty);
        Ok(if is_refuted {
            Ending::Exhausted
        } else {
            Ending::GaveUp
        })
    }
}
