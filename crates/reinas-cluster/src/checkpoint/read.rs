//! Reading a checkpoint, and telling what a crash leaves from damage.

use std::collections::BTreeMap;
use std::io::{BufRead, Read};
use std::str::FromStr;

use reinas_core::{Board, Square};
use reinas_count::{CountMethod, Cursor, Job, Plan, RowSets};
use reinas_tables::ParseError;

use super::state::{Checkpoint, MAGIC, first_line};

/// The most bytes of a header line that may list a board's squares.
const LONG_LINE: u64 = 128 << 20;
/// The most bytes of any other line. Such a line holds at most 32 squares.
const SHORT_LINE: u64 = 4096;

/// What a file turns out to hold.
#[derive(Debug)]
#[non_exhaustive]
pub enum Contents {
    /// A checkpoint, and the number of its bytes that are sound.
    Checkpoint(Box<Checkpoint>, u64),
    /// The file is empty, or a crash has cut its header short, so it holds no work.
    Unbegun(ParseError),
    /// Some other kind of file.
    Foreign(ParseError),
}

impl Contents {
    /// Reads a file. What a crash has torn off the end is passed over; damage anywhere else is an error.
    pub fn read(name: &str, input: impl BufRead) -> Result<Self, ParseError> {
        let mut lines = Lines::new(name, input);
        lines.advance(SHORT_LINE)?;
        let is_ours = MAGIC
            .bytes()
            .zip(&lines.line)
            .all(|(expected, &byte)| byte == expected || byte == 0);
        let mut checkpoint = match lines.header() {
            Ok(checkpoint) => checkpoint,
            Err(error) if !is_ours => return Ok(Self::Foreign(error)),
            Err(error) if lines.is_torn() => return Ok(Self::Unbegun(error)),
            Err(error) => return Err(error),
        };
        let sound = lines.records(&mut checkpoint)?;
        Ok(Self::Checkpoint(Box::new(checkpoint), sound))
    }
}

impl Checkpoint {
    /// Reads a file, and returns with it the number of bytes that are sound. What a crash has torn off the end is passed over;
    /// damage anywhere else is an error.
    pub fn read(name: &str, input: impl BufRead) -> Result<(Self, u64), ParseError> {
        match Contents::read(name, input)? {
            Contents::Checkpoint(checkpoint, sound) => Ok((*checkpoint, sound)),
            Contents::Unbegun(error) | Contents::Foreign(error) => Err(error),
        }
    }
}

/// The method of the checkpoint in `input`, if it is one of `shards` shards of the count of `board`.
/// Only its first lines are read.
pub(crate) fn method_of(input: impl BufRead, board: &Board, shards: usize) -> Option<CountMethod> {
    let mut lines = Lines::new("", input);
    lines.advance(SHORT_LINE).ok()?;
    let method = lines.method().ok()?;
    (lines.board().ok()? == *board && lines.shard().ok()?.1 == shards).then_some(method)
}

enum Record {
    Done(u128),
    Upto(Cursor),
}

struct Lines<'a, R> {
    name: &'a str,
    input: R,
    line: Vec<u8>,
    number: usize,
    bytes: u64,
    /// The checksum of all lines before the current one.
    checksum: crc32fast::Hasher,
}

fn number<T: FromStr>(fields: &[&str], index: usize) -> Option<T> {
    fields.get(index)?.parse().ok()
}

fn squares(fields: &[&str]) -> Option<Vec<Square>> {
    fields.iter().map(|pair| pair.parse().ok()).collect()
}

fn job_of_queens(fields: &[&str]) -> Option<Job> {
    Some(Job::new(
        number(fields, 0)?,
        number(fields, 1)?,
        squares(&fields[2..])?,
    ))
}

fn job_of_rows(fields: &[&str]) -> Option<Job> {
    let range = |index| Some(number(fields, index)?..number(fields, index + 1)?);
    let row_sets = RowSets::new(number(fields, 1)?, range(2)?, range(4)?);
    Some(Job::of_row_sets(number(fields, 0)?, row_sets))
}

impl<'a, R: BufRead> Lines<'a, R> {
    fn new(name: &'a str, input: R) -> Self {
        Self {
            name,
            input,
            line: Vec::new(),
            number: 0,
            bytes: 0,
            checksum: crc32fast::Hasher::new(),
        }
    }

    fn advance(&mut self, limit: u64) -> Result<bool, ParseError> {
        self.checksum.update(&self.line);
        self.line.clear();
        match self
            .input
            .by_ref()
            .take(limit)
            .read_until(b'\n', &mut self.line)
        {
            Ok(length) => self.bytes += length as u64,
            Err(error) => return Err(ParseError::new(self.name, format!("cannot read: {error}"))),
        }
        self.number += 1;
        Ok(!self.line.is_empty())
    }

    /// Whether the file ends inside the current line. A crash may also leave zeros in place of the rest.
    fn is_torn(&mut self) -> bool {
        !self.line.ends_with(b"\n")
            && self
                .input
                .by_ref()
                .bytes()
                .all(|byte| matches!(byte, Ok(0)))
    }

    /// The fields that follow `keyword`, if the current line is whole and starts with it.
    fn fields(&self, keyword: &str) -> Option<Vec<&str>> {
        let mut fields = str::from_utf8(&self.line)
            .ok()?
            .strip_suffix('\n')?
            .split(' ');
        (fields.next() == Some(keyword)).then(|| fields.collect())
    }

    fn error(&self, cause: impl ToString) -> ParseError {
        ParseError::new(self.name, cause).on_line(self.number)
    }

    fn damaged(&self, cause: &str) -> ParseError {
        self.error(format!("the checkpoint is damaged: {cause}"))
    }

    fn expect<T>(
        &mut self,
        keyword: &str,
        parse: impl FnOnce(&[&str]) -> Option<T>,
    ) -> Result<T, ParseError> {
        self.advance(LONG_LINE)?;
        self.fields(keyword)
            .and_then(|fields| parse(&fields))
            .ok_or_else(|| self.damaged(&format!("expected a `{keyword}` line")))
    }

    /// Takes the current line as the first, whose version tells the method.
    fn method(&mut self) -> Result<CountMethod, ParseError> {
        let method = match self
            .fields(MAGIC)
            .and_then(|fields| number::<u32>(&fields, 0))
        {
            Some(1 | 2) => CountMethod::Halves,
            Some(3) => CountMethod::Colours,
            Some(other) => {
                return Err(self.error(format!(
                    "the checkpoint has format version {other}; this reinas reads version 1, 2 and 3"
                )));
            }
            None => {
                return Err(
                    self.error("this is not a reinas checkpoint, or an editor has changed it")
                );
            }
        };
        self.line = first_line(method).into_bytes();
        Ok(method)
    }

    fn shard(&mut self) -> Result<(usize, usize), ParseError> {
        self.expect("shard", |fields| {
            let shard: usize = number(fields, 0)?;
            let shards = number(fields, 1)?;
            (shard < shards && shards <= Plan::MAX_SHARDS).then_some((shard, shards))
        })
    }

    fn header(&mut self) -> Result<Checkpoint, ParseError> {
        let method = self.method()?;
        let board = self.board()?;
        let (shard, shards) = self.shard()?;
        let (plan_jobs, plan_fingerprint) = self.expect("plan", |fields| {
            Some((
                number(fields, 0)?,
                u64::from_str_radix(fields.get(1)?, 16).ok()?,
            ))
        })?;
        let jobs = self.jobs(method, plan_jobs)?;
        let checksum = self.checksum.clone().finalize();
        if self.line != format!("begin {checksum:08x}\n").as_bytes() {
            return Err(self.damaged("the header is cut short or fails its checksum"));
        }
        Ok(Checkpoint {
            board,
            method,
            shard,
            shards,
            plan_jobs,
            plan_fingerprint,
            jobs,
            done: BTreeMap::new(),
            cursors: BTreeMap::new(),
            checksum,
        })
    }

    fn board(&mut self) -> Result<Board, ParseError> {
        let mut board = self.expect("size", |fields| Board::new(number(fields, 0)?).ok())?;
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
        Ok(board)
    }

    /// Reads up to the first line that is no job.
    fn jobs(&mut self, method: CountMethod, plan_jobs: u64) -> Result<Vec<Job>, ParseError> {
        let (keyword, parse): (_, fn(&[&str]) -> _) = match method {
            CountMethod::Colours => ("rows", job_of_rows),
            _ => ("job", job_of_queens),
        };
        let mut jobs = Vec::<Job>::new();
        while self.advance(SHORT_LINE)?
            && let Some(fields) = self.fields(keyword)
        {
            match parse(&fields) {
                Some(job)
                    if job.id < plan_jobs && jobs.last().is_none_or(|last| last.id < job.id) =>
                {
                    jobs.push(job)
                }
                _ => return Err(self.damaged("the job is malformed or out of order")),
            }
        }
        Ok(jobs)
    }

    /// The current line with its job's number, if it is a record with the right checksum.
    fn record(&self, checkpoint: &Checkpoint) -> Option<(u64, Record)> {
        let (text, _) = str::from_utf8(&self.line).ok()?.rsplit_once(' ')?;
        if checkpoint.sealed(text).as_bytes() != self.line {
            return None;
        }
        let fields: Vec<_> = text.split(' ').collect();
        let solutions = number(&fields, 2)?;
        let record = match fields[0] {
            "done" => Record::Done(solutions),
            "upto" if checkpoint.method == CountMethod::Colours => Record::Upto(
                Cursor::in_row_sets(number(&fields, 3)?, number(&fields, 4)?, solutions),
            ),
            "upto" => Record::Upto(Cursor::new(squares(&fields[3..])?, solutions)),
            _ => return None,
        };
        Some((number(&fields, 1)?, record))
    }

    /// Adds the records to `checkpoint`, and returns the bytes up to the last of them.
    fn records(&mut self, checkpoint: &mut Checkpoint) -> Result<u64, ParseError> {
        let mut sound = self.bytes;
        let mut first_unsound = None;
        while self.advance(SHORT_LINE)? {
            let Some((id, record)) = self.record(checkpoint) else {
                first_unsound.get_or_insert(self.number);
                continue;
            };
            // A crash damages only the end of a file, so a good record cannot follow a bad one.
            if let Some(line) = first_unsound {
                return Err(self.damaged("the line fails its checksum").on_line(line));
            }
            let is_own = checkpoint
                .jobs
                .binary_search_by_key(&id, |job| job.id)
                .is_ok();
            let mut agrees = true;
            match record {
                Record::Done(solutions) => {
                    checkpoint.cursors.remove(&id);
                    agrees = *checkpoint.done.entry(id).or_insert(solutions) == solutions;
                }
                Record::Upto(_) if checkpoint.done.contains_key(&id) => {}
                Record::Upto(cursor) => drop(checkpoint.cursors.insert(id, cursor)),
            }
            if !is_own || !agrees {
                return Err(
                    self.damaged("the job is not this shard's, or has two different counts")
                );
            }
            sound = self.bytes;
        }
        Ok(sound)
    }
}
