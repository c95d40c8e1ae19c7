//! From the text of each cell to a puzzle.
//!
//! A cell is the label of its region, or `@` for a hole. A player's marks follow the label: `A*` is
//! a star in region A, and `A-` is a cross.

use reinas_core::Square;
use reinas_output::{escape_terminal, listed, plural};
use reinas_regions::{Puzzle, Squares, square_name};
use reinas_tables::ParseError;
use reinas_tables::error::{Result, quoted};
use reinas_tables::shape::whole_number;

use crate::draft::Draft;

pub(crate) const HOLE: &str = "@";
/// The symbols of a star that may follow a label. The first is the one that is written.
pub(crate) const STARS: [char; 7] = ['*', '★', '☆', '⭐', '♛', '♕', '👑'];
/// The same for a cross.
pub(crate) const CROSSES: [char; 4] = ['-', '×', '✗', '❌'];

/// The name of a region is cut to this many characters.
const LONGEST_NAME: usize = 20;
/// An error names at most this many rare labels.
const MOST_NAMED_LABELS: usize = 6;

pub(crate) fn is_mark(symbol: char) -> bool {
    STARS.contains(&symbol) || CROSSES.contains(&symbol)
}

/// Whether `symbol` only changes the emoji before it, as a keycap or a skin tone does.
pub(crate) fn is_modifier(symbol: char) -> bool {
    matches!(symbol, '\u{20e3}' | '\u{1f3fb}'..='\u{1f3ff}')
}

/// The cells of `text`, in which each symbol is a cell and nothing stands between cells.
pub(crate) fn packed(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let first = rest.chars().next()?.len_utf8();
        let after = rest[first..].trim_start_matches(|next| is_mark(next) || is_modifier(next));
        let cell = &rest[..rest.len() - after.len()];
        rest = after;
        Some(cell)
    })
}

/// The label of `cell`, without its marks. A mark that stands alone is a label.
pub(crate) fn label(cell: &str) -> &str {
    match cell.trim_end_matches(is_mark).trim_end() {
        "" => cell,
        label => label,
    }
}

/// The number of different labels in `cells`.
pub(crate) fn count_labels<'a>(cells: impl Iterator<Item = &'a str>) -> usize {
    let mut labels: Vec<_> = cells.map(label).collect();
    labels.sort_unstable();
    labels.dedup();
    labels.len()
}

/// The puzzle of `text`, if that is a sound one of nothing but letters and digits. It is what
/// [`puzzle`] makes of the [`packed`] cells, but several times as fast, for the sake of long lists.
pub(crate) fn plain_puzzle(text: &str, line: usize) -> Option<Draft> {
    let is_plain = |all, byte: u8| all & byte.is_ascii_alphanumeric();
    if text.len() > Puzzle::MAX_SIZE.pow(2) || !text.bytes().fold(true, is_plain) {
        return None;
    }
    let puzzle = Puzzle::new(text.bytes().map(Some), 1).ok()?;
    let name = |at: usize| &text[at..=at];
    let has_usual_names = (0..)
        .zip(first_squares(&puzzle))
        .all(|(region, at)| name(at) == puzzle.region_name(region));
    if has_usual_names {
        return Some(Draft::new(puzzle, line));
    }
    let names = first_squares(&puzzle).map(|at| name(at).into()).collect();
    Some(Draft::new(puzzle.with_region_names(names).ok()?, line))
}

/// The index of each region's first square.
fn first_squares(puzzle: &Puzzle) -> impl Iterator<Item = usize> {
    let mut squares = puzzle.regions().iter().enumerate();
    let first_of = move |region| squares.find(|(_, own)| **own == Some(region as u8));
    (0..puzzle.size()).map_while(first_of).map(|(at, _)| at)
}

/// The puzzle that starts on `line` and has these `cells`, row by row.
pub(crate) fn puzzle(cells: &[&str], line: usize) -> Result<Draft> {
    let error = |cause: String| ParseError::at(line, cause);
    let size = size_of_board(cells.len()).map_err(error)?;
    let region = |cell| Some(label(cell)).filter(|&label| label != HOLE);
    let labels: Vec<_> = cells.iter().copied().map(region).collect();
    let puzzle = Puzzle::new(labels.iter().copied(), 1)
        .map_err(|_| error(wrong_number_of_regions(&labels, size)))?;
    let names = first_squares(&puzzle).map(|at| label(cells[at])).collect();
    let marked = |symbols: &[char]| -> Squares {
        let has_mark = |cell: &str| cell[label(cell).len()..].contains(symbols);
        let squares = puzzle.squares().zip(cells);
        squares
            .filter_map(|(square, cell)| has_mark(cell).then_some(square))
            .collect()
    };
    let (stars, crosses) = (marked(&STARS), marked(&CROSSES));
    Draft::new(with_names(puzzle, names), line).with_marks(stars, crosses)
}

fn size_of_board(cells: usize) -> Result<usize, String> {
    let size = cells.isqrt();
    if size > Puzzle::MAX_SIZE {
        return Err(too_large());
    }
    if size > 0 && size * size == cells {
        return Ok(size);
    }
    let nearest = (size + usize::from(cells > size * (size + 1))).max(1);
    Err(format!(
        "the board has {}, but one of {nearest}x{nearest} needs {}",
        plural(cells, "square"),
        nearest * nearest
    ))
}

pub(crate) fn too_large() -> String {
    format!(
        "the board is larger than the limit of {0}x{0}",
        Puzzle::MAX_SIZE
    )
}

/// Calls the regions by their `labels`, made short and safe to print. If that makes two of them
/// alike, the regions keep their letters.
pub(crate) fn with_names(puzzle: Puzzle, labels: Vec<&str>) -> Puzzle {
    let name = |label: &&str| match whole_number(label) {
        // NumPy writes the number 1 as `1.000000000000000000e+00`.
        Some(number) if label.contains('.') => number.to_string(),
        _ => escape_terminal(label).chars().take(LONGEST_NAME).collect(),
    };
    let names: Vec<String> = labels.iter().map(name).collect();
    if (0..names.len()).any(|at| names[at].is_empty() || names[..at].contains(&names[at])) {
        return puzzle;
    }
    puzzle.clone().with_region_names(names).unwrap_or(puzzle)
}

/// Says how many regions there are. One too many is usually a typing slip, so the rarest labels are
/// named with their squares.
fn wrong_number_of_regions(labels: &[Option<&str>], size: usize) -> String {
    let mut placed: Vec<_> = (labels.iter().zip(0..))
        .filter_map(|(label, at)| Some(((*label)?, at)))
        .collect();
    placed.sort_unstable();
    let mut regions: Vec<_> = placed.chunk_by(|a, b| a.0 == b.0).collect();
    regions.sort_by_key(|squares| (squares.len(), squares[0].1));
    let count = regions.len();
    let cause = format!("a board of {size}x{size} needs {size} regions, but this one has {count}");
    if count < size || count > 2 * size {
        return cause;
    }
    let describe = |squares: &&[(&str, usize)]| {
        let (label, at) = squares[0];
        let first = square_name(Square::new(at / size, at % size));
        match squares.len() {
            1 => format!("{} (only at {first})", quoted(label)),
            many => format!("{} ({many} squares, from {first})", quoted(label)),
        }
    };
    // The count exceeds the size, so there is a second label.
    let rarest = (regions.iter()).take_while(|squares| squares.len() <= regions[1].len());
    let rarest: Vec<_> = rarest.take(MOST_NAMED_LABELS).map(describe).collect();
    format!("{cause}; the rarest labels are {}", listed(&rarest))
}
