//! A booklet of puzzles to print.

use std::fmt::Write as _;

use reinas_grid::{Grid, Puzzle};

use reinas_output::escape_markup;
use reinas_sudoku_files::Style;

/// A cell's side in the drawings' own units.
const CELL: usize = 40;

/// Puzzles to print on A4 or Letter, with the answers at the back.
///
/// ```
/// use reinas_replay::pages::Booklet;
///
/// let mut booklet = Booklet::default();
/// booklet.add("1..4 ..1. .1.. 43.1".parse()?, "1234 3412 2143 4321".parse()?, "rating 1.2");
/// assert!(booklet.to_html("For the train").contains("Answers"));
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Booklet {
    items: Vec<Item>,
}

#[derive(Clone, Debug)]
struct Item {
    puzzle: Puzzle,
    solution: Grid,
    caption: String,
}

impl Booklet {
    /// More puzzles make a page that browsers are slow to print.
    pub const MAX_PUZZLES: usize = 1000;

    /// Adds a puzzle, with the words to print beside its number.
    pub fn add(&mut self, puzzle: Puzzle, solution: Grid, caption: &str) {
        self.items.push(Item {
            puzzle,
            solution,
            caption: caption.into(),
        });
    }

    /// The page, with `title` at the top of each sheet.
    pub fn to_html(&self, title: &str) -> String {
        let title = escape_markup(title);
        let largest = self
            .items
            .iter()
            .map(|item| item.solution.shape().size())
            .max();
        // Columns and rows of a sheet. A puzzle's cells stay 8 mm wide or so, for writing in.
        let (puzzles, answers) = match largest.unwrap_or(0) {
            ..=6 => ([2, 3], [3, 4]),
            7..=10 => ([2, 2], [3, 4]),
            11..=12 => ([1, 2], [2, 3]),
            _ => ([1, 1], [2, 2]),
        };
        let sheets = self.sheets(&title, puzzles, |item| {
            (item.puzzle.givens(), &item.caption)
        }) + &self.sheets(&format!("Answers: {title}"), answers, |item| {
            (&item.solution, "")
        });
        format!(
            include_str!("booklet.html"),
            title = title,
            style = include_str!("booklet.css"),
            sheets = sheets
        )
    }

    /// `shown` picks the grid and the caption of each item.
    fn sheets(
        &self,
        heading: &str,
        [columns, rows]: [usize; 2],
        shown: fn(&Item) -> (&Grid, &str),
    ) -> String {
        let numbered: Vec<_> = (1..).zip(&self.items).collect();
        let mut html = String::new();
        for sheet in numbered.chunks(columns * rows) {
            let _ = writeln!(
                html,
                r#"<section style="--columns: {columns}; --rows: {rows}"><h2>{heading}</h2>"#
            );
            for (number, item) in sheet {
                let givens = item.puzzle.givens();
                let (grid, caption) = shown(item);
                let _ = writeln!(
                    html,
                    "<figure><figcaption><b>{number}</b> {}</figcaption>{}</figure>",
                    escape_markup(caption),
                    drawing(grid, givens)
                );
            }
            html += "</section>\n";
        }
        html
    }
}

/// Black on white, with the givens in bold.
fn drawing(grid: &Grid, givens: &Grid) -> String {
    let shape = grid.shape();
    let length = CELL * shape.size();
    let lines = |rows: usize, columns: usize| -> String {
        let across = (0..=length)
            .step_by(CELL * rows)
            .map(|y| format!("M0 {y}h{length}"));
        let down = (0..=length)
            .step_by(CELL * columns)
            .map(|x| format!("M{x} 0v{length}"));
        across.chain(down).collect()
    };
    let mut svg = format!(
        r#"<svg viewBox="-2 -2 {0} {0}" preserveAspectRatio="xMinYMin"><path d="{1}"/><path class="boxes" d="{2}"/>"#,
        length + 4,
        lines(1, 1),
        lines(shape.box_rows(), shape.box_columns())
    );
    let style = Style::line(shape);
    for (cell, &digit) in grid
        .cells()
        .iter()
        .enumerate()
        .filter(|&(_, &digit)| digit != 0)
    {
        let x = shape.square(cell).column * CELL + CELL / 2;
        let y = shape.square(cell).row * CELL + CELL * 7 / 10;
        let class = if givens.cells().get(cell) == Some(&digit) {
            r#" class="given""#
        } else {
            ""
        };
        let _ = write!(
            svg,
            r#"<text x="{x}" y="{y}"{class}>{}</text>"#,
            style.symbol(digit)
        );
    }
    svg + "</svg>"
}
