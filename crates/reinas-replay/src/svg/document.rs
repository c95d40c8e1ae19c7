//! The colours and the frame that all pictures share.

use reinas_output::escape_markup;

/// From Okabe and Ito's palette, which colour-blind readers can tell apart.
pub(super) const BLUE: &str = "#0072b2";
pub(super) const GREEN: &str = "#009e73";
pub(super) const ORANGE: &str = "#e69f00";
pub(super) const VERMILION: &str = "#d55e00";
pub(super) const INK: &str = "#1b1f24";

const MARGIN: f64 = 24.0;
const TITLE_HEIGHT: f64 = 24.0;

/// Wraps a drawing of `width` by `height` in margins, with a title above and a key below.
pub(super) fn document(
    title: &str,
    key: &str,
    attributes: &str,
    (width, height): (f64, f64),
    body: &str,
) -> String {
    let text_width = (8.2 * title.chars().count() as f64).max(6.6 * key.chars().count() as f64);
    let full_width = width.max(text_width).ceil() + 2.0 * MARGIN;
    let full_height = height.ceil() + 2.0 * MARGIN + TITLE_HEIGHT + 16.0;
    let title = escape_markup(title);
    let key = escape_markup(key);
    let top = MARGIN + TITLE_HEIGHT;
    format!(
        r#"<svg {attributes} xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {full_width} {full_height}" width="{full_width}" height="{full_height}" role="img" font-family="sans-serif" fill="{INK}">
<title>{title}</title>
<rect width="100%" height="100%" fill="white"/>
<text x="{MARGIN}" y="22" font-size="15">{title}</text>
<g transform="translate({MARGIN} {top})" text-anchor="middle">
{body}</g>
<text x="{MARGIN}" y="{}" font-size="12">{key}</text>
</svg>
"#,
        full_height - 14.0
    )
}

/// A star with five points, on a square of side 100.
pub(crate) const STAR: &str = "M50 19 59 42 83 43 64 58 70 82 50 68 30 82 36 58 17 43 41 42z";

/// A crown on a square of side 100, so that no font needs chess symbols.
pub(super) const CROWN: &str = "M22 68 14 28 35 46 50 16 65 46 86 28 78 68zM22 73h56v9H22z";
