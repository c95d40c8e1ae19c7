//! A whole puzzle in one line of text, in one cell of a list, or in one string.

use reinas_regions::Puzzle;
use reinas_tables::container::Line;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::{Row, is_bar, split};

use crate::cells;
use crate::draft::Draft;
use crate::marks::are_marks;
use crate::saved::{puzzlink, sbn, sized_line};

/// The most cells of a row of a grid, with a label at each end. More can only be a whole puzzle.
pub(crate) const WIDEST_ROW: usize = Puzzle::MAX_SIZE + 2;
/// The squares of a board of 4x4, which is the smallest that can have a solution but for 1x1.
pub(crate) const FEWEST_SQUARES: usize = 16;

/// Reads `line` if it is plainly meant as a puzzle. Without a signature it needs `fewest` cells.
pub(crate) fn of_line(line: &Line, fewest: usize, reading: &mut Reading) -> Option<Result<Draft>> {
    // Six words of six letters are more likely a row of colours than the rows of a puzzle.
    read(&line.text, fewest, false, line.number, reading)
}

/// Does the same for one cell of a list or one string, in which spaces may stand between rows.
pub(crate) fn of_cell(
    text: &str,
    fewest: usize,
    line: usize,
    reading: &mut Reading,
) -> Option<Result<Draft>> {
    read(text, fewest, true, line, reading)
}

fn read(
    text: &str,
    fewest: usize,
    may_have_rows: bool,
    line: usize,
    reading: &mut Reading,
) -> Option<Result<Draft>> {
    let text = text.trim_matches([' ', '\t', ',', ';']);
    let bare = text.trim_matches(['"', '\'']);
    if bare.len() >= fewest
        && let Some(draft) = cells::plain_puzzle(bare, line)
    {
        return Some(Ok(draft));
    }
    if let Some(draft) = sized_line::read(text, line, reading) {
        return Some(draft);
    }
    if !bare.contains([',', ';', '\t', ' ', '|'])
        && let Some(draft) = puzzlink::read(bare, line).or_else(|| sbn::read(bare, line, reading))
    {
        return Some(draft);
    }
    let cells = cells_of(bare, may_have_rows || bare.contains('/'))
        .filter(|cells| cells.len() >= fewest)?;
    of_cells(&cells, line).filter(|draft| draft.is_ok() || !are_marks(bare))
}

/// Reads `cells` if they are a puzzle, or are a damaged one. Prose has too many different symbols.
pub(crate) fn of_cells(cells: &[&str], line: usize) -> Option<Result<Draft>> {
    let draft = cells::puzzle(cells, line);
    let has_few_labels = || cells::count_labels(cells.iter().copied()) <= cells.len().isqrt() + 3;
    (draft.is_ok() || has_few_labels()).then_some(draft)
}

/// The cells of `text`. Separators may stand between all cells, between rows, or nowhere.
fn cells_of(text: &str, may_have_rows: bool) -> Option<Vec<&str>> {
    let is_separator = |symbol: char| symbol.is_whitespace() || ",;/|\"'".contains(symbol);
    // Empty cells keep apart the grids that stand side by side in a table.
    if [",,", ";;", "\t\t"].iter().any(|gap| text.contains(gap)) {
        return None;
    }
    let pieces: Vec<_> = (text.split(is_separator))
        .filter(|piece| !piece.is_empty())
        .collect();
    // Where only some pieces have quotes, they are the fields of a list.
    if (1..pieces.len()).contains(&text.matches('"').count()) {
        return None;
    }
    let width = |piece: &&str| cells::packed(piece).count();
    let full_rows = pieces.iter().filter(|row| width(row) == pieces.len());
    if pieces.len() == 1 || (may_have_rows && 2 * full_rows.count() > pieces.len()) {
        return Some(pieces.into_iter().flat_map(cells::packed).collect());
    }
    Some(pieces)
}

/// The fields of a line of a list, and what stands between them.
pub(crate) fn fields(line: &Line, reading: &Reading) -> (Row, char) {
    match split::delimiter_of(&line.text, reading) {
        Some(delimiter) => (split::delimited(line, delimiter), delimiter),
        None if line.text.contains(is_bar) => {
            let cells = split::segments(&line.text).map(str::trim);
            (Row::new(line.number, cells), '|')
        }
        None => (Row::new(line.number, split::words(&line.text)), ' '),
    }
}

/// The cause of the error for `text` in a place where a puzzle is due.
pub(crate) fn no_puzzle(text: &str) -> String {
    match text {
        "" => "the puzzle is missing".into(),
        _ => format!("{} is no puzzle with regions", quoted(text)),
    }
}
