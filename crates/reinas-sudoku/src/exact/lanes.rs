//! Sixteen independent depth-first searches on 9x9 puzzles, in step.
//!
//! All lanes propagate together. Between rounds, a lane that has stalled guesses, one that has failed backtracks, and one
//! that has finished takes the next puzzle. A puzzle's search never depends on its lane or its neighbours.

use std::time::Duration;

use reinas_core::{Budget, Meter, Outcome, Stats, StopReason};

use super::Solutions;
use super::bands::{BAND, Grids, LANES};
use super::plain::Tally;
use crate::{Grid, Puzzle, Shape};

/// For each cell, as `32 * band + bit`, the cells of each band that share a unit with it.
static PEERS: [[u32; 3]; 96] = {
    let mut peers = [[0; 3]; 96];
    let mut cell = 0;
    while cell < 81 {
        let band = cell / 27;
        let bit = cell % 27;
        peers[32 * band + bit] = [0o001_001_001 << (bit % 9); 3];
        peers[32 * band + bit][band] = 0o777 << (bit / 9 * 9) | 0o007_007_007 << (bit % 9 / 3 * 3);
        cell += 1;
    }
    peers
};

/// One lane's grid, put aside: each digit's bands, then the singles.
type Saved = [[u32; 3]; 10];

struct Search<'a> {
    index: usize,
    tally: Tally<'a>,
    meter: Meter,
    stats: Stats,
}

/// Counts each puzzle's solutions. Each outcome's time is its share of the whole.
#[inline(always)]
pub(super) fn count(puzzles: &[&Puzzle], limit: u64, budget: &Budget) -> Vec<Outcome<Solutions>> {
    let clock = budget.start();
    let mut outcomes = vec![None; puzzles.len()];
    let mut waiting = puzzles.iter().enumerate();
    let mut grids = Grids::default();
    let mut searches: [Option<Search<'_>>; LANES] = Default::default();
    let mut stacks: [Vec<Saved>; LANES] = Default::default();
    let mut busy = 0_u32;
    let mut idle = (1_u32 << LANES) - 1;
    loop {
        for (lane, (index, puzzle)) in lanes_in(std::mem::take(&mut idle)).zip(&mut waiting) {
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
        let mut failed = 0;
        let mut stalled = 0;
        for lane in 0..LANES {
            failed |= u32::from(grids.failed[lane] != 0) << lane;
            stalled |= u32::from(grids.progressed[lane] == 0) << lane;
        }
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
        for lane in lanes_in(stalled & !failed & busy) {
            let Some(search) = &mut searches[lane] else {
                continue;
            };
            if (0..3).all(|band| grids.singles[band][lane] == BAND) {
                if search.tally.add(|| decode(&grids, lane)) {
                    stacks[lane].clear();
                }
                retreating |= 1 << lane;
            } else if let Err(reason) = search.meter.tick(search.stats.expanded, 64) {
                finish(lane, &mut searches[lane], Err(reason));
            } else {
                guess(&mut grids, lane, &mut stacks[lane]);
                search.stats.expanded += 1;
                search.stats.generated += 2;
            }
        }
        for lane in lanes_in(retreating) {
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

#[inline(always)]
fn lanes_in(mut set: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize % 32)?;
        set &= set - 1;
        Some(lowest)
    })
}

/// Tries the lowest digit of a cell with two candidates that sees many open cells, and saves the alternative.
#[inline(always)]
fn guess(grids: &mut Grids, lane: usize, stack: &mut Vec<Saved>) {
    let lane = lane % LANES;
    let open = [0, 1, 2].map(|band| BAND & !grids.singles[band][lane]);
    let pairs = [0, 1, 2].map(|band| grids.pairs[band][lane]);
    let choices = if pairs == [0; 3] { open } else { pairs };
    let wide = |bands: [u32; 3]| {
        u128::from(bands[0]) | u128::from(bands[1]) << 32 | u128::from(bands[2]) << 64
    };
    let mut rest = wide(choices);
    let mut best = 0;
    while rest != 0 {
        let cell = rest.trailing_zeros();
        rest &= rest - 1;
        let peers = wide(PEERS[cell as usize % 96]);
        best = best.max((peers & wide(open)).count_ones() << 7 | cell);
    }
    let band = (best as usize >> 5 & 3).min(2);
    let bit = 1 << (best % 32);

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
    let digits = (0..9).fold(0_u32, |digits, digit| {
        digits | u32::from(saved[digit][band] & bit != 0) << digit
    });
    saved[digits.trailing_zeros() as usize % 9][band] &= !bit;
    saved[9][band] |= pairs[band] & bit;
    for digit in lanes_in(digits & (digits - 1)) {
        grids.candidates[digit][band][lane] &= !bit;
    }
    grids.singles[band][lane] |= bit;
}

#[inline(always)]
fn restore(grids: &mut Grids, lane: usize, saved: &Saved) {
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
    for (band, cells) in puzzle
        .givens()
        .cells
        .as_chunks::<27>()
        .0
        .iter()
        .take(3)
        .enumerate()
    {
        for (bit, &digit) in cells.iter().enumerate() {
            given[usize::from(digit) % 16][band] |= 1 << bit;
        }
    }
    let mut saved: Saved =
        std::array::from_fn(|digit| [0, 1, 2].map(|band| given[digit + 1][band] | given[0][band]));
    saved[9] = given[0].map(|blanks| BAND & !blanks);
    for (cell, &digits) in puzzle.marks().into_iter().flatten().enumerate() {
        for digit in (Shape::CLASSIC.digits() - digits).iter() {
            saved[digit - 1][cell / 27] &= !(1 << (cell % 27));
        }
    }
    saved
}

#[inline(always)]
fn decode(grids: &Grids, lane: usize) -> Grid {
    let mut cells = vec![0; 81];
    for (band, cells) in cells.as_chunks_mut::<27>().0.iter_mut().take(3).enumerate() {
        for (digit, candidates) in (1..).zip(&grids.candidates) {
            // A solved digit has three cells in a band.
            let mut places = candidates[band][lane % LANES];
            for _ in 0..3 {
                cells[(places.trailing_zeros() as usize).min(26)] = digit;
                places &= places.wrapping_sub(1);
            }
        }
    }
    Grid {
        shape: Shape::CLASSIC,
        cells,
    }
}
