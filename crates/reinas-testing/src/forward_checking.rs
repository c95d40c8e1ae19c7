//! A plain forward-checking search: the oracle for boards that are too large for the naive solver.
//!
//! It shares no code with the solvers under test. Each column keeps its open rows as the bits of one
//! number, so a board may have up to 128 columns.

use std::ops::ControlFlow;

use reinas_core::{Board, Placement, Square};

/// Every solution of `board`, in lexicographic order.
pub fn solutions(board: &Board) -> Vec<Placement> {
    let mut all = Vec::new();
    let _ = visit_solutions(board, &mut |rows| {
        all.push(rows.to_vec());
        ControlFlow::Continue(())
    });
    all.sort();
    all.into_iter().map(Placement::from).collect()
}

/// The number of solutions of `board`.
pub fn count_solutions(board: &Board) -> u128 {
    let mut count = 0;
    let _ = visit_solutions(board, &mut |_| {
        count += 1;
        ControlFlow::Continue(())
    });
    count
}

/// Whether `board` has a solution.
pub fn is_solvable(board: &Board) -> bool {
    visit_solutions(board, &mut |_| ControlFlow::Break(())).is_break()
}

/// Receives the row of each column's queen, and says whether the search should go on.
type Visit<'a> = &'a mut dyn FnMut(&[u32]) -> ControlFlow<()>;

/// A column that has no queen yet, with a bit for each row where one could stand.
#[derive(Clone, Copy)]
struct Domain {
    column: usize,
    rows: u128,
}

fn visit_solutions(board: &Board, visit: Visit<'_>) -> ControlFlow<()> {
    let size = board.size();
    assert!(size <= 128, "the rows of a column must fit in a u128");
    let is_open = |square: Square| {
        !board.is_blocked(square)
            && board
                .queens()
                .all(|given| given.column != square.column || given == square)
    };
    let domain = |column| {
        let open = (0..size).filter(|&row| is_open(Square::new(row, column)));
        Domain {
            column,
            rows: open.map(|row| 1 << row).sum(),
        }
    };
    let mut domains: Vec<_> = (0..size).map(domain).collect();
    // Each level of the search writes the domains that it leaves after its own.
    domains.resize(size * (size + 1) / 2, Domain { column: 0, rows: 0 });
    search(&mut domains, size, &mut vec![0; size], visit)
}

/// Fills the columns of the first `free` domains, always the one with the fewest open rows first.
fn search(
    domains: &mut [Domain],
    free: usize,
    queens: &mut [u32],
    visit: Visit<'_>,
) -> ControlFlow<()> {
    let (own, deeper) = domains.split_at_mut(free);
    let Some(&chosen) = own.iter().min_by_key(|domain| domain.rows.count_ones()) else {
        return visit(queens);
    };
    let mut untried = chosen.rows;
    while untried != 0 {
        let row = untried.trailing_zeros();
        let queen = 1 << row;
        untried -= queen;
        queens[chosen.column] = row;
        let others = own.iter().filter(|other| other.column != chosen.column);
        for (narrowed, other) in deeper.iter_mut().zip(others) {
            let distance = other.column.abs_diff(chosen.column);
            narrowed.column = other.column;
            narrowed.rows = other.rows & !(queen | queen << distance | queen >> distance);
        }
        search(deeper, free - 1, queens, visit)?;
    }
    ControlFlow::Continue(())
}
