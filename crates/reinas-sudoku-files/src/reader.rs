//! Streaming the puzzles of a file.

use reinas_output::{listed, plural};
use reinas_tables::container::{Part, Wanted};
use reinas_tables::error::Result;
use reinas_tables::{ParseError, Source};

use crate::entry::Entry;
use crate::options::Options;
use crate::text::Text;
use crate::{picked, values};

/// The most bytes of a line. It is a hundred times the longest puzzle with its solution.
const LONGEST_LINE: usize = 1 << 20;

/// Streams the puzzles of a file. A bad one is an error in its place, and reading goes on after it.
///
/// ```
/// use reinas_sudoku_files::Source;
/// use reinas_sudoku_files::{Options, Reader};
///
/// let text = r#"[{"id": 7, "puzzle": "1xx4xx1xx1xx4xx1"}, {"id": 8}]"#;
/// let mut reader = Reader::new(Source::new("set.json", text.as_bytes()), Options::default());
/// assert_eq!(reader.next().unwrap()?.puzzle.to_string(), "1..4..1..1..4..1");
/// assert!(reader.next().unwrap().is_err());
/// # Ok::<(), reinas_sudoku_files::ParseError>(())
/// ```
pub struct Reader<'a> {
    source: Source<'a>,
    text: Text,
    /// The number of puzzles that have been handed out and are not yet in the notes.
    found: usize,
    /// The lines on which the first and the last of those start.
    lines: (usize, usize),
    /// A bit for each size that they have.
    sizes: u64,
    is_first: bool,
    has_ended: bool,
}

impl<'a> Reader<'a> {
    /// A reader of `source`.
    pub fn new(mut source: Source<'a>, options: Options) -> Self {
        source.container.wanted = Wanted {
            longest_line: LONGEST_LINE,
            splits_list: |_| true,
            splits_table: picked::is_width_of_a_puzzle,
            ..Wanted::WHOLE
        };
        Self {
            source,
            text: Text::new(options),
            found: 0,
            lines: (0, 0),
            sizes: 0,
            is_first: true,
            has_ended: false,
        }
    }

    /// The source, from which the notes on how it was read can be taken.
    pub fn source(&mut self) -> &mut Source<'a> {
        if self.has_ended && self.text.ready.is_empty() && self.found > 0 {
            let sizes: Vec<_> = (0..u64::BITS)
                .filter(|size| self.sizes >> size & 1 == 1)
                .map(|size| format!("{size}x{size}"))
                .collect();
            let what = format!(
                "{} of {}",
                plural(std::mem::take(&mut self.found), "puzzle"),
                listed(&sizes)
            );
            self.source.reading.take_lines(self.lines.0, self.lines.1);
            self.source.reading.found(what);
        }
        &mut self.source
    }

    /// Ends the reading, and gives the source back.
    pub fn into_source(mut self) -> Source<'a> {
        self.source();
        self.source
    }

    /// Whether asking for the next puzzle may have to wait for the input.
    pub fn may_wait(&self) -> bool {
        self.text.ready.is_empty() && !self.source.container.has_buffered()
    }

    /// Takes the options that the file states, where the user has given none.
    fn take_stated_options(&mut self) -> Result<()> {
        let (options, reading) = (&mut self.text.options, &self.source.reading);
        if self.is_first {
            options.shape = options.shape.or(reading.stated("box")?);
            options.alphabet = options.alphabet.take().or(reading.stated("alphabet")?);
        }
        Ok(())
    }

    #[inline]
    fn count(&mut self, entry: &Entry) {
        self.lines = (
            if self.found == 0 {
                entry.line
            } else {
                self.lines.0
            },
            entry.line,
        );
        self.sizes |= 1 << entry.puzzle.shape().size();
        self.found += 1;
    }

    fn read_part(&mut self) {
        let part = self
            .source
            .next_part()
            .and_then(|part| self.take_stated_options().map(|()| part));
        let reading = &mut self.source.reading;
        match part {
            Ok(Some(Part::Line(line))) => self.text.add_line(line, reading),
            Ok(Some(Part::Value(value))) => values::add(&value, &mut self.text, reading),
            Ok(Some(Part::Table(table))) => {
                for entry in picked::puzzles(table, &self.text.options, reading) {
                    self.text.add(entry, reading);
                }
            }
            Ok(None) => {
                self.has_ended = true;
                self.text.finish(reading);
                if self.is_first && self.text.ready.is_empty() {
                    self.text
                        .ready
                        .push_back(Err(ParseError::at(1, "there is no puzzle in the file")));
                }
            }
            Err(error) => {
                self.has_ended = !self.source.container.can_go_on();
                self.text.add(Err(error), reading);
            }
        }
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<Entry>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.text.ready.is_empty()
            && !self.has_ended
            && let Some(entry) = self
                .source
                .container
                .take_line_of(|symbols, line| self.text.plain_line(symbols, &[], line))
        {
            if self.text.count_directly() {
                self.count(&entry);
                self.is_first = false;
                return Some(Ok(entry));
            }
            self.text.add(Ok(entry), &mut self.source.reading);
        }
        while self.text.ready.is_empty() && !self.has_ended {
            self.read_part();
        }
        self.is_first = false;
        Some(match self.text.ready.pop_front()? {
            Ok(entry) => {
                self.count(&entry);
                Ok(entry)
            }
            Err(error) => Err(self.source.own(error)),
        })
    }
}
