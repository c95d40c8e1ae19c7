//! What is left of a puzzle once its given stars are on the board.

use reinas_core::Square;
use reinas_regions::{Puzzle, Squares, Unit, violations};

/// The stars that a puzzle still lacks, and the squares on which they may go.
pub(super) struct Remainder {
    pub(super) puzzle: Puzzle,
    /// The row of each missing star, from the top. A row is listed once for each star that it lacks.
    pub(super) rows: Vec<usize>,
    /// The squares that are no holes, are not crossed out, and are not ruled out by the given stars.
    pub(super) open: Squares,
    /// The number of stars that each column lacks, and then each region.
    pub(super) room: Vec<usize>,
}

impl Remainder {
    /// There is no remainder if the given stars already break a rule.
    pub(super) fn of(puzzle: &Puzzle) -> Option<Self> {
        let (size, given) = (puzzle.size(), *puzzle.given());
        let broken = violations(puzzle, &given);
        if !broken.iter().all(|rule| rule.is_shortage()) {
            return None;
        }
        let mut open =
            Squares::board(size) - puzzle.holes() - *puzzle.crossed() - given.with_neighbours(size);
        let (mut rows, mut room) = (Vec::new(), Vec::new());
        for unit in Unit::all(size) {
            let squares = puzzle.squares_of(unit);
            let missing = puzzle.stars_per_unit() - (squares & given).len();
            if missing == 0 {
                open -= squares;
            }
            match unit {
                Unit::Row(row) => rows.extend(std::iter::repeat_n(row, missing)),
                _ => room.push(missing),
            }
        }
        Some(Self {
            puzzle: puzzle.clone(),
            rows,
            open,
            room,
        })
    }

    pub(super) fn size(&self) -> usize {
        self.puzzle.size()
    }

    /// The places in `room` of the column and the region of `square`. A hole, which never gets a
    /// star, has its column in both.
    pub(super) fn units_of(&self, square: Square) -> [usize; 2] {
        let region = self.puzzle.region_of(square);
        let region = region.map_or(square.column, |region| self.size() + region);
        [square.column, region]
    }

    /// The column or the region that has this `place` in `room`.
    pub(super) fn unit(&self, place: usize) -> Unit {
        let region = place.checked_sub(self.size());
        region.map_or(Unit::Column(place), Unit::Region)
    }

    /// The number of `square`, counted row by row, as an observer is told it.
    pub(super) fn number(&self, square: Square) -> usize {
        square.row * self.size() + square.column
    }

    /// The state that an observer is shown: the numbers of the given stars, and then of `stars`.
    pub(super) fn state(&self, stars: impl Iterator<Item = Square>) -> Vec<u32> {
        let all = self.puzzle.given().iter().chain(stars);
        all.map(|star| self.number(star) as u32).collect()
    }
}

/// The positions of the bits that are set in `columns`, ascending.
pub(super) fn columns_in(mut columns: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (columns != 0).then(|| columns.trailing_zeros() as usize)?;
        columns &= columns - 1;
        Some(first)
    })
}
