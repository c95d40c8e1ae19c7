//! Puzzles for people, as self-contained HTML pages.

mod booklet;
mod lesson;
mod star_lesson;
mod step_json;
mod step_list;

pub use booklet::Booklet;
pub use lesson::Lesson;
pub use star_lesson::StarLesson;
pub use step_list::StepList;
