//! Min-conflicts in linear time, after Sosič and Gu: keep the rows a permutation, give each column an unused row whose
//! diagonals are free, and mend the few columns that find none by swaps.
//!
//! Drawing rows one by one from the whole board would miss the cache three times a draw. Here a line is one bit, 64 rows
//! are tried at once, and the rows are visited in shuffled runs of neighbours, so nearly every access hits.

use rand::RngExt;
use rand::seq::SliceRandom;
use reinas_core::{Board, LineSet, Outcome, Placement, Progress, Square, StopReason, WideLineSet};

use crate::ending::{refusal, verdict};
use crate::run::Run;

/// Each queen needs four bytes for her row, and a bit for each line.
const BYTES_PER_QUEEN: u64 = 5;
/// With fewer free columns, the textbook's moves are quick enough, and swaps fail too often.
const MIN_FREE_COLUMNS: usize = 500;
/// One swap takes roughly this many instructions, since many partners are tried for it.
const WORK_OF_A_SWAP: usize = 1 << 12;

/// The rows are cut into at least this many runs, or the queens would crowd on some diagonals and leave many columns to mend.
const RUNS: usize = 2048;
/// The longest run, in words of 64 rows: enough to spread the cost of its cache misses.
const LONGEST_RUN: usize = 32;
/// This many partners are tried for a column that no unused row fits, before the attempt is given up.
const PARTNERS: usize = 100_000;

/// Whether the board is large and open enough for random swaps to succeed.
pub(crate) fn suits(board: &Board) -> bool {
    let free = board.size() - board.queens().len();
    let is_mostly_open = (board.blocked().len() as u64) < (free as u64).pow(2) / 4;
    free > MIN_FREE_COLUMNS && is_mostly_open
}

/// Makes attempts until one solves the board or a limit is reached.
pub(crate) fn search(mut run: Run<'_>) -> Outcome<Placement> {
    if let Some(outcome) = refusal(&run, BYTES_PER_QUEEN) {
        return outcome;
    }
    let mut last = None;
    let mut make_attempts = || {
        while !attempt(&mut run, &mut last)? && !run.is_last_attempt() {
            run.count_restart()?;
        }
        Ok(())
    };
    let stop = make_attempts().err();
    verdict(&run, last, stop)
}

/// Leaves its placement in `last`, and says whether that is a solution. A step is one swap made.
fn attempt(run: &mut Run<'_>, last: &mut Option<Placement>) -> Result<bool, StopReason> {
    // The last placement is freed first, or a restart would double the memory.
    *last = None;
    let mut queens = Queens::given(run.board);
    let unplaced = queens.place(run)?;
    let solved = queens.mend(run, unplaced)?;
    *last = Some(queens.rows.into());
    Ok(solved)
}

/// Queens of which no two share a diagonal.
struct Queens<'a> {
    board: &'a Board,
    rows: Vec<u32>,
    given_columns: WideLineSet,
    falling: WideLineSet,
    rising: WideLineSet,
}

impl<'a> Queens<'a> {
    fn given(board: &'a Board) -> Self {
        let size = board.size();
        let mut queens = Self {
            board,
            rows: vec![0; size],
            // The spare column ends the search for a free one.
            given_columns: WideLineSet::new(size + 1),
            falling: WideLineSet::new(2 * size),
            rising: WideLineSet::new(2 * size),
        };
        for queen in board.queens() {
            queens.given_columns.insert(queen.column);
            queens.put(queen);
        }
        queens
    }

    /// The number of a falling diagonal, counted so that it grows with the row as that of a rising one does.
    #[inline]
    fn falling_index(&self, square: Square) -> usize {
        square.row + (self.rows.len() - 1 - square.column)
    }

    #[inline]
    fn put(&mut self, queen: Square) {
        self.rows[queen.column] = queen.row as u32;
        self.falling.insert(self.falling_index(queen));
        self.rising.insert(queen.antidiagonal());
    }

    fn lift(&mut self, queen: Square) {
        self.falling.remove(self.falling_index(queen));
        self.rising.remove(queen.antidiagonal());
    }

    /// Which of the 64 squares from `top` down lie on a queen's diagonal.
    #[inline]
    fn attacked(&self, top: Square) -> LineSet {
        self.falling.window(self.falling_index(top)) | self.rising.window(top.antidiagonal())
    }

    #[inline]
    fn free_column_from(&self, mut column: usize) -> usize {
        while self.given_columns.contains(column) {
            column += 1;
        }
        column
    }

    /// Gives each column the next unused row that fits. Returns the columns, ascending, that no row fitted: they get any
    /// unused row, and stay off the diagonals.
    fn place(&mut self, run: &mut Run<'_>) -> Result<Vec<usize>, StopReason> {
        let size = self.rows.len();
        let has_blocks = self.board.blocked().len() > 0;
        let mut unused: Vec<_> = (0..size)
            .step_by(64)
            .map(|top| LineSet::below(64.min(size - top)))
            .collect();
        for queen in self.board.queens() {
            unused[queen.row / 64] = unused[queen.row / 64].without(queen.row % 64);
        }
        let length = (unused.len() / RUNS).clamp(1, LONGEST_RUN);
        let mut runs: Vec<_> = (0..unused.len())
            .step_by(length)
            .map(|first| first..unused.len().min(first + length))
            .collect();
        let mut column = self.free_column_from(0);
        let mut unplaced = Vec::new();
        while column < size {
            run.meter.check(0)?;
            run.observer
                .progress(&Progress::new(column as u64, Some(size as u64)));
            runs.retain(|words| unused[words.clone()].iter().any(|rows| !rows.is_empty()));
            runs.shuffle(run.rng);
            let first = column;
            for word in runs.iter().cloned().flatten() {
                let mut untried = unused[word];
                while !untried.is_empty() {
                    run.stats.evaluations += 1;
                    let Some(row) =
                        (untried - self.attacked(Square::new(64 * word, column))).first()
                    else {
                        break;
                    };
                    untried = untried - LineSet::below(row + 1);
                    let queen = Square::new(64 * word + row, column);
                    if !(has_blocks && self.board.is_blocked(queen)) {
                        self.put(queen);
                        unused[word] = unused[word].without(row);
                        column = self.free_column_from(column + 1);
                    }
                }
            }
            if column == first {
                let (word, row) = runs[0]
                    .clone()
                    .find_map(|word| Some((word, unused[word].first()?)))
                    .expect("only runs with an unused row are kept");
                unused[word] = unused[word].without(row);
                self.rows[column] = (64 * word + row) as u32;
                unplaced.push(column);
                column = self.free_column_from(column + 1);
            }
        }
        Ok(unplaced)
    }

    /// Swaps each unplaced column's row with a random partner's. Says whether all were mended.
    fn mend(&mut self, run: &mut Run<'_>, mut unplaced: Vec<usize>) -> Result<bool, StopReason> {
        while let Some(&lost) = unplaced.last() {
            let mended = (0..PARTNERS).any(|_| {
                let partner = run.rng.random_range(0..self.rows.len());
                run.stats.evaluations += 1;
                !self.given_columns.contains(partner)
                    && unplaced.binary_search(&partner).is_err()
                    && self.swap_if_safe(lost, partner)
            });
            // A failure weighs as its many tries do, so that a board with no solution soon uses up the steps.
            let steps = if mended { 1 } else { PARTNERS / 100 };
            for _ in 0..steps {
                run.count_step(WORK_OF_A_SWAP)?;
            }
            if !mended {
                return Ok(false);
            }
            unplaced.pop();
        }
        Ok(true)
    }

    fn swap_if_safe(&mut self, lost: usize, partner: usize) -> bool {
        let square = |row_of: usize, column| Square::new(self.rows[row_of] as usize, column);
        let old = square(partner, partner);
        let first = square(partner, lost);
        let second = square(lost, partner);
        self.lift(old);
        let is_safe = |square| !self.attacked(square).contains(0) && !self.board.is_blocked(square);
        let fits = is_safe(first) && is_safe(second) && !first.attacks(second);
        if fits {
            self.put(first);
            self.put(second);
        } else {
            self.put(old);
        }
        fits
    }
}
