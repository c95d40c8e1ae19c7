//! Pieces of sentences that tree searches and local searches share.

/// `first`, and `then` after it, as the start of a sentence.
pub(super) fn in_sequence(first: Option<String>, then: &str) -> String {
    let mut text = first.unwrap_or_default() + then;
    text[..1].make_ascii_uppercase();
    text
}
