//! One form for all the rotations and reflections of a puzzle.

use reinas_core::board_symmetry::BoardSymmetry;
use reinas_regions::{Puzzle, Squares};

/// The least of the eight rotations and reflections of `puzzle`, with its regions numbered and named
/// in reading order. Two puzzles are the same up to symmetry exactly if these forms are equal.
///
/// ```
/// use reinas_stars::generate::canonical;
///
/// let puzzle = "AABB CABB CCDB CDDD".parse()?;
/// let mirrored = "BBAA BBAC BDCC DDDC".parse()?;
/// assert_eq!(canonical(&puzzle), canonical(&mirrored));
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn canonical(puzzle: &Puzzle) -> Puzzle {
    BoardSymmetry::all()
        .map(|symmetry| image(puzzle, symmetry))
        .min_by(|a, b| order(a).cmp(&order(b)))
        .expect("a square has symmetries")
}

fn order(puzzle: &Puzzle) -> (&[Option<u8>], &Squares, &Squares) {
    (puzzle.regions(), puzzle.given(), puzzle.crossed())
}

/// The puzzle in which each square is what `symmetry` takes it to in `puzzle`.
fn image(puzzle: &Puzzle, symmetry: BoardSymmetry) -> Puzzle {
    let source = |square| symmetry.apply(square, puzzle.size());
    let marked = |marks: &Squares| -> Squares {
        let is_marked = |&square: &_| marks.contains(source(square));
        puzzle.squares().filter(is_marked).collect()
    };
    let labels = puzzle.squares().map(|at| puzzle.region_of(source(at)));
    Puzzle::new(labels, puzzle.stars_per_unit())
        .and_then(|image| image.with_given(marked(puzzle.given())))
        .and_then(|image| image.with_crossed(marked(puzzle.crossed())))
        .expect("the image of a puzzle is a puzzle")
}
