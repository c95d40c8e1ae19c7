//! Weights with more digits than a table holds.

use rand::RngExt;
use reinas_core::{Weights, seeded_rng};

/// The exact weights of these tests are whole numbers of 10^-20.
pub const PLACES: u32 = 20;
/// The weight 1.
pub const ONE: i128 = 10_i128.pow(PLACES);
/// The weight 10^15.
pub const HUGE: i128 = 10_i128.pow(15) * ONE;

/// The weights of a board, row by row, of one of eight kinds that rounding would spoil.
pub fn exact_weights(kind: u64, size: usize, seed: u64) -> Vec<i128> {
    let mut rng = seeded_rng(seed, kind);
    let mut weight = |cell: usize| {
        let four_decimals = rng.random_range(0..100_000) * (ONE / 10_000);
        let all_digits = rng.random_range(0..ONE);
        let noise = rng.random_range(0..1000);
        let is_rare = rng.random_ratio(1, 10);
        match kind {
            0 if cell == 11 => HUGE,
            1 if rng.random_ratio(1, 2) => HUGE,
            2 if is_rare => -HUGE + four_decimals,
            3 if is_rare => HUGE - ONE,
            4 if is_rare => rng.random_range(HUGE / ONE / 100..HUGE / ONE) * ONE,
            5 if is_rare => HUGE,
            5 | 6 => all_digits,
            7 => rng.random_range(1..4) * (ONE / 3) + noise,
            _ => four_decimals,
        }
    };
    (0..size * size).map(&mut weight).collect()
}

/// The table that a user gets who writes those weights down.
pub fn table(size: usize, exact: &[i128]) -> Weights {
    let row = |row: &[i128]| {
        row.iter()
            .map(|weight| format!("{weight}e-{PLACES} "))
            .collect()
    };
    let rows: Vec<String> = exact.chunks(size).map(row).collect();
    rows.join("\n").parse().unwrap()
}
