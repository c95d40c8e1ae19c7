//! Backtracking.
//!
//! ```text
//! place(column):
//!     if column = N: report the solution
//!     for each row that no queen attacks:
//!         put a queen there; place(column + 1); take it back
//! ```
//!
//! The recursion's stack is written out as `rows`, so that the search can pause at each solution.

use reinas_core::{
    Board, Budget, Observer, Occupancy, OpenSquares, Placement, Square, StepKind, StopReason,
};

use super::{Ledger, Method, Search, Solutions};

/// Every solution of `board`, in lexicographic order. `max_open` is the longest path, the empty board included.
pub fn backtracking<'a, O: Observer>(
    board: &'a Board,
    budget: &Budget,
    observer: O,
) -> impl Search<Item = Placement> + use<'a, O> {
    let size = board.size();
    Solutions::new(budget, observer, 16 * size, 6 * size as u64, || {
        Backtracking {
            board,
            open: OpenSquares::new(board),
            queens: Occupancy::new(size),
            rows: Vec::new(),
            next_row: 0,
        }
    })
}

struct Backtracking<'a> {
    board: &'a Board,
    open: OpenSquares<'a>,
    queens: Occupancy,
    rows: Vec<u32>,
    /// The first row still to try in the next column; 0 on entering a state.
    next_row: usize,
}

impl Method for Backtracking<'_> {
    type Solution = Placement;

    fn resume<O: Observer>(
        &mut self,
        ledger: &mut Ledger<O>,
    ) -> Result<Option<Placement>, StopReason> {
        let size = self.board.size();
        loop {
            let column = self.rows.len();
            if self.next_row == 0 {
                ledger
                    .stats
                    .note_open(column + 1, size_of_val(&self.rows[..]));
                ledger.expand(&self.rows)?;
                if column == size {
                    ledger.tell(StepKind::Solution, &self.rows);
                    self.next_row = usize::MAX;
                    return Ok(Some(crate::verified(self.board, self.rows.clone().into())));
                }
            }
            let mut squares = (self.next_row..size).map(|row| Square::new(row, column));
            if let Some(square) =
                squares.find(|&square| !self.queens.attacks(square) && self.open.contains(square))
            {
                self.queens.place(square);
                self.rows.push(square.row as u32);
                ledger.generate(&self.rows);
                self.next_row = 0;
            } else if let Some(row) = self.rows.pop() {
                self.queens.remove(Square::new(row as usize, column - 1));
                self.next_row = row as usize + 1;
            } else {
                return Ok(None);
            }
        }
    }
}
