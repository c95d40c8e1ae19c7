//! Pictures of results, as self-contained SVG.

mod board;
mod sheet;
mod sudoku;
mod tree;

pub use board::{MAX_BOARD_SIZE, board};
pub use sheet::{most_on_a_sheet, sheet};
pub use sudoku::sudoku;
pub use tree::{MAX_TREE_SIZE, tree};

use crate::escape_markup;

/// From Okabe and Ito's palette, which colour-blind readers can tell apart.
const BLUE: &str = "#0072b2";
const GREEN: &str = "#009e73";
const ORANGE: &str = "#e69f00";
const VERMILION: &str = "#d55e00";
const INK: &str = "#1b1f24";

const MARGIN: f64 = 24.0;
const TITLE_HEIGHT: f64 = 24.0;

/// Wraps a drawing of `width` by `height` in margins, with a title above and a key below.
fn document(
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
