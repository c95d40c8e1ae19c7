//! The puzzles of a file, with the slow start of its reading held to the time limit.

use anyhow::Result;
use reinas_formats::sudoku::{Entry, Options, Reader};
use reinas_formats::{ParseError, Source};

use crate::context::Context;

pub(super) struct Entries {
    first: Option<Result<Entry, ParseError>>,
    reader: Reader<'static>,
}

impl Entries {
    /// Reads as far as the first puzzle, for which a workbook or an XML file is parsed whole.
    pub(super) fn read(
        context: &Context,
        source: Source<'static>,
        options: Options,
    ) -> Result<Self> {
        let doing = format!("reading {}", source.name());
        let mut reader = Reader::new(source, options);
        context.in_time(&doing, move || Self {
            first: reader.next(),
            reader,
        })
    }

    pub(super) fn source(&mut self) -> &mut Source<'static> {
        self.reader.source()
    }

    /// Whether the next puzzle may have to be waited for.
    pub(super) fn may_wait(&self) -> bool {
        self.first.is_none() && self.reader.may_wait()
    }
}

impl Iterator for Entries {
    type Item = Result<Entry, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.first.take().or_else(|| self.reader.next())
    }
}
