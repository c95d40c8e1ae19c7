//! Splitting a count by halves into jobs.
//!
//! Jobs first fill the two central rows and columns, which attack the most squares and which every
//! symmetry maps onto one another. Of the arrangements that are images of each other, one is kept.
//! Further queens follow on the most constrained row, until the jobs are small enough to save often
//! and many enough to share out evenly.

use reinas_core::board_symmetry::BoardSymmetry;
use reinas_core::{Board, Error, Meter, Square, StopReason};

use crate::residual::{Geometry, Line, Residual};
use crate::symmetry::symmetries;

/// The rule by which the jobs of a count by halves are made.
pub(crate) struct QueenJobs {
    size: usize,
    geometry: Geometry,
    symmetries: Vec<BoardSymmetry>,
    central: Vec<Line>,
    pub(crate) extra_queens: usize,
    pub(crate) job_count: u64,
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

impl QueenJobs {
    /// Plans the count of `board` in `shards` parts, unless `meter` runs out first.
    pub(crate) fn new(
        board: &Board,
        shards: usize,
        meter: &Meter,
    ) -> Result<Result<Self, StopReason>, Error> {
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
            geometry,
            symmetries: symmetries(board),
            central,
            extra_queens: 0,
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

    /// Shows the queens and the weight of each job to `emit`, in order.
    pub(crate) fn visit(&self, meter: &Meter, emit: &mut dyn FnMut(&[Square], u32)) -> Walked {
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
