//! The verifier. It follows the rules square by square, and shares nothing with the solvers.

use reinas_core::Square;

use crate::puzzle::Puzzle;
use crate::squares::Squares;
use crate::text::square_name;
use crate::unit::Unit;

/// A rule that some stars break.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Violation {
    /// A star is off the board.
    OffBoard(Square),
    /// A star is in a hole.
    InHole(Square),
    /// A star is on a square that is crossed out.
    OnCross(Square),
    /// Two stars touch, at a side or a corner.
    Touch(Square, Square),
    /// A unit has this many stars, which is more than it takes.
    TooMany(Unit, usize),
    /// A star that the puzzle gives is missing.
    LostGiven(Square),
    /// A unit has this many stars, which is fewer than it needs.
    TooFew(Unit, usize),
}

impl Violation {
    /// Whether more stars could mend it. An unfinished board breaks only such rules.
    pub fn is_shortage(self) -> bool {
        matches!(self, Self::TooFew(..) | Self::LostGiven(_))
    }

    /// Says it in a sentence, with the names that `puzzle` has for its regions.
    pub fn describe(self, puzzle: &Puzzle) -> String {
        let wanted = puzzle.stars_per_unit();
        let holding = |unit, stars| match stars {
            0 => format!("{} has no star", puzzle.unit_name(unit)),
            1 => format!("{} has 1 star", puzzle.unit_name(unit)),
            _ => format!("{} has {stars} stars", puzzle.unit_name(unit)),
        };
        match self {
            Self::OffBoard(star) => format!("the star at {} is off the board", square_name(star)),
            Self::InHole(star) => format!("the star at {} is in a hole", square_name(star)),
            Self::OnCross(star) => {
                format!(
                    "the star at {} is on a crossed-out square",
                    square_name(star)
                )
            }
            Self::Touch(a, b) => {
                format!(
                    "the stars at {} and {} touch",
                    square_name(a),
                    square_name(b)
                )
            }
            Self::TooMany(unit, stars) => {
                format!("{}, and takes only {wanted}", holding(unit, stars))
            }
            Self::LostGiven(star) => format!("the given star at {} is missing", square_name(star)),
            Self::TooFew(unit, stars) => format!("{}, and needs {wanted}", holding(unit, stars)),
        }
    }
}

/// Lists every rule of `puzzle` that `stars` break: first those of single stars and pairs, in
/// reading order, and then those of the rows, the columns and the regions.
pub fn violations(puzzle: &Puzzle, stars: &Squares) -> Vec<Violation> {
    let size = puzzle.size();
    let mut broken = Vec::new();
    let [mut in_row, mut in_column, mut in_region] = [[0_u16; Puzzle::MAX_SIZE]; 3];
    for star in stars.iter() {
        let Square { row, column } = star;
        if row.max(column) >= size {
            broken.push(Violation::OffBoard(star));
            continue;
        }
        in_row[row] += 1;
        in_column[column] += 1;
        match puzzle.region_of(star) {
            Some(region) => in_region[region] += 1,
            None => broken.push(Violation::InHole(star)),
        }
        if puzzle.crossed().contains(star) {
            broken.push(Violation::OnCross(star));
        }
        // Each pair is met once, from the star that is read first.
        let later_neighbours = [
            (row, column + 1),
            (row + 1, column.wrapping_sub(1)),
            (row + 1, column),
            (row + 1, column + 1),
        ];
        for other in later_neighbours.map(Square::from) {
            if stars.contains(other) {
                broken.push(Violation::Touch(star, other));
            }
        }
    }
    broken.extend((*puzzle.given() - *stars).iter().map(Violation::LostGiven));
    let mut check_units = |unit: fn(usize) -> Unit, counts: &[u16]| {
        for (number, found) in counts.iter().map(|&found| usize::from(found)).enumerate() {
            match found.cmp(&puzzle.stars_per_unit()) {
                std::cmp::Ordering::Less => broken.push(Violation::TooFew(unit(number), found)),
                std::cmp::Ordering::Equal => {}
                std::cmp::Ordering::Greater => broken.push(Violation::TooMany(unit(number), found)),
            }
        }
    };
    check_units(Unit::Row, &in_row[..size]);
    check_units(Unit::Column, &in_column[..size]);
    check_units(Unit::Region, &in_region[..size]);
    broken
}

/// Checks that `stars` solve `puzzle`. The error is the first of their [`violations`].
pub fn verify(puzzle: &Puzzle, stars: &Squares) -> Result<(), Violation> {
    violations(puzzle, stars)
        .first()
        .copied()
        .map_or(Ok(()), Err)
}

/// Returns the `stars` that a solver of reinas has found, once they have passed the verifier.
///
/// # Panics
///
/// If they break a rule, which is a fault in that solver.
#[doc(hidden)]
pub fn verified(puzzle: &Puzzle, stars: Squares) -> Squares {
    if let Err(violation) = verify(puzzle, &stars) {
        panic!(
            "a solver gave a wrong answer: {}",
            violation.describe(puzzle)
        );
    }
    stars
}
