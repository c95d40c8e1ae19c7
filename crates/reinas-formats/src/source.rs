//! The one decoding step: bytes in any common encoding to clean lines.

use std::borrow::Cow;
use std::io::{ErrorKind, Read};
use std::path::Path;

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::ParseError;

const READ_SIZE: usize = 1 << 16;

/// A named input that is read as it is needed.
///
/// It takes UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and LF, CRLF or CR. It drops blank lines
/// and `#` comments, and turns typographic spaces, quotes and minus signs into plain ones.
pub struct Source<'a> {
    name: String,
    input: Box<dyn Read + Send + 'a>,
    /// Set once the first bytes have been seen, if they are UTF-16.
    utf16: Option<Decoder>,
    started: bool,
    ended: bool,
    buffer: Vec<u8>,
    consumed: usize,
    line: usize,
    after_return: bool,
    mid_line: bool,
    notes: Vec<String>,
}

/// A line with something on it.
pub(crate) struct Line {
    pub(crate) number: usize,
    pub(crate) text: String,
    /// Whether a blank line came before it.
    pub(crate) after_gap: bool,
}

impl<'a> Source<'a> {
    /// `name` is what errors call it.
    pub fn new(name: impl Into<String>, input: impl Read + Send + 'a) -> Self {
        let name = name.into();
        let input = Box::new(input);
        let buffer = Vec::new();
        let notes = Vec::new();
        Self {
            name,
            input,
            utf16: None,
            started: false,
            ended: false,
            buffer,
            consumed: 0,
            line: 0,
            after_return: false,
            mid_line: false,
            notes,
        }
    }

    /// A file, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self, ParseError> {
        if path == Path::new("-") {
            return Ok(Self::new("standard input", std::io::stdin()));
        }
        let name = path.display().to_string();
        let file = std::fs::File::open(path)
            .map_err(|error| ParseError::new(&name, format!("cannot open: {error}")))?;
        Ok(Self::new(name, file))
    }

    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What the reader has inferred since the last call, for showing to the user.
    pub fn take_notes(&mut self) -> Vec<String> {
        std::mem::take(&mut self.notes)
    }

    pub(crate) fn note(&mut self, note: impl AsRef<str>) {
        let note = format!("{}: {}", self.name, note.as_ref());
        if self.notes.len() < 100 && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub(crate) fn error(&self, cause: impl ToString) -> ParseError {
        ParseError::new(&self.name, cause)
    }

    /// Whether more can be read without waiting for the input.
    pub(crate) fn has_buffered(&self) -> bool {
        find_ending(self.buffer.get(self.consumed + 1..).unwrap_or_default()).is_some()
    }

    /// The next line, which may be at most `limit` bytes long.
    pub(crate) fn next_line(&mut self, limit: usize) -> Result<Option<Line>, ParseError> {
        let line = self.next_fragment(limit)?;
        if self.mid_line {
            Err(self.too_long(limit))
        } else {
            Ok(line)
        }
    }

    /// The next line; a longer one than `limit` comes in parts with the same number, cut at commas or spaces.
    pub(crate) fn next_fragment(&mut self, limit: usize) -> Result<Option<Line>, ParseError> {
        let mut after_gap = false;
        while let Some(range) = self.next_range(limit)? {
            let bytes = &self.buffer[range];
            if bytes.contains(&0) {
                return Err(self
                    .error("this is not a text file; save it as CSV or plain text")
                    .on_line(self.line));
            }
            let text = decode(bytes);
            let content = without_comment(&text);
            // A line of tabs is a row of empty cells.
            if content.contains(|symbol| symbol != ' ') {
                return Ok(Some(Line {
                    number: self.line,
                    text: content.trim_end_matches(' ').to_owned(),
                    after_gap,
                }));
            } else if self.mid_line {
                return Err(self.too_long(limit));
            }
            after_gap |= content.len() == text.len();
        }
        Ok(None)
    }

    fn too_long(&self, limit: usize) -> ParseError {
        self.error(format!(
            "the line is longer than the limit of {} MiB",
            limit >> 20
        ))
        .on_line(self.line)
    }

    fn next_range(&mut self, limit: usize) -> Result<Option<std::ops::Range<usize>>, ParseError> {
        let mut scanned = 0;
        loop {
            if self.after_return && self.consumed < self.buffer.len() {
                self.consumed += usize::from(self.buffer[self.consumed] == b'\n');
                self.after_return = false;
            }
            let start = self.consumed;
            let rest = &self.buffer[self.consumed..];
            let ending = find_ending(&rest[scanned..]).map(|length| scanned + length);
            if ending.is_none() && !self.ended && rest.len() <= limit {
                scanned = rest.len();
                self.fill()?;
                continue;
            }
            if rest.is_empty() {
                self.mid_line = false;
                return Ok(None);
            }
            self.line += usize::from(!self.mid_line);
            self.mid_line = ending.is_none() && !self.ended;
            let length = match ending {
                None if self.mid_line => rest
                    .iter()
                    .rposition(|byte| b", \t".contains(byte))
                    .ok_or_else(|| self.too_long(limit))?,
                _ => ending.unwrap_or(rest.len()),
            };
            self.after_return = rest.get(length) == Some(&b'\r');
            self.consumed = self.buffer.len().min(start + length + 1);
            return Ok(Some(start..start + length));
        }
    }

    fn fill(&mut self) -> Result<(), ParseError> {
        self.buffer.drain(..std::mem::take(&mut self.consumed));
        let mut bytes = vec![0; READ_SIZE];
        let mut length = 0;
        // Two bytes tell the encoding.
        while !self.ended && length < if self.started { 1 } else { 2 } {
            match self.input.read(&mut bytes[length..]) {
                Ok(read) => (length, self.ended) = (length + read, read == 0),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(self.error(format!("cannot read: {error}"))),
            }
        }
        if !std::mem::replace(&mut self.started, true) {
            self.utf16 = match bytes[..length] {
                [0xff, 0xfe, ..] | [1..=0xff, 0, ..] | [_, 1..=0xff, 1..=0xff, 0, ..] => {
                    Some(UTF_16LE.new_decoder())
                }
                [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => Some(UTF_16BE.new_decoder()),
                _ => None,
            };
        }
        match &mut self.utf16 {
            Some(decoder) => {
                let mut text = String::with_capacity(2 * READ_SIZE + 16);
                let _ = decoder.decode_to_string(&bytes[..length], &mut text, self.ended);
                self.buffer.extend_from_slice(text.as_bytes());
            }
            None => self.buffer.extend_from_slice(&bytes[..length]),
        }
        Ok(())
    }
}

fn find_ending(bytes: &[u8]) -> Option<usize> {
    let is_ending = |byte: &u8| (*byte == b'\n') | (*byte == b'\r');
    // Whole blocks are tested without an early exit, which vectorises.
    let clear = 16
        * bytes
            .as_chunks::<16>()
            .0
            .iter()
            .take_while(|block| !block.iter().fold(false, |any, byte| any | is_ending(byte)))
            .count();
    bytes[clear..]
        .iter()
        .position(is_ending)
        .map(|length| clear + length)
}

fn decode(bytes: &[u8]) -> Cow<'_, str> {
    // DOS ends a file with Ctrl-Z.
    let bytes = bytes.strip_suffix(&[0x1a]).unwrap_or(bytes);
    let text = str::from_utf8(bytes).map_or_else(
        |_| WINDOWS_1252.decode_without_bom_handling(bytes).0,
        Cow::Borrowed,
    );
    if text.is_ascii() {
        return text;
    }
    let plain = |symbol| match symbol {
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{fe0e}' | '\u{fe0f}' => None,
        '\u{2212}' | '\u{2013}' => Some('-'),
        '\u{201c}' | '\u{201d}' => Some('"'),
        '\u{2018}' | '\u{2019}' => Some('\''),
        '\u{b7}' => Some('.'),
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(symbol as u32 - 0xfee0),
        _ => Some(if symbol.is_whitespace() && !symbol.is_ascii() {
            ' '
        } else {
            symbol
        }),
    };
    text.chars().filter_map(plain).collect::<String>().into()
}

/// A spreadsheet's error value, such as `#N/A`, is a cell and no comment. The fence of a pasted code block is one.
fn without_comment(text: &str) -> &str {
    if text.starts_with("```") {
        return "";
    }
    let is_error_value = |rest: &str| {
        [
            "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!",
        ]
        .iter()
        .any(|value| rest.starts_with(value))
    };
    match text
        .match_indices('#')
        .find(|&(start, _)| !is_error_value(&text[start..]))
    {
        Some((start, _)) if text[..start].trim_matches([' ', '\t', '"']).is_empty() => "",
        Some((start, _)) => &text[..start],
        None => text,
    }
}
