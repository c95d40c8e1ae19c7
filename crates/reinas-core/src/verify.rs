//! The verifier. It shares no search code with any solver.

use std::collections::HashMap;

use crate::board::Board;
use crate::lines::WideLineSet;
use crate::placement::Placement;
use crate::square::Square;
use crate::violation::Violation;

/// Checks that `placement` solves `board`, in linear time and five bits a queen.
///
/// ```
/// use reinas_core::{Board, verify};
///
/// let board = Board::new(4)?;
/// assert!(verify(&board, &[2, 0, 3, 1].into()).is_ok());
/// let fault = verify(&board, &[2, 0, 3, 2].into()).unwrap_err();
/// assert_eq!(fault.to_string(), "the queens on (2,0) and (2,3) attack each other");
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn verify(board: &Board, placement: &Placement) -> Result<(), Violation> {
    match violations(board, placement, 1).pop() {
        Some(violation) => Err(violation),
        None => Ok(()),
    }
}

/// Passes a solver's answer through the verifier. A failure is a bug in the solver, and must never
/// reach the user as a solution.
pub fn verified(board: &Board, placement: Placement) -> Placement {
    if let Err(violation) = verify(board, &placement) {
        panic!("a solver produced a wrong placement: {violation}");
    }
    placement
}

/// The first `limit` rules that `placement` breaks. Queens attack through one another, so every pair on a
/// line is named.
pub fn violations(board: &Board, placement: &Placement, limit: usize) -> Vec<Violation> {
    let size = board.size();
    let malformed = if placement.size() == size {
        placement
            .squares()
            .find(|queen| queen.row >= size)
            .map(Violation::OffBoard)
    } else {
        Some(Violation::WrongSize {
            found: placement.size(),
            expected: size,
        })
    };
    if malformed.is_some() {
        return malformed.into_iter().take(limit).collect();
    }
    let holds = |square: &Square| placement.rows()[square.column] as usize == square.row;
    let missing = board
        .queens()
        .filter(|queen| !holds(queen))
        .map(Violation::MissingQueen);
    let blocked = board.blocked().filter(holds).map(Violation::Blocked);
    let mut found: Vec<_> = missing.chain(blocked).take(limit).collect();
    add_attacks(placement, |queen| queen.row, limit, &mut found);
    add_attacks(placement, |queen| queen.diagonal(size), limit, &mut found);
    add_attacks(placement, Square::antidiagonal, limit, &mut found);
    found
}

/// Names the pairs that share a line of one direction. A first pass, in a bit for each line, finds
/// the crowded lines; only a faulty placement needs the second, which remembers their queens.
fn add_attacks(
    placement: &Placement,
    line_of: impl Fn(Square) -> usize,
    limit: usize,
    found: &mut Vec<Violation>,
) {
    let mut seen = WideLineSet::new(2 * placement.size());
    let shared = placement
        .squares()
        .map(&line_of)
        .filter(|&line| !seen.insert(line));
    let mut crowded: HashMap<usize, Vec<Square>> = shared
        .take(limit - found.len())
        .map(|line| (line, Vec::new()))
        .collect();
    if crowded.is_empty() {
        return;
    }
    for queen in placement.squares() {
        if found.len() == limit {
            return;
        }
        if let Some(earlier) = crowded.get_mut(&line_of(queen)) {
            let room = limit - found.len();
            found.extend(
                earlier
                    .iter()
                    .take(room)
                    .map(|&other| Violation::Attack(other, queen)),
            );
            earlier.push(queen);
        }
    }
}

/// The number of pairs of queens that share a row or a diagonal: five queens in one row make ten.
pub fn attacking_pairs(placement: &Placement) -> u64 {
    let mut pairs = 0;
    // Along a row or a diagonal, `row + slope * column` stays the same.
    for slope in [0, 1, -1] {
        let line = |queen: Square| queen.row as i64 + slope * queen.column as i64;
        let mut lines: Vec<i64> = placement.squares().map(line).collect();
        lines.sort_unstable();
        for on_one_line in lines.chunk_by(i64::eq) {
            let queens = on_one_line.len() as u64;
            pairs += queens * (queens - 1) / 2;
        }
    }
    pairs
}
