//! Backtracking.
//!
//! The stack of the recursion is written out as `rows`, so that the search can pause at each solution.

use reinas_core::bookkeeping::{Bookkeeping, Resumable, Resumed, WORK_OF_A_SQUARE};
use reinas_core::description::{Description, sources};
use reinas_core::{
    Board, Budget, CodeLine, Observer, Occupancy, Placement, Search, Square, StepKind, StopReason,
    pseudocode,
};

use crate::classical::space::Queens;
use crate::classical::tree_search::QueensTreeSearch;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "place(column):", Enter: "the columns are filled from left to right";
    "    if column = N:", Goal: "";
    "        report the solution", Solution: "no queen attacks another";
    "    for each row that no queen attacks:",
        DeadEnd: "each of its squares is attacked or ruled out";
    "        put a queen there", Child: "it is the next row that is safe";
    "        place(column + 1)";
    "        take the queen back", Exhausted: "every branch has been searched";
};

pub(super) const ROW: QueensTreeSearch = QueensTreeSearch {
    description: Description::new(
        "backtracking",
        "column by column, retreating at a dead end",
        sources::AIMA_CONSTRAINTS,
        PSEUDOCODE,
    ),
    list: |queens, _, budget, observer| Ok(Box::new(queens.backtracking(budget, observer))),
};

/// Each queen needs four bytes for her row, and a bit for each line in two sets of lines.
const BYTES_PER_QUEEN: u64 = 6;

/// Lists every solution of `board`, in lexicographic order. `max_open` is the longest path, the empty board included.
///
/// ```
/// use reinas_core::{Board, Budget};
/// use reinas_exact::classical::{Search, backtracking};
///
/// let board = Board::new(8)?;
/// let mut search = backtracking(&board, &Budget::unlimited(), ());
/// assert_eq!(search.next(), Some([0, 4, 7, 5, 2, 6, 1, 3].into()));
/// assert_eq!(search.stats().expanded, 114);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn backtracking<'a, O: Observer>(
    board: &'a Board,
    budget: &Budget,
    observer: O,
) -> impl Search<Item = Placement> + use<'a, O> {
    Queens::new(board).backtracking(budget, observer)
}

impl<'a> Queens<'a> {
    /// Runs [`backtracking()`] on this space's board.
    pub fn backtracking<O: Observer>(
        self,
        budget: &Budget,
        observer: O,
    ) -> impl Search<Item = Placement> + use<'a, O> {
        let size = self.board().size();
        Resumed::new(
            budget,
            observer,
            WORK_OF_A_SQUARE * size,
            BYTES_PER_QUEEN * size as u64,
            |_| {
                Ok(Backtracking {
                    space: self,
                    queens: Occupancy::new(size),
                    rows: Vec::new(),
                    next_row: 0,
                })
            },
        )
    }
}

struct Backtracking<'a> {
    space: Queens<'a>,
    queens: Occupancy,
    rows: Vec<u32>,
    /// The first row still to try in the next column; 0 on entering a state.
    next_row: usize,
}

impl Resumable for Backtracking<'_> {
    type Solution = Placement;

    fn resume<O: Observer>(
        &mut self,
        books: &mut Bookkeeping<O>,
    ) -> Result<Option<Placement>, StopReason> {
        let board = self.space.board();
        let size = board.size();
        loop {
            let column = self.rows.len();
            if self.next_row == 0 {
                books
                    .stats
                    .note_open(column + 1, size_of_val(&self.rows[..]));
                books.expand(&self.rows)?;
                if column == size {
                    books.show(StepKind::Solution, &self.rows);
                    self.next_row = usize::MAX;
                    return Ok(Some(reinas_core::verified(board, self.rows.clone().into())));
                }
            }
            let is_safe =
                |&square: &Square| !self.queens.attacks(square) && self.space.open.contains(square);
            let mut untried = (self.next_row..size).map(|row| Square::new(row, column));
            if let Some(square) = untried.find(is_safe) {
                self.queens.place(square);
                self.rows.push(square.row as u32);
                books.generate(&self.rows);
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
