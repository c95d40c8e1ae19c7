//! How a puzzle looks, in terms that the SVG renderer and the viewer's renderer both draw.

mod queens;
mod stars;
mod sudoku;

use reinas_core::Square;
use serde::Serialize;

/// A square grid of cells, with thick borders between some of them and links across them.
///
/// ```
/// use reinas_replay::scene::{Mark, Scene};
///
/// let mut scene = Scene::new(4).with_boxes(2, 2);
/// scene.cells[5].marks.push(Mark::Symbol { text: "3".into(), is_given: true });
/// assert!(reinas_replay::svg::scene("One clue", &scene).contains(">3</text>"));
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Scene {
    /// The number of rows, and of columns.
    pub size: usize,
    /// The number that labels the first row and the first column. With none, a picture has no labels.
    pub first_label: Option<usize>,
    /// The cells, row by row.
    pub cells: Vec<Cell>,
    /// Thick lines, each from one corner to another. A corner is `[row, column]` of the cell whose
    /// top left corner it is, so both numbers run from 0 to `size`.
    pub borders: Vec<[[usize; 2]; 2]>,
    /// Lines between the centres of two cells that break a rule together, as `[row, column]`.
    pub links: Vec<[[usize; 2]; 2]>,
    /// What the colours and marks mean, for the line under a picture.
    #[serde(skip)]
    pub key: Vec<String>,
    /// The row of each column's queen. A picture carries it, so that it can be verified like a list.
    #[serde(skip)]
    rows: Option<String>,
}

/// One cell of a [`Scene`].
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Cell {
    /// Its background.
    pub shade: Shade,
    /// Its place in a heat map, from 0 to 1, which a picture shows instead of the shade. A replay
    /// has other uses for colour, and leaves it out.
    #[serde(skip)]
    pub heat: Option<f64>,
    /// A colour such as `#56b4e9`, which is laid thinly over the shade. It must tell nothing that
    /// the borders and the labels do not, since some readers see no colours.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tint: Option<&'static str>,
    /// A small text in its top left corner, such as the name of its region.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// What stands in it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub marks: Vec<Mark>,
    /// A small text at its foot, such as a weight.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub caption: Option<String>,
}

/// The background of a [`Cell`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Shade {
    /// White, with a thin outline.
    #[default]
    Plain,
    /// A light square of a chessboard.
    Light,
    /// A dark square of a chessboard.
    Dark,
    /// A cell that breaks a rule.
    Clash,
    /// A cell that is no part of the board.
    Hole,
}

/// Something that stands in a [`Cell`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "mark", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Mark {
    /// A queen.
    Queen {
        /// Whether the puzzle gave it.
        is_given: bool,
    },
    /// A cross, on a cell that nothing may stand in.
    Cross,
    /// A star.
    Star {
        /// Whether the puzzle gave it.
        is_given: bool,
    },
    /// A small cross, with which a player notes that a cell stays empty.
    #[serde(rename = "ruled-out")]
    RuledOut,
    /// A digit or a letter.
    Symbol {
        /// What is written. It is never read as markup.
        text: String,
        /// Whether the puzzle gave it.
        is_given: bool,
    },
}

impl Scene {
    /// The largest size that is drawn.
    pub const MAX_SIZE: usize = 200;

    /// A grid of `size` by `size` empty, plain cells.
    pub fn new(size: usize) -> Self {
        Self {
            size,
            first_label: None,
            cells: vec![Cell::default(); size * size],
            borders: Vec::new(),
            links: Vec::new(),
            key: Vec::new(),
            rows: None,
        }
    }

    /// Adds borders around boxes of so many `rows` and `columns`. One box of the whole size is a frame.
    #[must_use]
    pub fn with_boxes(mut self, rows: usize, columns: usize) -> Self {
        let size = self.size;
        let across = (0..=size)
            .step_by(rows.max(1))
            .map(|row| [[row, 0], [row, size]]);
        let down = (0..=size)
            .step_by(columns.max(1))
            .map(|column| [[0, column], [size, column]]);
        self.borders.extend(across.chain(down));
        self
    }

    /// The cells with their squares, row by row.
    pub(crate) fn squares(&self) -> impl Iterator<Item = (Square, &Cell)> {
        let square = |index| Square::new(index / self.size.max(1), index % self.size.max(1));
        (0..).map(square).zip(&self.cells)
    }

    pub(crate) fn rows(&self) -> Option<&str> {
        self.rows.as_deref()
    }
}
