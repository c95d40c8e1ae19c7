//! Choosing which square moves across a border, with an eye on the shapes of the regions.

use rand::RngExt;
use rand::seq::IndexedRandom;
use reinas_core::{ChaCha8Rng, Square};
use reinas_regions::Squares;

use super::layout::Layout;

/// A square, and the neighbouring region that it would join.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pub(super) square: Square,
    pub(super) from: usize,
    pub(super) to: usize,
}

pub(super) fn smallest_region(layout: &Layout) -> usize {
    2 * layout.stars_per_unit()
}

pub(super) fn largest_region(layout: &Layout) -> usize {
    layout.size() * (10 + layout.size() / layout.stars_per_unit()) / 6
}

/// Makes the cheapest of a few random moves of the `squares`.
pub(super) fn make_move(
    layout: &mut Layout,
    squares: &[Square],
    cost: impl Fn(Move) -> i32,
    rng: &mut ChaCha8Rng,
) -> bool {
    let mut drawn = Vec::new();
    for _ in 0..8 * 4 {
        let Some(&square) = squares.choose(rng) else {
            return false;
        };
        if let Some(to) = layout.random_region_beside(square, rng) {
            let from = layout.region_of(square);
            let step = Move { square, from, to };
            drawn.push((
                cost(step) + 4 * added_border(layout, step) + rng.random_range(0..=8),
                step,
            ));
            if drawn.len() == 4 {
                break;
            }
        }
    }
    drawn.sort_by_key(|&(cost, _)| cost);
    drawn.into_iter().any(|(_, step)| try_move(layout, step))
}

fn try_move(layout: &mut Layout, Move { square, from, to }: Move) -> bool {
    let keeps_sizes = |piece: &Squares| {
        layout.regions()[from].len() - piece.len() >= smallest_region(layout)
            && layout.regions()[to].len() + piece.len() <= largest_region(layout)
    };
    let piece = layout.piece_at(square).filter(keeps_sizes);
    piece.map(|piece| layout.give(piece, to)).is_some()
}

/// By how many sides of squares the borders would grow.
fn added_border(layout: &Layout, Move { square, from, to }: Move) -> i32 {
    let regions = layout.sides(square).map(|side| layout.region_of(side));
    regions
        .map(|region| i32::from(region == from) - i32::from(region == to))
        .sum()
}

pub(super) fn has_good_sizes(layout: &Layout) -> bool {
    let sizes = smallest_region(layout)..=largest_region(layout);
    layout.size() == 1
        || layout
            .regions()
            .iter()
            .all(|region| sizes.contains(&region.len()))
}
