//! A search's walk through the states: the moves it may make, and the bookkeeping that the methods leave out.

use rand::RngExt;
use reinas_core::{
    Board, ChaCha8Rng, Meter, Observer, Placement, Progress, Square, Stats, Step, StepKind,
    StopReason,
};

use crate::{Conflicts, Method, cost_matrix};

/// Observers get the cost matrix up to this N.
const LARGEST_MATRIX: usize = 32;

/// What one run has and has spent.
pub(crate) struct Run<'a, O> {
    pub(crate) board: &'a Board,
    pub(crate) rng: &'a mut ChaCha8Rng,
    pub(crate) meter: Meter,
    pub(crate) observer: O,
    pub(crate) stats: Stats,
    pub(crate) max_steps: u64,
}

impl<O: Observer> Run<'_, O> {
    /// Counts a step of about `work` instructions, if the limits allow one.
    #[inline]
    pub(crate) fn count_step(&mut self, work: usize) -> Result<(), StopReason> {
        if self.stats.steps >= self.max_steps {
            return Err(StopReason::Steps);
        }
        self.meter.tick(self.stats.steps, work)?;
        self.stats.steps += 1;
        Ok(())
    }

    /// Restarts are held to the step limit too: an attempt may end before its first step.
    pub(crate) fn restart(&mut self) -> Result<(), StopReason> {
        if self.stats.steps.max(self.stats.restarts) >= self.max_steps {
            return Err(StopReason::Steps);
        }
        self.meter.check(self.stats.steps)?;
        self.stats.restarts += 1;
        Ok(())
    }
}

pub(crate) struct Walk<'a, O> {
    pub(crate) run: Run<'a, O>,
    pub(crate) state: Conflicts,
    /// The columns with no given queen.
    pub(crate) movable: Vec<usize>,
    /// Each column's blocked rows, ascending; empty if the board has none.
    blocked: Vec<Vec<usize>>,
    best: Option<(u64, Vec<u32>)>,
    /// The columns moved since `best` was taken, while they are fewer than all.
    moved: Vec<usize>,
    attacks: Vec<u32>,
    work: usize,
}

impl<'a, O: Observer> Walk<'a, O> {
    pub(crate) fn new(run: Run<'a, O>, method: Method) -> Self {
        let board = run.board;
        let size = run.board.size();
        let movable = reinas_core::OpenSquares::new(board)
            .free_columns()
            .collect();
        let blocked = (0..size)
            .filter(|_| board.blocked().len() > 0)
            .map(|column| board.blocked_rows(column).collect())
            .collect();
        let work = if method == Method::Annealing {
            16
        } else {
            16 * size
        };
        Self {
            run,
            state: Conflicts::empty(size),
            movable,
            blocked,
            best: None,
            moved: Vec::new(),
            attacks: Vec::new(),
            work,
        }
    }

    pub(crate) fn size(&self) -> usize {
        self.run.board.size()
    }

    pub(crate) fn best(&mut self) -> Option<Placement> {
        self.best.take().map(|(_, rows)| rows.into())
    }

    /// Leaves the given queens alone on the board.
    pub(crate) fn clear(&mut self) {
        self.state = Conflicts::empty(self.size());
        for queen in self.run.board.queens() {
            self.state.put(queen);
        }
    }

    /// Announces the state that has been put on the board.
    pub(crate) fn started(&mut self) {
        self.moved.resize(self.size(), 0);
        self.note(StepKind::Start);
    }

    pub(crate) fn start_from(&mut self, rows: &[u32]) {
        self.clear();
        for &column in self.movable.iter() {
            self.state.put(Square::new(rows[column] as usize, column));
        }
        self.started();
    }

    pub(crate) fn start_randomly(&mut self) {
        self.clear();
        for index in 0..self.movable.len() {
            let square = self.random_square_in(self.movable[index]);
            self.state.put(square);
        }
        self.started();
    }

    /// A square of a random movable column.
    pub(crate) fn random_square(&mut self) -> Square {
        let column = self.movable[self.run.rng.random_range(0..self.movable.len())];
        self.random_square_in(column)
    }

    fn random_square_in(&mut self, column: usize) -> Square {
        let blocked = self.blocked.get(column).map_or(&[][..], Vec::as_slice);
        let unblocked_above = self
            .run
            .rng
            .random_range(0..self.run.board.size() - blocked.len());
        Square::new(
            blocked.iter().fold(unblocked_above, |row, &blocked| {
                row + usize::from(blocked <= row)
            }),
            column,
        )
    }

    /// The fewest attackers on any unblocked square of `column`, and how many squares have that few. A queen's own
    /// square is rated `own`, where it has one.
    fn rate(&mut self, column: usize, own: Option<u32>) -> (u32, usize) {
        self.attacks.clear();
        self.attacks
            .extend(self.state.queens_through_column(column));
        for &row in self.blocked.get(column).into_iter().flatten() {
            self.attacks[row] = u32::MAX;
        }
        if let Some(own) = own {
            self.attacks[self.state.queen(column).row] = own;
        }
        let fewest = self.attacks.iter().copied().min().unwrap_or(u32::MAX);
        (
            fewest,
            self.attacks
                .iter()
                .filter(|&&attacks| attacks == fewest)
                .count(),
        )
    }

    fn nth_rated(&self, column: usize, rating: u32, nth: usize) -> Square {
        let mut rows = (0..self.attacks.len()).filter(|&row| self.attacks[row] == rating);
        Square::new(rows.nth(nth).expect("the ties were counted"), column)
    }

    /// The square of `column` with the fewest attackers, ties at random; `has_queen` says whether it has one yet.
    pub(crate) fn least_attacked(&mut self, column: usize, has_queen: bool) -> Square {
        let (fewest, ties) = self.rate(
            column,
            has_queen.then(|| self.state.attackers(column) as u32),
        );
        self.run.stats.evaluations += self.size() as u64;
        let nth = self.run.rng.random_range(0..ties);
        self.nth_rated(column, fewest, nth)
    }

    /// The move that leaves the fewest attacks, ties at random; none if no queen can move. It takes time in N².
    pub(crate) fn best_move(&mut self) -> Result<Option<Square>, StopReason> {
        let mut least = u64::MAX;
        let mut tied = Vec::new();
        for index in 0..self.movable.len() {
            if index % 256 == 255 {
                self.run.meter.check(0)?;
            }
            let column = self.movable[index];
            let (fewest, ties) = self.rate(column, Some(u32::MAX));
            let cost = self.state.cost() - self.state.attackers(column) + u64::from(fewest);
            if fewest != u32::MAX && cost <= least {
                tied.truncate(if cost < least { 0 } else { tied.len() });
                tied.push((column, ties));
                least = cost;
            }
        }
        self.run.stats.evaluations += (self.movable.len() * (self.size() - 1)) as u64;
        if tied.is_empty() {
            return Ok(None);
        }
        let mut nth = self
            .run
            .rng
            .random_range(0..tied.iter().map(|&(_, ties)| ties).sum::<usize>());
        let (column, _) = *tied
            .iter()
            .find(|&&(_, ties)| nth.checked_sub(ties).map(|rest| nth = rest).is_none())
            .expect("the draw is in range");
        let (fewest, _) = self.rate(column, Some(u32::MAX));
        Ok(Some(self.nth_rated(column, fewest, nth)))
    }

    /// Counts a step, if the limits allow one.
    #[inline]
    pub(crate) fn count_step(&mut self) -> Result<(), StopReason> {
        self.run.count_step(self.work)?;
        if self
            .run
            .stats
            .steps
            .is_multiple_of(if self.work > 16 { 1 << 8 } else { 1 << 20 })
        {
            let best = self.best.as_ref().map(|(cost, _)| *cost as i64);
            self.run
                .observer
                .progress(&Progress::new(self.run.stats.steps, None).with_cost(best, None));
        }
        Ok(())
    }

    pub(crate) fn move_queen(&mut self, to: Square, kind: StepKind) {
        self.state.move_queen(to);
        if self.moved.len() < self.size() {
            self.moved.push(to.column);
        }
        self.note(kind);
    }

    fn note(&mut self, kind: StepKind) {
        let cost = self.state.cost();
        let rows = self.state.rows();
        let (best_cost, best_rows) = self.best.get_or_insert((u64::MAX, Vec::new()));
        if cost < *best_cost {
            *best_cost = cost;
            if self.moved.len() < rows.len() {
                for &column in self.moved.iter() {
                    best_rows[column] = rows[column];
                }
            } else {
                rows.clone_into(best_rows);
            }
            self.moved.clear();
        }
        if self.run.observer.wants_steps() {
            let matrix = if rows.len() <= LARGEST_MATRIX {
                cost_matrix(&self.state)
            } else {
                Vec::new()
            };
            let table: Vec<_> = matrix
                .into_iter()
                .flatten()
                .map(|cost| cost as i64)
                .collect();
            let step = Step::new(kind, rows, self.run.stats)
                .with_cost(Some(cost as i64), Some(*best_cost as i64));
            self.run.observer.step(&step.with_table(&table, &[], &[]));
        }
    }
}
