//! A board's own symmetries, and counting up to them.

use reinas_core::board_symmetry::BoardSymmetry;
use reinas_core::{Board, Budget, Error, Meter, Outcome, Square, Stats, Status, StopReason};

use crate::residual::{Geometry, Residual};

/// Roughly how many instructions it takes to place one queen and its images.
const WORK_OF_A_STATE: usize = 64;

/// The symmetries that map the given queens and the blocked squares of `board` onto themselves.
pub(crate) fn symmetries(board: &Board) -> Vec<BoardSymmetry> {
    let keeps = |symmetry: &BoardSymmetry| {
        let image = |square| symmetry.apply(square, board.size());
        board.queens().all(|queen| board.has_queen(image(queen)))
            && board.blocked().all(|at| board.is_blocked(image(at)))
    };
    BoardSymmetry::all().filter(keeps).collect()
}

/// The number of solutions up to the board's own symmetries, given the `total` number.
///
/// By Burnside's lemma it is the mean number of solutions that a symmetry leaves unchanged. Those are so few that
/// counting them costs next to nothing beside the total.
/// A total that cannot be this board's is an error.
pub fn unique_from_total(
    board: &Board,
    total: u128,
    budget: &Budget,
) -> Result<Outcome<u128>, Error> {
    let geometry = Geometry::new(board)?;
    let group = symmetries(board);
    let mut search = SymmetricSearch {
        geometry: &geometry,
        size: board.size(),
        meter: budget.start(),
        stats: Stats::default(),
    };
    let others = group
        .iter()
        .filter(|&&symmetry| symmetry != BoardSymmetry::IDENTITY);
    let unchanged: Result<u128, _> = others
        .map(|&symmetry| {
            geometry
                .start
                .map_or(Ok(0), |start| search.count(symmetry, &start))
        })
        .sum();
    let status = unchanged.map_or_else(Status::Stopped, |_| Status::Counted);
    let mut unique = None;
    if let Ok(unchanged) = unchanged {
        let order = group.len() as u128;
        match total.checked_add(unchanged) {
            Some(sum)
                if sum.is_multiple_of(order) && unchanged <= total.saturating_mul(order - 1) =>
            {
                unique = Some(sum / order)
            }
            _ => {
                return Err(Error::Invalid(format!(
                    "{total} cannot be the number of solutions of this board"
                )));
            }
        }
    }
    Ok(Outcome::new(
        status,
        unique,
        search.stats,
        search.meter.elapsed(),
    ))
}

/// Counts the solutions that a symmetry leaves unchanged, by backtracking that places each queen
/// together with its images.
struct SymmetricSearch<'a> {
    geometry: &'a Geometry,
    size: usize,
    meter: Meter,
    stats: Stats,
}

impl SymmetricSearch<'_> {
    fn count(&mut self, symmetry: BoardSymmetry, residual: &Residual) -> Result<u128, StopReason> {
        self.meter.tick(self.stats.expanded, WORK_OF_A_STATE)?;
        self.stats.expanded += 1;
        let Some(line) = residual.most_constrained_row() else {
            return Ok(1);
        };
        let mut solutions = 0;
        for cell in residual.squares_of(line) {
            if let Some(child) = self.place_orbit(symmetry, *residual, self.geometry.square(cell)) {
                solutions += self.count(symmetry, &child)?;
            }
        }
        Ok(solutions)
    }

    fn place_orbit(
        &self,
        symmetry: BoardSymmetry,
        mut residual: Residual,
        first: Square,
    ) -> Option<Residual> {
        let mut queen = first;
        loop {
            let cell = self
                .geometry
                .cell(queen)
                .filter(|&cell| residual.allows(cell))?;
            residual = self.geometry.place(&residual, cell);
            queen = symmetry.apply(queen, self.size);
            if queen == first {
                return Some(residual);
            }
        }
    }
}
