//! Min-conflicts in linear time, after Sosič and Gu: keep the rows a permutation, give each column a random unused row
//! whose diagonals are free, and mend the few columns that find none by swaps.
//!
//! Drawing from all unused rows would miss the cache three times a draw. Here the rows are laid out in shuffled runs of
//! neighbours and drawn from a short window, and a diagonal is one bit, so nearly every access hits.

use rand::seq::SliceRandom;
use rand::{Rng, RngExt};
use reinas_core::{Board, Observer, OpenSquares, Placement, Progress, Square, StopReason, WideLineSet};

use crate::walk::Run;

/// Neighbouring rows that stay together in the shuffle.
const RUN: usize = 256;
/// The unused rows that a column draws from.
const WINDOW: usize = 2048;
/// Draws between looks at the budget. A column that fails all of one batch is left for the swaps.
const BATCH: usize = 1024;
/// Partners tried for one such column before the attempt is given up.
const PARTNERS: usize = 100_000;

/// Whether the board is large and open enough for random swaps to succeed.
pub(crate) fn suits(board: &Board) -> bool {
    let free = board.size() - board.queens().len();
    free > 500 && (board.blocked().len() as u64) < (free as u64).pow(2) / 4
}

/// Leaves its placement in `last`, and says whether that is a solution. A step is one swap made.
pub(crate) fn attempt<O: Observer>(
    run: &mut Run<'_, O>,
    last: &mut Option<Placement>,
) -> Result<bool, StopReason> {
    let board = run.board;
    // Freed first, or a restart would double the memory.
    *last = None;
    let mut diagonals = Diagonals::new(board.size());
    if !board.is_constrained() {
        let mut rows = shuffled_runs(run, board.size(), |row| row as u32);
        let solved = fill(run, &mut rows, &mut diagonals, |slot| slot, |_| true)?;
        *last = Some(rows.into());
        return Ok(solved);
    }
    let open = OpenSquares::new(board);
    let [free_rows, columns]: [Vec<u32>; 2] = [
        open.free_rows().map(|row| row as u32).collect(),
        open.free_columns().map(|column| column as u32).collect(),
    ];
    let mut rows = shuffled_runs(run, free_rows.len(), |index| free_rows[index]);
    board.queens().for_each(|queen| diagonals.take_if(queen, true));
    if fill(
        run,
        &mut rows,
        &mut diagonals,
        |slot| columns[slot] as usize,
        |square| !board.is_blocked(square),
    )? {
        let mut all = vec![0; board.size()];
        board.queens().for_each(|queen| all[queen.column] = queen.row as u32);
        columns.iter().zip(rows).for_each(|(&column, row)| all[column as usize] = row);
        *last = Some(all.into());
    }
    Ok(last.is_some())
}

fn shuffled_runs<O>(run: &mut Run<'_, O>, count: usize, row: impl Fn(usize) -> u32) -> Vec<u32> {
    let mut starts: Vec<_> = (0..count).step_by(RUN).collect();
    starts.shuffle(run.rng);
    let mut rows = Vec::with_capacity(count);
    starts.into_iter().for_each(|start| rows.extend((start..count.min(start + RUN)).map(&row)));
    rows
}

struct Diagonals {
    size: usize,
    falling: WideLineSet,
    rising: WideLineSet,
}

impl Diagonals {
    fn new(size: usize) -> Self {
        Self { size, falling: WideLineSet::new(2 * size), rising: WideLineSet::new(2 * size) }
    }

    #[inline]
    fn are_free(&self, square: Square) -> bool {
        !(self.falling.contains(square.diagonal(self.size)) | self.rising.contains(square.antidiagonal()))
    }

    #[inline]
    fn take_if(&mut self, square: Square, condition: bool) {
        self.falling.insert_if(square.diagonal(self.size), condition);
        self.rising.insert_if(square.antidiagonal(), condition);
    }

    fn release(&mut self, square: Square) {
        self.falling.remove(square.diagonal(self.size));
        self.rising.remove(square.antidiagonal());
    }
}

/// Reorders `rows` so that slot `i`, in column `column(i)`, holds a safe queen. Says whether all do.
fn fill<O: Observer>(
    run: &mut Run<'_, O>,
    rows: &mut [u32],
    diagonals: &mut Diagonals,
    column: impl Fn(usize) -> usize,
    allowed: impl Fn(Square) -> bool,
) -> Result<bool, StopReason> {
    let (mut slot, mut unplaced) = (0, Vec::new());
    let mut draws = [0; 2 * BATCH];
    for batch in 0_u64.. {
        if slot == rows.len() {
            break;
        }
        if batch % 64 == 0 {
            run.meter.check(0)?;
            run.observer.progress(&Progress::new(slot as u64, Some(rows.len() as u64)));
        }
        run.rng.fill_bytes(&mut draws);
        let first = slot;
        for &draw in draws.as_chunks().0 {
            if slot == rows.len() {
                break;
            }
            let other =
                slot + ((usize::from(u16::from_le_bytes(draw)) * WINDOW.min(rows.len() - slot)) >> 16);
            // Swapping whether or not the row fits does no harm, and leaves no branch to mispredict.
            rows.swap(slot, other);
            let square = Square::new(rows[slot] as usize, column(slot));
            let fits = diagonals.are_free(square) && allowed(square);
            diagonals.take_if(square, fits);
            slot += usize::from(fits);
            run.stats.evaluations += 1;
        }
        if slot == first {
            unplaced.push(slot);
            slot += 1;
        }
    }

    while let Some(&lost) = unplaced.last() {
        let mended = (0..PARTNERS).any(|_| {
            let partner = run.rng.random_range(0..rows.len());
            let square = |row_of: usize, slot| Square::new(rows[row_of] as usize, column(slot));
            let (old, first, second) =
                (square(partner, partner), square(partner, lost), square(lost, partner));
            run.stats.evaluations += 1;
            if unplaced.binary_search(&partner).is_ok() {
                return false;
            }
            diagonals.release(old);
            let fits = [first, second].iter().all(|&square| diagonals.are_free(square) && allowed(square))
                && !first.attacks(second);
            diagonals.take_if(old, !fits);
            diagonals.take_if(first, fits);
            diagonals.take_if(second, fits);
            if fits {
                rows.swap(lost, partner);
            }
            fits
        });
        // A failure weighs as its many tries do, so that a board with no solution soon uses up the steps.
        (0..if mended { 1 } else { PARTNERS / 100 }).try_for_each(|_| run.count_step(1 << 12))?;
        if !mended {
            return Ok(false);
        }
        unplaced.pop();
    }
    Ok(true)
}
