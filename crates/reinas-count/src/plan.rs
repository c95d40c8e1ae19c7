//! Splitting a count into jobs.

use reinas_core::board_symmetry::BoardSymmetry;
use reinas_core::{Board, Budget, Error, Meter, Square, StopReason};

use crate::job::{self, Job, Origin};
use crate::residual::{Geometry, Line, Residual};
use crate::symmetry::symmetries;

/// The jobs of a count. They depend on the board and the number of shards alone, never on the hardware.
///
/// Jobs first fill the two central rows and columns, which attack the most squares and which every symmetry maps
/// onto one another; one arrangement of each orbit is kept. Further queens follow on the most constrained row until the
/// jobs are small enough to save often and many enough to share out evenly.
///
/// ```
/// use reinas_core::{Board, Budget};
/// use reinas_threads::Engine;
/// use reinas_count::{Plan, count_jobs};
///
/// let board = Board::new(10)?;
/// let plan = Plan::new(&board, 3)?;
/// let mut total = 0;
/// for shard in 0..3 {
///     let part = count_jobs(&board, &plan.shard(shard)?, &Engine::default(), &Budget::unlimited(), |_, _| {})?;
///     total += part.into_answer()?;
/// }
/// assert_eq!(total, 724);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub struct Plan {
    size: usize,
    board_hash: u64,
    geometry: Geometry,
    symmetries: Vec<BoardSymmetry>,
    central: Vec<Line>,
    extra_queens: usize,
    shards: usize,
    job_count: u64,
}

/// A job with this many free lines takes up to about a second. Shards of different releases add up
/// only while this and the numbers below stay as they are.
const LINES_OF_A_SECOND: usize = 18;
/// With this many jobs, shards differ from their mean by a few percent.
const EVEN_JOBS_PER_SHARD: u64 = 64;
/// Jobs are not split for their length alone past these numbers, which keeps planning quick and files small.
const MANY_JOBS_PER_SHARD: u64 = 20_000;
const MANY_JOBS: u64 = 2_000_000;

/// Planning reads the clock after this many jobs, which take about 10 ms. A small plan is therefore
/// never interrupted.
const JOBS_BETWEEN_CHECKS: u64 = 1 << 16;

/// The result of a walk over the jobs, which a limit may cut short.
type Walked = Result<(), StopReason>;

impl Plan {
    /// The most shards that a plan may have.
    pub const MAX_SHARDS: usize = 100_000;

    /// Plans the count of `board` in `shards` parts.
    pub fn new(board: &Board, shards: usize) -> Result<Self, Error> {
        let plan = Self::within(board, shards, &Budget::unlimited().start())?;
        Ok(plan.expect("there is no limit"))
    }

    /// Like [`new`](Self::new), but stops if `meter` runs out. The largest plans take seconds.
    #[doc(hidden)]
    pub fn within(
        board: &Board,
        shards: usize,
        meter: &Meter,
    ) -> Result<Result<Self, StopReason>, Error> {
        Error::check_limit("the number of shards", shards, Self::MAX_SHARDS)?;
        if shards == 0 {
            return Err(Error::Invalid("a count needs at least one shard".into()));
        }
        let size = board.size();
        let geometry = Geometry::new(board)?;
        let middle = if size < 2 {
            vec![]
        } else {
            vec![size / 2 - 1, size - size / 2]
        };
        let rows = middle
            .iter()
            .filter_map(|line| geometry.rows.binary_search(line).ok().map(Line::Row));
        let columns = middle
            .iter()
            .filter_map(|line| geometry.columns.binary_search(line).ok().map(Line::Column));
        let central: Vec<_> = rows.chain(columns).collect();
        let free_lines = geometry.rows.len().saturating_sub(central.len());
        let mut plan = Self {
            size,
            board_hash: job::hash_of(board),
            geometry,
            symmetries: symmetries(board),
            central,
            extra_queens: 0,
            shards,
            job_count: 0,
        };
        loop {
            let mut jobs = 0;
            if let Err(reason) = plan.visit(meter, &mut |_, _| jobs += 1) {
                return Ok(Err(reason));
            }
            plan.job_count = jobs;
            let left = free_lines - plan.extra_queens;
            let per_shard = jobs / shards as u64;
            let uneven = shards > 1 && per_shard < EVEN_JOBS_PER_SHARD && left > 0;

            let long =
                left > LINES_OF_A_SECOND && per_shard < MANY_JOBS_PER_SHARD && jobs < MANY_JOBS;
            if jobs == 0 || !(uneven || long) {
                return Ok(Ok(plan));
            }
            plan.extra_queens += 1;
        }
    }

    /// All jobs of the plan that has a single shard.
    pub(crate) fn all_jobs(
        board: &Board,
        meter: &Meter,
    ) -> Result<Result<Vec<Job>, StopReason>, Error> {
        Ok(Self::within(board, 1, meter)?.and_then(|plan| {
            let mut jobs = Vec::new();
            plan.for_each_job_within(meter, |job| jobs.push(job.clone()))?;
            Ok(jobs)
        }))
    }

    /// The number of jobs in all shards.
    pub fn job_count(&self) -> u64 {
        self.job_count
    }

    /// The jobs of one shard: those whose `id` leaves the remainder `shard`. Dealing them in turn
    /// evens out the work. It is an error if the plan has no such shard.
    pub fn shard(&self, shard: usize) -> Result<Vec<Job>, Error> {
        Error::check_limit("the shard's number", shard, self.shards - 1)?;
        let mut jobs = Vec::new();
        self.for_each_job(|job| {
            if job.id % self.shards as u64 == shard as u64 {
                jobs.push(job.clone());
            }
        });
        Ok(jobs)
    }

    /// Like [`shard`](Self::shard), for a shard that is known to exist.
    ///
    /// # Panics
    ///
    /// If the plan has no such shard.
    pub fn jobs(&self, shard: usize) -> Vec<Job> {
        self.shard(shard).unwrap_or_else(|error| panic!("{error}"))
    }

    /// Shows every job of every shard to `visit`, in order, without holding them all.
    pub fn for_each_job(&self, visit: impl FnMut(&Job)) {
        self.for_each_job_within(&Budget::unlimited().start(), visit)
            .expect("there is no limit");
    }

    /// Like [`for_each_job`](Self::for_each_job), but stops if `meter` runs out of time or is
    /// cancelled.
    #[doc(hidden)]
    pub fn for_each_job_within(
        &self,
        meter: &Meter,
        mut visit: impl FnMut(&Job),
    ) -> Result<(), StopReason> {
        let mut job = Job::new(0, 0, Vec::new());
        job.origin = Some(Origin {
            board: self.board_hash,
            extra_queens: self.extra_queens,
        });
        self.visit(meter, &mut |queens, weight| {
            job.weight = weight;
            queens.clone_into(&mut job.queens);
            visit(&job);
            job.id += 1;
        })
    }

    fn visit(&self, meter: &Meter, emit: &mut dyn FnMut(&[Square], u32)) -> Walked {
        let Some(start) = &self.geometry.start else {
            return Ok(());
        };
        let mut jobs = 0_u64;
        self.fill_central(start, &mut Vec::new(), &mut |queens, weight| {
            emit(queens, weight);
            jobs += 1;
            if jobs.is_multiple_of(JOBS_BETWEEN_CHECKS) {
                meter.check_clock()
            } else {
                Ok(())
            }
        })
    }

    fn fill_central(
        &self,
        residual: &Residual,
        queens: &mut Vec<Square>,
        emit: &mut dyn FnMut(&[Square], u32) -> Walked,
    ) -> Walked {
        if let Some(&line) = self.central.iter().find(|&&line| residual.is_free(line)) {
            return self.branch(residual, line, queens, |child, queens| {
                self.fill_central(child, queens, emit)
            });
        }
        let Some(weight) = self.orbit_size(queens) else {
            return Ok(());
        };
        // A queen where two central lines cross fills both, and would leave a job several times the usual size.
        let extra = self.extra_queens + self.central.len() - queens.len();
        self.deepen(residual, extra, queens, &mut |queens| emit(queens, weight))
    }

    fn deepen(
        &self,
        residual: &Residual,
        extra: usize,
        queens: &mut Vec<Square>,
        emit: &mut dyn FnMut(&[Square]) -> Walked,
    ) -> Walked {
        if extra > 0
            && let Some(line) = residual.most_constrained_row()
        {
            self.branch(residual, line, queens, |child, queens| {
                self.deepen(child, extra - 1, queens, emit)
            })
        } else {
            emit(queens)
        }
    }

    fn branch(
        &self,
        residual: &Residual,
        line: Line,
        queens: &mut Vec<Square>,
        mut then: impl FnMut(&Residual, &mut Vec<Square>) -> Walked,
    ) -> Walked {
        for cell in residual.squares_of(line) {
            queens.push(self.geometry.square(cell));
            then(&self.geometry.place(residual, cell), queens)?;
            queens.pop();
        }
        Ok(())
    }

    /// The number of distinct images of `queens`, which are at most four queens. Returns `None` if
    /// one of the images sorts earlier, since that one stands for them all.
    fn orbit_size(&self, queens: &[Square]) -> Option<u32> {
        let image = |symmetry: BoardSymmetry| {
            let mut numbers = [0; 4];
            for (number, &queen) in numbers.iter_mut().zip(queens) {
                let Square { row, column } = symmetry.apply(queen, self.size);
                *number = 1 + column as u64 * self.size as u64 + row as u64;
            }
            // A sorting network has no branch to mispredict, which matters as planning runs on one thread.
            for (a, b) in [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)] {
                (numbers[a], numbers[b]) = (numbers[a].min(numbers[b]), numbers[a].max(numbers[b]));
            }
            numbers
        };
        let own = image(BoardSymmetry::IDENTITY);
        let mut fixing = 0;
        for other in self.symmetries.iter().map(|&symmetry| image(symmetry)) {
            if other < own {
                return None;
            }
            fixing += u32::from(other == own);
        }
        Some(self.symmetries.len() as u32 / fixing)
    }
}
