//! Decoding bytes in any common encoding into lines.

use std::collections::VecDeque;
use std::io::{ErrorKind, Read};
use std::ops::Range;

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::line::{Line, plain};
use crate::error::{ParseError, Result};

const READ_SIZE: usize = 1 << 16;
/// A line with more bytes than this is handed out in fragments.
const FRAGMENT: usize = 1 << 20;
/// A file up to this size is kept, so that other readers can be asked about it once one has failed.
const KEPT: usize = 1 << 18;
/// The most consecutive blank lines. No real file has more, but an endless input may.
const MOST_BLANK_LINES: usize = 1 << 24;

/// Reads an input a buffer at a time, and hands out its lines.
pub struct Bytes<'a> {
    input: Box<dyn Read + Send + 'a>,
    /// The decoder, if the first bytes have shown the input to be UTF-16.
    utf16: Option<Decoder>,
    has_started: bool,
    has_ended: bool,
    buffer: Vec<u8>,
    consumed: usize,
    /// A copy of the raw bytes read so far, until there are more than [`KEPT`].
    kept: Option<Vec<u8>>,
    /// The lines that were read ahead and put back.
    unread: VecDeque<Line>,
    line: usize,
    is_after_return: bool,
    is_mid_line: bool,
    pub meter: Option<reinas_core::Meter>,
}

impl<'a> Bytes<'a> {
    pub(super) fn new(input: Box<dyn Read + Send + 'a>) -> Self {
        Self {
            input,
            utf16: None,
            has_started: false,
            has_ended: false,
            buffer: Vec::new(),
            consumed: 0,
            kept: Some(Vec::new()),
            unread: VecDeque::new(),
            line: 0,
            is_after_return: false,
            is_mid_line: false,
            meter: None,
        }
    }

    /// Whether a whole line is in the buffer already.
    #[inline]
    pub(super) fn has_buffered(&self) -> bool {
        !self.unread.is_empty()
            || find_ending(self.buffer.get(self.consumed + 1..).unwrap_or_default()).is_some()
    }

    /// The bytes that have arrived and are still to be read.
    pub(super) fn buffered(&self) -> &[u8] {
        &self.buffer[self.consumed..]
    }

    /// Makes `lines` the next ones to be read.
    pub(super) fn put_back(&mut self, lines: Vec<Line>) {
        lines
            .into_iter()
            .rev()
            .for_each(|line| self.unread.push_front(line));
    }

    /// The raw bytes read so far, unless there were too many to keep.
    pub fn kept(&self) -> Option<&[u8]> {
        self.kept.as_deref()
    }

    pub(super) fn starts_with(&mut self, magic: &[u8]) -> Result<bool> {
        while self.buffer.len() < magic.len() && magic.starts_with(&self.buffer) && !self.has_ended
        {
            self.fill()?;
        }
        Ok(self.buffer.starts_with(magic))
    }

    /// Reads the rest of the input as raw bytes. More than `limit` is an error that calls the input
    /// `what`.
    pub fn rest(&mut self, limit: usize, what: &str) -> Result<Vec<u8>> {
        let mut rest =
            std::mem::take(&mut self.buffer).split_off(std::mem::take(&mut self.consumed));
        self.input
            .by_ref()
            .take(limit as u64 + 1)
            .read_to_end(&mut rest)
            .map_err(cannot_read)?;
        self.has_ended = true;
        self.kept = (rest.len() <= KEPT).then(|| rest.clone());
        if rest.len() > limit {
            return Err(ParseError::new(
                "",
                format!("{what} is larger than the limit of {} MiB", limit >> 20),
            ));
        }
        Ok(rest)
    }

    /// The next line that is not blank, or the next fragment of a long one. Fragments end after a
    /// comma, a space or a tag.
    pub fn next_line(&mut self) -> Result<Option<Line>> {
        if let Some(line) = self.unread.pop_front() {
            return Ok(Some(line));
        }
        for blank_lines in 0..MOST_BLANK_LINES {
            let is_rest = self.is_mid_line;
            let Some(range) = self.next_range()? else {
                return Ok(None);
            };
            let bytes = &self.buffer[range];
            if bytes.contains(&0) {
                return Err(ParseError::at(
                    self.line,
                    "this is not a text file; save it as CSV or plain text",
                ));
            }
            let text = without_forum_tags(decode(bytes));
            let mut line = match self.is_mid_line {
                true => Line {
                    number: self.line,
                    text,
                    continues: true,
                    ..Line::default()
                },
                false => Line::new(self.line, text),
            };
            line.after_gap = blank_lines > 0;
            // The fence of a pasted code block is skipped like a blank line. A line of tabs is
            // kept, since it is a row of empty cells.
            if is_rest || !(line.text.is_empty() || line.text.starts_with("```")) {
                return Ok(Some(line));
            }
        }
        Err(ParseError::at(
            self.line,
            "the input has nothing but blank lines",
        ))
    }

    /// Offers the next line and its number to `accept`, if that line is in the buffer and has
    /// exactly `N` bytes. This saves decoding and a copy. A line that is not accepted stays unread.
    #[inline]
    pub(super) fn take_line_of<const N: usize, T>(
        &mut self,
        accept: impl FnOnce(&[u8; N], usize) -> Option<T>,
    ) -> Option<T> {
        let start = self.consumed
            + usize::from(self.is_after_return && self.buffer.get(self.consumed) == Some(&b'\n'));
        let (line, [ending @ (b'\n' | b'\r'), ..]) = self.buffer[start..].split_first_chunk()?
        else {
            return None;
        };
        let accepted =
            accept(line, self.line + 1).filter(|_| !self.is_mid_line && self.unread.is_empty())?;
        self.is_after_return = *ending == b'\r';
        self.consumed = start + N + 1;
        self.line += 1;
        Some(accepted)
    }

    fn next_range(&mut self) -> Result<Option<Range<usize>>> {
        let mut scanned = 0;
        loop {
            if self.is_after_return && self.consumed < self.buffer.len() {
                self.consumed += usize::from(self.buffer[self.consumed] == b'\n');
                self.is_after_return = false;
            }
            let start = self.consumed;
            let rest = &self.buffer[start..];
            let ending = find_ending(&rest[scanned..]).map(|length| scanned + length);
            if ending.is_none() && !self.has_ended && rest.len() <= FRAGMENT {
                scanned = rest.len();
                self.fill()?;
                continue;
            }
            if rest.is_empty() {
                self.is_mid_line = false;
                return Ok(None);
            }
            self.line += usize::from(!self.is_mid_line);
            self.is_mid_line = ending.is_none() && !self.has_ended;
            if self.is_mid_line {
                let Some(last) = rest.iter().rposition(|byte| b",; \t>".contains(byte)) else {
                    return Err(ParseError::at(
                        self.line,
                        "the line is longer than the limit of 1 MiB without a space or comma",
                    ));
                };
                self.consumed = start + last + 1;
                return Ok(Some(start..self.consumed));
            }
            let length = ending.unwrap_or(rest.len());
            self.is_after_return = rest.get(length) == Some(&b'\r');
            self.consumed = self.buffer.len().min(start + length + 1);
            return Ok(Some(start..start + length));
        }
    }

    fn fill(&mut self) -> Result<()> {
        check_clock(self.meter.as_ref(), self.line.max(1))?;
        self.buffer.drain(..std::mem::take(&mut self.consumed));
        let mut bytes = vec![0; READ_SIZE];
        let mut length = 0;
        // The first read needs two bytes, to tell the encoding.
        let needed = if self.has_started { 1 } else { 2 };
        while !self.has_ended && length < needed {
            match self.input.read(&mut bytes[length..]) {
                Ok(0) => self.has_ended = true,
                Ok(read) => length += read,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(cannot_read(error)),
            }
        }
        let bytes = &bytes[..length];
        self.kept.take_if(|kept| kept.len() + length > KEPT);
        if let Some(kept) = &mut self.kept {
            kept.extend_from_slice(bytes);
        }
        if !std::mem::replace(&mut self.has_started, true) {
            self.utf16 = match bytes {
                [b'P', b'K', 3, ..] => None,
                [0xff, 0xfe, ..] | [1..=0xff, 0, ..] | [_, 1..=0xff, 1..=0xff, 0, ..] => {
                    Some(UTF_16LE.new_decoder())
                }
                [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => Some(UTF_16BE.new_decoder()),
                _ => None,
            };
        }
        match &mut self.utf16 {
            Some(decoder) => {
                // Two bytes of UTF-16 become at most three of UTF-8.
                let mut text = String::with_capacity(2 * READ_SIZE);
                let _ = decoder.decode_to_string(bytes, &mut text, self.has_ended);
                self.buffer.extend_from_slice(text.as_bytes());
            }
            None => self.buffer.extend_from_slice(bytes),
        }
        Ok(())
    }
}

/// Ends the reading at `line` once `meter` has run out.
fn check_clock(meter: Option<&reinas_core::Meter>, line: usize) -> Result<()> {
    match meter.map(reinas_core::Meter::check_clock) {
        Some(Err(reason)) => Err(ParseError::stopped_at(line, reason)),
        _ => Ok(()),
    }
}

fn cannot_read(error: std::io::Error) -> ParseError {
    ParseError::new("", format!("cannot read: {error}"))
}

#[inline]
fn find_ending(bytes: &[u8]) -> Option<usize> {
    let is_ending = |byte: &u8| (*byte == b'\n') | (*byte == b'\r');
    // Whole blocks are tested without an early exit, which vectorises.
    let is_clear = |block: &&[u8; 16]| !block.iter().fold(false, |any, byte| any | is_ending(byte));
    let clear = 16 * bytes.as_chunks().0.iter().take_while(is_clear).count();
    bytes[clear..]
        .iter()
        .position(is_ending)
        .map(|length| clear + length)
}

fn decode(bytes: &[u8]) -> String {
    // DOS ends a file with Ctrl-Z.
    let bytes = bytes.strip_suffix(&[0x1a]).unwrap_or(bytes);
    match str::from_utf8(bytes) {
        Ok(text) if text.is_ascii() => text.into(),
        Ok(text) => plain(text),
        Err(_) => plain(&WINDOWS_1252.decode_without_bom_handling(bytes).0),
    }
}

/// Takes off the `[code]` and `[/code]` with which forums enclose a grid.
fn without_forum_tags(mut text: String) -> String {
    let is =
        |part: Option<&str>, tag: &str| part.is_some_and(|part| part.eq_ignore_ascii_case(tag));
    if let Some(end) = text
        .len()
        .checked_sub("[/code]".len())
        .filter(|&end| is(text.get(end..), "[/code]"))
    {
        text.truncate(end);
    }
    if is(text.get(.."[code]".len()), "[code]") {
        text.drain(.."[code]".len());
    }
    text
}
