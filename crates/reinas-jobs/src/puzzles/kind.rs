//! What a kind of puzzle must add to [`Kind`] in order to be counted, checked, rated and explained.

use reinas_methods::options::{Declaration, Settings};
use reinas_methods::{Budget, Engine, Error, Problem};
use reinas_tables::Source;

use super::explain::{Extent, Lesson};
use super::reports::{AttemptCheck, PuzzleCount, PuzzleRating};
use super::stream::Puzzles;
use crate::kind::Kind;
use crate::read_options::ReadOptions;

/// A kind of puzzle that people solve by hand, and that comes in long lists.
///
/// Its [`Kind::as_puzzle`] should return the puzzle itself, so that clients which learn the kind at
/// run time get these jobs too.
pub trait PuzzleKind: Kind {
    /// Begins to read the puzzles of `source` one at a time.
    fn read_each<'a>(source: Source<'a>, options: &ReadOptions) -> Puzzles<'a, Self>;

    /// Begins to read attempts, which are puzzles that a player or a program has worked on.
    /// `puzzles` are those that they started from, if the user has named any: one for all, or one for each.
    fn read_attempts<'a>(
        source: Source<'a>,
        options: &ReadOptions,
        puzzles: &[Self],
    ) -> Puzzles<'a, Self>;

    /// Whether the fast solver takes only microseconds on it, so that a thread should take many at a time.
    fn is_quick(&self) -> bool;

    /// Counts the solutions of each of `puzzles` up to `limit`, in order.
    fn count_all(
        puzzles: &[&Self],
        limit: u64,
        engine: Engine,
        budget: &Budget,
    ) -> Result<Vec<PuzzleCount>, Error>;

    /// Checks it as an attempt at `puzzle`, or else at the puzzle that it holds itself.
    fn check_attempt(&self, puzzle: Option<&Self>, budget: &Budget) -> Result<AttemptCheck, Error>;

    /// Says how hard it is for people.
    fn rate(&self, budget: &Budget) -> PuzzleRating;

    /// The options of [`explain`](Self::explain).
    fn lesson_options() -> Vec<Declaration> {
        Vec::new()
    }

    /// Begins to solve it as a person would. A puzzle with no solution, or with several, gets only
    /// the report that says so.
    fn explain(
        &self,
        extent: Extent,
        settings: &Settings,
        budget: &Budget,
    ) -> Result<Box<dyn Lesson + '_>, Box<PuzzleRating>>;

    /// Whether its [`answer_text`](Self::answer_text) is one line, so that no blank line need set it off.
    fn is_one_line(&self) -> bool {
        false
    }

    /// The puzzle with `answer` for people, in its own symbols and layout, with a final line break.
    fn answer_text(&self, answer: &<Self::Problem as Problem>::Answer) -> String;
}
