//! Streaming the puzzles of a file.

use reinas_output::{listed, plural};
use reinas_tables::container::{Part, Selection, Syntax, Value, Wanted, names_size};
use reinas_tables::error::{Result, quoted};
use reinas_tables::{ParseError, Source};

use crate::entry::{Entry, Options};
use crate::one_line::WIDEST_ROW;
use crate::text::Text;
use crate::{grid, keys, marks, values};

/// The most bytes of a line, which is far more than the largest puzzle needs.
const LONGEST_LINE: usize = 1 << 20;
/// A file that starts with more lines of prose than this is of another kind.
const MOST_PROSE: usize = 1000;
/// An error names at most this many columns of a heading.
const MOST_NAMED_COLUMNS: usize = 20;
const NO_PUZZLE: &str =
    "there is no puzzle with regions here, which would be N rows of N squares with N labels";

/// Streams the puzzles of a file. A bad one is an error in its place, and reading goes on after it.
///
/// ```
/// use reinas_stars_files::{Options, Reader, Source};
///
/// let text = r#"[{"id": 7, "regions": "ABBBAABCDDBCDDCC"}, {"id": 8}]"#;
/// let mut reader = Reader::new(Source::new("set.json", text.as_bytes()), Options::default());
/// assert_eq!(reader.next().unwrap()?.puzzle.size(), 4);
/// assert!(reader.next().unwrap().is_err());
/// # Ok::<(), reinas_stars_files::ParseError>(())
/// ```
pub struct Reader<'a> {
    source: Source<'a>,
    options: Options,
    text: Text,
    /// The number of puzzles that have been handed out and are not yet in the notes.
    found: usize,
    /// The lines on which the first and the last of those start.
    lines: (usize, usize),
    /// A bit for each size that they have.
    sizes: u64,
    has_started: bool,
    has_handed_out: bool,
    has_ended: bool,
}

impl<'a> Reader<'a> {
    /// A reader of `source`.
    pub fn new(mut source: Source<'a>, options: Options) -> Self {
        source.container.wanted = Wanted {
            longest_line: LONGEST_LINE,
            splits_list: |_| true,
            splits_table: |width| width > WIDEST_ROW,
            coloured_cell: Some(marks::coloured_cell),
            ..Wanted::WHOLE
        };
        let mut text = Text::default();
        // The container would hand out a column alone. It is picked here instead, so that each
        // puzzle keeps the stars and the answer that stand beside it.
        if let Some(Selection::Column(name)) = &source.container.selection {
            text.column = Some(name.trim().into());
            source.container.selection = None;
            source.reading.is_picked = true;
        }
        Self {
            source,
            options,
            text,
            found: 0,
            lines: (0, 0),
            sizes: 0,
            has_started: false,
            has_handed_out: false,
            has_ended: false,
        }
    }

    /// The source, from which the notes on how it was read can be taken.
    pub fn source(&mut self) -> &mut Source<'a> {
        if self.has_ended && self.text.queue.ready.is_empty() && self.found > 0 {
            let sizes = (0..u64::BITS).filter(|size| self.sizes >> size & 1 == 1);
            let sizes: Vec<_> = sizes.map(|size| format!("{size}x{size}")).collect();
            let count = plural(std::mem::take(&mut self.found), "region puzzle");
            let reading = &mut self.source.reading;
            reading.take_lines(self.lines.0, self.lines.1);
            reading.found(format!("{count} of {}", listed(&sizes)));
        }
        &mut self.source
    }

    /// Ends the reading, and gives the source back.
    pub fn into_source(mut self) -> Source<'a> {
        self.source();
        if let Some(name) = self.text.column {
            self.source.container.selection = Some(Selection::Column(name));
        }
        self.source
    }

    /// Whether asking for the next puzzle may have to wait for the input.
    pub fn may_wait(&self) -> bool {
        self.text.queue.ready.is_empty() && !self.source.container.has_buffered()
    }

    /// The next part of the file. The first also brings the stars that the file's first line states.
    fn next_part(&mut self) -> Result<Option<Part>> {
        let part = self.source.next_part()?;
        if !std::mem::replace(&mut self.has_started, true)
            && let Some(stars) = (self.source.reading.stated("stars"))
                .map_err(|_| ParseError::at(1, "--stars takes a whole number"))?
        {
            self.text.state_stars(stars, &mut self.source.reading);
        }
        Ok(part.filter(|_| self.has_handed_out || self.text.prose <= MOST_PROSE))
    }

    fn read_part(&mut self) {
        let part = self.next_part();
        let reading = &mut self.source.reading;
        match part {
            Ok(Some(Part::Line(line))) => self.text.add_line(line, reading),
            Ok(Some(Part::Value(value))) => self.add_value(&value),
            Ok(Some(Part::Table(table))) => {
                for draft in grid::of_picked(table, reading) {
                    self.text.add(draft, reading);
                }
            }
            Ok(None) => {
                self.has_ended = true;
                self.text.end_block(reading);
                self.text.queue.start(None);
                if !self.has_handed_out && self.text.queue.ready.is_empty() {
                    self.text.queue.ready.push_back(Err(self.nothing_found(1)));
                }
            }
            Err(error) => {
                self.has_ended = !self.source.container.can_go_on();
                self.text.add(Err(error), reading);
            }
        }
    }

    fn nothing_found(&self, line: usize) -> ParseError {
        let Some(name) = &self.text.column else {
            return ParseError::at(line, NO_PUZZLE);
        };
        let mut cause = format!("there is no column or field {} with puzzles", quoted(name));
        let row = &self.text.widest_row;
        if !row.is_empty() {
            let names: Vec<_> = row.cells().take(MOST_NAMED_COLUMNS).map(quoted).collect();
            cause += &format!("; line {} has {}", row.line, listed(&names));
        }
        ParseError::at(line, cause)
    }

    fn add_value(
        &mut self,
        Value {
            name, node, syntax, ..
        }: &Value,
    ) {
        let reading = &mut self.source.reading;
        if let Some(stars) = node.number().filter(|_| keys::is_among(name, keys::STARS)) {
            return self.text.state_stars(stars, reading);
        }
        let is_named = |column: &&str| column.eq_ignore_ascii_case(name);
        let wanted = self
            .text
            .column
            .as_deref()
            .filter(|column| !is_named(column));
        let drafts = values::read(node, wanted, reading);
        if drafts.is_empty() && *syntax == Syntax::Json && name.is_empty() {
            let error = self.nothing_found(node.line());
            return self.text.add(Err(error), &mut self.source.reading);
        }
        if drafts.is_empty() && !names_size(name) {
            self.text.prose += 1;
            reading.pass_over(node.line());
        }
        for draft in drafts {
            self.text.end_block(reading);
            self.text.queue.hold(draft);
        }
        // After an assignment, another may still state the stars.
        if name.is_empty() {
            self.text.queue.release();
        }
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<Entry>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.text.queue.ready.is_empty() && !self.has_ended {
            self.read_part();
        }
        self.has_handed_out = true;
        let draft = self.text.queue.ready.pop_front()?;
        let entry = draft.and_then(|draft| draft.settle(&self.options, &mut self.source.reading));
        if let Ok(Entry { puzzle, line, .. }) = &entry {
            self.lines = (if self.found == 0 { *line } else { self.lines.0 }, *line);
            self.sizes |= 1 << puzzle.size();
            self.found += 1;
        }
        Some(entry.map_err(|error| self.source.own(error)))
    }
}
