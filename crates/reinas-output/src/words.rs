//! Small pieces of sentences.

use std::fmt::Display;

/// A count with its noun, as in `1 puzzle` and `2 puzzles`.
pub fn plural(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// The names as they stand in a sentence, as in `a, b and c`.
pub fn listed(names: &[impl AsRef<str>]) -> String {
    let names: Vec<_> = names.iter().map(AsRef::as_ref).collect();
    match &names[..] {
        [all_but_last @ .., last] if names.len() > 1 => {
            format!("{} and {last}", all_but_last.join(", "))
        }
        _ => names.concat(),
    }
}
