//! Drawing the solution: K stars in every row and column, no two of which touch.
//!
//! A backtracking search can take very long on a crowded board, such as 25x25 with six stars. So the
//! stars start in a regular pattern that always fits, and are then shuffled. Two stars that exchange
//! their columns leave every line with its number of stars, so only touching has to be watched.

use rand::RngExt;
use reinas_core::board_symmetry::BoardSymmetry;
use reinas_core::{ChaCha8Rng, Square};
use reinas_regions::Squares;

/// How often the shuffle tries to exchange each pair of stars, on average.
const TRIES_FOR_A_PAIR: usize = 12;

/// Draws the stars. The board must have one square, or at least four rows for each of `stars_per_line`.
pub(super) fn random_solution(size: usize, stars_per_line: usize, rng: &mut ChaCha8Rng) -> Squares {
    let shuffled = shuffle(regular_pattern(size, stars_per_line), rng);
    let symmetry = BoardSymmetry::all().nth(rng.random_range(0..8));
    let symmetry = symmetry.unwrap_or(BoardSymmetry::IDENTITY);
    let turn = |star| symmetry.apply(star, size);
    shuffled.iter().map(turn).collect()
}

/// Fills row after row with stars that are two columns apart, going on where the row above ended.
/// On an even board the upper half takes the odd columns, and the lower half the even ones.
///
/// ```text
/// . * . * . . . .
/// . . . . . * . *     and so on, for two stars on 8x8
/// ```
fn regular_pattern(size: usize, stars_per_line: usize) -> Vec<Square> {
    let star = |number| {
        let row = number / stars_per_line;
        let is_shifted = size.is_multiple_of(2) && row < size / 2;
        Square::new(row, 2 * number % size + usize::from(is_shifted))
    };
    (0..size * stars_per_line).map(star).collect()
}

/// Exchanges columns at random, and returns the last pattern in which no stars touched. An exchange
/// that makes more stars touch is allowed now and then, since a crowded board has hardly any others.
fn shuffle(mut stars: Vec<Square>, rng: &mut ChaCha8Rng) -> Squares {
    let count = stars.len();
    let mut board: Squares = stars.iter().copied().collect();
    let (mut last_valid, mut touches) = (board, 0);
    for _ in 0..TRIES_FOR_A_PAIR * count * count / 2 {
        let (first, second) = (rng.random_range(0..count), rng.random_range(0..count));
        let old = [stars[first], stars[second]];
        let new = [
            Square::new(old[0].row, old[1].column),
            Square::new(old[1].row, old[0].column),
        ];
        if new.iter().any(|&square| board.contains(square)) {
            continue;
        }
        let mut changed = board;
        let (mut lost, mut gained) = (0, 0);
        for star in old {
            changed.remove(star);
            lost += stars_around(&changed, star);
        }
        for star in new {
            gained += stars_around(&changed, star);
            changed.insert(star);
        }
        if (lost..gained).all(|_| rng.random_range(0..2 * count) == 0) {
            [stars[first], stars[second]] = new;
            (board, touches) = (changed, touches + gained - lost);
            if touches == 0 {
                last_valid = board;
            }
        }
    }
    last_valid
}

/// The number of stars on `square` and the eight squares around it.
fn stars_around(stars: &Squares, Square { row, column }: Square) -> u32 {
    let columns = (0b111_u64 << column >> 1) as u32;
    let rows = &stars.rows()[row.saturating_sub(1)..(row + 2).min(Squares::MAX_SIZE)];
    rows.iter().map(|row| (row & columns).count_ones()).sum()
}
