//! Opening a shard's checkpoint: going on from what it holds, or planning and writing its header.

use std::fs::File;
use std::io::{BufReader, Read, Seek, Write};
use std::path::Path;

use reinas_core::{Board, Meter, StopReason};
use reinas_count::CountMethod;

use crate::checkpoint::{Checkpoint, Contents, method_of};
use crate::error::Error;
use crate::lock::{self, Opened};

pub(crate) const CANNOT_WRITE: &str = "cannot write the checkpoint";

/// The search of a folder reads the clock after this many files.
const FILES_BETWEEN_CHECKS: usize = 256;

/// What is wanted of a checkpoint file.
pub(crate) struct Opening<'a> {
    pub(crate) path: &'a Path,
    pub(crate) board: &'a Board,
    pub(crate) shard: usize,
    pub(crate) shards: usize,
    /// The method that the request names, which may be [`CountMethod::Auto`].
    pub(crate) named: CountMethod,
    /// The method of a new checkpoint that has no other to follow.
    pub(crate) usual: CountMethod,
    pub(crate) meter: &'a Meter,
}

/// A result, or the limit that ended planning.
type Planned<T> = Result<T, StopReason>;

impl Opening<'_> {
    /// Locks the file, and reads or starts it. It is then ready for records. `unguarded` is called
    /// if the file system has no locks.
    pub(crate) fn open(
        &self,
        unguarded: impl FnOnce(),
    ) -> Result<Planned<(Checkpoint, File)>, Error> {
        let path = self.path;
        let existed = path.symlink_metadata().is_ok();
        let file = match lock::open(path).map_err(Error::io(path, CANNOT_WRITE))? {
            Opened::Exclusive(file) => file,
            Opened::Unguarded(file) => {
                unguarded();
                file
            }
            Opened::InUse => {
                return Err(Error::file(
                    path,
                    "another process is using this checkpoint",
                ));
            }
        };
        if !path.is_file() {
            return Err(Error::file(path, "a checkpoint must be an ordinary file"));
        }
        let planned = match Contents::read(&path.display().to_string(), BufReader::new(&file))? {
            Contents::Checkpoint(saved, sound) => {
                self.check(&saved)?;
                file.set_len(sound).map_err(Error::io(path, CANNOT_WRITE))?;
                Ok(Ok(*saved))
            }
            Contents::Unbegun(torn) => self.begin(&file, torn.into()),
            Contents::Foreign(error) => Err(error.into()),
        };
        let opened = planned.map(|planned| planned.map(|checkpoint| (checkpoint, file)));
        if !matches!(opened, Ok(Ok(_))) && !existed {
            let _ = std::fs::remove_file(path);
        }
        opened
    }

    /// Refuses a checkpoint of another problem, or of another method than the one that is named.
    fn check(&self, saved: &Checkpoint) -> Result<(), Error> {
        let cause = if (&saved.board, saved.shard, saved.shards)
            != (self.board, self.shard, self.shards)
        {
            let size = saved.board.size();
            let other_squares = size == self.board.size() && saved.board != *self.board;
            let detail = if other_squares {
                " with other queens or blocks"
            } else {
                ""
            };
            format!(
                "the checkpoint is of another problem (N={size}{detail}, shard {}/{})",
                saved.shard, saved.shards
            )
        } else if ![CountMethod::Auto, saved.method].contains(&self.named) {
            format!(
                "the checkpoint is of a count by {}; leave out --method to finish it, or delete it to begin again by {}",
                saved.method, self.named
            )
        } else {
            return Ok(());
        };
        Err(Error::file(self.path, cause))
    }

    fn plan(&self, method: CountMethod) -> Result<Planned<Checkpoint>, Error> {
        Ok(Checkpoint::by_within(
            method,
            self.board,
            self.shard,
            self.shards,
            self.meter,
        )?)
    }

    /// Writes the header into a file that is empty, or was cut off inside a header of this shard.
    fn begin(&self, mut file: &File, torn: Error) -> Result<Planned<Checkpoint>, Error> {
        let method = match self.method_of_neighbours() {
            Ok(method) => method.unwrap_or(self.usual),
            Err(reason) => return Ok(Err(reason)),
        };
        let fresh = match self.plan(method)? {
            Ok(fresh) => fresh,
            stopped => return Ok(stopped),
        };
        let header = fresh.header();
        if !self.is_start_of(file, &header)? {
            // The run that was cut off may have counted by the other method.
            let other = if fresh.method == CountMethod::Halves {
                CountMethod::Colours
            } else {
                CountMethod::Halves
            };
            match self.plan(other) {
                Ok(Ok(earlier)) if self.is_start_of(file, &earlier.header())? => {}
                Ok(Err(reason)) => return Ok(Err(reason)),
                _ => return Err(torn),
            }
        }
        file.set_len(0)
            .and_then(|()| file.rewind())
            .and_then(|()| file.write_all(header.as_bytes()))
            .and_then(|()| file.sync_all())
            .map_err(Error::io(self.path, CANNOT_WRITE))?;
        Ok(Ok(fresh))
    }

    /// Whether `file` holds only a start of `header`. A crash may have left zeros in place of bytes.
    fn is_start_of(&self, mut file: &File, header: &str) -> Result<bool, Error> {
        let mut found = Vec::new();
        file.rewind()
            .and_then(|()| file.take(header.len() as u64 + 1).read_to_end(&mut found))
            .map_err(Error::io(self.path, "cannot read"))?;
        let agrees = |(own, &byte): (u8, &u8)| byte == own || byte == 0;
        Ok(found.len() <= header.len() && header.bytes().zip(&found).all(agrees))
    }

    /// The method of another shard of this count in the same folder, if the method is left open.
    /// The first that is found decides, so that a folder of many shards is not read whole.
    fn method_of_neighbours(&self) -> Planned<Option<CountMethod>> {
        if self.named != CountMethod::Auto || self.shards == 1 {
            return Ok(None);
        }
        let folder = self
            .path
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty());
        // A folder or a file that cannot be read gives no hint, which is no reason not to count.
        let entries = std::fs::read_dir(folder.unwrap_or(Path::new(".")))
            .into_iter()
            .flatten()
            .flatten();
        let others = entries.filter(|entry| Some(&*entry.file_name()) != self.path.file_name());
        for (index, path) in others.map(|entry| entry.path()).enumerate() {
            if (index + 1).is_multiple_of(FILES_BETWEEN_CHECKS) {
                self.meter.check_clock()?;
            }
            if path.is_file()
                && let Ok(file) = File::open(path)
                && let Some(method) = method_of(BufReader::new(file), self.board, self.shards)
            {
                return Ok(Some(method));
            }
        }
        Ok(None)
    }
}
