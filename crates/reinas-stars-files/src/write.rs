//! Writing a puzzle so that it reads back as the same, with its stars per unit, holes and marks.

use reinas_core::Square;
use reinas_output::plural;
use reinas_regions::{Puzzle, Squares};
use reinas_tables::container::OPTIONS_LINE;

use crate::cells::{CROSSES, HOLE, STARS};
use crate::grid::TINY;

/// The most characters of a region's name in a form that keeps its cells apart.
const LONGEST_LABEL: usize = 12;

/// A heading with the rows, the columns and the stars, and then a line of letters for each row.
pub fn to_text(puzzle: &Puzzle) -> String {
    let (size, stars) = (puzzle.size(), puzzle.stars_per_unit());
    let grid = rows(&cells(puzzle, puzzle.given(), 1), size, "");
    format!("{size} {size} {stars}\n{grid}")
}

/// One line such as `4,4,1,"ABBBAABCDDBCDDCC"`, which ends in a bit for each square of an `answer`.
pub fn to_line(puzzle: &Puzzle, answer: Option<&Squares>) -> String {
    let (size, stars) = (puzzle.size(), puzzle.stars_per_unit());
    let board = cells(puzzle, puzzle.given(), 1).concat();
    let mut line = format!("{size},{size},{stars},\"{board}\"");
    if let Some(answer) = answer {
        let bit = |square| if answer.contains(square) { '1' } else { '0' };
        line += &format!(",\"{}\"", String::from_iter(puzzle.squares().map(bit)));
    }
    line + "\n"
}

/// A table with a cell for each square, under a line that states the stars.
pub fn to_csv(puzzle: &Puzzle) -> String {
    let (size, stars) = (puzzle.size(), puzzle.stars_per_unit());
    let grid = rows(&cells(puzzle, puzzle.given(), LONGEST_LABEL), size, ",");
    match size {
        // A few cells pass for a grid only under a heading.
        ..=TINY => format!("{size},{size},{stars}\n{grid}"),
        _ => format!("{OPTIONS_LINE}--stars {stars}\n{grid}"),
    }
}

/// A grid for people, in which `A*` is a star in region A and `A-` a cross. It reads back with
/// `stars` among its given stars.
pub fn to_picture(puzzle: &Puzzle, stars: &Squares) -> String {
    let size = puzzle.size();
    let cells = cells(puzzle, &(*stars | *puzzle.given()), LONGEST_LABEL);
    let widths = cells.iter().map(|cell| cell.chars().count());
    let width = widths.max().unwrap_or(0);
    let cells: Vec<_> = cells.iter().map(|cell| format!("{cell:width$}")).collect();
    format!(
        "{size}x{size} with {} in each row, column and region\n{}",
        plural(puzzle.stars_per_unit(), "star"),
        rows(&cells, size, " ")
    )
}

fn rows(cells: &[String], size: usize, separator: &str) -> String {
    let row = |cells: &[String]| format!("{}\n", cells.join(separator).trim_end());
    cells.chunks(size).map(row).collect()
}

/// The text of each square. The regions keep their names where that is safe, and else get letters.
fn cells(puzzle: &Puzzle, stars: &Squares, longest: usize) -> Vec<String> {
    let named = match has_plain_names(puzzle, longest) {
        true => puzzle.clone(),
        false => puzzle.clone().without_region_names(),
    };
    let cell = |square: Square| {
        let region = puzzle.region_of(square);
        let mut cell = String::from(region.map_or(HOLE, |region| named.region_name(region)));
        cell.extend(stars.contains(square).then_some(STARS[0]));
        cell.extend(puzzle.crossed().contains(square).then_some(CROSSES[0]));
        cell
    };
    puzzle.squares().map(cell).collect()
}

/// Whether the regions have different names of at most `longest` characters, which are all words,
/// all numbers, or all emoji. On a tiny board they could be taken for a heading or for marks.
fn has_plain_names(puzzle: &Puzzle, longest: usize) -> bool {
    let names = (0..puzzle.size()).map(|region| puzzle.region_name(region));
    let are_all = |test: fn(char) -> bool| names.clone().all(|name| name.chars().all(test));
    let is_emoji = |symbol| matches!(symbol, '\u{1f7e0}'..='\u{1f7eb}' | '⬛' | '⬜');
    puzzle.size() > TINY
        && (names.clone()).all(|name| (1..=longest).contains(&name.chars().count()))
        && crate::cells::count_labels(names.clone()) == puzzle.size()
        && (are_all(char::is_alphabetic)
            || are_all(|symbol| symbol.is_ascii_digit())
            || are_all(is_emoji))
}
