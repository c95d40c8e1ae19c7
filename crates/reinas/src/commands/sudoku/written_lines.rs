//! The lines of a file as they were written, kept from when they are read until they are asked for.

use std::collections::VecDeque;
use std::io::{BufRead, Read, Result};
use std::sync::{Arc, Mutex, PoisonError};

use reinas_jobs::sudoku::Entry;

type Bytes = Arc<Mutex<VecDeque<u8>>>;

/// The lines that have been read and not yet passed.
#[derive(Default)]
pub(super) struct WrittenLines {
    bytes: Bytes,
    passed: usize,
}

struct Copying<R>(R, Bytes);

impl<R: Read> Read for Copying<R> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        let length = self.0.read(buffer)?;
        self.1
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .extend(&buffer[..length]);
        Ok(length)
    }
}

impl WrittenLines {
    /// Reads `input`, and keeps a copy of what it reads.
    pub(super) fn copying<R: Read + Send>(&self, input: R) -> impl Read + Send + use<R> {
        Copying(input, self.bytes.clone())
    }

    /// The line of `entry`, if that is a row of a plain list. Earlier lines are forgotten.
    pub(super) fn take(&mut self, entry: &Entry) -> Option<String> {
        let mut bytes = self.bytes.lock().unwrap_or_else(PoisonError::into_inner);
        let mut line = Vec::new();
        while self.passed < entry.line {
            line.clear();
            bytes.read_until(b'\n', &mut line).ok()?;
            self.passed += 1;
        }
        let cells = entry.puzzle.givens().cells();
        let shows = |(symbol, &digit): (&u8, &u8)| {
            *symbol == b'0' + digit || digit == 0 && !symbol.is_ascii_digit()
        };
        let holds_puzzle = line
            .windows(cells.len())
            .any(|run| run.iter().zip(cells).all(shows));
        let line = String::from_utf8(line).ok()?;
        let line = line
            .trim_start_matches('\u{feff}')
            .trim_end_matches(['\r', '\n']);
        // A line of JSON or XML may hold further puzzles, or be no whole record.
        let is_row = !line.trim_start().starts_with(['[', '<']) && !line.ends_with([',', ']']);
        let is_inert = !line.contains(|symbol: char| symbol.is_control() && symbol != '\t');
        (holds_puzzle && is_row && is_inert).then(|| format!("{line}\n"))
    }
}
