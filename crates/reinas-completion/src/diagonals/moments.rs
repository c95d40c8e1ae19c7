//! The moment test: which sets of diagonals a solution can use.
//!
//! # The idea
//!
//! Measure rows and columns from the centre of the board, as `r` and `c`. A queen's diagonals then
//! have the offsets `a = c + r` and `b = c - r`. Every row and column holds one queen, so whatever
//! the solution is:
//!
//! 1. the `a` add up to 0, and so do the `b`;
//! 2. as `a² + b² = 2r² + 2c²`, all their squares add up to `N(N² - 1) / 3`;
//! 3. a queen's two diagonals are of its square's colour, so both sets count the colours alike.
//!
//! # An example
//!
//! For N=4 the squares must add up to 20. A set that adds up to 0 has at least 10, from
//! `{-2, -1, 1, 2}`, so both directions must use just that. Close any one of those eight diagonals,
//! and there is no solution.
//!
//! # Why it is right
//!
//! The three rules follow from the rows and columns alone. So when all sets that obey them are
//! listed, the diagonals of every solution are among them.

use std::collections::BTreeMap;

use rand::seq::SliceRandom;
use reinas_core::{ChaCha8Rng, Meter, StopReason};

use super::balanced::{self, BalancedSets, Diagonal, Set, offset};
use super::region::{Cell, DIRECTIONS, Region, lines_of_kind};

/// Diagonals are plentiful if the innermost ones leave this many times N² of the sum of squares to
/// spare. Balancing a set costs less than N² for each direction, as it moves at most one diagonal
/// from the centre to the edge. With so much to spare, there are too many sets to list, and nearly
/// any choice works.
const PLENTY: u64 = 4;
/// More pairs than this are not worth holding.
const MOST_PAIRS: usize = 1 << 12;

/// A balanced set of diagonals and one of antidiagonals.
#[derive(Clone, Copy, Default)]
pub(super) struct SetPair([Set; 2]);

impl SetPair {
    /// The diagonals that are in either pair. The sums of the result mean nothing.
    pub(super) fn union(mut self, other: &Self) -> Self {
        for (own, other) in self.0.iter_mut().zip(other.0) {
            own.members = [0, 1].map(|word| own.members[word] | other.members[word]);
        }
        self
    }

    /// Whether the pair contains both diagonals of `cell`.
    pub(super) fn holds(&self, region: &Region, cell: Cell) -> bool {
        let index = |kind: usize| usize::from(cell[kind]) - lines_of_kind(region.size, kind).start;
        self.0
            .iter()
            .zip(DIRECTIONS)
            .all(|(set, kind)| set.contains(index(kind)))
    }

    /// The part of `region` that uses exactly these diagonals.
    pub(super) fn narrow(&self, region: &Region) -> Region {
        let mut narrowed = region.clone();
        narrowed.cells.retain(|&cell| self.holds(region, cell));
        for (set, kind) in self.0.iter().zip(DIRECTIONS) {
            for (index, line) in lines_of_kind(region.size, kind).enumerate() {
                narrowed.needs_queen[line] = set.contains(index);
            }
        }
        narrowed
    }
}

/// The pairs of sets that obey the three rules, in random order.
pub(super) enum Candidates {
    /// These are all the pairs.
    All(Vec<SetPair>),
    /// These are some of the pairs, and there may be more.
    Some(Vec<SetPair>),
    /// Diagonals are not scarce, or the board is too large to tell.
    Plenty,
}

/// Finds the pairs that pass the moment test, listing up to `most_sets` sets of each direction.
pub(super) fn candidates(
    region: &Region,
    most_sets: usize,
    rng: &mut ChaCha8Rng,
    meter: &Meter,
) -> Result<Candidates, StopReason> {
    let size = region.size;
    let total = total_squares(size);
    let open = open_diagonals(region);
    let none = Ok(Candidates::All(Vec::new()));
    let [Some(first), Some(second)] = open.each_ref().map(|open| innermost_squares(size, open))
    else {
        return none;
    };
    let Some(spare) = total.checked_sub(first + second) else {
        return none;
    };
    if u64::from(spare) > PLENTY * (size * size) as u64 || size > balanced::MAX_SIZE {
        return Ok(Candidates::Plenty);
    }

    let [first, second] = open;
    let tables = [
        BalancedSets::new(size, first, meter)?,
        BalancedSets::new(size, second, meter)?,
    ];
    let [Some(first), Some(second)] = tables.each_ref().map(BalancedSets::least_squares) else {
        return none;
    };
    if first + second > total {
        return none;
    }
    meter.check_memory((2 * most_sets * size_of::<Set>()) as u64)?;
    let most_squares = [total - second, total - first];
    list_pairs(size, &tables, most_squares, most_sets, rng, meter)
}

/// What the squared offsets of all the diagonals of a solution add up to, by the second rule.
fn total_squares(size: usize) -> u32 {
    (size * (size * size - 1) / 3) as u32
}

/// The diagonals of each direction that have an open square, in rising order.
fn open_diagonals(region: &Region) -> [Vec<Diagonal>; 2] {
    let counts = region.counts();
    DIRECTIONS.map(|kind| {
        let lines = lines_of_kind(region.size, kind).enumerate();
        let open = lines.filter(|&(_, line)| counts[line] > 0);
        open.map(|(index, line)| Diagonal {
            index,
            needs_queen: region.needs_queen[line],
        })
        .collect()
    })
}

/// Lists the sets of each direction whose squares add up to at most `most_squares`, and pairs them.
/// A direction that has more than `most_sets` is sampled instead.
fn list_pairs(
    size: usize,
    tables: &[BalancedSets; 2],
    most_squares: [u32; 2],
    most_sets: usize,
    rng: &mut ChaCha8Rng,
    meter: &Meter,
) -> Result<Candidates, StopReason> {
    let mut is_complete = true;
    let mut sets = [Vec::new(), Vec::new()];
    for ((table, sets), most_squares) in tables.iter().zip(&mut sets).zip(most_squares) {
        meter.check_clock()?;
        *sets = table.all(most_squares, most_sets).unwrap_or_else(|| {
            is_complete = false;
            (0..most_sets.min(MOST_PAIRS))
                .map(|_| table.sample(most_squares, rng))
                .collect()
        });
        sets.shuffle(rng);
    }
    let mut pairs = matching(size, total_squares(size), &sets);
    pairs.shuffle(rng);
    Ok(if is_complete && pairs.len() < MOST_PAIRS {
        Candidates::All(pairs)
    } else {
        Candidates::Some(pairs)
    })
}

/// A lower bound on the sum of squares of any solution: that of the diagonals that need a queen,
/// filled up to N with those nearest the centre. Returns `None` if fewer than N diagonals are open.
fn innermost_squares(size: usize, open: &[Diagonal]) -> Option<u32> {
    let key = |diagonal: &Diagonal| {
        (
            !diagonal.needs_queen,
            offset(size, diagonal.index).pow(2) as u32,
        )
    };
    let mut keys: Vec<_> = open.iter().map(key).collect();
    keys.sort_unstable();
    Some(keys.get(..size)?.iter().map(|&(_, square)| square).sum())
}

/// The first [`MOST_PAIRS`] pairs of sets that obey the second and the third rule.
fn matching(size: usize, total: u32, [firsts, seconds]: &[Vec<Set>; 2]) -> Vec<SetPair> {
    let mut by_key = BTreeMap::<_, Vec<_>>::new();
    for second in seconds {
        by_key
            .entry((second.squares, second.odd))
            .or_default()
            .push(second);
    }
    let partners = |first: &Set| {
        // The indices of a square's two diagonals differ by N - 1, modulo 2.
        let odd = if size % 2 == 1 {
            first.odd
        } else {
            size as u32 - first.odd
        };
        by_key
            .get(&(total - first.squares, odd))
            .into_iter()
            .flatten()
    };
    let pairs = firsts
        .iter()
        .flat_map(|first| partners(first).map(move |&&second| SetPair([*first, second])));
    pairs.take(MOST_PAIRS).collect()
}
