//! Options in messages, as each client spells them.
//!
//! Every library names an option as `--name` or `--name value`, and a command as `` `reinas solve` ``.
//! The shell and the page show that as it is. Python has keywords and functions instead.

use reinas_tables::{CellRange, Format};

use crate::description::Notation;
use crate::kinds::Kinds;

/// The options that belong to no method. Python calls a few of them by another name.
const KEYWORDS: &[(&str, &str)] = &[
    ("as", "kind"),
    ("queen", "queens"),
    ("log", "callback"),
    ("svg", "a picture"),
];
const SAME_IN_PYTHON: &str = "all alphabet board box column decimal format givens level limit maximize memory-limit method puzzle range \
    run runs seed sheet skip stars technique threads time-limit to trace tree unique";

/// `message` with its options as keywords and its commands as functions.
///
/// ```
/// let message = reinas_jobs::in_python_words("raise --max-steps, or use --method auto");
/// assert_eq!(message, r#"raise max_steps, or use method="auto""#);
/// ```
pub fn in_python_words(message: &str) -> String {
    let kinds = Kinds::built_in();
    let mut spelt = String::new();
    let mut rest = message;
    while let Some(first) = rest.chars().next() {
        let starts_word = spelt.ends_with([' ', '(']) || spelt.is_empty();
        let replaced = if starts_word {
            keyword(&kinds, rest).or_else(|| function(rest))
        } else {
            None
        };
        let (text, after) = replaced.unwrap_or((first.into(), &rest[first.len_utf8()..]));
        spelt += &text;
        rest = after;
    }
    spelt
}

fn split_word(text: &str) -> (&str, &str) {
    text.split_at(
        text.find(|symbol: char| !symbol.is_ascii_alphanumeric() && symbol != '-')
            .unwrap_or(text.len()),
    )
}

/// Splits off a word, or two words with a colon between them, as a range of cells has.
fn split_value(text: &str) -> (&str, &str) {
    let (word, rest) = split_word(text);
    match rest.strip_prefix(':').map(split_word) {
        Some((second, _)) if !second.is_empty() => text.split_at(word.len() + 1 + second.len()),
        _ => (word, rest),
    }
}

/// The keyword for the option at the start of `text`, and the text after it. A word that is no option
/// of ours may be the user's own, and stays as it is.
fn keyword<'a>(kinds: &Kinds, text: &'a str) -> Option<(String, &'a str)> {
    let (option, rest) = split_word(text.strip_prefix("--")?);
    let is_known = || {
        SAME_IN_PYTHON.split(' ').any(|known| known == option)
            || kinds.options().iter().any(|known| known.name() == option)
    };
    let keyword = match KEYWORDS.iter().find(|&&(name, _)| name == option) {
        Some(&(_, keyword)) => keyword.into(),
        None => is_known().then(|| option.replace('-', "_"))?,
    };
    Some(match rest.strip_prefix(' ').map(split_value) {
        Some((value, after)) if is_value(kinds, option, value) => {
            (format!("{keyword}=\"{value}\""), after)
        }
        _ => (keyword, rest),
    })
}

/// Whether `word`, which follows `option`, is its value rather than the next word of the sentence.
fn is_value(kinds: &Kinds, option: &str, word: &str) -> bool {
    match option {
        "method" => kinds
            .iter()
            .flat_map(|row| (row.methods)())
            .any(|method| method.name == word),
        "as" => kinds.get(word).is_ok(),
        "format" => word.parse::<Format>().is_ok(),
        "decimal" => matches!(word, "point" | "comma"),
        "range" => word.contains(':') && word.parse::<CellRange>().is_ok(),
        "to" => word.parse::<Notation>().is_ok(),
        "alphabet" => word.contains('-'),
        _ => false,
    }
}

/// The function for the command at the start of `text`, and the text after it.
fn function(text: &str) -> Option<(String, &str)> {
    let (command, rest) = text.strip_prefix("`reinas ")?.split_once('`')?;
    let words: Vec<_> = command
        .split(' ')
        .take_while(|word| !word.starts_with("--"))
        .collect();
    Some((format!("`reinas.{}`", words.join(".")), rest))
}
