use reinas_core::{Board, Budget, Error, Outcome, Placement, Stats, Status};

/// A row of four bytes, and the verifier's bits.
const BYTES_PER_QUEEN: u64 = 5;

/// One solution of the empty board of `size` by the closed form, with no search. N=2 and N=3 have none.
///
/// ```
/// let outcome = reinas_exact::construct(6, &reinas_core::Budget::unlimited())?;
/// assert_eq!(outcome.into_answer()?.rows(), [1, 3, 5, 0, 2, 4]);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn construct(size: usize, budget: &Budget) -> Result<Outcome<Placement>, Error> {
    let board = Board::new(size)?;
    let meter = budget.start();
    let (status, placement) = match meter.check_memory(BYTES_PER_QUEEN * size as u64) {
        Err(reason) => (Status::Stopped(reason), None),
        Ok(()) if size == 2 || size == 3 => (Status::Infeasible, None),
        Ok(()) => (
            Status::Solved,
            Some(crate::verified(&board, staircases(size as u32).into())),
        ),
    };
    Ok(Outcome::new(
        status,
        placement,
        Stats::default(),
        meter.elapsed(),
    ))
}

/// Two staircases of knight's moves, the odd rows and then the even. They collide where N leaves 2 or 3 modulo 6,
/// which moving a few queens to a staircase's end mends.
fn staircases(size: u32) -> Vec<u32> {
    let mut rows = Vec::with_capacity(size as usize);
    rows.extend((1..size).step_by(2).chain((0..size).step_by(2)));
    let (odd, even) = rows.split_at_mut(size as usize / 2);
    match size % 6 {
        2 => {
            even.swap(0, 1);
            even[2..].rotate_left(1);
        }
        3 => {
            odd.rotate_left(1);
            even.rotate_left(2);
        }
        _ => {}
    }
    rows
}
