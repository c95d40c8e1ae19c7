//! Splitting a count by colours into jobs.
//!
//! The choices of rows in a stratum form a table, with a line for each set of odd rows and a column
//! for each set of even rows. A job is a rectangle of that table. A rectangle of 16 by 16 has 256
//! choices but only 32 sets of rows, so the lists of each set are used 16 times.

use reinas_core::{Board, Error, Meter, StopReason};

use super::lines::{EVEN, ODD};
use super::strata::Strata;
use crate::job::RowSets;

/// Jobs differ tenfold in length. With this many, shards differ from their mean by up to a tenth.
/// More would be smaller, and so use each list less often.
const EVEN_JOBS_PER_SHARD: u64 = 32;
/// With this many jobs, the threads of a count finish at nearly the same time.
const FEWEST_JOBS: u64 = 256;
/// Jobs are made longer while there are more than either of these numbers, which keeps planning
/// quick and files small. Shards of different releases add up only while these numbers stay.
const MANY_JOBS_PER_SHARD: u64 = 20_000;
const MANY_JOBS: u64 = 2_000_000;
/// The number of rectangles that are looked at between two readings of the clock.
const RECTANGLES_BETWEEN_CHECKS: u64 = 1 << 16;

/// The rule by which the jobs of a count by colours are made.
pub(crate) struct RowSetJobs {
    strata: Strata,
    /// For each parity, the most sets of rows in a job.
    pub(crate) sides: [usize; 2],
    pub(crate) job_count: u64,
}

/// The most sets of odd rows in a job, whose lists a thread holds all at once. Larger boards have
/// longer lists, and also more work to do with each.
fn most_odd_sets(size: usize) -> usize {
    match size {
        ..=22 => 32,
        23 | 24 => 12,
        25 | 26 => 8,
        27 | 28 => 4,
        29 => 2,
        _ => 1,
    }
}

impl RowSetJobs {
    /// Plans the count of `board` in `shards` parts, unless `meter` runs out first.
    pub(crate) fn new(
        board: &Board,
        shards: usize,
        meter: &Meter,
    ) -> Result<Result<Self, StopReason>, Error> {
        let jobs = Self {
            strata: Strata::new(board)?,
            sides: [32, most_odd_sets(board.size())],
            job_count: 0,
        };
        Ok(jobs.fitted_to(shards as u64, meter))
    }

    /// Changes the sides until there are neither too many jobs nor too few.
    fn fitted_to(mut self, shards: u64, meter: &Meter) -> Result<Self, StopReason> {
        let most = MANY_JOBS.min(MANY_JOBS_PER_SHARD * shards);
        let least = (EVEN_JOBS_PER_SHARD * shards).clamp(FEWEST_JOBS, most / 2);
        let longest_line = self
            .strata
            .iter()
            .map(|stratum| stratum.rows[EVEN].len())
            .max();
        self.count(meter)?;
        while self.job_count > most && Some(self.sides[EVEN]) < longest_line {
            self.sides[EVEN] *= 2;
            self.count(meter)?;
        }
        while self.job_count < least && self.sides != [1, 1] {
            let longer = if self.sides[ODD] > self.sides[EVEN] {
                ODD
            } else {
                EVEN
            };
            self.sides[longer] /= 2;
            self.count(meter)?;
        }
        Ok(self)
    }

    fn count(&mut self, meter: &Meter) -> Result<(), StopReason> {
        let mut jobs = 0;
        self.visit(meter, &mut |_| jobs += 1)?;
        self.job_count = jobs;
        Ok(())
    }

    /// Shows the row sets of each job to `emit`, in order.
    pub(crate) fn visit(
        &self,
        meter: &Meter,
        emit: &mut dyn FnMut(RowSets),
    ) -> Result<(), StopReason> {
        let mut rectangles = 0_u64;
        for stratum in self.strata.iter() {
            let [across, down] =
                [EVEN, ODD].map(|parity| stratum.rows[parity].len().div_ceil(self.sides[parity]));
            for (line, column) in
                (0..down).flat_map(|line| (0..across).map(move |column| (line, column)))
            {
                rectangles += 1;
                if rectangles.is_multiple_of(RECTANGLES_BETWEEN_CHECKS) {
                    meter.check_clock()?;
                }
                // Each line starts one further on, so that no shard is always dealt the same column.
                let rectangle = [(column + line) % across, line];
                let [even, odd] = [EVEN, ODD].map(|parity| {
                    let start = rectangle[parity] * self.sides[parity];
                    start..stratum.rows[parity].len().min(start + self.sides[parity])
                });
                if stratum.may_have_cells(
                    &self.strata.lines,
                    [even.start, odd.start],
                    [even.end - 1, odd.end - 1],
                ) {
                    let [odd, even] = [odd, even].map(|sets| sets.start as u16..sets.end as u16);
                    emit(RowSets::new(stratum.odd_queens as u16, odd, even));
                }
            }
        }
        Ok(())
    }
}
