//! Boards on which diagonals are scarce: many are closed, or must be used.
//!
//! Plain search fails here, because the choice of diagonals is bound by sums over the whole board,
//! and a wrong first queen shows only at the last. [`moments`] states those sums, and lists the
//! sets of diagonals that meet them: if there is none, there is no solution. Given such sets, every
//! line needs exactly one queen, and [`dive`] finds a placement by following the [`shares`] of its
//! squares down to a small [`endgame`].

mod balanced;
pub mod dive;
mod endgame;
mod moments;
pub mod region;
mod shares;

use reinas_core::{Board, Kernel, Meter, Square, Stats, StopReason, seeded_rng};

use dive::{Dive, Ending};
use moments::{Choices, Pair};
use region::Region;

/// Past this N a dive's set-up costs more than it saves.
pub const MAX_SIZE: usize = 256;
/// The sets of each direction that are listed at first, in a few milliseconds. Each further level
/// lists twice as many,
const FIRST_SETS: usize = 1 << 12;
/// up to this many, which take some 30 MB.
const MOST_SETS: usize = 1 << 19;
/// The states of one dive at the first level. Short dives from fresh starts beat a long one.
const FIRST_STATES: u64 = 20_000;

/// What the diagonals of a board say before any search.
pub enum Analysis {
    /// No sets of diagonals fit.
    Refuted,
    /// No solution uses these squares, though they are open. They are in order.
    RulesOut(Vec<Square>),
}

/// Applies the moment test. It is quick where diagonals are plentiful.
pub fn analyse(board: &Board, meter: &Meter) -> Result<Analysis, StopReason> {
    let Some(region) = Region::of(board) else {
        return Ok(Analysis::RulesOut(Vec::new()));
    };
    Ok(
        match moments::choices(&region, FIRST_SETS << 3, &mut seeded_rng(0, 0), meter)? {
            Choices::All(pairs) if pairs.is_empty() => Analysis::Refuted,
            Choices::All(pairs) => {
                let usable = pairs
                    .iter()
                    .fold(Pair::default(), |all, pair| all.union(pair));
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
    /// The sets of diagonals that are not yet refuted, once all are known.
    all_pairs: Option<Vec<Pair>>,
}

impl DiagonalSearch {
    pub fn new(region: Region, kernel: Kernel) -> Self {
        Self {
            region,
            kernel,
            level: 0,
            all_pairs: None,
        }
    }

    /// Runs the next level.
    pub fn advance(&mut self, meter: &Meter, stats: &mut Stats) -> Result<Ending, StopReason> {
        let level = self.level.min(40);
        self.level += 1;
        let mut rng = seeded_rng(self.level.into(), 0);
        // The effort doubles in turn by the length and by the number of the dives.
        let states = FIRST_STATES << (level / 2);
        let dives = 1 << level.div_ceil(2);
        let mut dive = Dive::new(self.kernel, seeded_rng(self.level.into(), 1), meter, stats);

        let mut some_pairs = Vec::new();
        if self.all_pairs.is_none() {
            // Most boards have diagonals to spare, and fall to the first dive.
            for _ in 0..dives {
                match dive.search(&self.region, states / 4)? {
                    Ending::GaveUp => {}
                    ending => return Ok(ending),
                }
            }
            let most_sets = (FIRST_SETS << level).min(MOST_SETS);
            match moments::choices(&self.region, most_sets, &mut rng, meter)? {
                Choices::All(pairs) => self.all_pairs = Some(pairs),
                Choices::Some(pairs) => some_pairs = pairs,
                Choices::Plenty => {}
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
