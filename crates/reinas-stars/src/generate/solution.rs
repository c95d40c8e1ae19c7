//! Drawing the solution: K stars in every row and column, no two of which touch.
//!
//! A backtracking search decides the squares in reading order, by chance where it has a choice. On a
//! crowded board it needs one good bound: two neighbouring columns hold at most one star in any two
//! neighbouring rows, so they must not fall behind.

use rand::RngExt;
use reinas_core::board_symmetry::BoardSymmetry;
use reinas_core::{ChaCha8Rng, Square};
use reinas_regions::Squares;

/// A search is given up after this many nodes for each square, since a fresh one is then faster.
const NODES_FOR_A_SQUARE: usize = 10;

/// How many more rows a board has than its stars need, which says how sparse they are.
pub(super) fn spare_rows(size: usize, stars: usize) -> usize {
    size.saturating_sub(4 * stars)
}

/// Draws the stars, or gives up. The board must have room for them.
pub(super) fn random_solution(size: usize, stars: usize, rng: &mut ChaCha8Rng) -> Option<Squares> {
    let drawn = if size == 4 * stars {
        tightest_pattern(stars)
    } else {
        let mut search = Backtracking {
            size,
            stars_per_line: stars,
            stars: Squares::EMPTY,
            column_needs: vec![stars; size],
            nodes_left: NODES_FOR_A_SQUARE * size * size,
            rng,
        };
        search.decide_from(0).then_some(search.stars)?
    };
    // The search treats the first rows differently from the last, which a player should not see.
    let symmetry = BoardSymmetry::all().nth(rng.random_range(0..8))?;
    let turn = |star| symmetry.apply(star, size);
    Some(drawn.iter().map(turn).collect())
}

/// The pattern for a board of exactly 4K rows, where there is too little room for a search to hit on it.
///
/// ```text
/// . * . * . . . .      The rows take the left and the right half in turn. The upper half of the
/// . . . . . * . *      board has the odd columns, and the lower half the even ones.
/// ```
fn tightest_pattern(stars: usize) -> Squares {
    let size = 4 * stars;
    let star = |number| {
        let row = number / stars;
        Square::new(row, 2 * number % size + usize::from(row < size / 2))
    };
    (0..size * stars).map(star).collect()
}

struct Backtracking<'a> {
    size: usize,
    stars_per_line: usize,
    stars: Squares,
    column_needs: Vec<usize>,
    nodes_left: usize,
    rng: &'a mut ChaCha8Rng,
}

impl Backtracking<'_> {
    /// Decides the square that is number `at` in reading order, and all that follow it.
    fn decide_from(&mut self, at: usize) -> bool {
        let square @ Square { row, column } = Square::new(at / self.size, at % self.size);
        if row == self.size || self.nodes_left == 0 {
            return row == self.size;
        }
        self.nodes_left -= 1;
        let choices: &[bool] = if !self.is_free(square) {
            &[false]
        } else if self.prefers_star(square) {
            &[true, false]
        } else {
            &[false, true]
        };
        choices.iter().any(|&is_star| {
            if is_star {
                self.stars.insert(square);
                self.column_needs[column] -= 1;
            }
            let is_complete = self.has_room_after(square) && self.decide_from(at + 1);
            if is_star && !is_complete {
                self.stars.remove(square);
                self.column_needs[column] += 1;
            }
            is_complete
        })
    }

    fn row_need(&self, row: usize) -> usize {
        self.stars_per_line - self.stars.rows()[row].count_ones() as usize
    }

    fn is_free(&self, Square { row, column }: Square) -> bool {
        let near = self.stars.rows()[row] | self.stars.rows()[row.saturating_sub(1)];
        let is_touched = (near | near << 1 | near >> 1) >> column & 1 == 1;
        !is_touched && self.row_need(row) > 0 && self.column_needs[column] > 0
    }

    /// Shares the row's stars among the columns to come, by their needs.
    fn prefers_star(&mut self, square: Square) -> bool {
        let needs = &self.column_needs[square.column..];
        let chance = self.row_need(square.row) * needs[0] * self.boost(square);
        self.rng.random_range(0..needs.iter().sum::<usize>()) < chance
    }

    /// With several stars in a row about half of the squares are touched, so the chance of the others is
    /// doubled. On a sparse board it is raised further near a star: deductions start at small regions,
    /// and a region can only be small if its stars are close.
    fn boost(&self, Square { row, column }: Square) -> usize {
        let rows = &self.stars.rows()[row.saturating_sub(2)..=row];
        let columns = (0b11111_u64 << column >> 2) as u32;
        let is_near_star = rows.iter().any(|stars| stars & columns != 0);
        match (
            self.stars_per_line,
            spare_rows(self.size, self.stars_per_line),
        ) {
            (1, _) => 1,
            (_, spare @ 4..) if is_near_star => 2 * (spare - 2),
            _ => 2,
        }
    }

    /// Whether the stars that are still needed fit in the rest of the row, of the column, and of that
    /// column together with the one before it.
    fn has_room_after(&self, Square { row, column }: Square) -> bool {
        // Every second place can take a star, from the next one on unless a star has just been placed.
        let room = |line: usize, first_column: usize| {
            let has_star = self.stars.rows()[row] >> first_column != 0;
            (self.size - line - usize::from(has_star)) / 2
        };
        let columns_fit =
            |first| self.column_needs[first..=column].iter().sum::<usize>() <= room(row, first);
        self.row_need(row) <= room(column, column)
            && columns_fit(column)
            && columns_fit(column.saturating_sub(1))
    }
}
