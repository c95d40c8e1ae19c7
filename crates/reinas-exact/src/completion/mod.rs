//! Completing a board with given queens and blocked squares, which is NP-complete.
//!
//! Depth-first search over the open squares alone, always on the row or column with the fewest. Hard boards are sparse
//! ones, and so is the bottom of every tree: once no line has more than a few squares, [`packed`] takes over.

mod packed;
mod squares;

use reinas_core::{
    Board, Budget, Error, Kernel, Meter, Observer, Outcome, Placement, Progress, Stats, Status, StopReason,
};

use crate::Engine;
use packed::Packed;
use squares::Squares;

/// Finds a solution of `board` or proves that there is none, on one thread. Its cost depends on the free lines, not on N.
pub fn complete(
    board: &Board,
    engine: &Engine,
    budget: &Budget,
    mut observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    let mut run = Run {
        kernel: engine.kernel().checked()?,
        meter: budget.start(),
        stats: Stats::default(),
        observer: &mut observer,
    };
    let found = match board.clash() {
        Some(_) => Ok(None),
        None => Squares::new(board, &run.meter).and_then(|mut squares| {
            let queens = search(&mut squares, &mut run)?;
            Ok(queens.map(|queens| queens.into_iter().map(move |queen| squares.square(queen))))
        }),
    };
    let (status, placement) = match found {
        Ok(Some(queens)) => {
            let mut rows = vec![0; board.size()];
            board.queens().chain(queens).for_each(|queen| rows[queen.column] = queen.row as u32);
            (Status::Solved, Some(crate::verified(board, rows.into())))
        }
        Ok(None) => (Status::Infeasible, None),
        Err(reason) => (Status::Stopped(reason), None),
    };
    Ok(Outcome::new(status, placement, run.stats, run.meter.elapsed()))
}

struct Run<'a> {
    kernel: Kernel,
    meter: Meter,
    stats: Stats,
    observer: &'a mut dyn Observer,
}

impl Run<'_> {
    #[inline]
    fn expand(&mut self, depth: usize, work: usize) -> Result<(), StopReason> {
        self.meter.tick(self.stats.expanded, work)?;
        self.stats.expanded += 1;
        self.stats.generated = self.stats.expanded - 1;
        self.stats.note_open(depth + 1, 0);
        if self.stats.expanded.is_multiple_of(1 << 16) {
            self.observer.progress(&Progress::new(self.stats.expanded, None));
        }
        Ok(())
    }
}

/// The queens of a solution, as numbered squares.
fn search(squares: &mut Squares, run: &mut Run<'_>) -> Result<Option<Vec<usize>>, StopReason> {
    // For each queen on the path and the one to come, the squares of its line that are still to try.
    let mut untried: Vec<Vec<usize>> = Vec::new();
    loop {
        if let Some(packed) = Packed::new(squares) {
            if let Some(rest) = packed.search(untried.len(), run)? {
                return Ok(Some(squares.queens().chain(rest).collect()));
            }
            squares.take_back();
        } else {
            run.expand(untried.len(), 64 * squares.open_lines().count())?;
            let line = squares
                .open_lines()
                .min_by_key(|&line| squares.count(line))
                .expect("a full board can be packed");
            let mut choices: Vec<_> = squares.live_on(line).collect();
            // Filling the scarcest crossing line first leaves the most room for the rest.
            choices.sort_by_key(|&square| {
                std::cmp::Reverse(squares.crossing(square).map(|line| squares.count(line)))
            });
            run.stats.pruned += u64::from(choices.is_empty());
            untried.push(choices);
        }
        loop {
            let Some(choices) = untried.last_mut() else { return Ok(None) };
            if let Some(square) = choices.pop() {
                squares.place(square);
                break;
            }
            untried.pop();
            squares.take_back();
        }
    }
}
