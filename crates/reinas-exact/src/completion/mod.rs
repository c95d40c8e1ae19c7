//! Completing a board with given queens and blocked squares, which is NP-complete.
//!
//! Depth-first search over the open squares alone, always on the row or column with the fewest. Hard boards are sparse
//! ones, and so is the bottom of every tree: once no line has more than a few squares, [`packed`] takes over.

mod packed;
mod squares;

use reinas_core::{
    Board, Budget, Error, Kernel, Meter, Observer, Outcome, Placement, Progress, Square, Stats,
    Status, StopReason,
};

use crate::Engine;
use packed::Packed;
use squares::Squares;

/// Finds a solution of `board` or proves that there is none, on one thread. Its cost depends on the free lines, not on N.
pub fn complete(
    board: &Board,
    engine: &Engine,
    budget: &Budget,
    observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    let mut first = None;
    let listed = for_each_completion(board, engine, budget, observer, |solution| {
        first = Some(solution);
        false
    })?;
    let status = match listed.status {
        Status::Counted if first.is_some() => Status::Solved,
        Status::Counted => Status::Infeasible,
        stopped => stopped,
    };
    Ok(Outcome::new(status, first, listed.stats, listed.elapsed))
}

/// Shows the solutions of `board` to `show`, in no stated order, until that returns false. The value is the number shown.
pub fn for_each_completion(
    board: &Board,
    engine: &Engine,
    budget: &Budget,
    mut observer: impl Observer,
    mut show: impl FnMut(Placement) -> bool,
) -> Result<Outcome<u128>, Error> {
    let mut run = Run {
        kernel: engine.kernel().checked()?,
        meter: budget.start(),
        stats: Stats::default(),
        observer: &mut observer,
    };
    let mut count = 0;
    let mut found = |queens: &mut dyn Iterator<Item = Square>| {
        let mut rows = vec![0; board.size()];
        for queen in board.queens().chain(queens) {
            rows[queen.column] = queen.row as u32;
        }
        count += 1;
        show(crate::verified(board, rows.into()))
    };
    let ending = match board.clash() {
        Some(_) => Ok(()),
        None => Squares::new(board, &run.meter)
            .and_then(|mut squares| search(&mut squares, &mut run, &mut found)),
    };
    let status = ending.map_or_else(Status::Stopped, |()| Status::Counted);
    Ok(Outcome::new(
        status,
        Some(count),
        run.stats,
        run.meter.elapsed(),
    ))
}

/// Takes the queens of a solution, some perhaps twice, and says whether to go on.
type Found<'a, Queen> = &'a mut dyn FnMut(&mut dyn Iterator<Item = Queen>) -> bool;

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
            self.observer
                .progress(&Progress::new(self.stats.expanded, None));
        }
        Ok(())
    }
}

fn search(
    squares: &mut Squares,
    run: &mut Run<'_>,
    found: Found<'_, Square>,
) -> Result<(), StopReason> {
    // For each queen on the path and the one to come, the squares of its line that are still to try.
    let mut untried: Vec<Vec<usize>> = Vec::new();
    loop {
        if let Some(packed) = Packed::new(squares) {
            let goes_on = packed.search(untried.len(), run, &mut |rest| {
                found(
                    &mut squares
                        .queens()
                        .chain(rest)
                        .map(|queen| squares.square(queen)),
                )
            })?;
            if !goes_on {
                return Ok(());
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
            let Some(choices) = untried.last_mut() else {
                return Ok(());
            };
            if let Some(square) = choices.pop() {
                squares.place(square);
                break;
            }
            untried.pop();
            squares.take_back();
        }
    }
}
