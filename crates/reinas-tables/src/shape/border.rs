//! The lines that people draw around and between cells.

use crate::container::line::Line;

/// Whether `symbol` is a vertical bar, or any box-drawing character.
#[inline]
pub fn is_bar(symbol: char) -> bool {
    matches!(symbol, '|' | '!' | '\u{a6}' | '\u{2500}'..='\u{257f}')
}

fn is_spacing(symbol: char) -> bool {
    symbol.is_whitespace() || ",;\"".contains(symbol)
}

/// The symbols of a line that could be cells.
fn marks(text: &str) -> impl Iterator<Item = char> + Clone {
    text.chars()
        .filter(|&symbol| !is_spacing(symbol) && !is_bar(symbol))
}

/// Whether `text` looks like a horizontal rule. Only the lines around it can show
/// whether it is a row of blanks instead.
pub fn is_rule(text: &str) -> bool {
    if !marks(text).all(|symbol| "-=+*:.'_~".contains(symbol)) {
        return false;
    }
    let runs = [
        "--", "==", "-+", "- + -", ":-", "__", "~~", "**", "\u{2500}", "\u{2501}", "\u{2550}",
    ];
    runs.iter().any(|run| text.contains(run))
}

/// For each line, its main symbol if it is a rule. A line such as `---------` is a row of blanks
/// instead, if it is as long as the other rows and they have dashes too.
pub(super) fn rules(lines: &[Line]) -> Vec<Option<char>> {
    let looks_like_rule: Vec<_> = lines.iter().map(|line| is_rule(&line.text)).collect();
    if !looks_like_rule.contains(&true) {
        return vec![None; lines.len()];
    }
    let rows: Vec<_> = lines
        .iter()
        .zip(&looks_like_rule)
        .filter(|&(_, &is_rule)| !is_rule)
        .map(|(line, _)| &line.text)
        .collect();
    let width = rows
        .get(rows.len() / 2)
        .map_or(lines.len(), |row| marks(row).count());
    let blanks: String = "-_*"
        .chars()
        .filter(|&blank| rows.is_empty() || rows.iter().any(|row| row.contains(blank)))
        .collect();

    let rule_of = |text: &str| {
        let is_drawn = text.contains(['+', '=', ':', '~', '\u{2500}', '\u{2501}', '\u{2550}']);
        let is_row = !is_drawn
            && marks(text).count() == width
            && text.contains(|symbol| blanks.contains(symbol));
        let heavy = text
            .chars()
            .find(|symbol| "=\u{2501}\u{2550}".contains(*symbol));
        (!is_row).then_some(heavy.unwrap_or('-'))
    };
    lines
        .iter()
        .zip(looks_like_rule)
        .map(|(line, is_rule)| if is_rule { rule_of(&line.text) } else { None })
        .collect()
}

/// The distance between the borders at `places` in a grid of `size`, if they divide it evenly. If
/// every cell has a border, only the borders that differ from the first are counted.
pub fn period(places: impl Iterator<Item = (usize, char)>, size: usize) -> Option<usize> {
    let mut inner: Vec<_> = places
        .filter(|&(place, _)| 0 < place && place < size)
        .collect();
    inner.dedup_by(|later, earlier| {
        // A doubled bar counts as one border of another kind, like `║`.
        let is_double = later.0 == earlier.0;
        if is_double {
            earlier.1 = '\u{2551}';
        }
        is_double
    });
    if inner.len() + 1 == size {
        let thin = inner.first()?.1;
        inner.retain(|&(_, kind)| kind != thin);
    }
    let period = inner.first()?.0;
    let is_even = inner
        .iter()
        .map(|&(place, _)| place)
        .eq((period..size).step_by(period));
    (is_even && period > 1 && size.is_multiple_of(period)).then_some(period)
}
