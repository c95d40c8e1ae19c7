//! Counting finished jobs again, by a route that shares as little as possible with the first.

use std::collections::BTreeMap;

use reinas_core::{Board, Budget, Error, Kernel, Outcome, StopReason};
use reinas_threads::Engine;

use crate::colours::{self, LARGEST_FOR_COLOURS};
use crate::counting::resume_jobs;
use crate::cursor::{Cursor, JobProgress};
use crate::job::{self, Job};
use crate::method::CountMethod;
use crate::queue::Queue;
use crate::tracker::{JobCounter, Save, Shared};

/// The most seconds that backtracking may be expected to take for one job.
const AFFORDABLE_SECONDS: f64 = 600.0;
/// With at most this many free lines, a count by colours takes under a second on any board.
const FEW_LINES: usize = 16;

/// The route by which jobs are counted again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Recount {
    /// Jobs of a count by halves are counted by colours.
    ByColours,
    /// Jobs of a count by colours are counted by plain backtracking over each colour.
    ByBacktracking,
    /// The jobs are counted by their own method with the portable kernel, because no independent
    /// route is affordable.
    Portable,
}

impl Recount {
    /// The most independent route that is affordable for `jobs`.
    pub fn of(board: &Board, jobs: &[Job]) -> Self {
        let choices = jobs.iter().filter_map(|job| job.row_sets.as_ref());
        if let Some(most) = choices.map(|sets| sets.odd.len() * sets.even.len()).max() {
            // A choice of rows takes about 40 ms at N=21, and 3.3 times as long for each further N.
            let seconds = most as f64 * 0.04 * 3.3_f64.powf(board.size() as f64 - 21.0);
            return if seconds <= AFFORDABLE_SECONDS {
                Self::ByBacktracking
            } else {
                Self::Portable
            };
        }
        let is_small =
            |job: &Job| board.size() <= FEW_LINES + board.queens().len() + job.queens.len();
        let suits_colours = CountMethod::Auto.for_board(board) == CountMethod::Colours;
        if board.size() <= LARGEST_FOR_COLOURS && (suits_colours || jobs.iter().all(is_small)) {
            Self::ByColours
        } else {
            Self::Portable
        }
    }

    /// Says how the jobs are counted, in words that can follow "counted".
    pub fn in_words(self) -> &'static str {
        match self {
            Self::ByColours => "by colours",
            Self::ByBacktracking => "by plain backtracking over each colour",
            Self::Portable => "with the portable kernel",
        }
    }
}

/// Does what [`count_jobs`](crate::count_jobs) does, by the route of [`Recount::of`].
pub fn recount_jobs(
    board: &Board,
    jobs: &[Job],
    engine: &Engine,
    budget: &Budget,
    mut finished: impl FnMut(&Job, u128) + Send,
) -> Result<Outcome<u128>, Error> {
    let mut report = |job: &Job, progress: JobProgress<'_>| {
        if let JobProgress::Finished(solutions) = progress {
            finished(job, solutions);
        }
    };
    let (shared, no_cursors) = (Shared::new(engine, budget), BTreeMap::new());
    let queue = Queue::new(jobs, &no_cursors);
    job::check(board, jobs)?;
    match Recount::of(board, jobs) {
        Recount::ByColours => {
            let counter = || {
                Box::new(WithJobsQueens {
                    shared: &shared,
                    board,
                }) as Box<dyn JobCounter>
            };
            queue.run(&shared, engine, &counter, &mut report)
        }
        Recount::ByBacktracking => {
            let strata = colours::Strata::new(board)?;
            jobs.iter().try_for_each(|job| strata.check(job))?;
            let counter =
                || Box::new(colours::Backtracker::new(&shared, &strata)) as Box<dyn JobCounter>;
            queue.run(&shared, engine, &counter, &mut report)
        }
        Recount::Portable => {
            let portable = engine.with_kernel(Kernel::Portable);
            resume_jobs(board, jobs, &no_cursors, &portable, budget, report)
        }
    }
}

/// Counts a job of a count by halves as a whole board, on which the job's queens are given.
struct WithJobsQueens<'a> {
    shared: &'a Shared,
    board: &'a Board,
}

impl JobCounter for WithJobsQueens<'_> {
    fn count_job(&mut self, job: &Job, _: &Cursor, _: Save<'_>) -> Result<u128, StopReason> {
        self.shared.meter.check_clock()?;
        let mut board = self.board.clone();
        // A queen that the board refuses leaves the job without a solution.
        if job
            .queens
            .iter()
            .any(|&queen| board.add_queen(queen).is_err())
        {
            return Ok(0);
        }
        let strata = colours::Strata::new(&board).expect("the route suits the board's size");
        let mut counter = colours::Counter::new(self.shared, &strata);
        let parts = strata.whole_jobs();
        parts
            .map(|part| counter.count_job(&part, &Cursor::default(), &|_| {}))
            .sum()
    }

    fn bytes(&self) -> u64 {
        0
    }
}
