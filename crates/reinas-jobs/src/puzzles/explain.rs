//! Solving a puzzle as a person would.

use super::reports::PuzzleRating;
use crate::fields::Fields;
use crate::report::{Conclusion, Report};

/// How far an explanation goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// To the first step that a player can write down.
    Hint,
    /// To the solution.
    Whole,
}

/// The steps by which a person solves one puzzle. They are found as they are asked for.
pub trait Lesson: Send {
    /// What people are shown before the first step, such as the puzzle itself.
    fn opening(&self) -> String;

    /// Takes the next step, and says it with its technique. There is none at the end.
    fn advance(&mut self) -> Option<String>;

    /// What people are shown after the last step: the position, and how it is rated.
    fn closing(&self) -> String;

    /// Whether a hint was wanted, and has been given.
    fn is_hint(&self) -> bool;

    /// The rating of the steps so far.
    fn rating(&self) -> PuzzleRating;

    /// Adds the field `steps`, and the position after them.
    fn add_steps<'a>(&self, fields: Fields<'a>) -> Fields<'a>;

    /// All that the viewer needs in order to draw the steps.
    fn to_json(&self) -> serde_json::Value;

    /// A self-contained page that draws the steps.
    fn to_html(&self, title: &str) -> String;
}

/// The report on the steps of a puzzle.
#[non_exhaustive]
pub struct Explained<'a> {
    /// The steps. They are found as the lesson is advanced, and the report holds those found so far.
    pub lesson: Box<dyn Lesson + 'a>,
    pub(super) line: Option<usize>,
}

impl Explained<'_> {
    /// Finds all remaining steps.
    #[must_use]
    pub fn finished(mut self) -> Self {
        while self.lesson.advance().is_some() {}
        self
    }
}

impl Report for Explained<'_> {
    fn conclusion(&self) -> Conclusion {
        match self.lesson.is_hint() {
            true => Conclusion::Answered,
            false => self.lesson.rating().conclusion(),
        }
    }

    fn fields(&self) -> Fields<'_> {
        self.lesson.add_steps(match self.lesson.is_hint() {
            true => Fields::new("hint").with_some("line", self.line),
            false => self.lesson.rating().owned_fields(),
        })
    }
}
