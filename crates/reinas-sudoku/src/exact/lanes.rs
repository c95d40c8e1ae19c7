//! Sixteen independent depth-first searches on 9x9 puzzles, in step.
//!
//! # The idea
//!
//! One puzzle is too small to fill a vector, so each lane gets a puzzle of its own. All lanes run a
//! round of [propagation](super::bands) together. Between rounds each lane is looked at alone: one
//! that has stalled guesses, one that has failed backtracks, and one that has finished takes the
//! next puzzle, so that no lane waits for a harder neighbour.
//!
//! # An example
//!
//! ```text
//! round     1          2          3          4          5
//! lane 0    narrows    solved     next one   narrows    solved
//! lane 1    narrows    stalled    failed     narrows    stalled
//!                      (tries 4,  (takes 7              (guesses
//!                      saves 7)   instead)              again)
//! ```
//!
//! # Why it is right
//!
//! A guess splits a grid in two: the cell holds the digit, or it does not. One part goes on and the
//! other is saved on the lane's stack, so each solution is met exactly once. Nothing passes between
//! lanes, so a puzzle's answer and counters never depend on its lane or its neighbours.

use std::time::Duration;

use reinas_core::{Budget, Meter, Outcome, Stats, StopReason};
use reinas_grid::{Grid, Puzzle, Shape};

use super::bands::{BAND, Grids, LANES};
use super::tally::{Solutions, Tally};

pub(super) const BAND_CELLS: usize = 27;
/// A cell's *place* is `32 * band + bit`: its bit when three bands lie in one `u128`.
const PLACES: usize = 96;
/// A place fits in this many bits, so a score above them sorts first.
const PLACE_BITS: u32 = 7;
/// One lane's share of a guess takes roughly this many instructions.
const WORK_OF_A_GUESS: usize = 64;

/// For each place, the cells of each band that share a unit with it.
pub(super) static PEERS: [[u32; 3]; PLACES] = {
    let mut peers = [[0; 3]; PLACES];
    let mut cell = 0;
    while cell < 81 {
        let band = cell / BAND_CELLS;
        let bit = cell % BAND_CELLS;
        let own_column = 0o001_001_001 << (bit % 9);
        let own_row = 0o777 << (bit / 9 * 9);
        let own_box = 0o007_007_007 << (bit % 9 / 3 * 3);
        peers[32 * band + bit] = [own_column; 3];
        peers[32 * band + bit][band] = own_row | own_box;
        cell += 1;
    }
    peers
};

/// One lane's grid, put aside: each digit's bands, then the singles.
pub(super) type Saved = [[u32; 3]; 10];
pub(super) const SINGLES: usize = 9;

struct Search<'a> {
    /// The puzzle's place in the batch.
    index: usize,
    tally: Tally<'a>,
    meter: Meter,
    stats: Stats,
}

/// Counts each puzzle's solutions. Each outcome's time is its share of the whole.
///
/// This is the hot loop of the solver, and is kept whole so that its state stays in registers.
#[inline(always)]
pub(super) fn count(puzzles: &[&Puzzle], limit: u64, budget: &Budget) -> Vec<Outcome<Solutions>> {
    let clock = budget.start();
    let mut outcomes = vec![None; puzzles.len()];
    let mut waiting = puzzles.iter().enumerate();
    let mut grids = Grids::default();
    let mut searches: [Option<Search<'_>>; LANES] = Default::default();
    let mut stacks: [Vec<Saved>; LANES] = Default::default();
    // Sets of lanes are bits.
    let mut busy = 0_u32;
    let mut idle = (1_u32 << LANES) - 1;
    loop {
        for (lane, (index, puzzle)) in bits(std::mem::take(&mut idle)).zip(&mut waiting) {
            restore(&mut grids, lane, &encode(puzzle));
            stacks[lane].clear();
            searches[lane] = Some(Search {
                index,
                tally: Tally::new(puzzle, limit),
                meter: budget.start(),
                stats: Stats::default(),
            });
            busy |= 1 << lane;
        }
        if busy == 0 {
            break;
        }

        grids.round();
        let (failed, stalled) = grids.failed_and_stalled();

        let mut finish =
            |lane: usize, search: &mut Option<Search<'_>>, ending: Result<(), StopReason>| {
                if let Some(Search {
                    index,
                    tally,
                    stats,
                    ..
                }) = search.take()
                {
                    outcomes[index] = Some(tally.outcome(ending, stats, Duration::ZERO));
                }
                idle |= 1 << lane;
            };
        let mut retreating = failed & busy;
        for lane in bits(stalled & !failed & busy) {
            let Some(search) = &mut searches[lane] else {
                continue;
            };
            let is_solved = (0..3).all(|band| grids.singles[band][lane] == BAND);
            if is_solved {
                let has_enough = search.tally.add(|| decode(&grids, lane));
                if has_enough {
                    stacks[lane].clear();
                }
                retreating |= 1 << lane;
            } else if let Err(reason) = search.meter.tick(search.stats.expanded, WORK_OF_A_GUESS) {
                finish(lane, &mut searches[lane], Err(reason));
            } else {
                guess(&mut grids, lane, &mut stacks[lane]);
                search.stats.expanded += 1;
                search.stats.generated += 2;
            }
        }
        for lane in bits(retreating) {
            match stacks[lane].last() {
                Some(saved) => restore(&mut grids, lane, saved),
                None => finish(lane, &mut searches[lane], Ok(())),
            }
            stacks[lane].pop();
        }
        busy &= !idle;
    }
    let share = clock.elapsed().div_f64(puzzles.len().max(1) as f64);
    let timed = |mut outcome: Outcome<_>| {
        outcome.elapsed = share;
        outcome
    };
    outcomes.into_iter().flatten().map(timed).collect()
}

/// The bits of `set`, ascending. Here and below, a remainder or minimum that changes no index
/// spares a bounds check.
#[inline(always)]
pub(super) fn bits(mut set: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize % 32)?;
        set &= set - 1;
        Some(lowest)
    })
}

/// The place of the cell among `choices` that shares a unit with the most `open` cells.
#[inline(always)]
fn best_connected(choices: [u32; 3], open: [u32; 3]) -> usize {
    let joined = |bands: [u32; 3]| {
        u128::from(bands[0]) | u128::from(bands[1]) << 32 | u128::from(bands[2]) << 64
    };
    let mut rest = joined(choices);
    let mut best = 0;
    while rest != 0 {
        let place = rest.trailing_zeros();
        rest &= rest - 1;
        let open_peers = joined(PEERS[place as usize % PLACES]) & joined(open);
        best = best.max(open_peers.count_ones() << PLACE_BITS | place);
    }
    best as usize % (1 << PLACE_BITS)
}

/// Tries the lowest digit of a cell with two candidates that sees many open cells, and saves the
/// alternative.
#[inline(always)]
pub(super) fn guess(grids: &mut Grids, lane: usize, stack: &mut Vec<Saved>) {
    let lane = lane % LANES;
    let open = [0, 1, 2].map(|band| BAND & !grids.singles[band][lane]);
    let pairs = [0, 1, 2].map(|band| grids.pairs[band][lane]);
    let place = best_connected(if pairs == [0; 3] { open } else { pairs }, open);
    let band = (place / 32).min(2);
    let cell = 1 << (place % 32);

    // The alternative is written straight onto the stack, which saves a copy.
    stack.push(Saved::default());
    let Some(saved) = stack.last_mut() else {
        return;
    };
    for (saved, words) in saved
        .iter_mut()
        .zip(grids.candidates.iter().chain([&grids.singles]))
    {
        *saved = [words[0][lane], words[1][lane], words[2][lane]];
    }
    let mut digits = 0_u32;
    for (digit, bands) in saved[..SINGLES].iter().enumerate() {
        digits |= u32::from(bands[band] & cell != 0) << digit;
    }

    // The alternative loses the lowest digit, which leaves a single where there was a pair.
    saved[digits.trailing_zeros() as usize % 9][band] &= !cell;
    saved[SINGLES][band] |= pairs[band] & cell;
    // The lane loses all others.
    for digit in bits(digits & (digits - 1)) {
        grids.candidates[digit][band][lane] &= !cell;
    }
    grids.singles[band][lane] |= cell;
}

#[inline(always)]
pub(super) fn restore(grids: &mut Grids, lane: usize, saved: &Saved) {
    for (saved, words) in saved
        .iter()
        .zip(grids.candidates.iter_mut().chain([&mut grids.singles]))
    {
        for band in 0..3 {
            words[band][lane % LANES] = saved[band];
        }
    }
}

#[inline(always)]
fn encode(puzzle: &Puzzle) -> Saved {
    // By given digit; 0 gathers the blanks.
    let mut given = [[0; 3]; 16];
    let bands = puzzle.givens().cells().as_chunks::<BAND_CELLS>().0;
    for (band, cells) in bands.iter().take(3).enumerate() {
        for (bit, &digit) in cells.iter().enumerate() {
            given[usize::from(digit) % 16][band] |= 1 << bit;
        }
    }
    let blanks = given[0];
    let mut saved: Saved =
        std::array::from_fn(|digit| [0, 1, 2].map(|band| given[digit + 1][band] | blanks[band]));
    saved[SINGLES] = blanks.map(|blanks| BAND & !blanks);
    for (cell, &marks) in puzzle.marks().into_iter().flatten().enumerate() {
        for digit in (Shape::CLASSIC.digits() - marks).iter() {
            saved[digit - 1][cell / BAND_CELLS] &= !(1 << (cell % BAND_CELLS));
        }
    }
    saved
}

#[inline(always)]
pub(super) fn decode(grids: &Grids, lane: usize) -> Grid {
    let mut cells = vec![0; 81];
    for (band, cells) in cells
        .as_chunks_mut::<BAND_CELLS>()
        .0
        .iter_mut()
        .take(3)
        .enumerate()
    {
        for (digit, candidates) in (1..).zip(&grids.candidates) {
            // A solved digit has three cells in a band.
            let mut places = candidates[band][lane % LANES];
            for _ in 0..3 {
                cells[(places.trailing_zeros() as usize).min(BAND_CELLS - 1)] = digit;
                places &= places.wrapping_sub(1);
            }
        }
    }
    Grid::from_fitting_cells(Shape::CLASSIC, cells)
}
