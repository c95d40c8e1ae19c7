//! A search's walk through the states: the moves it may make, and the bookkeeping that the methods
//! leave out.

mod attempt;

use rand::RngExt;
use reinas_core::{ChaCha8Rng, Details, Progress, Square, Stats, Step, StepKind};

use crate::conflicts::{Conflicts, cost_matrix};
use crate::halt::{Halt, Misuse};
use crate::run::Run;

/// Observers get the cost matrix up to this N.
const LARGEST_MATRIX: usize = 32;
/// A loop over all columns reads the clock after it has looked at about this many squares.
const SQUARES_BETWEEN_CHECKS: usize = 1 << 16;
/// One step may move each queen this often. A method that goes on is taken never to count its steps.
const MOVES_OF_A_QUEEN_IN_A_STEP: usize = 10_000;
/// The rating of a square that is no candidate.
const EXCLUDED: u32 = u32::MAX;

/// The state of a local search, with everything that a method may do to it.
///
/// It keeps the given queens and blocked squares, the counters, the limits, the best state so far
/// and the trace. [`solve_with`](crate::solve_with) shows a method written on it.
pub struct Walk<'a> {
    pub(crate) run: Run<'a>,
    pub(crate) state: Conflicts,
    /// The columns with no given queen.
    movable: Vec<usize>,
    /// Each column's blocked rows, ascending; empty if the board has none.
    blocked: Vec<Vec<usize>>,
    best_cost: u64,
    best_rows: Vec<u32>,
    /// The columns moved since the best state was taken, while they are fewer than all.
    moved: Vec<usize>,
    moves_in_this_step: usize,
    /// The attackers on each square of the column that was rated last.
    ratings: Vec<u32>,
    /// One step takes roughly this many instructions.
    work: usize,
    steps_between_reports: u64,
    /// The moves that were rated one by one since the last step was shown.
    proposals: u64,
    /// What the method has said of the step that is shown next.
    details: Details,
}

/// How many attackers the best squares of one column have, and how many such squares there are.
#[derive(Clone, Copy)]
struct Rating {
    column: usize,
    attackers: u32,
    ties: usize,
}

impl Walk<'_> {
    /// The number of rows, which is also the number of columns.
    pub fn size(&self) -> usize {
        self.run.board.size()
    }

    /// The attacking pairs of the present state; 0 means solved.
    #[inline]
    pub fn cost(&self) -> u64 {
        self.state.cost()
    }

    /// The present state, with its rows and each queen's attackers.
    pub fn state(&self) -> &Conflicts {
        &self.state
    }

    /// The counters so far, over all attempts.
    pub fn stats(&self) -> Stats {
        self.run.stats
    }

    /// The run's randomness. Draw from nothing else, and a seed repeats the run.
    pub fn rng(&mut self) -> &mut ChaCha8Rng {
        self.run.rng
    }

    /// The columns with no given queen, ascending.
    pub fn movable_columns(&self) -> &[usize] {
        &self.movable
    }

    /// Whether no restart will follow this attempt.
    pub fn is_last_attempt(&self) -> bool {
        self.run.is_last_attempt()
    }

    /// Whether a queen may move to `square`: it is on the board, not blocked, and in a movable column.
    #[inline]
    pub fn allows(&self, square: Square) -> bool {
        let size = self.size();
        let is_movable =
            self.movable.len() == size || self.movable.binary_search(&square.column).is_ok();
        square.row < size
            && square.column < size
            && is_movable
            && !self.run.board.is_blocked(square)
    }

    /// The cost after moving the queen of `to.column` to `to.row`. It counts as one evaluation.
    #[inline]
    pub fn evaluate(&mut self, to: Square) -> Result<u64, Halt> {
        self.check(to)?;
        self.proposals += 1;
        self.run.stats.evaluations += 1;
        Ok(self.state.cost_after(to))
    }

    /// A random square that a queen may move to, or already stands on.
    #[inline]
    pub fn random_move(&mut self) -> Result<Square, Halt> {
        if self.movable.is_empty() {
            return Err(Misuse::NoMovableQueen.halt());
        }
        let column = self.movable[self.run.rng.random_range(0..self.movable.len())];
        Ok(self.random_square_in(column))
    }

    /// The move that leaves the fewest attacks, ties at random; none if no queen can move. It takes
    /// time in N².
    pub fn best_move(&mut self) -> Result<Option<Square>, Halt> {
        let mut least_cost = u64::MAX;
        let mut tied = Vec::new();
        for index in 0..self.movable.len() {
            self.watch_the_clock(index, self.size())?;
            let column = self.movable[index];
            let rating = self.rate(column, Some(EXCLUDED));
            if rating.attackers == EXCLUDED {
                continue;
            }
            let cost = self.cost() - self.state.attackers(column) + u64::from(rating.attackers);
            if cost < least_cost {
                least_cost = cost;
                tied.clear();
            }
            if cost == least_cost {
                tied.push(rating);
            }
        }
        self.run.stats.evaluations += (self.movable.len() * self.size().saturating_sub(1)) as u64;
        if tied.is_empty() {
            return Ok(None);
        }

        // One draw among the tied squares of all columns.
        let squares: usize = tied.iter().map(|rating| rating.ties).sum();
        let mut drawn = self.run.rng.random_range(0..squares);
        let mut index = 0;
        while drawn >= tied[index].ties {
            drawn -= tied[index].ties;
            index += 1;
        }
        let rating = self.rate(tied[index].column, Some(EXCLUDED));
        Ok(Some(self.tied_square(rating, drawn)))
    }

    /// The square of `column` with the fewest attackers, ties at random; the queen's own is one of
    /// the candidates. It takes time in N.
    pub fn least_attacked(&mut self, column: usize) -> Result<Square, Halt> {
        if self.movable.binary_search(&column).is_err() {
            return Err(Misuse::ForbiddenSquare(Square::new(0, column)).halt());
        }
        let own = self.state.attackers(column) as u32;
        Ok(self.draw_least_attacked(column, Some(own)))
    }

    /// Counts a step, if the limits allow one. Call it once in each round of a method's loop.
    #[inline]
    pub fn count_step(&mut self) -> Result<(), Halt> {
        self.run.count_step(self.work)?;
        self.moves_in_this_step = 0;
        if self.run.stats.steps & (self.steps_between_reports - 1) == 0 {
            let progress = Progress::new(self.run.stats.steps, None);
            self.run
                .observer
                .progress(&progress.with_cost(Some(self.best_cost as i64), None));
        }
        Ok(())
    }

    /// Moves the queen of `to.column` to `to.row`.
    #[inline]
    pub fn move_queen(&mut self, to: Square) -> Result<(), Halt> {
        self.make_move(to, StepKind::Move)
    }

    /// Moves a queen only to shake the search loose. It counts as a kick.
    pub fn kick_queen(&mut self, to: Square) -> Result<(), Halt> {
        self.run.stats.kicks += 1;
        self.make_move(to, StepKind::Kick)
    }
}

/// These keep the books behind the moves.
impl Walk<'_> {
    /// Lets `explain` say why the next move is made, if the observer wants to know.
    #[inline]
    pub(crate) fn explain(&mut self, explain: impl FnOnce(&mut Details)) {
        if self.run.observer.wants_details() {
            explain(&mut self.details);
        }
    }

    #[inline]
    fn check(&self, to: Square) -> Result<(), Halt> {
        if self.allows(to) {
            Ok(())
        } else {
            Err(Misuse::ForbiddenSquare(to).halt())
        }
    }

    #[inline]
    pub(crate) fn watch_the_clock(
        &self,
        columns_done: usize,
        squares_each: usize,
    ) -> Result<(), Halt> {
        let period = (SQUARES_BETWEEN_CHECKS >> squares_each.max(1).ilog2().min(31)).max(1);
        if (columns_done + 1) & (period - 1) == 0 {
            self.run.meter.check_clock()?;
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn random_square_in(&mut self, column: usize) -> Square {
        let blocked = self.blocked.get(column).map_or(&[][..], Vec::as_slice);
        // Draw among the unblocked rows, then step over each blocked row on the way down.
        let mut row = self
            .run
            .rng
            .random_range(0..self.run.board.size() - blocked.len());
        for &blocked_row in blocked {
            row += usize::from(blocked_row <= row);
        }
        Square::new(row, column)
    }

    /// Rates the unblocked squares of `column`. If it has a queen, her square is rated `own`.
    fn rate(&mut self, column: usize, own: Option<u32>) -> Rating {
        self.ratings.clear();
        self.ratings
            .extend(self.state.queens_through_column(column));
        for &row in self.blocked.get(column).into_iter().flatten() {
            self.ratings[row] = EXCLUDED;
        }
        if let Some(own) = own {
            self.ratings[self.state.queen(column).row] = own;
        }
        let attackers = self.ratings.iter().copied().min().unwrap_or(EXCLUDED);
        let ties = self
            .ratings
            .iter()
            .filter(|&&rating| rating == attackers)
            .count();
        Rating {
            column,
            attackers,
            ties,
        }
    }

    /// One of the best squares of the column that was rated last, counted from the top.
    fn tied_square(&self, rating: Rating, index: usize) -> Square {
        let mut rows = (0..self.ratings.len()).filter(|&row| self.ratings[row] == rating.attackers);
        Square::new(
            rows.nth(index).expect("the ties were counted"),
            rating.column,
        )
    }

    fn draw_least_attacked(&mut self, column: usize, own: Option<u32>) -> Square {
        let rating = self.rate(column, own);
        self.run.stats.evaluations += self.size() as u64;
        let drawn = self.run.rng.random_range(0..rating.ties);
        self.tied_square(rating, drawn)
    }

    fn make_move(&mut self, to: Square, kind: StepKind) -> Result<(), Halt> {
        self.check(to)?;
        self.moves_in_this_step += 1;
        if self.moves_in_this_step > MOVES_OF_A_QUEEN_IN_A_STEP.saturating_mul(self.size()) {
            return Err(Misuse::UncountedWork.halt());
        }
        self.state.move_queen(to);
        if self.moved.len() < self.size() {
            self.moved.push(to.column);
        }
        let size = self.size();
        let rejected = std::mem::take(&mut self.proposals).saturating_sub(1);
        self.explain(|details| {
            details.target = Some(to.row * size + to.column);
            details.rejected = rejected;
        });
        self.record(kind);
        Ok(())
    }

    /// Keeps the state if it is the best so far, and shows it to the observer.
    fn record(&mut self, kind: StepKind) {
        let rows = self.state.rows();
        if self.state.cost() < self.best_cost {
            self.best_cost = self.state.cost();
            // Copying only what has moved keeps a step of a huge board cheap.
            if self.moved.len() < rows.len() {
                for &column in &self.moved {
                    self.best_rows[column] = rows[column];
                }
            } else {
                rows.clone_into(&mut self.best_rows);
            }
            self.moved.clear();
        }
        if self.run.observer.wants_steps() {
            let mut table = Vec::new();
            if rows.len() <= LARGEST_MATRIX && self.run.observer.wants_tables() {
                table.extend(
                    cost_matrix(&self.state)
                        .into_iter()
                        .flatten()
                        .map(|cost| cost as i64),
                );
            }
            let details = std::mem::take(&mut self.details);
            let step = Step::new(kind, rows, self.run.stats)
                .with_details(&details)
                .with_cost(Some(self.state.cost() as i64), Some(self.best_cost as i64))
                .with_table(&table, &[], &[]);
            self.run.observer.step(&step);
        }
    }
}
