//! A checkpoint file that is locked, and grows as jobs finish.

use std::fs::{File, TryLockError};
use std::io::{self, BufReader, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use anyhow::{Context as _, Result, anyhow, bail, ensure};
use reinas_core::Board;
use reinas_formats::checkpoint::Checkpoint;

/// Records gather for this long, so that the disk is flushed a few times a second however short the jobs are.
const GATHERING: Duration = Duration::from_millis(400);

pub(crate) struct Journal {
    name: String,
    records: Sender<String>,
    writer: JoinHandle<io::Result<()>>,
}

impl Journal {
    /// Opens or starts the checkpoint of one shard. A file that is refused is left untouched. If a write fails later, `stop` is raised.
    pub(crate) fn open(
        path: &Path,
        board: &Board,
        shard: usize,
        shards: usize,
        stop: Arc<AtomicBool>,
    ) -> Result<(Checkpoint, Self)> {
        let name = path.display().to_string();
        let cannot_write = || format!("{name}: cannot write the checkpoint");
        // Planned first, so that a problem past the limits leaves no file behind.
        let fresh = Checkpoint::new(board, shard, shards)?;
        let mut file = File::options()
            .read(true)
            .write(true)
            .create(true)
            .truncate(false)
            .open(path)
            .with_context(cannot_write)?;
        ensure!(
            file.metadata()?.is_file(),
            "{name}: a checkpoint must be an ordinary file"
        );
        match file.try_lock() {
            Err(TryLockError::WouldBlock) => {
                bail!("{name}: another process is using this checkpoint")
            }
            // Some cluster file systems have no locks. Two writers would make the file fail its checksums, never give a wrong total.
            Err(TryLockError::Error(error)) if error.kind() == io::ErrorKind::Unsupported => {}
            locked => locked.with_context(|| format!("{name}: cannot lock the checkpoint"))?,
        }

        let header = fresh.header();
        let mut start = Vec::new();
        (&file).take(header.len() as u64).read_to_end(&mut start)?;
        file.rewind()?;
        // Empty, or cut off by a crash while this very header was being written.
        let checkpoint = if start.len() < header.len() && header.as_bytes().starts_with(&start) {
            file.write_all(header.as_bytes())
                .and_then(|()| file.sync_all())
                .with_context(cannot_write)?;
            fresh
        } else {
            let (saved, sound) = Checkpoint::read(&name, BufReader::new(&file))?;
            if (&saved.board, saved.shard, saved.shards) != (board, shard, shards) {
                let other_board = if saved.board.size() == board.size() && saved.board != *board {
                    " with other queens or blocks"
                } else {
                    ""
                };
                bail!(
                    "{name}: the checkpoint is of another problem (N={}{other_board}, shard {}/{})",
                    saved.board.size(),
                    saved.shard,
                    saved.shards
                );
            }
            file.set_len(sound)
                .and_then(|()| file.seek(SeekFrom::End(0)))
                .with_context(cannot_write)?;
            saved
        };
        let (records, receiver) = channel();
        let writer = std::thread::spawn(move || {
            keep_writing(file, &receiver).inspect_err(|_| stop.store(true, Ordering::Relaxed))
        });
        Ok((
            checkpoint,
            Self {
                name,
                records,
                writer,
            },
        ))
    }

    pub(crate) fn append(&self, record: String) {
        // If the writer has failed, `close` says why.
        let _ = self.records.send(record);
    }

    /// Waits until every record is on disk.
    pub(crate) fn close(self) -> Result<()> {
        drop(self.records);
        let written = self
            .writer
            .join()
            .map_err(|_| anyhow!("the checkpoint's writer panicked"))?;
        written.with_context(|| {
            format!(
                "{}: cannot write the checkpoint (what it holds is safe; run again to go on)",
                self.name
            )
        })
    }
}

fn keep_writing(mut file: File, records: &Receiver<String>) -> io::Result<()> {
    while let Ok(mut batch) = records.recv() {
        let deadline = Instant::now() + GATHERING;
        batch.extend(std::iter::from_fn(|| {
            records
                .recv_timeout(deadline.checked_duration_since(Instant::now())?)
                .ok()
        }));
        file.write_all(batch.as_bytes())?;
        file.sync_data()?;
    }
    Ok(())
}
