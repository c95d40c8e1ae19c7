//! Starting and ending an attempt, and what only the built-in methods may do in between.

use reinas_core::{ChaCha8Rng, Details, OpenSquares, Placement, Square, StepKind};

use super::Walk;
use crate::conflicts::Conflicts;
use crate::halt::Halt;
use crate::run::Run;

/// Progress is reported after about this many instructions: some milliseconds.
const WORK_BETWEEN_REPORTS: usize = 1 << 24;

impl<'a> Walk<'a> {
    /// Makes a walk whose steps take roughly `work` instructions each.
    pub(crate) fn new(run: Run<'a>, work: usize) -> Self {
        let board = run.board;
        Self {
            run,
            state: Conflicts::empty(board.size()),
            movable: Vec::new(),
            blocked: Vec::new(),
            best_cost: u64::MAX,
            best_rows: Vec::new(),
            moved: Vec::new(),
            moves_in_this_step: 0,
            ratings: Vec::new(),
            proposals: 0,
            details: Details::default(),
            work,
            steps_between_reports: (WORK_BETWEEN_REPORTS / work.max(1)).next_power_of_two() as u64,
        }
    }

    /// Lists the movable columns and the blocked rows, which takes seconds on the largest boards.
    pub(crate) fn prepare(&mut self) -> Result<(), Halt> {
        let board = self.run.board;
        self.movable
            .reserve(board.size().saturating_sub(board.queens().len()));
        for column in OpenSquares::new(board).free_columns() {
            self.watch_the_clock(self.movable.len(), 1)?;
            self.movable.push(column);
        }
        if board.blocked().len() > 0 {
            for column in 0..board.size() {
                self.watch_the_clock(column, 1 + board.blocked().len() / board.size())?;
                self.blocked.push(board.blocked_rows(column).collect());
            }
        }
        Ok(())
    }

    pub(crate) fn start_from(&mut self, start: &Placement) -> Result<(), Halt> {
        self.start(1, |_, column| {
            Square::new(start.rows()[column] as usize, column)
        })
    }

    pub(crate) fn start_randomly(&mut self) -> Result<(), Halt> {
        self.start(1, Self::random_square_in)
    }

    /// Gives each column in turn its least attacked square.
    pub(crate) fn start_greedily(&mut self) -> Result<(), Halt> {
        self.start(self.size(), |walk, column| {
            walk.draw_least_attacked(column, None)
        })
    }

    /// Moves all queens at once, to `rows`.
    pub(crate) fn jump_to(&mut self, rows: &[u32]) {
        self.state.put_all(rows);
        self.moved.resize(self.size(), 0);
        self.record(StepKind::Move);
    }

    /// Shows `rate` each move from `state` with the cost after it. Each is an evaluation.
    pub(crate) fn for_each_move_from(
        &mut self,
        state: &Conflicts,
        mut rate: impl FnMut(Square, u64, &mut ChaCha8Rng),
    ) -> Result<(), Halt> {
        for (index, &column) in self.movable.iter().enumerate() {
            self.watch_the_clock(index, self.size())?;
            for square in (0..self.size()).map(|row| Square::new(row, column)) {
                if square != state.queen(column) && !self.run.board.is_blocked(square) {
                    self.run.stats.evaluations += 1;
                    rate(square, state.cost_after(square), self.run.rng);
                }
            }
        }
        Ok(())
    }

    /// Shows `rate` each move from the present state with the cost after it.
    pub(crate) fn for_each_move(
        &mut self,
        rate: impl FnMut(Square, u64, &mut ChaCha8Rng),
    ) -> Result<(), Halt> {
        self.for_each_move_from(&self.state.clone(), rate)
    }

    /// Takes the best state so far, with its cost. There is none if a limit ended the first start.
    pub(crate) fn take_best(&mut self) -> Option<(Placement, u64)> {
        (self.best_cost != u64::MAX)
            .then(|| (std::mem::take(&mut self.best_rows).into(), self.best_cost))
    }

    /// Clears the board of all but the given queens, and puts each other where `choose` says, which looks at `squares`.
    fn start(
        &mut self,
        squares: usize,
        choose: impl Fn(&mut Self, usize) -> Square,
    ) -> Result<(), Halt> {
        self.state = Conflicts::empty(self.size());
        for queen in self.run.board.queens() {
            self.state.put(queen);
        }
        for index in 0..self.movable.len() {
            self.watch_the_clock(index, squares)?;
            let square = choose(self, self.movable[index]);
            self.state.put(square);
        }
        // Every column has moved.
        self.moved.resize(self.size(), 0);
        self.proposals = 0;
        self.moves_in_this_step = 0;
        self.record(StepKind::Start);
        Ok(())
    }
}
