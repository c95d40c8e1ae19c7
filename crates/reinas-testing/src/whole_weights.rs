//! Tables of whole weights.

use rand::RngExt;
use reinas_core::{Weights, seeded_rng};

/// A weight that dwarfs the others.
pub const HUGE: i64 = 100_000_000_000_000;
/// The number of kinds that [`weights`] makes.
pub const KINDS: usize = 13;

/// Makes one of the kinds of table on which a careless bound goes wrong.
pub fn weights(kind: usize, size: usize, seed: u64) -> Weights {
    let mut rng = seeded_rng(seed, 0);
    let terms: Vec<i64> = (0..2 * size)
        .map(|_| rng.random_range(-HUGE..HUGE))
        .collect();
    let table = Weights::from_fn(size, |square| {
        let small = rng.random_range(0..1000);
        let rare = rng.random_ratio(1, 12);
        let additive = terms[square.row] + terms[size + square.column];
        Some(match kind {
            0 => 7,
            1 => additive,
            2 => small % 4,
            3 => small - 1000,
            4 => small + i64::from(rare) * HUGE,
            5 => small + HUGE,
            6 => small + additive,
            7 => small - i64::from(rare && small % 3 == 0) * HUGE,
            8 => rng.random_range(-Weights::MAX_WEIGHT..=Weights::MAX_WEIGHT),
            9 => (!rare).then_some(small)?,
            10 => small,
            11 => small + i64::from(small % 2 == 0) * HUGE,
            _ => square.row.abs_diff(square.column) as i64,
        })
    });
    table.unwrap()
}
