//! Sudoku for people, as self-contained HTML pages.

mod booklet;
mod lesson;

pub use booklet::Booklet;
pub use lesson::Lesson;
