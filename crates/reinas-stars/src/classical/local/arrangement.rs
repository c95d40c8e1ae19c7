//! The state of a local search, with its conflicts.
//!
//! Each pair of stars that touch is one conflict. So is each star that a column or a region holds
//! beyond those that it needs. Stars stand only on open squares, so none touches a given star.

use rand::seq::IndexedRandom;
use reinas_core::{ChaCha8Rng, Square};
use reinas_regions::{Puzzle, Squares};

use crate::classical::remainder::{Remainder, columns_in};

/// A square for each missing star of a puzzle. The stars are numbered from 0, and the given ones
/// are not among them.
pub(super) struct Arrangement {
    pub(super) remainder: Remainder,
    stars: Vec<Square>,
    occupied: Squares,
    /// The number of stars in each column, and then in each region.
    held: Vec<usize>,
    conflicts: usize,
}

impl Arrangement {
    /// Makes an arrangement that has no stars until it is [scattered](Self::scatter). There is none
    /// if the given stars break a rule, or if a row has too few open squares for its stars.
    pub(super) fn of(puzzle: &Puzzle) -> Option<Self> {
        let remainder = Remainder::of(puzzle)?;
        let fits =
            |stars: &[usize]| columns_in(remainder.open.rows()[stars[0]]).count() >= stars.len();
        let all_fit = remainder.rows.chunk_by(usize::eq).all(fits);
        all_fit.then(|| Self {
            stars: Vec::new(),
            occupied: Squares::EMPTY,
            held: vec![0; remainder.room.len()],
            conflicts: 0,
            remainder,
        })
    }

    /// Puts every star on a random open square of its row, no two on the same one.
    pub(super) fn scatter(&mut self, rng: &mut ChaCha8Rng) {
        while let Some(square) = self.stars.pop() {
            self.lift(square);
        }
        for star in 0..self.remainder.rows.len() {
            let vacant: Vec<_> = self.vacant_squares(star).collect();
            let &square = vacant.choose(rng).expect("every row has enough squares");
            self.put(square);
            self.stars.push(square);
        }
    }

    /// The square of each star.
    pub(super) fn stars(&self) -> &[Square] {
        &self.stars
    }

    /// The squares of all stars, the given ones included.
    pub(super) fn with_given(&self) -> Squares {
        self.occupied | *self.remainder.puzzle.given()
    }

    pub(super) fn conflicts(&self) -> usize {
        self.conflicts
    }

    /// The open squares in the row of `star` that hold no star.
    pub(super) fn vacant_squares(&self, star: usize) -> impl Iterator<Item = Square> + use<> {
        let row = self.remainder.rows[star];
        let columns = self.remainder.open.rows()[row] & !self.occupied.rows()[row];
        columns_in(columns).map(move |column| Square::new(row, column))
    }

    /// The stars that touch another, or stand in a column or a region that has too many.
    pub(super) fn in_conflict(&self) -> impl Iterator<Item = usize> {
        let is_overfull = |&unit: &usize| self.held[unit] > self.remainder.room[unit];
        (0..self.stars.len()).filter(move |&star| {
            let square = self.stars[star];
            self.touching(square) > 0 || self.remainder.units_of(square).iter().any(is_overfull)
        })
    }

    /// The conflicts that there would be with `star` on `square`, which is vacant or its own.
    pub(super) fn conflicts_with(&mut self, star: usize, square: Square) -> usize {
        let own = self.stars[star];
        self.lift(own);
        let conflicts = self.conflicts + self.added_by(square);
        self.put(own);
        conflicts
    }

    /// Moves `star` to `square`, which is vacant or its own.
    pub(super) fn move_star(&mut self, star: usize, square: Square) {
        self.lift(self.stars[star]);
        self.put(square);
        self.stars[star] = square;
    }

    fn put(&mut self, square: Square) {
        self.conflicts += self.added_by(square);
        self.occupied.insert(square);
        for unit in self.remainder.units_of(square) {
            self.held[unit] += 1;
        }
    }

    fn lift(&mut self, square: Square) {
        self.occupied.remove(square);
        for unit in self.remainder.units_of(square) {
            self.held[unit] -= 1;
        }
        self.conflicts -= self.added_by(square);
    }

    /// The conflicts that one more star would add on `square`, which is vacant.
    fn added_by(&self, square: Square) -> usize {
        let is_full = |&unit: &usize| self.held[unit] >= self.remainder.room[unit];
        let units = self.remainder.units_of(square);
        self.touching(square) + units.into_iter().filter(is_full).count()
    }

    /// The number of stars on the eight squares around `square`.
    fn touching(&self, square: Square) -> usize {
        let rows = square.row.saturating_sub(1)..(square.row + 2).min(Squares::MAX_SIZE);
        let column = 1_u32 << square.column;
        let columns = column >> 1 | column | column << 1;
        let near = self.occupied.rows()[rows].iter();
        let stars: u32 = near.map(|stars| (stars & columns).count_ones()).sum();
        stars as usize - usize::from(self.occupied.contains(square))
    }
}
