//! Changing a layout so that its regions stay pleasing: compact, and neither tiny nor huge.

use std::ops::RangeInclusive;

use rand::RngExt;
use rand::seq::IndexedRandom;
use reinas_core::{ChaCha8Rng, Square};
use reinas_regions::Squares;

use super::layout::Layout;
use super::solution::spare_rows;
use crate::techniques::Level;

/// The best of this many random moves is made.
const CANDIDATES: usize = 4;
/// A search for a move or a cut draws at most this many squares.
const DRAWS: usize = 32;
/// The cost of a side of a square that becomes a border, in the units of a pull.
const BORDER_COST: i32 = 6;
/// The same where the square beyond has a star. Stars never move, so they would otherwise be left at
/// the tips of their regions, where a player could guess them.
const STAR_BORDER_COST: i32 = 36;
/// Up to this much is added to the cost of a move by chance.
const NOISE: i32 = 24;
/// A pull that outweighs the cost of the borders.
const STRONG_PULL: i32 = 200;

/// A square, the region that it leaves, and the neighbouring region that it joins.
#[derive(Clone, Copy)]
struct Move {
    square: Square,
    from: usize,
    to: usize,
}

/// The rules for the shapes of regions, and the changes that keep them.
pub(super) struct Shapes {
    /// How many squares a region may have.
    areas: RangeInclusive<usize>,
}

impl Shapes {
    /// Sets the range of areas. A region of 2K - 1 squares would show where its K stars are, so none is
    /// that small. The sparser the stars are, the more unequal the regions must be for one solution.
    pub(super) fn new(
        size: usize,
        stars: usize,
        level: Option<Level>,
        rng: &mut ChaCha8Rng,
    ) -> Self {
        let spare = spare_rows(size, stars);
        // Regions of 2K squares make a puzzle easy, so a request for any level gets them half of the time.
        let leans_to_easy = level.map_or_else(|| rng.random(), |level| level == Level::Easy);
        let allows_tiny = leans_to_easy || size < 8 || spare > 8;
        let least = (2 * stars + usize::from(!allows_tiny)).min(size);
        // This is 2 3/4 times the mean area for 10x10 with two stars, and 3 1/2 times for 8x8 with one.
        let most = size * (16 + 3 * spare) / 8;
        Self {
            areas: least..=most,
        }
    }

    fn allow(&self, layout: &Layout) -> bool {
        let is_allowed = |region: &Squares| self.areas.contains(&region.len());
        layout.regions().iter().all(is_allowed)
    }

    /// Brings regions that are too small or too large into range, and returns whether that worked.
    pub(super) fn mend(&self, layout: &mut Layout, rng: &mut ChaCha8Rng) -> bool {
        let movable = layout.without_stars(Squares::board(layout.size()));
        for _ in 0..movable.len() {
            if self.allow(layout) {
                break;
            }
            let shortage = |region: &Squares| {
                let area = region.len();
                STRONG_PULL
                    * (i32::from(area < *self.areas.start()) - i32::from(area > *self.areas.end()))
            };
            let pulls: Vec<_> = layout.regions().iter().map(shortage).collect();
            self.move_square(layout, &movable, &pulls, rng);
        }
        self.allow(layout)
    }

    /// Moves one of the `squares` across a border, and returns whether any could be moved. It favours
    /// short borders, and a move to a region that has a greater number in `pulls`.
    pub(super) fn move_square(
        &self,
        layout: &mut Layout,
        squares: &[Square],
        pulls: &[i32],
        rng: &mut ChaCha8Rng,
    ) -> bool {
        let draw = |_| {
            let &square = squares.choose(rng)?;
            let to = layout.random_region_beside(square, rng)?;
            let from = layout.region_of(square);
            let step = Move { square, from, to };
            let cost = border_cost(layout, step) + pulls[from] - pulls[to];
            Some((cost + rng.random_range(0..=NOISE), step))
        };
        let mut candidates: Vec<_> = (0..DRAWS).filter_map(draw).take(CANDIDATES).collect();
        candidates.sort_by_key(|&(cost, _)| cost);
        candidates
            .into_iter()
            .any(|(_, step)| self.try_move(layout, step))
    }

    fn try_move(&self, layout: &mut Layout, Move { square, from, to }: Move) -> bool {
        let area = |region: usize| layout.regions()[region].len();
        let fits = |piece: &Squares| {
            area(from) - piece.len() >= *self.areas.start()
                && area(to) + piece.len() <= *self.areas.end()
        };
        let piece = layout.piece_at(square).filter(fits);
        piece.map(|piece| layout.give(piece, to)).is_some()
    }

    /// Cuts two regions anew that meet at one of the `squares`, if it finds a way.
    pub(super) fn cut_near(
        &self,
        layout: &Layout,
        squares: Squares,
        rng: &mut ChaCha8Rng,
    ) -> Option<Layout> {
        let squares: Vec<_> = squares.iter().collect();
        (0..DRAWS).find_map(|_| {
            let &square = squares.choose(rng)?;
            let other = layout.random_region_beside(square, rng)?;
            let mut cut = layout.clone();
            (cut.cut_anew(square, other, rng) && self.allow(&cut)).then_some(cut)
        })
    }
}

/// The cost of the borders that a move adds, less that of those which it removes.
fn border_cost(layout: &Layout, Move { square, from, to }: Move) -> i32 {
    let change = |side| {
        let region = layout.region_of(side);
        let weight = if layout.solution().contains(side) {
            STAR_BORDER_COST
        } else {
            BORDER_COST
        };
        weight * (i32::from(region == from) - i32::from(region == to))
    };
    layout.sides(square).map(change).sum()
}
