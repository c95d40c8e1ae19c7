//! Rewrites any Sudoku file as one puzzle a line: `cargo run --example convert < puzzles.sdk`.

use reinas_formats::sudoku::{Options, Reader, Style};
use reinas_formats::{ParseError, Source};

fn main() -> Result<(), ParseError> {
    for entry in Reader::new(
        Source::new("standard input", std::io::stdin()),
        Options::default(),
    ) {
        let puzzle = entry?.puzzle;
        print!("{}", Style::line(puzzle.shape()).format(puzzle.givens()));
    }
    Ok(())
}
