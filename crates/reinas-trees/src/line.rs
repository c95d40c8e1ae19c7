//! One line of decoded text, and its comments.

/// The texts that a spreadsheet shows for a formula that fails. Each is a cell, and its `#` starts
/// no comment.
const ERROR_VALUES: [&str; 8] = [
    "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#DATE!",
];

/// Only this many `#` of a line are looked at, so that a long line takes linear time.
const MOST_HASHES: usize = 100;

/// A line of the input that is not blank.
#[derive(Clone, Debug, Default)]
pub struct Line {
    pub number: usize,
    /// The text, without the spaces at its end.
    pub text: String,
    /// The number of spaces that were at its end.
    pub padding: usize,
    /// Whether a blank line came before it.
    pub after_gap: bool,
    /// Whether it is a fragment of a very long line, whose rest comes next.
    pub continues: bool,
}

impl Line {
    pub fn new(number: usize, text: impl Into<String>) -> Self {
        let mut text = text.into();
        let padding = text.len() - text.trim_end_matches(' ').len();
        text.truncate(text.len() - padding);
        Self {
            number,
            text,
            padding,
            ..Self::default()
        }
    }

    /// Whether it is a comment in a program or a parameter file.
    pub fn is_program_comment(&self) -> bool {
        let text = self.text.trim_start();
        let is_price = text.starts_with('$')
            && text[1..]
                .trim_start()
                .starts_with(|next: char| next.is_ascii_digit());
        let is_cell = is_price || ERROR_VALUES.iter().any(|value| text.starts_with(value));
        (text.starts_with(['#', '%', '$']) || text.starts_with("//") || text.starts_with("/*"))
            && !is_cell
    }

    /// The line without its `#` comment, or `None` if the whole line is a comment. In a quoted
    /// cell, or after a word in a cell that others follow, as in `Lot #3,12`, a `#` is text.
    pub fn without_comment(mut self) -> Option<Self> {
        const DELIMITERS: [char; 3] = [',', ';', '\t'];
        let starts_comment = |&(start, _): &(usize, &str)| {
            let (before, after) = self.text.split_at(start);
            let cell = before.rsplit(DELIMITERS).next().unwrap_or(before);
            let is_quoted = before.len() > 1 && before.matches('"').count() % 2 == 1;
            let is_text = after.contains(DELIMITERS)
                && (is_quoted
                    || crate::prose::has_word(cell)
                        && !cell.contains(|symbol: char| symbol.is_ascii_digit()));
            !is_text && !ERROR_VALUES.iter().any(|value| after.starts_with(value))
        };
        if let Some((start, _)) = self
            .text
            .match_indices('#')
            .take(MOST_HASHES)
            .find(starts_comment)
        {
            if self.text[..start].trim_matches([' ', '\t', '"']).is_empty() {
                return None;
            }
            self.text
                .truncate(self.text[..start].trim_end_matches(' ').len());
            self.padding = 0;
        }
        Some(self)
    }
}

/// Replaces typographic spaces, quotes, minus signs and full-width forms with their ASCII forms.
pub fn plain(text: &str) -> String {
    // Between straight quotes, as in JSON, curly ones are part of the text.
    let keeps_quotes = text.contains('"');
    let plain = |symbol| match symbol {
        '\u{201c}' | '\u{201d}' | '\u{ff02}' | '\u{ff3c}' if keeps_quotes => Some(symbol),
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{fe0e}' | '\u{fe0f}' => None,
        '\u{2212}' | '\u{2013}' => Some('-'),
        '\u{201c}' | '\u{201d}' => Some('"'),
        '\u{2018}' | '\u{2019}' => Some('\''),
        '\u{b7}' => Some('.'),
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(symbol as u32 - 0xfee0),
        _ if symbol.is_whitespace() && !symbol.is_ascii() => Some(' '),
        _ => Some(symbol),
    };
    text.chars().filter_map(plain).collect()
}
