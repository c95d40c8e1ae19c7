//! A board with regions as a puzzle that people solve by hand.

use reinas_methods::options::Settings;
use reinas_methods::reinas_stars::{exact, techniques};
use reinas_methods::stars::{Refusal, Squares};
use reinas_methods::{Budget, Engine, Error};
use reinas_stars_files::{Entry, Reader, read_answers, to_picture};
use reinas_tables::container::MOST_TEXT;
use reinas_tables::{ParseError, Source};

use super::lesson::{RegionLesson, rating, refused};
use super::mistakes;
use crate::puzzles::{
    AttemptCheck, Extent, Lesson, PuzzleCount, PuzzleKind, PuzzleRating, PuzzleReader, Puzzles,
};
use crate::read_options::ReadOptions;
use crate::reading::advised;

/// A board of up to this size is solved in microseconds.
const LARGEST_QUICK: usize = 10;

impl<'a> PuzzleReader<'a, Entry> for Reader<'a> {
    fn source(&mut self) -> &mut Source<'a> {
        Reader::source(self)
    }

    fn may_wait(&self) -> bool {
        Reader::may_wait(self)
    }
}

impl PuzzleKind for Entry {
    fn read_each<'a>(source: Source<'a>, options: &ReadOptions) -> Puzzles<'a, Self> {
        Puzzles::new(
            Reader::new(source, options.regions.clone()),
            advised::<Self>,
        )
    }

    fn read_attempts<'a>(
        mut source: Source<'a>,
        options: &ReadOptions,
        puzzles: &[Self],
    ) -> Puzzles<'a, Self> {
        if puzzles.is_empty() {
            return Self::read_each(source, options);
        }
        let attempts = read_whole_attempts(&mut source, options, puzzles)
            .unwrap_or_else(|error| vec![Err(error)]);
        Puzzles::of_list(attempts, source)
    }

    fn is_quick(&self) -> bool {
        self.puzzle.size() <= LARGEST_QUICK
    }

    fn count_all(
        entries: &[&Self],
        limit: u64,
        _: Engine,
        budget: &Budget,
    ) -> Result<Vec<PuzzleCount>, Error> {
        let count = |entry: &&Self| {
            let outcome = exact::count(&entry.puzzle, limit, budget);
            PuzzleCount::new(outcome, |found| (found.count, found.exact), entry.line)
        };
        Ok(entries.iter().map(count).collect())
    }

    fn check_attempt(&self, puzzle: Option<&Self>, budget: &Budget) -> Result<AttemptCheck, Error> {
        mistakes::check(self, puzzle.map(|entry| &entry.puzzle), budget)
    }

    fn rate(&self, budget: &Budget) -> PuzzleRating {
        match techniques::rate(&self.puzzle, budget) {
            Ok(rated) => rating(self, rated),
            Err(refusal) => refusal_report(self, refusal, budget),
        }
    }

    fn explain(
        &self,
        extent: Extent,
        _: &Settings,
        budget: &Budget,
    ) -> Result<Box<dyn Lesson + '_>, Box<PuzzleRating>> {
        let solve = techniques::explain(&self.puzzle, budget);
        let solve = solve.map_err(|refusal| refusal_report(self, refusal, budget))?;
        Ok(Box::new(RegionLesson::new(self, solve, extent)))
    }

    fn answer_text(&self, stars: &Squares) -> String {
        to_picture(&self.puzzle, stars)
    }
}

/// A player who asks for a hint after a slip is told which marks are wrong.
fn refusal_report(entry: &Entry, refusal: Refusal, budget: &Budget) -> PuzzleRating {
    refused(entry, refusal, || {
        let has_marks = !(*entry.puzzle.given() | *entry.puzzle.crossed()).is_empty();
        let marks = has_marks.then(|| Entry::from(entry.puzzle.clone()))?;
        Some(
            mistakes::check(&marks, None, budget)
                .ok()?
                .mistakes
                .join("; "),
        )
    })
}

/// Reads attempts whose regions are known from `puzzles`, so that the file may hold stars alone.
fn read_whole_attempts(
    source: &mut Source<'_>,
    options: &ReadOptions,
    puzzles: &[Entry],
) -> Result<Vec<Result<Entry, ParseError>>, ParseError> {
    let file = source.container.bytes.rest(MOST_TEXT, "the file");
    let file = file.map_err(|error| source.own(error))?;
    let mut reader = Reader::new(source.again(&file), options.regions.clone());
    let boards: Vec<_> = reader.by_ref().collect();
    if boards.iter().any(Result::is_ok) {
        source.reading = reader.into_source().reading;
        return Ok(boards);
    }
    let largest = puzzles.iter().map(|entry| entry.puzzle.size()).max();
    let mut again = source.again(&file);
    let answers = read_answers(&mut again, largest.unwrap_or(0))?;
    source.reading = again.reading;
    let attempt = |(answer, puzzle): (Squares, &Entry)| {
        let mut attempt = puzzle.clone();
        attempt.answer = Some(answer);
        // Too few stars are a game that is not finished.
        if answer.len() < puzzle.puzzle.size() * puzzle.puzzle.stars_per_unit()
            && let Ok(marked) = puzzle
                .puzzle
                .clone()
                .with_given(answer | *puzzle.puzzle.given())
        {
            (attempt.puzzle, attempt.answer) = (marked, None);
        }
        Ok(attempt)
    };
    Ok(answers
        .into_iter()
        .zip(puzzles.iter().cycle())
        .map(attempt)
        .collect())
}
