//! Forward checking. A column's *domain* is the set of its rows that no queen attacks.

use reinas_constraints::{Strategy, search};
use reinas_core::bookkeeping::{Bookkeeping, Resumable, Resumed, WORK_OF_A_SQUARE};
use reinas_core::description::{Description, sources};
use reinas_core::{
    Board, Branch, Budget, CodeLine, Details, LineSet, Observer, Placement, Search, Square,
    StepKind, StopReason, WideLineSet, pseudocode,
};

use crate::classical::space::Queens;
use crate::classical::tree_search::QueensTreeSearch;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "place(column):", Enter: "the columns are filled from left to right";
    "    if column = N:", Goal: "";
    "        report the solution", Solution: "no queen attacks another";
    "    for each row left in the column's domain:", DeadEnd: "its domain was empty from the start";
    "        put a queen there, and strike what it attacks",
        Child: "every later column still has a row";
    "        if a later domain is empty: try the next row",
        Prune: "it has no safe row, so there is no need to go deeper";
    "        else: place(column + 1)";
    "        restore the domains", Exhausted: "every branch has been searched";
};

pub(super) const ROW: QueensTreeSearch = QueensTreeSearch {
    description: Description::new(
        "forward-checking",
        "backtracking that retreats once any later column has no row",
        sources::AIMA_CONSTRAINTS,
        PSEUDOCODE,
    )
    .with_options(Strategy::options),
    list: |queens, settings, budget, observer| {
        let strategy = Strategy::FORWARD_CHECKING.with_settings(settings)?;
        // The search in this file is quicker than the general one, but tries the rows only in order.
        Ok(if strategy == Strategy::FORWARD_CHECKING {
            Box::new(queens.forward_checking(budget, observer))
        } else {
            Box::new(search(queens, strategy, budget, observer))
        })
    },
};

/// On a board up to this size, filling the domains takes no time to speak of.
const SMALL_SIZE: usize = 100;

/// Lists the solutions of [`backtracking`](crate::classical::backtracking()) in the same order,
/// in fewer states. A child that empties a domain is `pruned`.
///
/// ```
/// use reinas_core::{Board, Budget};
/// use reinas_exact::classical::{Search, forward_checking};
///
/// let outcome = forward_checking(&Board::new(8)?, &Budget::unlimited(), ()).count_solutions();
/// assert_eq!(outcome.value, Some(92));
/// assert_eq!(outcome.stats.expanded, 1165);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn forward_checking<'a, O: Observer>(
    board: &'a Board,
    budget: &Budget,
    observer: O,
) -> impl Search<Item = Placement> + use<'a, O> {
    Queens::new(board).forward_checking(budget, observer)
}

impl<'a> Queens<'a> {
    /// Runs [`forward_checking()`] on this space's board.
    pub fn forward_checking<O: Observer>(
        self,
        budget: &Budget,
        observer: O,
    ) -> impl Search<Item = Placement> + use<'a, O> {
        let size = self.board().size();
        // At worst every square is struck.
        let bytes = (size as u64)
            .pow(2)
            .saturating_mul(size_of::<Square>() as u64);
        Resumed::new(budget, observer, WORK_OF_A_SQUARE * size, bytes, |meter| {
            let mut domains = vec![WideLineSet::new(size); size];
            for (column, domain) in domains.iter_mut().enumerate() {
                if size > SMALL_SIZE {
                    meter.check_clock()?;
                }
                for row in self.open.rows(column) {
                    domain.insert(row);
                }
            }
            Ok(ForwardChecking {
                space: self,
                domains,
                struck: Vec::new(),
                marks: Vec::new(),
                rows: Vec::new(),
                next_row: 0,
            })
        })
    }
}

struct ForwardChecking<'a> {
    space: Queens<'a>,
    /// Each column's free rows.
    domains: Vec<WideLineSet>,
    /// The squares struck from the domains, and how many there were before each queen.
    struck: Vec<Square>,
    marks: Vec<usize>,
    rows: Vec<u32>,
    /// The first row still to try in the next column; 0 on entering a state.
    next_row: usize,
}

impl ForwardChecking<'_> {
    /// Puts a queen in the next column, and says whether every later column still has a row.
    fn place(&mut self, row: usize) -> bool {
        self.marks.push(self.struck.len());
        self.rows.push(row as u32);
        for (column, distance) in (self.rows.len()..self.domains.len()).zip(1..) {
            for attacked in [row, row + distance, row.wrapping_sub(distance)] {
                if attacked < self.domains.len() && self.domains[column].remove(attacked) {
                    self.struck.push(Square::new(attacked, column));
                }
            }
            if self.domains[column].is_empty() {
                return false;
            }
        }
        true
    }

    /// Takes the last queen back, if there is one, and moves on to the row below it.
    fn retreat(&mut self) -> Option<()> {
        for square in self.struck.drain(self.marks.pop()?..) {
            self.domains[square.column].insert(square.row);
        }
        self.next_row = self.rows.pop()? as usize + 1;
        Some(())
    }

    /// Fills in the domains for a replay, and the column that has lost its last row or else comes next.
    fn explain(&self, kind: StepKind, details: &mut Details) {
        let size = self.domains.len();
        if size > LineSet::CAPACITY {
            return;
        }
        let domain = |column: usize| match self.rows.get(column) {
            Some(&row) => LineSet::EMPTY.with(row as usize),
            None => self.domains[column].window(0),
        };
        details.domains = (0..size).map(domain).collect();
        let dead = details.domains.iter().position(|rows| rows.is_empty());
        let column = dead
            .filter(|_| kind == StepKind::Prune)
            .unwrap_or(self.rows.len());
        details.branch = details.domains.get(column).map(|rows| {
            let squares = (0..size).map(|row| row * size + column).collect();
            Branch::new(format!("column {column}"), squares, rows.len())
        });
    }
}

impl Resumable for ForwardChecking<'_> {
    type Solution = Placement;

    fn resume<O: Observer>(
        &mut self,
        books: &mut Bookkeeping<O>,
    ) -> Result<Option<Placement>, StopReason> {
        loop {
            let column = self.rows.len();
            if self.next_row == 0 {
                books.stats.note_open(
                    column + 1,
                    size_of_val(&self.rows[..]) + size_of_val(&self.struck[..]),
                );
                books.count_expansion()?;
                books.show_why(StepKind::Expand, &self.rows, |details| {
                    self.explain(StepKind::Expand, details)
                });
                if column == self.domains.len() {
                    books.show(StepKind::Solution, &self.rows);
                    self.next_row = usize::MAX;
                    return Ok(Some(reinas_core::verified(
                        self.space.board(),
                        self.rows.clone().into(),
                    )));
                }
            }
            if let Some(row) = self
                .domains
                .get(column)
                .and_then(|domain| domain.first_from(self.next_row))
            {
                let is_alive = self.place(row);
                let kind = books.count_child(is_alive);
                books.show_why(kind, &self.rows, |details| self.explain(kind, details));
                if is_alive {
                    self.next_row = 0;
                    continue;
                }
            }
            if self.retreat().is_none() {
                return Ok(None);
            }
        }
    }
}
