//! Puzzles for people, as self-contained HTML pages.

mod booklet;
mod lesson;
mod star_lesson;

pub use booklet::Booklet;
pub use lesson::Lesson;
pub use star_lesson::StarLesson;
