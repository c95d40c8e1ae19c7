//! What a checkpoint knows about its shard, and the lines in which that is written.

use std::collections::BTreeMap;
use std::fmt::Write as _;

use reinas_core::{Board, Budget, Error, Meter, Square, StopReason};
use reinas_count::{CountMethod, Cursor, Job, Plan, RowSets};

pub(super) const MAGIC: &str = "reinas-checkpoint";

/// The bytes to write over the start of a file of version 1 before it gets its first
/// [`cursor_record`](Checkpoint::cursor_record).
pub const VERSION_WITH_CURSORS: &str = "reinas-checkpoint 2";

/// One shard of a count, with the jobs that are finished.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checkpoint {
    /// The board whose solutions are counted.
    pub board: Board,
    /// The method of the count, which is never [`CountMethod::Auto`].
    pub method: CountMethod,
    /// The number of this shard, from 0.
    pub shard: usize,
    /// The number of shards.
    pub shards: usize,
    /// The number of jobs in all shards.
    pub plan_jobs: u64,
    /// The wrapping sum of the [`fingerprint`]s of the jobs in all shards.
    pub plan_fingerprint: u64,
    /// This shard's jobs, by rising number.
    pub jobs: Vec<Job>,
    /// The solutions of each finished job, by its number.
    pub done: BTreeMap<u64, u128>,
    /// The position reached in each job that is begun and not finished, by the job's number.
    pub cursors: BTreeMap<u64, Cursor>,
    pub(super) checksum: u32,
}

/// Hashes a job with 64-bit FNV-1a, which is fed whole numbers instead of bytes: the job's number,
/// its weight, each queen's row and column, and the five numbers of its row sets.
pub fn fingerprint(job: &Job) -> u64 {
    const FNV_OFFSET: u64 = 0xcbf2_9ce4_8422_2325;
    const FNV_PRIME: u64 = 0x0100_0000_01b3;
    let mut hash = FNV_OFFSET;
    let mut add = |number: u64| hash = (hash ^ number).wrapping_mul(FNV_PRIME);
    add(job.id);
    add(job.weight.into());
    for queen in &job.queens {
        add(queen.row as u64);
        add(queen.column as u64);
    }
    for number in job.row_sets.iter().flat_map(numbers_of) {
        add(number.into());
    }
    hash
}

/// The numbers of a `rows` line after the job's own.
fn numbers_of(sets: &RowSets) -> [u16; 5] {
    [
        sets.odd_queens,
        sets.odd.start,
        sets.odd.end,
        sets.even.start,
        sets.even.end,
    ]
}

/// The first line of a checkpoint of `method`, as its checksums take it.
pub(super) fn first_line(method: CountMethod) -> String {
    let version = if method == CountMethod::Colours { 3 } else { 1 };
    format!("{MAGIC} {version}\n")
}

/// Writes each square as `ROW,COLUMN` with a space in front.
fn list(squares: impl IntoIterator<Item = Square>) -> String {
    let mut text = String::new();
    for square in squares {
        let _ = write!(text, " {},{}", square.row, square.column);
    }
    text
}

impl Checkpoint {
    /// Plans shard `shard` of `shards` of a count by halves, with nothing done.
    pub fn new(board: &Board, shard: usize, shards: usize) -> Result<Self, Error> {
        Self::by(CountMethod::Halves, board, shard, shards)
    }

    /// Plans shard `shard` of `shards` of a count by `method`, with nothing done.
    pub fn by(
        method: CountMethod,
        board: &Board,
        shard: usize,
        shards: usize,
    ) -> Result<Self, Error> {
        let planned = Self::by_within(method, board, shard, shards, &Budget::unlimited().start())?;
        Ok(planned.expect("there is no limit"))
    }

    /// Does what [`by`](Self::by) does, unless `meter` runs out first.
    pub(crate) fn by_within(
        method: CountMethod,
        board: &Board,
        shard: usize,
        shards: usize,
        meter: &Meter,
    ) -> Result<Result<Self, StopReason>, Error> {
        Error::check_limit("the shard's number", shard, shards.saturating_sub(1))?;
        Ok(
            Plan::by_within(method, board, shards, meter)?.and_then(|plan| {
                let mut checkpoint = Self {
                    board: board.clone(),
                    method: plan.method(),
                    shard,
                    shards,
                    plan_jobs: plan.job_count(),
                    plan_fingerprint: 0,
                    jobs: Vec::new(),
                    done: BTreeMap::new(),
                    cursors: BTreeMap::new(),
                    checksum: 0,
                };
                plan.for_each_job_within(meter, |job| {
                    checkpoint.plan_fingerprint =
                        checkpoint.plan_fingerprint.wrapping_add(fingerprint(job));
                    if job.id % shards as u64 == shard as u64 {
                        checkpoint.jobs.push(job.clone());
                    }
                })?;
                checkpoint.checksum = crc32fast::hash(checkpoint.description().as_bytes());
                Ok(checkpoint)
            }),
        )
    }

    fn description(&self) -> String {
        let mut text = first_line(self.method);
        let _ = writeln!(text, "size {}", self.board.size());
        let _ = writeln!(text, "queens{}", list(self.board.queens()));
        let _ = writeln!(text, "blocked{}", list(self.board.blocked()));
        let _ = writeln!(text, "shard {} {}", self.shard, self.shards);
        let _ = writeln!(
            text,
            "plan {} {:016x}",
            self.plan_jobs, self.plan_fingerprint
        );
        for job in &self.jobs {
            let _ = match job.row_sets.as_ref().map(numbers_of) {
                Some(numbers) => writeln!(
                    text,
                    "rows {} {}",
                    job.id,
                    numbers.map(|number| number.to_string()).join(" ")
                ),
                None => writeln!(
                    text,
                    "job {} {}{}",
                    job.id,
                    job.weight,
                    list(job.queens.iter().copied())
                ),
            };
        }
        text
    }

    /// The header, with which a new file starts.
    pub fn header(&self) -> String {
        format!("{}begin {:08x}\n", self.description(), self.checksum)
    }

    /// The line to append once job `id` is finished.
    pub fn record(&self, id: u64, solutions: u128) -> String {
        self.sealed(&format!("done {id} {solutions}"))
    }

    /// The line to append when job `id` has got as far as `cursor`.
    #[doc(hidden)]
    pub fn cursor_record(&self, id: u64, cursor: &Cursor) -> String {
        let place = match self.method {
            CountMethod::Colours => format!(" {} {}", cursor.row_sets, cursor.column_sets),
            _ => list(cursor.path.iter().copied()),
        };
        self.sealed(&format!("upto {id} {}{place}", cursor.solutions))
    }

    /// Appends the checksum and a line break to `text`.
    pub(super) fn sealed(&self, text: &str) -> String {
        let mut checksum = crc32fast::Hasher::new_with_initial(self.checksum);
        checksum.update(text.as_bytes());
        format!("{text} {:08x}\n", checksum.finalize())
    }

    /// The jobs that are not finished.
    pub fn unfinished(&self) -> impl Iterator<Item = &Job> {
        self.jobs
            .iter()
            .filter(|job| !self.done.contains_key(&job.id))
    }

    /// The weighted sum of the finished jobs.
    pub fn total(&self) -> u128 {
        let weighted = self
            .jobs
            .iter()
            .filter_map(|job| Some(self.done.get(&job.id)?.saturating_mul(job.weight.into())));
        weighted.fold(0, u128::saturating_add)
    }
}
