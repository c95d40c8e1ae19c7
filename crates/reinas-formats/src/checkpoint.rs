//! The checkpoint of a count: a header that lists its jobs, then a line for each job finished.
//!
//! ```text
//! reinas-checkpoint 1
//! size N
//! queens ROW,COLUMN ...
//! blocked ROW,COLUMN ...
//! shard I K
//! plan JOBS FINGERPRINT
//! job ID WEIGHT ROW,COLUMN ...
//! begin CRC
//! done ID SOLUTIONS CRC
//! ```
//!
//! `plan` holds the number of jobs in all shards and the sum of their [`fingerprint`]s. `begin` holds the CRC-32 of all
//! bytes before it; a `done` line holds the CRC-32 of those same bytes followed by the line up to its last space.

use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::io::{BufRead, Read};

use reinas_core::{Board, Square};
use reinas_exact::count::{Job, Plan};

use crate::ParseError;

const MAGIC: &str = "reinas-checkpoint";
const VERSION: u32 = 1;
const LINE_LIMIT: u64 = 128 << 20;

/// One shard of a count, with the jobs that are finished.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checkpoint {
    /// The problem.
    pub board: Board,
    /// This shard, from 0.
    pub shard: usize,
    /// The number of shards.
    pub shards: usize,
    /// The number of jobs in all shards.
    pub plan_jobs: u64,
    /// The wrapping sum of their fingerprints.
    pub plan_fingerprint: u64,
    /// This shard's jobs, by rising number.
    pub jobs: Vec<Job>,
    /// The solutions of each finished job, by its number.
    pub done: BTreeMap<u64, u128>,
    checksum: u32,
}

/// 64-bit FNV-1a over the job's number, its weight, and each queen's row and column, taking a number at a time.
pub fn fingerprint(job: &Job) -> u64 {
    let numbers = [job.id, job.weight.into()].into_iter().chain(
        job.queens
            .iter()
            .flat_map(|queen| [queen.row as u64, queen.column as u64]),
    );
    numbers.fold(0xcbf2_9ce4_8422_2325, |hash, number| {
        (hash ^ number).wrapping_mul(0x0100_0000_01b3)
    })
}

impl Checkpoint {
    /// Plans shard `shard` of `shards`, with nothing done.
    pub fn new(board: &Board, shard: usize, shards: usize) -> Result<Self, reinas_core::Error> {
        let plan = Plan::new(board, shards)?;
        reinas_core::Error::check_limit("the shard's number", shard, shards - 1)?;
        let mut plan_fingerprint = 0_u64;
        plan.for_each_job(|job| plan_fingerprint = plan_fingerprint.wrapping_add(fingerprint(job)));
        let board = board.clone();
        let plan_jobs = plan.job_count();
        let jobs = plan.jobs(shard);
        let mut checkpoint = Self {
            board,
            shard,
            shards,
            plan_jobs,
            plan_fingerprint,
            jobs,
            done: BTreeMap::new(),
            checksum: 0,
        };
        checkpoint.checksum = crc32fast::hash(checkpoint.description().as_bytes());
        Ok(checkpoint)
    }

    fn description(&self) -> String {
        let list = |squares: &mut dyn Iterator<Item = Square>| {
            squares
                .map(|square| format!(" {},{}", square.row, square.column))
                .collect::<String>()
        };
        let Self {
            board,
            shard,
            shards,
            plan_jobs,
            plan_fingerprint,
            ..
        } = self;
        let size = board.size();
        let queens = list(&mut board.queens());
        let blocked = list(&mut board.blocked());
        let mut text = format!(
            "{MAGIC} {VERSION}\nsize {size}\nqueens{queens}\nblocked{blocked}\nshard {shard} {shards}\nplan {plan_jobs} {plan_fingerprint:016x}\n"
        );
        for job in &self.jobs {
            let _ = writeln!(
                text,
                "job {} {}{}",
                job.id,
                job.weight,
                list(&mut job.queens.iter().copied())
            );
        }
        text
    }

    /// The start of a new file.
    pub fn header(&self) -> String {
        format!("{}begin {:08x}\n", self.description(), self.checksum)
    }

    /// The line to append once job `id` is finished.
    pub fn record(&self, id: u64, solutions: u128) -> String {
        let text = format!("done {id} {solutions}");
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

    /// Reads a file, and returns with it the number of bytes that are sound. What a crash has torn off the end is passed over;
    /// damage anywhere else is an error.
    pub fn read(name: &str, input: impl BufRead) -> Result<(Self, u64), ParseError> {
        let mut lines = Lines {
            name,
            input,
            line: Vec::new(),
            number: 0,
            bytes: 0,
            checksum: crc32fast::Hasher::new(),
        };
        let mut checkpoint = lines.header()?;
        let mut sound = lines.bytes;
        let mut first_torn = None;
        while lines.advance(256)? {
            let record = lines.fields("done").and_then(|fields| {
                Some((fields.first()?.parse().ok()?, fields.get(1)?.parse().ok()?))
            });
            match (
                record.filter(|&(id, solutions)| {
                    checkpoint.record(id, solutions).as_bytes() == lines.line
                }),
                first_torn,
            ) {
                (None, _) => first_torn = first_torn.or(Some(lines.number)),
                (Some(_), Some(line)) => {
                    return Err(ParseError::new(
                        name,
                        "the checkpoint is damaged: the line fails its checksum",
                    )
                    .on_line(line));
                }
                (Some((id, solutions)), None) => {
                    let is_own = checkpoint
                        .jobs
                        .binary_search_by_key(&id, |job| job.id)
                        .is_ok();
                    if !is_own
                        || checkpoint
                            .done
                            .insert(id, solutions)
                            .is_some_and(|earlier| earlier != solutions)
                    {
                        return Err(lines
                            .damaged("the job is not this shard's, or has two different counts"));
                    }
                    sound = lines.bytes;
                }
            }
        }
        Ok((checkpoint, sound))
    }
}

struct Lines<'a, R> {
    name: &'a str,
    input: R,
    line: Vec<u8>,
    number: usize,
    bytes: u64,
    /// Of all lines before the current one.
    checksum: crc32fast::Hasher,
}

fn squares(fields: &[&str]) -> Option<Vec<Square>> {
    fields
        .iter()
        .map(|pair| {
            pair.split_once(',').and_then(|(row, column)| {
                Some(Square::new(row.parse().ok()?, column.parse().ok()?))
            })
        })
        .collect()
}

impl<R: BufRead> Lines<'_, R> {
    fn advance(&mut self, limit: u64) -> Result<bool, ParseError> {
        self.checksum.update(&self.line);
        self.line.clear();
        let read = self
            .input
            .by_ref()
            .take(limit)
            .read_until(b'\n', &mut self.line);
        self.bytes += read
            .map_err(|error| ParseError::new(self.name, format!("cannot read: {error}")))?
            as u64;
        self.number += 1;
        Ok(!self.line.is_empty())
    }

    /// What follows `keyword`, if the line is whole and starts with it.
    fn fields(&self, keyword: &str) -> Option<Vec<&str>> {
        let mut fields = str::from_utf8(&self.line)
            .ok()?
            .strip_suffix('\n')?
            .split(' ');
        (fields.next() == Some(keyword)).then(|| fields.collect())
    }

    fn damaged(&self, cause: &str) -> ParseError {
        ParseError::new(self.name, format!("the checkpoint is damaged: {cause}"))
            .on_line(self.number)
    }

    fn expect<T>(
        &mut self,
        keyword: &str,
        parse: impl FnOnce(&[&str]) -> Option<T>,
    ) -> Result<T, ParseError> {
        self.advance(LINE_LIMIT)?;
        self.fields(keyword)
            .and_then(|fields| parse(&fields))
            .ok_or_else(|| self.damaged(&format!("expected a `{keyword}` line")))
    }

    fn header(&mut self) -> Result<Checkpoint, ParseError> {
        self.advance(256)?;
        match self
            .fields(MAGIC)
            .and_then(|fields| fields.first()?.parse::<u32>().ok())
        {
            Some(VERSION) => {}
            Some(other) => {
                return Err(ParseError::new(
                    self.name,
                    format!("the checkpoint has format version {other}; this reinas reads version {VERSION}"),
                )
                .on_line(1));
            }
            None => {
                return Err(ParseError::new(
                    self.name,
                    "this is not a reinas checkpoint, or an editor has changed it",
                )
                .on_line(1));
            }
        }
        let mut board = self.expect("size", |fields| {
            Board::new(fields.first()?.parse().ok()?).ok()
        })?;
        self.expect("queens", |fields| {
            squares(fields)?
                .into_iter()
                .try_for_each(|queen| board.add_queen(queen).ok())
        })?;
        self.expect("blocked", |fields| {
            squares(fields)?
                .into_iter()
                .try_for_each(|square| board.block(square).ok())
        })?;
        let is_shard =
            |&(shard, shards): &(usize, usize)| shard < shards && shards <= Plan::MAX_SHARDS;
        let (shard, shards) = self.expect("shard", |fields| {
            Some((fields.first()?.parse().ok()?, fields.get(1)?.parse().ok()?)).filter(is_shard)
        })?;
        let (plan_jobs, plan_fingerprint) = self.expect("plan", |fields| {
            Some((
                fields.first()?.parse().ok()?,
                u64::from_str_radix(fields.get(1)?, 16).ok()?,
            ))
        })?;
        let mut jobs = Vec::<Job>::new();
        while self.advance(4096)?
            && let Some(fields) = self.fields("job")
        {
            let parse = || {
                Some(Job::new(
                    fields.first()?.parse().ok()?,
                    fields.get(1)?.parse().ok()?,
                    squares(&fields[2..])?,
                ))
            };
            let in_order =
                |job: &Job| job.id < plan_jobs && jobs.last().is_none_or(|last| last.id < job.id);
            jobs.push(
                parse()
                    .filter(in_order)
                    .ok_or_else(|| self.damaged("the job is malformed or out of order"))?,
            );
        }
        let checksum = self.checksum.clone().finalize();
        if self.line != format!("begin {checksum:08x}\n").as_bytes() {
            return Err(self.damaged("the header is cut short or fails its checksum"));
        }
        Ok(Checkpoint {
            board,
            shard,
            shards,
            plan_jobs,
            plan_fingerprint,
            jobs,
            done: BTreeMap::new(),
            checksum,
        })
    }
}
