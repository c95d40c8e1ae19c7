//! The files and strings that other Sudoku programs save.
//!
//! Each format is known by a signature and is then read exactly, so whatever does not fit it is an
//! error. A solver saves a position, all of which belongs to the puzzle. A game keeps its givens
//! apart from the player's digits, which may be wrong.

mod gnome;
mod hodoku;
mod ksudoku;
mod opensudoku;
pub(crate) mod sdx;
mod solo;
mod sudokuwiki;

use reinas_core::LineSet;
use reinas_grid::{Grid, Puzzle, Shape};
use reinas_tables::ParseError;
use reinas_tables::container::Node;
use reinas_tables::error::{Result, quoted};

const NOTES: &str = "the player's notes";

/// One puzzle as a program saved it.
pub(crate) struct Saved {
    pub(crate) puzzle: Puzzle,
    /// The givens together with the player's digits, if the player has entered any.
    pub(crate) attempt: Option<Grid>,
    pub(crate) line: usize,
}

/// All that a line or a value in a known format holds.
pub(crate) struct Found {
    /// The name of the format, which completes "read 2 puzzles from ...".
    pub(crate) program: &'static str,
    pub(crate) games: Vec<Result<Saved>>,
    /// The data that is present and is not read.
    pub(crate) left_out: Vec<&'static str>,
}

/// Reads a line, if it has the signature of HoDoKu, SudokuWiki or Solo.
pub(crate) fn of_line(text: &str, line: usize) -> Option<Found> {
    let text = text.trim_ascii();
    // Every signature opens with one of these, and no comment does.
    if !text.starts_with(|first: char| first == ':' || first.is_ascii_alphanumeric()) {
        return None;
    }
    hodoku::read(text, line)
        .or_else(|| solo::refuse_save_file(text, line))
        .or_else(|| {
            let (word, rest) = text.split_once([' ', '\t']).unwrap_or((text, ""));
            let mut found = sudokuwiki::read(word, line).or_else(|| solo::read(word, line))?;
            if !rest.is_empty() && !rest.trim_start().starts_with('#') {
                found.left_out.push("the text after the puzzle");
            }
            Some(found)
        })
}

/// Reads a whole document, if it has the signature of OpenSudoku, KSudoku or GNOME Sudoku.
pub(crate) fn of_node(node: &Node) -> Option<Found> {
    opensudoku::read(node)
        .or_else(|| ksudoku::read(node))
        .or_else(|| gnome::read(node))
}

impl Found {
    /// A solver's position on one line, or the cause for which it is refused.
    fn position(program: &'static str, puzzle: Result<Puzzle, String>, line: usize) -> Self {
        let saved = puzzle.map(|puzzle| Saved {
            puzzle,
            attempt: None,
            line,
        });
        Self {
            program,
            games: vec![saved.map_err(|cause| ParseError::at(line, cause))],
            left_out: Vec::new(),
        }
    }
}

impl Saved {
    /// A game with these `givens`, whose board now shows the digits of `board`.
    fn game(shape: Shape, givens: Vec<u8>, board: Vec<u8>, node: &Node) -> Result<Self> {
        let grid = |cells| Grid::new(shape, cells).map_err(|cause| node.error(cause));
        Ok(Self {
            attempt: (board != givens).then(|| grid(board)).transpose()?,
            puzzle: grid(givens)?.into(),
            line: node.line(),
        })
    }
}

fn plain(shape: Shape, cells: Vec<u8>) -> Result<Puzzle, String> {
    Grid::new(shape, cells)
        .map(Puzzle::from)
        .map_err(|cause| cause.to_string())
}

fn marked(marks: Vec<LineSet>) -> Result<Puzzle, String> {
    Puzzle::from_marks(Shape::CLASSIC, marks).map_err(|cause| cause.to_string())
}

/// The elements under one name, which XML makes a list only if there are several.
fn each(node: &Node) -> &[Node] {
    node.items().unwrap_or(std::slice::from_ref(node))
}

fn required<'a>(node: &'a Node, key: &str) -> Result<&'a Node> {
    node.field(&[key])
        .ok_or_else(|| node.error(format!("`{key}` is missing")))
}

/// The number in `node`, which is from 0 to `most`. An error calls it `name`.
fn number(node: &Node, name: &str, most: usize) -> Result<usize> {
    let number = node.text().and_then(|text| text.parse().ok());
    number.filter(|&number| number <= most).ok_or_else(|| {
        let found = node.text().map_or("a list or a record".into(), quoted);
        node.error(format!(
            "the {name} must be a number from 0 to {most}, not {found}"
        ))
    })
}
