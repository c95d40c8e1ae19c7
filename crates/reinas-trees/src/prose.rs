//! Telling prose from data, in any language.

/// Letters that stand for squares and blanks, and so may come in a row without being a word.
const MARKS: &str = "qxo";

/// Whether `text` has a word: three letters in a row that are not all marks or all the same, or
/// two in a script without letter case.
pub fn has_word(text: &str) -> bool {
    let is_word = |letters: &str| {
        let Some(first) = letters.chars().next() else {
            return false;
        };
        let has_case = first.is_lowercase() || first.is_uppercase();
        let is_long = letters.chars().nth(if has_case { 2 } else { 1 }).is_some();
        let is_mark = |letter: char| MARKS.contains(letter.to_ascii_lowercase());
        // One other letter among marks is a queen or a typo, as in `xxDx`.
        let mut others = letters.chars().filter(|&letter| !is_mark(letter));
        let other = others.next();
        is_long && others.any(|letter| Some(letter) != other)
    };
    text.split(|symbol: char| !symbol.is_alphabetic())
        .any(is_word)
}

/// Whether `text` is a date, a time, or a size such as `9x9`.
pub fn is_stamp(text: &str) -> bool {
    let is_one = |part: &str| {
        let pattern: String = part
            .chars()
            .map(|symbol| if symbol.is_ascii_digit() { '9' } else { symbol })
            .collect();
        let lengths = |mark: char| {
            pattern
                .split(mark)
                .map(|digits| {
                    if digits.bytes().all(|byte| byte == b'9') {
                        digits.len()
                    } else {
                        0
                    }
                })
                .collect::<Vec<_>>()
        };
        let is_date = |mark| matches!(lengths(mark)[..], [4, 2, 2] | [2, 2, 4]);
        let is_size = part
            .split_once(['x', '\u{d7}'])
            .is_some_and(|(rows, columns)| rows == columns && rows.parse::<u16>().is_ok());
        is_date('-')
            || is_date('.')
            || is_size
            || matches!(lengths('/')[..], [1 | 2 | 4, 1 | 2, 1 | 2 | 4])
            || matches!(lengths(':')[..], [1 | 2, 2] | [1 | 2, 2, 2])
    };
    let mut parts = text
        .trim_end_matches('Z')
        .split([' ', '\t', ',', ';', '"', 'T'])
        .filter(|part| !part.is_empty())
        .peekable();
    parts.peek().is_some() && parts.all(is_one)
}

/// Parses a whole number such as `3`, also in the forms `3.0` and `3.0e+00` that programs print.
#[inline]
pub fn whole_number(text: &str) -> Option<usize> {
    if let Ok(number) = text.parse() {
        return Some(number);
    }
    let number: f64 = text
        .parse()
        .ok()
        .filter(|_| text.starts_with(|first: char| first.is_ascii_digit()))?;
    (number.fract() == 0.0 && number < 1e15).then_some(number as usize)
}
