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
//! 3. a queen's two diagonals are of her square's colour, so both sets count the colours alike.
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

use super::balanced::{self, Balanced, Diagonal, Set, offset};
use super::region::{Cell, DIRECTIONS, Region, lines_of_kind};

/// Balancing a set costs at most one diagonal moved from the centre to the edge: under N² for each
/// direction. With this many N² to spare, the sets are past listing, and nearly any choice works.
const PLENTY: u64 = 4;
/// More pairs than this are not worth holding.
const MOST_PAIRS: usize = 1 << 12;

/// A set for each direction.
#[derive(Clone, Copy, Default)]
pub(super) struct Pair([Set; 2]);

impl Pair {
    /// The diagonals of both.
    pub(super) fn union(mut self, other: &Self) -> Self {
        for (own, other) in self.0.iter_mut().zip(other.0) {
            own.members = [0, 1].map(|word| own.members[word] | other.members[word]);
        }
        self
    }

    /// Whether it has both diagonals of `cell`.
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
pub(super) enum Choices {
    All(Vec<Pair>),
    /// There are, or may be, more.
    Some(Vec<Pair>),
    /// Diagonals are not scarce, or the board is too large to tell.
    Plenty,
}

/// Lists up to `most_sets` of each direction.
pub(super) fn choices(
    region: &Region,
    most_sets: usize,
    rng: &mut ChaCha8Rng,
    meter: &Meter,
) -> Result<Choices, StopReason> {
    let size = region.size;
    let total = (size * (size * size - 1) / 3) as u32;
    let counts = region.counts();
    let open = DIRECTIONS.map(|kind| {
        let lines = lines_of_kind(size, kind).enumerate();
        let open = lines.filter(|&(_, line)| counts[line] > 0);
        open.map(|(index, line)| Diagonal {
            index,
            needs_queen: region.needs_queen[line],
        })
        .collect::<Vec<_>>()
    });
    let none = Ok(Choices::All(Vec::new()));
    let [Some(first), Some(second)] = open.each_ref().map(|open| innermost_squares(size, open))
    else {
        return none;
    };
    let Some(spare) = total.checked_sub(first + second) else {
        return none;
    };
    if u64::from(spare) > PLENTY * (size * size) as u64 || size > balanced::MAX_SIZE {
        return Ok(Choices::Plenty);
    }

    let [first, second] = open;
    let tables = [
        Balanced::new(size, first, meter)?,
        Balanced::new(size, second, meter)?,
    ];
    let [Some(first), Some(second)] = tables.each_ref().map(Balanced::lightest) else {
        return none;
    };
    if first + second > total {
        return none;
    }
    meter.check_memory((2 * most_sets * size_of::<Set>()) as u64)?;
    let mut is_whole = true;
    let mut sets = [Vec::new(), Vec::new()];
    for ((table, sets), most_squares) in tables
        .iter()
        .zip(&mut sets)
        .zip([total - second, total - first])
    {
        meter.check_clock()?;
        *sets = table.all(most_squares, most_sets).unwrap_or_else(|| {
            is_whole = false;
            (0..most_sets.min(MOST_PAIRS))
                .map(|_| table.sample(most_squares, rng))
                .collect()
        });
        sets.shuffle(rng);
    }
    let mut pairs = matching(size, total, &sets);
    pairs.shuffle(rng);
    Ok(if is_whole && pairs.len() < MOST_PAIRS {
        Choices::All(pairs)
    } else {
        Choices::Some(pairs)
    })
}

/// The sum of squares of the N diagonals nearest the centre, those that need a queen first. No
/// solution has less. None where there are too few.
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

/// The first [`MOST_PAIRS`] that obey the second and third rule.
fn matching(size: usize, total: u32, [firsts, seconds]: &[Vec<Set>; 2]) -> Vec<Pair> {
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
        .flat_map(|first| partners(first).map(move |&&second| Pair([*first, second])));
    pairs.take(MOST_PAIRS).collect()
}
