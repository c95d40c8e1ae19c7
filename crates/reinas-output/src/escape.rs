//! Escaping text from users, so that no terminal, browser or spreadsheet takes it for a command.

use std::borrow::Cow;

/// Whether `symbol` is a control character, is forbidden in XML, breaks a line, or changes the
/// direction of the text around it.
fn is_unprintable(symbol: char) -> bool {
    let is_forbidden = matches!(symbol, '\u{fffe}' | '\u{ffff}' | '\u{2028}' | '\u{2029}');
    let is_directional = matches!(
        symbol,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
    );
    symbol.is_control() || is_forbidden || is_directional
}

/// [`escape_terminal`] for a message of one or more lines, which keeps its line breaks.
pub fn escape_message(message: &str) -> String {
    let lines: Vec<_> = message.split('\n').map(escape_terminal).collect();
    lines.join("\n")
}

/// `text` with a replacement character wherever a terminal would obey rather than print.
pub fn escape_terminal(text: &str) -> Cow<'_, str> {
    if text.contains(is_unprintable) {
        text.replace(is_unprintable, "\u{fffd}").into()
    } else {
        text.into()
    }
}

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
            _ if is_unprintable(symbol) => escaped.push(' '),
            _ => escaped.push(symbol),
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
