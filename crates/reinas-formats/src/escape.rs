//! Keeping users' text text.

use std::borrow::Cow;

/// `text` as it must be written inside HTML or SVG, in an element or a quoted attribute.
pub fn escape_markup(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for symbol in text.chars() {
        match symbol {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            _ => escaped.push(if symbol.is_control() { ' ' } else { symbol }),
        }
    }
    escaped
}

/// `text` with an apostrophe in front where a spreadsheet would take it for a formula.
pub fn escape_csv_text(text: &str) -> Cow<'_, str> {
    if text.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{text}").into()
    } else {
        text.into()
    }
}
