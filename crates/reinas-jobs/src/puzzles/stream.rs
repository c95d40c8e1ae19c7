//! The puzzles of a file of any length, read one at a time.

use reinas_tables::{ParseError, Source};

/// The reader of one kind of puzzle. A puzzle that it cannot read is an error in its place, and the
/// rest follow.
pub trait PuzzleReader<'a, K>: Iterator<Item = Result<K, ParseError>> + Send {
    /// The source, for its name and its notes.
    fn source(&mut self) -> &mut Source<'a>;

    /// Whether the next puzzle may have to be waited for.
    fn may_wait(&self) -> bool;
}

/// The puzzles of a file. One that cannot be read is an error in its place, and the rest follow.
pub struct Puzzles<'a, K> {
    first: Option<Result<K, ParseError>>,
    reader: Box<dyn PuzzleReader<'a, K> + 'a>,
}

impl<'a, K> Puzzles<'a, K> {
    /// Reads as far as the first puzzle, for which a workbook or an XML file is parsed whole. If
    /// that fails, `advise` may add to the error, as [`advised`](crate::reading::advised) does.
    pub fn new(
        mut reader: impl PuzzleReader<'a, K> + 'a,
        advise: impl FnOnce(&Source<'a>, ParseError) -> ParseError,
    ) -> Self {
        let first = reader.next();
        Self {
            first: first.map(|puzzle| puzzle.map_err(|error| advise(reader.source(), error))),
            reader: Box::new(reader),
        }
    }

    /// The puzzles of a `source` that has been read whole.
    pub fn of_list(puzzles: Vec<Result<K, ParseError>>, source: Source<'a>) -> Self
    where
        K: Send + 'a,
    {
        Self::new(ReadAlready(puzzles.into_iter(), source), |_, error| error)
    }

    /// The source, for its name and its notes.
    pub fn source(&mut self) -> &mut Source<'a> {
        self.reader.source()
    }

    /// Whether the next puzzle may have to be waited for.
    pub fn may_wait(&self) -> bool {
        self.first.is_none() && self.reader.may_wait()
    }
}

impl<K> Iterator for Puzzles<'_, K> {
    type Item = Result<K, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.first.take().or_else(|| self.reader.next())
    }
}

struct ReadAlready<'a, K>(std::vec::IntoIter<Result<K, ParseError>>, Source<'a>);

impl<K> Iterator for ReadAlready<'_, K> {
    type Item = Result<K, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next()
    }
}

impl<'a, K: Send> PuzzleReader<'a, K> for ReadAlready<'a, K> {
    fn source(&mut self) -> &mut Source<'a> {
        &mut self.1
    }

    fn may_wait(&self) -> bool {
        false
    }
}
