//! Telling a line that starts a literal from one that merely has a bracket.

/// Words that may stand first in a list of data.
const DATA_WORDS: [&str; 10] = [
    "inf", "infinity", "nan", "none", "null", "nil", "true", "false", "x", "q",
];

/// The start of a statement.
#[derive(Debug, Default)]
pub struct Opening {
    pub name: String,
    /// Where its value starts in the line.
    pub offset: usize,
    pub is_letting: bool,
}

pub fn is_name_symbol(symbol: char) -> bool {
    symbol.is_alphanumeric() || symbol == '_'
}

/// Finds the statement that `line` starts, as `[[`, `array([[`, `int grid[9][9] = {`, `n = 8` and
/// `block(1,4).` do. A title such as `Costs [EUR]` starts none.
pub fn find(line: &str) -> Option<Opening> {
    // Nearly every line of a large file ends here, so this is written to vectorise.
    let is_sign = |byte: u8| (byte == b'[') | (byte == b'(') | (byte == b'{') | (byte == b'=');
    if !line.bytes().fold(false, |any, byte| any | is_sign(byte)) && !line.starts_with("letting ") {
        return None;
    }
    let text = line.trim_start();
    let text = text.strip_prefix("#const ").unwrap_or(text);
    if text.starts_with(['#', '%', '$', '/']) || is_row_of_boxes(text) {
        return None;
    }
    let (name, value) = letting(text)
        .or_else(|| assignment(text))
        .or_else(|| labelled(text))?;
    Some(Opening {
        name: name.into(),
        offset: line.len() - value.len(),
        is_letting: text.starts_with("letting "),
    })
}

/// Whether `text` is a row of a picture, such as `[ ][Q][ ]`.
fn is_row_of_boxes(text: &str) -> bool {
    let mut boxes = text.split_terminator(']');
    let is_box = |part: &str| {
        part.trim_start()
            .strip_prefix('[')
            .is_some_and(|inside| inside.trim().chars().count() <= 1)
    };
    text.matches(']').nth(1).is_some() && boxes.all(is_box)
}

fn letting(text: &str) -> Option<(&str, &str)> {
    let rest = text.strip_prefix("letting ")?.trim_start();
    let (name, rest) = rest.split_at(rest.find(|symbol| !is_name_symbol(symbol))?);
    let rest = rest.trim_start();
    Some((
        name,
        rest.strip_prefix('=')
            .or(rest.strip_prefix("be"))
            .unwrap_or(rest),
    ))
}

fn assignment(text: &str) -> Option<(&str, &str)> {
    let (target, value) = text
        .split_once('=')
        .filter(|(target, _)| !target.contains("<-"))
        .or(text.split_once("<-"))?;
    // In `red [1, 3, 0, 2] score = 6`, the list is the data.
    let follows_a_list = target
        .find('[')
        .is_some_and(|start| starts_with_numbers(&target[start..]));
    let is_declaration = !follows_a_list
        && target.starts_with(char::is_alphabetic)
        && !target.contains(['"', '{', '(', '/', '?']);
    // The name is the last word outside brackets. A type after a colon is no part of it, but MiniZinc's comes before.
    let is_minizinc = target.starts_with("array") || target.starts_with("int:");
    let target = if is_minizinc {
        target
    } else {
        target.split(':').next()?
    };
    let outside = target.split(']').filter_map(|part| part.split('[').next());
    let name = outside
        .flat_map(|part| part.split(|symbol| !is_name_symbol(symbol)))
        .rfind(|word| !word.is_empty())?;

    let value = value.trim_start();
    let first = value.split([';', '#', '%', '$']).next()?.trim();
    let is_scalar = first.starts_with(|symbol: char| symbol.is_ascii_digit())
        && !first.contains([' ', ',', '\t']);
    let is_string =
        value.starts_with(['"', '\'']) && !value.starts_with("\"\"\"") && !value.starts_with("'''");
    (is_declaration && name != "sep" && (is_scalar || is_string || opens_data(value)))
        .then_some((name, value))
}

/// Splits `text` into a label and a value. The value may stand alone, after `Solution 1:` or `1.`,
/// or after any words if it is plainly a list.
fn labelled(text: &str) -> Option<(&str, &str)> {
    if opens_data(text) {
        return Some(("", text));
    }
    let (label, value) = text.split_at(text.find(['[', '(', '{'])?);
    let label = label.trim_end();
    let is_ordinal = label
        .strip_suffix(['.', ')'])
        .is_some_and(|number| number.parse::<u32>().is_ok());
    let is_list = starts_with_numbers(value);
    let follows_words =
        label.starts_with(char::is_alphabetic) && !label.contains([',', ';', '\t', '|']);
    let is_label = label.ends_with(':') || is_ordinal || (follows_words && is_list);
    (is_label && opens_data(value)).then_some((label.trim_matches([':', '"', ' ']), value))
}

/// Whether three numbers or more come before the first closing bracket of `text`, and after its first item.
fn starts_with_numbers(text: &str) -> bool {
    let items = text
        .split([']', ')'])
        .take(1)
        .flat_map(|list| list.split([',', ' ']));
    items
        .filter(|item| item.parse::<f64>().is_ok())
        .nth(2)
        .is_some()
}

/// Whether `text` is brackets or calls around something that looks like data.
fn opens_data(text: &str) -> bool {
    let mut rest = text.strip_prefix("new ").unwrap_or(text);
    let mut has_bracket = false;
    loop {
        let word_length = rest
            .find(|symbol| !is_name_symbol(symbol) && !".!".contains(symbol))
            .unwrap_or(rest.len());
        let (word, after) = rest.split_at(word_length);
        let is_call = word.starts_with(char::is_alphabetic) && after.starts_with(['(', '[']);
        if (word.is_empty() || is_call) && after.starts_with(['[', '(', '{']) {
            rest = after[1..].trim_start_matches([' ', '\t', '|']);
            has_bracket = true;
            continue;
        }
        let is_word = word.starts_with(char::is_alphabetic);
        let is_known = DATA_WORDS
            .iter()
            .any(|known| known.eq_ignore_ascii_case(word))
            || word.ends_with(".inf")
            || (word.len() == 1 && after.starts_with(','));
        let is_key = text.starts_with('{') && after.trim_start().starts_with(':');
        return has_bracket && (!is_word || is_known || is_key);
    }
}
