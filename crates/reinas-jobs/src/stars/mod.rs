//! What boards with regions add to the jobs of all [`puzzles`](crate::puzzles): their generator and their texts.

mod generate;
mod lesson;
mod mistakes;
mod puzzle_kind;

pub use generate::Order;
pub use reinas_stars_files::{Entry, to_line, to_picture, to_text};
