//! Puzzles that are the same in disguise: the canonical form of each, and random equivalents.

use reinas_methods::sudoku::{Grid, Puzzle, Shape, Transformation, canonical_cells};
use reinas_methods::{Error, seeded_rng};
use reinas_sudoku_files::Entry;

use crate::description::{Description, Notation};
use crate::fields::{Fields, Value};
use crate::puzzles::Task;
use crate::report::{Conclusion, Report};

/// The number of cells of a puzzle that has a canonical form.
pub(super) const CELLS: usize = 81;

/// Finds the canonical form of each puzzle.
pub struct CanonicalTask;

/// The report on the canonical form of one puzzle.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CanonicalForm {
    /// The least of the puzzle's equivalents, row by row with 0 for a blank, or why it has none.
    pub cells: Result<[u8; CELLS], &'static str>,
    /// The puzzle as it was read.
    pub entry: Entry,
}

impl Task<Entry> for CanonicalTask {
    type Report<'a> = CanonicalForm;

    fn answer_all(&self, entries: &[&Entry]) -> Result<Vec<CanonicalForm>, Error> {
        let report = |&entry: &&Entry| CanonicalForm {
            cells: form_of(&entry.puzzle),
            entry: entry.clone(),
        };
        Ok(entries.iter().map(report).collect())
    }
}

pub(super) const ONLY_9X9: &str = "only a puzzle of 9x9 with no pencil marks has a canonical form";

fn form_of(puzzle: &Puzzle) -> Result<[u8; CELLS], &'static str> {
    match puzzle.givens().cells().try_into() {
        Ok(cells) if puzzle.shape() == Shape::CLASSIC && puzzle.marks().is_none() => {
            Ok(canonical_cells(cells))
        }
        _ => Err(ONLY_9X9),
    }
}

impl Report for CanonicalForm {
    fn conclusion(&self) -> Conclusion {
        self.cells
            .map_or(Conclusion::Invalid, |_| Conclusion::Answered)
    }

    fn fields(&self) -> Fields<'_> {
        let line = self.entry.line;
        match &self.cells {
            Ok(cells) => Fields::new("canonical")
                .with("line", line)
                .with("grid", Value::Grid(cells))
                .with("puzzle", Value::Grid(self.entry.puzzle.givens().cells())),
            Err(cause) => Fields::new("invalid")
                .with("line", line)
                .with("error", *cause),
        }
    }
}

/// The report on one random equivalent of a puzzle.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Shuffled<'a> {
    /// The equivalent puzzle.
    pub puzzle: Puzzle,
    /// The solution that stood beside the original, changed in the same way.
    pub solution: Option<Grid>,
    original: &'a Entry,
}

/// The endless transformations for the puzzle that is number `index` of its list, from 0. Each puzzle
/// has its own stream of the `seed`, so neither threads nor the count for each puzzle change them.
pub(super) fn transformations(
    shape: Shape,
    seed: u64,
    index: u64,
) -> impl Iterator<Item = Transformation> {
    let mut rng = seeded_rng(seed, index);
    std::iter::repeat_with(move || Transformation::random(shape, &mut rng))
}

/// Endless random equivalents of `entry`, which is number `index` of its list, from 0.
pub fn shuffles(entry: &Entry, seed: u64, index: u64) -> impl Iterator<Item = Shuffled<'_>> {
    transformations(entry.puzzle.shape(), seed, index).map(move |change| Shuffled {
        puzzle: change.apply_to_puzzle(&entry.puzzle),
        solution: entry
            .answer
            .as_deref()
            .map(|solution| change.apply(solution)),
        original: entry,
    })
}

impl Shuffled<'_> {
    /// The puzzle and its solution in the symbols and the layout of the original.
    pub fn text(&self) -> String {
        let style = &self.original.style;
        let marks = self
            .puzzle
            .marks()
            .and_then(|_| self.puzzle.write(Notation::Line));
        let mut text = marks.unwrap_or_else(|| style.format(self.puzzle.givens()));
        if let Some(solution) = &self.solution {
            text.pop();
            text += if style.is_one_line() { "," } else { "\n\n" };
            text += &style.format(solution);
        }
        text
    }
}

impl Report for Shuffled<'_> {
    fn conclusion(&self) -> Conclusion {
        Conclusion::Answered
    }

    fn fields(&self) -> Fields<'_> {
        let fields = Fields::new("shuffled").with("line", self.original.line);
        let solution = self.solution.as_ref().map(|grid| Value::Grid(grid.cells()));
        self.puzzle
            .add_fields(fields)
            .with_some("solution", solution)
    }
}
