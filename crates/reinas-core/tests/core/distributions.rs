//! The random tables and boards have the distributions that their docs state.

use std::collections::HashMap;
use std::hash::Hash;

use reinas_core::{Board, Square, Weights, seeded_rng};

/// Asserts that `draws` take `outcomes` values equally often, by a chi-squared test at five sigma.
#[track_caller]
fn assert_uniform<T: Eq + Hash>(draws: impl Iterator<Item = T>, outcomes: usize) {
    let mut counts = HashMap::new();
    for draw in draws {
        *counts.entry(draw).or_insert(0.0) += 1.0;
    }
    assert_eq!(counts.len(), outcomes);
    let expected = counts.values().sum::<f64>() / outcomes as f64;
    let term = |count: &f64| (count - expected).powi(2) / expected;
    let chi_squared: f64 = counts.values().map(term).sum();
    let freedom = outcomes as f64 - 1.0;
    assert!(
        chi_squared < freedom + 5.0 * (2.0 * freedom).sqrt(),
        "{chi_squared} with {freedom} degrees of freedom"
    );
}

#[test]
fn every_table_of_weights_is_equally_likely() {
    let table = |seed| Weights::random(2, -1..=1, &mut seeded_rng(seed, 0)).unwrap();
    assert_uniform((0..8000).map(|seed| table(seed).to_string()), 81);
}

#[test]
fn every_board_with_so_many_blocks_is_equally_likely() {
    let board = |stream| Board::random_blocked(3, 4, &mut seeded_rng(1, stream)).unwrap();
    assert_uniform((0..12_000).map(|stream| board(stream).to_string()), 126);
}

#[test]
fn every_diagonal_is_equally_likely_to_be_closed() {
    let board = |stream| Board::random_diagonals(6, 1, &mut seeded_rng(1, stream)).unwrap();
    // There are 22 diagonals, and each has squares of its own.
    assert_uniform((0..4000).map(|stream| board(stream).to_string()), 22);
}

#[test]
fn closed_diagonals_favour_no_side_of_the_board() {
    const SIZE: usize = 8;
    let images = [
        (0, 2),
        (2, 0),
        (0, 5),
        (5, 0),
        (7, 2),
        (2, 7),
        (7, 5),
        (5, 7),
    ];
    let blocked_images = (0..4000).flat_map(|stream| {
        let board = Board::random_diagonals(SIZE, 6, &mut seeded_rng(2, stream)).unwrap();
        let images = images.into_iter().map(Square::from);
        images.filter(move |&square| board.is_blocked(square))
    });
    assert_uniform(blocked_images, images.len());
}
