//! Sudoku as a puzzle that people solve by hand.

use reinas_methods::options::{Declaration, Settings};
use reinas_methods::sudoku::{CountRequest, Grid, RateRequest, Shape, StepOrder, Technique};
use reinas_methods::{Budget, Engine, Error};
use reinas_replay::pages;
use reinas_sudoku_files::{Entry, Reader};
use reinas_tables::Source;

use super::lesson::{SudokuLesson, rating};
use super::mistakes;
use super::step_list::TechniqueSteps;
use crate::puzzles::{
    AttemptCheck, Extent, Lesson, PuzzleCount, PuzzleKind, PuzzleRating, PuzzleReader, Puzzles,
};
use crate::read_options::ReadOptions;
use crate::reading::advised;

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
        Puzzles::new(Reader::new(source, options.puzzle.clone()), advised::<Self>)
    }

    fn read_attempts<'a>(
        source: Source<'a>,
        options: &ReadOptions,
        _: &[Self],
    ) -> Puzzles<'a, Self> {
        let mut options = options.clone();
        options.puzzle.reads_answers = true;
        Self::read_each(source, &options)
    }

    fn is_quick(&self) -> bool {
        self.puzzle.shape() == Shape::CLASSIC
    }

    fn count_all(
        entries: &[&Self],
        limit: u64,
        engine: Engine,
        budget: &Budget,
    ) -> Result<Vec<PuzzleCount>, Error> {
        let request = CountRequest::new().with_limit(limit).with_engine(engine);
        let puzzles: Vec<_> = entries.iter().map(|entry| &entry.puzzle).collect();
        let outcomes = request.with_budget(budget.clone()).count_many(&puzzles)?;
        let counted = entries.iter().zip(outcomes);
        Ok(counted
            .map(|(entry, outcome)| {
                PuzzleCount::new(outcome, |found| (found.count, found.exact), entry.line)
            })
            .collect())
    }

    fn check_attempt(&self, puzzle: Option<&Self>, budget: &Budget) -> Result<AttemptCheck, Error> {
        mistakes::check(self, puzzle.map(|entry| &entry.puzzle), budget)
    }

    fn rate(&self, budget: &Budget) -> PuzzleRating {
        let request = RateRequest::new().with_budget(budget.clone());
        rating(self, request.rate(&self.puzzle).into())
    }

    fn lesson_options() -> Vec<Declaration> {
        let orders = StepOrder::ALL.iter().map(|order| order.name());
        let techniques = Technique::EVERY.iter().map(|technique| technique.id());
        vec![
            Declaration::choice("order", orders, "Whether to take steps by their rating, or to prefer the techniques that players know by name")
                .with_default_in_words("rating"),
            Declaration::choice("technique", techniques, "List every step of this technique in the position as given"),
        ]
    }

    fn explain(
        &self,
        extent: Extent,
        settings: &Settings,
        budget: &Budget,
    ) -> Result<Box<dyn Lesson + '_>, Box<PuzzleRating>> {
        let chosen = |option| settings.optional::<&str>(option).ok().flatten();
        let order = chosen("order").and_then(|name| name.parse().ok());
        let request = RateRequest::new()
            .with_budget(budget.clone())
            .with_order(order.unwrap_or_default());
        let refused = |refusal| rating(self, Err(refusal).into());
        if let Some(technique) = chosen("technique").and_then(|name| name.parse().ok()) {
            let steps = request.steps_of(&self.puzzle, technique).map_err(refused)?;
            return Ok(Box::new(TechniqueSteps::new(
                self, technique, steps, extent,
            )));
        }
        let steps = request.explain(&self.puzzle).map_err(refused)?;
        Ok(Box::new(SudokuLesson {
            entry: self,
            extent,
            page: pages::Lesson::new(&self.puzzle, steps).with_hint(extent == Extent::Hint),
        }))
    }

    fn is_one_line(&self) -> bool {
        self.style.is_one_line()
    }

    fn answer_text(&self, grid: &Grid) -> String {
        self.style.format(grid)
    }
}
