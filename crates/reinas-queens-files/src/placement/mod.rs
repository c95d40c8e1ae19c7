//! Placements: lists, pairs, chess squares, FEN, 0/1 matrices, pictures, and everything that reinas prints.

mod block;
mod line_kind;
mod list;
mod long;
mod margins;
mod numbers;
mod queens;
mod results;
mod squares;
mod text;
mod tokens;
mod values;

use std::collections::VecDeque;
use std::io::{self, Write};

use reinas_core::Placement;
use reinas_output::plural;
use reinas_tables::container::{Part, Wanted};
use reinas_tables::error::Result;
use reinas_tables::{ParseError, Source};

use list::ListOf;
use text::Text;

pub use queens::Queens;

/// Reads every placement in a file, one by one. It ends at the first error.
///
/// ```
/// use reinas_queens_files::Source;
/// use reinas_queens_files::placement::{Queens, Reader};
///
/// let mut source = Source::new("answers", &b"a2 b4 c1 d3\n[(2, 0), (0, 1), (3, 2), (1, 3)]"[..]);
/// for queens in Reader::new(&mut source) {
///     assert_eq!(queens?, Queens::Rows([2, 0, 3, 1].into()));
/// }
/// # Ok::<(), reinas_queens_files::ParseError>(())
/// ```
pub struct Reader<'s, 'a> {
    source: &'s mut Source<'a>,
    text: Text,
    ready: VecDeque<Result<Queens>>,
    found: usize,
    /// The least and the greatest size among the placements that were found.
    sizes: Option<(usize, usize)>,
    has_ended: bool,
}

impl<'s, 'a> Reader<'s, 'a> {
    /// The source that is being read.
    pub fn source(&self) -> &Source<'a> {
        self.source
    }

    /// A reader of `source`.
    pub fn new(source: &'s mut Source<'a>) -> Self {
        source.container.wanted = Wanted {
            streams_line: long::is_long_list,
            ..Wanted::WHOLE
        };
        Self {
            source,
            text: Text::new(ListOf::Rows),
            ready: VecDeque::new(),
            found: 0,
            sizes: None,
            has_ended: false,
        }
    }

    /// Takes lists to give each row's column. Those under the name `rows` keep their meaning.
    #[must_use]
    pub fn with_by_row(mut self, by_row: bool) -> Self {
        self.text = Text::new(if by_row {
            ListOf::Columns
        } else {
            ListOf::Rows
        });
        self
    }

    fn read_part(&mut self) -> Result<()> {
        let part = self.source.next_part()?;
        match part {
            Some(Part::Line(line)) if line.continues => {
                long::read(line, self.source, &mut self.text)?
            }
            Some(Part::Line(line)) => {
                crate::board::picture::check_width(&line)?;
                self.text.add_line(line, &mut self.source.reading)?;
            }
            Some(Part::Value(value)) => {
                values::add(&value, &mut self.text, &mut self.source.reading)?
            }
            Some(Part::Table(table)) => {
                let all = numbers::of_picked(table, self.text.list_of, &mut self.source.reading);
                self.text.results.hold(all);
                self.text.results.release();
            }
            None => {
                self.has_ended = true;
                self.text.settle(&mut self.source.reading);
            }
        }
        self.ready.extend(self.text.results.take_released());
        if self.has_ended && self.found == 0 && self.ready.is_empty() {
            return Err(ParseError::at(
                1,
                "there is no placement: expected a list of rows, a 0/1 matrix or a picture",
            ));
        }
        Ok(())
    }
}

impl Iterator for Reader<'_, '_> {
    type Item = Result<Queens>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() && !self.has_ended {
            if let Err(error) = self.read_part() {
                self.ready.push_back(Err(error));
            }
        }
        let Some(item) = self.ready.pop_front() else {
            let sizes = match self.sizes {
                Some((least, greatest)) if least < greatest => {
                    format!(" of N={least} to {greatest}")
                }
                sizes => sizes.map_or(String::new(), |(size, _)| format!(" of N={size}")),
            };
            self.source
                .reading
                .found(plural(self.found, "placement") + &sizes);
            return None;
        };
        self.found += 1;
        if let Ok(size) = item.as_ref().map(Queens::size) {
            let (least, greatest) = self.sizes.unwrap_or((size, size));
            self.sizes = Some((least.min(size), greatest.max(size)));
        }
        Some(item.map_err(|error| {
            self.has_ended = true;
            self.ready.clear();
            self.source.own(error)
        }))
    }
}

/// Writes the rows with `separator` between them, a block at a time.
pub fn write_rows(out: &mut dyn Write, placement: &Placement, separator: u8) -> io::Result<()> {
    const BLOCK: usize = 1 << 14;
    // Each row takes at most ten digits and a separator.
    let mut text = Vec::with_capacity(11 * placement.size().min(BLOCK));
    let mut digits = itoa::Buffer::new();
    for (index, rows) in placement.rows().chunks(BLOCK).enumerate() {
        text.clear();
        for &row in rows {
            text.push(separator);
            text.extend_from_slice(digits.format(row).as_bytes());
        }
        out.write_all(&text[usize::from(index == 0)..])?;
    }
    Ok(())
}
