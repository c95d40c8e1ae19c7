//! Placements: lists of rows, 0/1 matrices, pictures, and everything that reinas prints.

use std::collections::VecDeque;
use std::io::{self, Write};

use reinas_core::{Board, Placement, Square};

use crate::board::picture::{Picture, looks_like_row};
use crate::cells::announced_separator;
use crate::error::quoted;
use crate::source::Line;
use crate::{ParseError, Source};

/// Longer lines are read in parts, so a list of any length streams.
const FRAGMENT: usize = 1 << 20;
/// What comes before a list of rows in reinas' text, JSON and SVG.
const KEYS: [&str; 3] = [SVG_KEY, JSON_KEY, "rows:"];
const SVG_KEY: &str = "data-rows=\"";
const JSON_KEY: &str = "\"rows\":";

/// Queens to be checked.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Queens {
    /// A row for each column, each on the board.
    Rows(Placement),
    /// A picture or matrix, which may have blocked squares and any number of queens in a column.
    Picture(Board),
}

/// Reads every placement in a file, one by one.
pub struct Reader<'s, 'a> {
    source: &'s mut Source<'a>,
    /// A line that has been read but belongs to the next placement.
    ahead: Option<Line>,
    /// The key that has been seen; from then on, all other text is commentary.
    key: Option<&'static str>,
    ready: VecDeque<Queens>,
    ended: bool,
}

/// Numbers, and the line and length of each run of them.
#[derive(Default)]
struct Numbers {
    values: Vec<u32>,
    runs: Vec<(usize, usize)>,
    /// Whether the last run is inside an open `[`, and so goes on over line ends.
    bracketed: bool,
}

impl<'s, 'a> Reader<'s, 'a> {
    /// A reader of `source`.
    pub fn new(source: &'s mut Source<'a>) -> Self {
        Self {
            source,
            ahead: None,
            key: None,
            ready: VecDeque::new(),
            ended: false,
        }
    }

    fn next_line(&mut self) -> Result<Option<Line>, ParseError> {
        self.ahead.take().map_or_else(
            || self.source.next_fragment(FRAGMENT),
            |line| Ok(Some(line)),
        )
    }

    /// Reads to the next key, or else takes the whole file as bare numbers or a picture.
    fn read_on(&mut self) -> Result<(), ParseError> {
        let mut numbers = Numbers::default();
        let mut picture = Picture::default();
        let mut failure = None;
        let mut junk = 0;
        while let Some(line) = self.next_line()? {
            let mut keys = KEYS
                .into_iter()
                .filter(|&key| self.key.is_none_or(|seen| seen == key));
            if let Some((key, start)) =
                keys.find_map(|key| Some((key, line.text.find(key)? + key.len())))
            {
                self.key = Some(key);
                return self.read_keyed(Line {
                    text: line.text[start..].to_owned(),
                    ..line
                });
            }
            if self.key.is_some() || announced_separator(&line.text).is_some() {
                continue;
            }
            let list = line
                .text
                .find('[')
                .map_or(&line.text[..], |start| &line.text[start..]);
            let is_title = numbers.values.is_empty()
                && list
                    .trim_start_matches(['[', ' ', '"', ',', ';', '\t'])
                    .starts_with(char::is_alphabetic);
            let fed = if looks_like_row(&line.text) || !picture.is_empty() {
                picture.feed(self.source, &line)
            } else if is_title {
                Ok(())
            } else {
                numbers.feed(self.source, list, line.number)
            };
            // A key may still follow, which makes all this commentary; but not after this much.
            junk += usize::from(fed.is_err() || (is_title && picture.is_empty()))
                * (1 + line.text.len() / 1000);
            failure = failure.or(fed.err());
            if junk > 1000 {
                break;
            }
        }
        self.ended = true;
        match failure {
            _ if self.key.is_some() => {}
            Some(error) => return Err(error),
            None if picture.is_empty() => self.ready = numbers.into_queens(self.source)?.into(),
            None if numbers.values.is_empty() => self
                .ready
                .push_back(Queens::Picture(picture.finish(self.source)?)),
            None => {
                return Err(self
                    .source
                    .error("the file holds both numbers and a picture")
                    .on_line(numbers.runs[0].0));
            }
        }
        Ok(())
    }

    /// Reads the list that starts at `line`: up to its closing mark, or as long as lines hold numbers alone.
    fn read_keyed(&mut self, mut line: Line) -> Result<(), ParseError> {
        let mut numbers = Numbers {
            bracketed: true,
            ..Numbers::default()
        };
        let first_line = line.number;
        let is_json = self.key == Some(JSON_KEY) || line.text.trim_start().starts_with('[');
        loop {
            let end = line
                .text
                .find(if self.key == Some(SVG_KEY) { '"' } else { ']' });
            numbers.feed(
                self.source,
                line.text[..end.unwrap_or(line.text.len())].trim_start_matches(['[', ' ']),
                line.number,
            )?;
            if end.is_some() {
                break;
            }
            match self.next_line()? {
                Some(next)
                    if is_json
                        || next.number == line.number
                        || next
                            .text
                            .bytes()
                            .all(|byte| byte.is_ascii_digit() || byte == b' ') =>
                {
                    line = next
                }
                None if is_json => {
                    return Err(self
                        .source
                        .error("the list ends without its closing `]`")
                        .on_line(line.number));
                }
                other => break self.ahead = other,
            }
        }
        self.ready
            .push_back(list(self.source, numbers.values, first_line)?);
        Ok(())
    }
}

impl Iterator for Reader<'_, '_> {
    type Item = Result<Queens, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.ready.is_empty()
            && !self.ended
            && let Err(error) = self.read_on()
        {
            self.ended = true;
            return Some(Err(error));
        }
        self.ready.pop_front().map(Ok)
    }
}

impl Numbers {
    fn feed(&mut self, source: &Source<'_>, text: &str, line: usize) -> Result<(), ParseError> {
        if text
            .bytes()
            .filter(|&byte| byte != b' ')
            .take(3)
            .eq(*b"[[[")
        {
            return Err(source
                .error("the list is nested deeper than a list of rows")
                .on_line(line));
        }
        // Passing over an empty cell would shift every later queen, and shrink the board.
        let mut cells = text
            .trim_matches([' ', '\t', ',', ';'])
            .split([',', ';'])
            .enumerate()
            .skip(1);
        if let Some((index, _)) = cells.find(|(_, cell)| cell.trim().is_empty()) {
            return Err(source
                .error("the cell is empty")
                .on_line(line)
                .in_column(index));
        }
        let mut starts_run = self
            .runs
            .last()
            .is_none_or(|&(last, _)| !self.bracketed && last != line);
        // What follows the last `]`, such as NumPy's `dtype`, is no part of the list.
        let text = text
            .rfind(']')
            .filter(|&end| text[end + 1..].contains("dtype"))
            .map_or(text, |end| &text[..=end]);
        for part in text.split_inclusive(['[', ']']) {
            for token in part
                .split([' ', '\t', ',', ';', '"', '(', ')', '[', ']'])
                .filter(|token| !token.is_empty())
            {
                if std::mem::take(&mut starts_run) {
                    self.runs.push((line, 0));
                }
                let run = self.runs.last_mut().expect("a run has been started");
                let error = |cause: String| source.error(cause).on_line(line).in_column(run.1);
                let whole = || {
                    token
                        .parse::<f64>()
                        .ok()
                        .filter(|value| value.fract() == 0.0 && (0.0..4e9).contains(value))
                        .map(|value| value as u32)
                };
                let value = token
                    .parse()
                    .ok()
                    .or_else(whole)
                    .ok_or_else(|| error(format!("{} is not a row number", quoted(token))))?;
                if self.values.len() == Board::MAX_SIZE || self.values.try_reserve(1).is_err() {
                    return Err(error(
                        "the list is longer than memory or the limit of 10^9 allows".into(),
                    ));
                }
                self.values.push(value);
                run.1 += 1;
            }
            if part.ends_with(['[', ']']) {
                self.bracketed = part.ends_with('[');
                starts_run = true;
            }
        }
        Ok(())
    }

    fn into_queens(self, source: &mut Source<'_>) -> Result<Vec<Queens>, ParseError> {
        let (Some(&(first_line, width)), Some(&(last_line, _))) =
            (self.runs.first(), self.runs.last())
        else {
            return Err(source
                .error("there is no placement: expected a list of rows, a 0/1 matrix or a picture")
                .on_line(1));
        };
        if self.bracketed {
            return Err(source
                .error("the list ends without its closing `]`")
                .on_line(last_line));
        } else if let Some(&(line, length)) = self.runs.iter().find(|&&(_, length)| length != width)
        {
            return Err(source
                .error(format!(
                    "the line has {length} numbers where the first has {width}"
                ))
                .on_line(line));
        } else if width == 1 || self.runs.len() == 1 {
            return Ok(vec![list(source, self.values, first_line)?]);
        } else if self.values.iter().any(|&value| value > 1) {
            return self
                .values
                .chunks(width)
                .zip(&self.runs)
                .map(|(rows, &(line, _))| list(source, rows.to_vec(), line))
                .collect();
        } else if self.runs.len() != width {
            return Err(source
                .error(format!(
                    "the 0/1 matrix is not square: it has {} rows of {width}",
                    self.runs.len()
                ))
                .on_line(last_line));
        }
        let mut board = Board::new(width).map_err(|cause| source.error(cause))?;
        let mut queens = (0..self.values.len())
            .filter(|&cell| self.values[cell] == 1)
            .map(|cell| Square::new(cell / width, cell % width));
        queens
            .try_for_each(|queen| board.add_queen(queen))
            .map_err(|cause| source.error(cause))?;
        Ok(vec![Queens::Picture(board)])
    }
}

fn list(source: &mut Source<'_>, mut rows: Vec<u32>, line: usize) -> Result<Queens, ParseError> {
    let size = rows.len() as u32;
    if rows.contains(&size) && rows.iter().all(|row| (1..=size).contains(row)) {
        source.note(format!(
            "the list holds {size} and no 0, so its rows are taken to count from 1"
        ));
        for row in rows.iter_mut() {
            *row -= 1;
        }
    }
    match rows.iter().position(|&row| row >= size) {
        Some(index) => Err(source
            .error(format!(
                "row {} is off the {size}x{size} board",
                rows[index]
            ))
            .on_line(line)
            .in_column(index)),
        None => Ok(Queens::Rows(rows.into())),
    }
}

/// Writes the rows with `separator` between them, a block at a time.
pub fn write_rows(out: &mut dyn Write, placement: &Placement, separator: u8) -> io::Result<()> {
    let mut text = Vec::with_capacity(11 * placement.size().min(1 << 14));
    let mut digits = itoa::Buffer::new();
    for (index, rows) in placement.rows().chunks(1 << 14).enumerate() {
        text.clear();
        for &row in rows {
            text.push(separator);
            text.extend_from_slice(digits.format(row).as_bytes());
        }
        out.write_all(&text[usize::from(index == 0)..])?;
    }
    Ok(())
}
