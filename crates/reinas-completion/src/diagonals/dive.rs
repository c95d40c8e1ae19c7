//! A *dive*: a depth-first search of limited length that always tries the likeliest square first.

use rand::RngExt;
use reinas_core::{ChaCha8Rng, Kernel, Meter, Stats, StopReason};
use reinas_simd::dispatch;

use super::endgame::{self, Endgame};
use super::region::{Cell, DIRECTIONS, Region, lines_of_kind};
use super::shares::Shares;

/// How many sweeps of scaling compute the shares from scratch, at the start of a dive.
const FIRST_SWEEPS: u32 = 100;
/// How many sweeps update the shares after a queen is placed, which changes them little.
const SWEEPS: u32 = 4;
/// Each share is raised at random by up to this fraction, so that no two dives are alike.
const NOISE: f32 = 0.3;
/// Scaling this many squares takes as long as one state of the endgame.
const SQUARES_OF_A_STATE: usize = 4;

/// How a dive ended.
pub enum Ending {
    /// It found a solution, given as the row of each column's queen.
    Found(Vec<u32>),
    /// There is no solution.
    Exhausted,
    /// It ran out of states before it had an answer.
    GaveUp,
}

/// The random numbers, the budget and the counters for a series of dives.
pub struct Dive<'a> {
    kernel: Kernel,
    rng: ChaCha8Rng,
    meter: &'a Meter,
    stats: &'a mut Stats,
    queens: Vec<Cell>,
    states_left: u64,
}

impl<'a> Dive<'a> {
    /// Prepares dives that keep to `meter` and count their work in `stats`.
    pub fn new(kernel: Kernel, rng: ChaCha8Rng, meter: &'a Meter, stats: &'a mut Stats) -> Self {
        Self {
            kernel,
            rng,
            meter,
            stats,
            queens: Vec::new(),
            states_left: 0,
        }
    }

    /// Looks for a placement in `region`. It gives up after the work of about `states` states, not
    /// counting the work of its first descent.
    pub fn search(&mut self, region: &Region, states: u64) -> Result<Ending, StopReason> {
        self.queens.clear();
        self.states_left =
            states + (region.size * region.cells.len() / SQUARES_OF_A_STATE / 2) as u64;
        if !self.descend(region.clone(), Shares::new(region), FIRST_SWEEPS)? {
            return Ok(if self.states_left == 0 {
                Ending::GaveUp
            } else {
                Ending::Exhausted
            });
        }
        let mut rows = vec![0; region.size];
        for queen in self.queens.iter().map(|&queen| region.square(queen)) {
            rows[queen.column] = queen.row as u32;
        }
        Ok(Ending::Found(rows))
    }

    /// Tries to complete `queens` within `region`, and returns whether it did.
    fn descend(
        &mut self,
        mut region: Region,
        mut shares: Shares,
        mut sweeps: u32,
    ) -> Result<bool, StopReason> {
        while self.states_left > 0 {
            self.meter.check(self.stats.expanded)?;
            self.stats.expanded += 1;
            if !self.place_forced_queens(&mut region) {
                self.stats.pruned += 1;
                break;
            }
            if region.cells.len() <= endgame::MAX_SQUARES {
                return dispatch(
                    self.kernel,
                    Endgame {
                        region: &region,
                        queens: &mut self.queens,
                        states_left: &mut self.states_left,
                        meter: self.meter,
                        stats: self.stats,
                    },
                );
            }
            shares.settle(&region, sweeps);
            sweeps = SWEEPS;
            self.states_left = self
                .states_left
                .saturating_sub((region.cells.len() / SQUARES_OF_A_STATE) as u64);

            let queen = region.cells.swap_remove(self.likeliest(&region, &shares));
            let mut with = region.clone();
            with.place(queen);
            let depth = self.queens.len();
            self.queens.push(queen);
            self.stats.generated += 2;
            if self.descend(with, shares.clone(), SWEEPS)? {
                return Ok(true);
            }
            self.queens.truncate(depth);
        }
        Ok(false)
    }

    /// The index of a square whose share is near the greatest.
    fn likeliest(&mut self, region: &Region, shares: &Shares) -> usize {
        let mut best = (0.0, 0);
        for (index, &cell) in region.cells.iter().enumerate() {
            let share = shares.of(cell);
            if share * (1.0 + NOISE) > best.0 {
                let share = share * (1.0 + NOISE * self.rng.random::<f32>());
                if share > best.0 {
                    best = (share, index);
                }
            }
        }
        best.1
    }

    /// Fills each line that needs a queen and has only one square. Returns false at a dead end.
    fn place_forced_queens(&mut self, region: &mut Region) -> bool {
        loop {
            let counts = region.counts();
            let needy = (0..counts.len()).filter(|&line| region.needs_queen[line]);
            let Some(line) = needy
                .min_by_key(|&line| counts[line])
                .filter(|&line| counts[line] < 2)
            else {
                let missing = region.size - self.queens.len();
                let open = |&kind: &usize| {
                    lines_of_kind(region.size, kind)
                        .filter(|&line| counts[line] > 0)
                        .count()
                };
                return DIRECTIONS.iter().all(|kind| open(kind) >= missing);
            };
            let Some(&queen) = region
                .cells
                .iter()
                .find(|cell| cell.contains(&(line as u16)))
            else {
                return false;
            };
            region.place(queen);
            self.queens.push(queen);
        }
    }
}
