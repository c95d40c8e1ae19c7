//! A checkpoint file that grows as jobs get on. A thread of its own writes it, so that counting
//! never waits for the disk.

use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use reinas_core::CancelFlag;
use reinas_count::{CountMethod, JobProgress};

use crate::checkpoint::{Checkpoint, VERSION_WITH_CURSORS};

/// Records gather for this long, so that the disk is flushed a few times a second however short the jobs are.
const GATHERING: Duration = Duration::from_millis(400);

/// Lines to append.
struct Records {
    text: String,
    /// Whether they hold a cursor of a count by halves, which a file of version 1 may not have.
    needs_version_2: bool,
}

pub(crate) struct Journal {
    records: Sender<Records>,
    writer: JoinHandle<io::Result<()>>,
}

impl Journal {
    /// Appends to `file`. If a write fails, `stop` is raised, since further work would be lost.
    pub(crate) fn start(file: File, stop: CancelFlag) -> Self {
        let (records, receiver) = channel();
        let writer = std::thread::spawn(move || {
            keep_writing(file, &receiver).inspect_err(|_| stop.cancel())
        });
        Self { records, writer }
    }

    pub(crate) fn append(&self, checkpoint: &Checkpoint, id: u64, progress: JobProgress<'_>) {
        let text = match progress {
            JobProgress::Finished(solutions) => checkpoint.record(id, solutions),
            JobProgress::Reached(cursor) => checkpoint.cursor_record(id, cursor),
            _ => return,
        };
        let needs_version_2 =
            checkpoint.method == CountMethod::Halves && matches!(progress, JobProgress::Reached(_));
        // If the writer has failed, `close` says why.
        let _ = self.records.send(Records {
            text,
            needs_version_2,
        });
    }

    /// Waits until every record is on disk.
    pub(crate) fn close(self) -> io::Result<()> {
        drop(self.records);
        self.writer
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    }
}

fn keep_writing(mut file: File, records: &Receiver<Records>) -> io::Result<()> {
    let mut is_version_2 = false;
    while let Ok(mut batch) = records.recv() {
        let deadline = Instant::now() + GATHERING;
        while let Some(wait) = deadline.checked_duration_since(Instant::now())
            && let Ok(more) = records.recv_timeout(wait)
        {
            batch.text += &more.text;
            batch.needs_version_2 |= more.needs_version_2;
        }
        if batch.needs_version_2 && !is_version_2 {
            file.rewind()?;
            file.write_all(VERSION_WITH_CURSORS.as_bytes())?;
            is_version_2 = true;
        }
        file.seek(SeekFrom::End(0))?;
        file.write_all(batch.text.as_bytes())?;
        file.sync_data()?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_cursor_among_other_records_raises_the_version() {
        for cursor_at in 0..=3 {
            let file = tempfile::NamedTempFile::new().unwrap();
            std::fs::write(&file, "reinas-checkpoint 1\n").unwrap();
            let (sender, receiver) = channel();
            for index in 0..3 {
                let text = format!("{index}\n");
                let needs_version_2 = index == cursor_at;
                sender
                    .send(Records {
                        text,
                        needs_version_2,
                    })
                    .unwrap();
            }
            drop(sender);
            keep_writing(file.reopen().unwrap(), &receiver).unwrap();
            let version = if cursor_at < 3 { 2 } else { 1 };
            let expected = format!("reinas-checkpoint {version}\n0\n1\n2\n");
            assert_eq!(std::fs::read_to_string(&file).unwrap(), expected);
        }
    }
}
