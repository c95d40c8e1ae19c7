//! What a kind of puzzle says of itself in order to be drawn and replayed.

use reinas_core::{Board, Error, Placement, Square, Weights};
use reinas_grid::{Grid, Puzzle};
use reinas_methods::{Problem, WeightedBoard};
use reinas_sudoku_files::Style;
use serde_json::{Map, Value, json};

use crate::scene::{Mark, Scene};

/// A problem that can be drawn, and whose searches can be recorded.
pub trait Depict: Problem {
    /// The number of rows of its board or grid, and of columns.
    fn size(&self) -> usize;

    /// How it looks with `answer`, or as it is given. It is an error if it is too large to draw.
    fn scene(&self, answer: Option<&Self::Answer>) -> Result<Scene, Error>;

    /// What a trace must know in order to tell the steps of a search on it.
    fn setting(&self) -> Setting;
}

/// What the numbers in the `state` of a [`Step`](reinas_core::Step) stand for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// Each number is the row of one column's queen.
    QueenInEachColumn,
    /// Each number is the digit of one cell, row by row, or 0 for a blank. Equal digits clash in a
    /// row, in a column and in a region.
    DigitInEachCell {
        /// The digits that the puzzle gives, in the same form.
        givens: Vec<u8>,
        /// The number of each cell's region, from 0. It is empty if the puzzle has no regions.
        regions: Vec<usize>,
    },
    /// Each number is a square that holds a piece. Squares are numbered row by row.
    ///
    /// A tree search adds its newest piece last, names that square in `cells`, and has the columns
    /// that each row has left as its `domains`. A local search keeps its pieces in one order. Its
    /// `cells` are the pieces that are in a conflict, and its `table` has two numbers for each
    /// square that it has rated: the square and its cost.
    PiecesOnSquares {
        /// What sentences call a piece, such as `star`. They put "a" before it or "s" after it.
        noun: &'static str,
        /// How a piece that a search has placed is drawn.
        mark: Mark,
        /// The squares of the pieces that the puzzle gives. Every state begins with them.
        givens: Vec<usize>,
        /// The number of pieces in a solution.
        total: usize,
    },
}

/// The problem behind a trace: what does not change from step to step.
#[derive(Clone, Debug)]
pub struct Setting {
    pub(crate) name: &'static str,
    pub(crate) layout: Layout,
    pub(crate) scene: Scene,
    /// The weights, if there are any. They put the decimal point into a cost.
    pub(crate) weights: Option<Weights>,
    /// Further fields for the header of a trace.
    pub(crate) fields: Map<String, Value>,
}

impl Setting {
    /// `name` is the `problem` field of the trace's header, and `scene` shows the problem as given.
    pub fn new(name: &'static str, layout: Layout, scene: Scene) -> Self {
        Self {
            name,
            layout,
            scene,
            weights: None,
            fields: Map::new(),
        }
    }

    fn with_field(mut self, name: &str, value: Value) -> Self {
        self.fields.insert(name.into(), value);
        self
    }

    pub(crate) fn of_queens(board: &Board, weights: Option<&Weights>) -> Self {
        let pair = |square: Square| [square.row, square.column];
        let table = weights.map(|weights| {
            let lines = || 0..weights.size();
            let written = |square| weights.get(square).map(|weight| weights.format(weight));
            let row = |row| {
                lines()
                    .map(|column| written(Square::new(row, column)))
                    .collect()
            };
            lines().map(row).collect::<Vec<Vec<_>>>()
        });
        // No replay draws a larger board, and its cells would take the square of its size.
        let scene = match board.size() {
            ..=Scene::MAX_SIZE => Scene::of_queens(board, None, weights),
            _ => Scene::new(0),
        };
        Self {
            weights: weights.cloned(),
            ..Self::new("queens", Layout::QueenInEachColumn, scene)
        }
        .with_field("size", board.size().into())
        .with_field(
            "queens",
            json!(board.queens().map(pair).collect::<Vec<_>>()),
        )
        .with_field(
            "blocked",
            json!(board.blocked().map(pair).collect::<Vec<_>>()),
        )
        .with_field("weights", json!(table))
        .with_field("decimals", weights.map_or(0, Weights::decimals).into())
    }

    pub(crate) fn of_sudoku(puzzle: &Puzzle) -> Self {
        let shape = puzzle.shape();
        let layout = Layout::DigitInEachCell {
            givens: puzzle.givens().cells().into(),
            regions: (0..shape.cell_count())
                .map(|cell| shape.box_of(shape.square(cell)))
                .collect(),
        };
        Self::new(
            "sudoku",
            layout,
            Scene::of_sudoku(puzzle, None, &Style::table()),
        )
        .with_field("box", json!([shape.box_rows(), shape.box_columns()]))
    }

    /// The number of rows, and of columns.
    pub(crate) fn size(&self) -> usize {
        let stated = self.fields.get("size").and_then(Value::as_u64);
        stated.map_or(self.scene.size, |size| size as usize)
    }
}

fn board_scene(
    board: &Board,
    placement: Option<&Placement>,
    weights: Option<&Weights>,
) -> Result<Scene, Error> {
    Error::check_limit("N for a picture", board.size(), Scene::MAX_SIZE)?;
    Ok(Scene::of_queens(board, placement, weights))
}

impl Depict for Board {
    fn size(&self) -> usize {
        Board::size(self)
    }

    fn scene(&self, answer: Option<&Placement>) -> Result<Scene, Error> {
        board_scene(self, answer, None)
    }

    fn setting(&self) -> Setting {
        Setting::of_queens(self, None)
    }
}

impl Depict for WeightedBoard {
    fn size(&self) -> usize {
        self.board.size()
    }

    fn scene(&self, answer: Option<&Placement>) -> Result<Scene, Error> {
        board_scene(&self.board, answer, Some(&self.weights))
    }

    fn setting(&self) -> Setting {
        Setting::of_queens(&self.board, Some(&self.weights))
            .with_field("maximize", self.maximize.into())
    }
}

impl Depict for Puzzle {
    fn size(&self) -> usize {
        self.shape().size()
    }

    fn scene(&self, answer: Option<&Grid>) -> Result<Scene, Error> {
        Ok(Scene::of_sudoku(self, answer, &Style::table()))
    }

    fn setting(&self) -> Setting {
        Setting::of_sudoku(self)
    }
}

impl Depict for reinas_regions::Puzzle {
    fn size(&self) -> usize {
        Self::size(self)
    }

    fn scene(&self, answer: Option<&reinas_regions::Squares>) -> Result<Scene, Error> {
        Ok(Scene::of_stars(self, answer))
    }

    fn setting(&self) -> Setting {
        let size = Self::size(self);
        let number = |star: Square| star.row * size + star.column;
        let layout = Layout::PiecesOnSquares {
            noun: "star",
            mark: Mark::Star { is_given: false },
            givens: self.given().iter().map(number).collect(),
            total: size * self.stars_per_unit(),
        };
        Setting::new("stars", layout, Scene::of_stars(self, None))
            .with_field("regions", json!(self.regions()))
    }
}
