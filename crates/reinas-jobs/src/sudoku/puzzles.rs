//! The puzzles of a file of any length, read one at a time.

use reinas_sudoku_files::{Entry, Reader};
use reinas_tables::{ParseError, Source};

use crate::read_options::ReadOptions;
use crate::reading::advised;

/// The puzzles of a file. One that cannot be read is an error in its place, and the rest follow.
pub struct Puzzles<'a> {
    first: Option<Result<Entry, ParseError>>,
    reader: Reader<'a>,
}

impl<'a> Puzzles<'a> {
    /// Reads as far as the first puzzle, for which a workbook or an XML file is parsed whole.
    pub fn read(source: Source<'a>, options: &ReadOptions) -> Self {
        let mut reader = Reader::new(source, options.puzzle.clone());
        let first = reader.next();
        let advise = |error| advised::<Entry>(reader.source(), error);
        Self {
            first: first.map(|entry| entry.map_err(advise)),
            reader,
        }
    }

    /// The source, for its name and its notes.
    pub fn source(&mut self) -> &mut Source<'a> {
        self.reader.source()
    }

    /// Whether the next puzzle may have to be waited for.
    pub(super) fn may_wait(&self) -> bool {
        self.first.is_none() && self.reader.may_wait()
    }
}

impl Iterator for Puzzles<'_> {
    type Item = Result<Entry, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.first.take().or_else(|| self.reader.next())
    }
}
