//! A booklet of puzzles to print.

use std::fmt::Write as _;

use reinas_grid::{Grid, Puzzle};

use reinas_output::escape_markup;
use reinas_sudoku_files::Style;

use crate::scene::{Mark, Scene, Shade};
use crate::svg::STAR;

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
    size: usize,
    /// The drawings, in SVG.
    puzzle: String,
    solution: String,
    caption: String,
    /// How hard it is. A booklet goes from the least to the greatest.
    rank: u32,
}

impl Booklet {
    /// More puzzles make a page that browsers are slow to print.
    pub const MAX_PUZZLES: usize = 1000;

    /// Adds a Sudoku, with the words to print beside its number.
    pub fn add(&mut self, puzzle: Puzzle, solution: Grid, caption: &str) {
        self.add_ranked(puzzle, solution, caption, 0);
    }

    /// Adds a Sudoku that is printed after those of a lower `rank`, and after earlier ones of the same.
    pub fn add_ranked(&mut self, puzzle: Puzzle, solution: Grid, caption: &str, rank: u32) {
        let style = Style::line(puzzle.shape());
        let [blank, solved] =
            [None, Some(&solution)].map(|grid| Scene::of_sudoku(&puzzle, grid, &style));
        self.add_scenes(&blank, &solved, caption, rank);
    }

    /// Adds a puzzle of any kind. Its borders, holes, symbols and stars are printed, but no colours.
    pub fn add_scenes(&mut self, puzzle: &Scene, solution: &Scene, caption: &str, rank: u32) {
        let place = self.items.partition_point(|item| item.rank <= rank);
        self.items.insert(
            place,
            Item {
                rank,
                size: puzzle.size,
                puzzle: drawing(puzzle),
                solution: drawing(solution),
                caption: caption.into(),
            },
        );
    }

    /// The page, with `title` at the top of each sheet.
    pub fn to_html(&self, title: &str) -> String {
        let title = escape_markup(title);
        let largest = self.items.iter().map(|item| item.size).max();
        // Columns and rows of a sheet. A puzzle's cells stay 8 mm wide or so, for writing in.
        let (puzzles, answers) = match largest.unwrap_or(0) {
            ..=6 => ([2, 3], [3, 4]),
            7..=10 => ([2, 2], [3, 4]),
            11..=12 => ([1, 2], [2, 3]),
            _ => ([1, 1], [2, 2]),
        };
        let first_of_answers = 1 + self.items.len().div_ceil(puzzles[0] * puzzles[1]);
        let sheets = self.sheets(&title, 1, puzzles, |item| (&item.puzzle, &item.caption))
            + &self.sheets(
                &format!("Answers: {title}"),
                first_of_answers,
                answers,
                |item| (&item.solution, ""),
            );
        format!(
            include_str!("booklet.html"),
            title = title,
            style = include_str!("booklet.css"),
            sheets = sheets
        )
    }

    /// `shown` picks the drawing and the caption of each item.
    fn sheets(
        &self,
        heading: &str,
        first_page: usize,
        [columns, rows]: [usize; 2],
        shown: fn(&Item) -> (&str, &str),
    ) -> String {
        let numbered: Vec<_> = (1..).zip(&self.items).collect();
        let mut html = String::new();
        for (page, sheet) in (first_page..).zip(numbered.chunks(columns * rows)) {
            let _ = writeln!(
                html,
                r#"<section style="--columns: {columns}; --rows: {rows}"><h2>{heading}<span>Page {page}</span></h2>"#
            );
            for (number, item) in sheet {
                let (drawing, caption) = shown(item);
                let _ = writeln!(
                    html,
                    "<figure><figcaption><b>{number}</b> {}</figcaption>{drawing}</figure>",
                    escape_markup(caption),
                );
            }
            html += "</section>\n";
        }
        html
    }
}

/// Black on white, with the givens in bold.
fn drawing(scene: &Scene) -> String {
    let length = CELL * scene.size;
    let thin: String = (0..=length)
        .step_by(CELL)
        .map(|at| format!("M0 {at}h{length}M{at} 0v{length}"))
        .collect();
    let border = |ends: &[[usize; 2]; 2]| {
        let [[y1, x1], [y2, x2]] = ends.map(|corner| corner.map(|line| line * CELL));
        format!("M{x1} {y1}L{x2} {y2}")
    };
    let thick: String = scene.borders.iter().map(border).collect();
    let mut svg = format!(
        r#"<svg viewBox="-2 -2 {0} {0}" preserveAspectRatio="xMinYMin"><path d="{thin}"/><path class="boxes" d="{thick}"/>"#,
        length + 4,
    );
    for (square, cell) in scene.squares() {
        let (x, y) = (square.column * CELL, square.row * CELL);
        if cell.shade == Shade::Hole {
            let _ = write!(
                svg,
                r#"<rect x="{x}" y="{y}" width="{CELL}" height="{CELL}"/>"#
            );
        }
        for mark in &cell.marks {
            let _ = match mark {
                Mark::Symbol { text, is_given } => write!(
                    svg,
                    r#"<text x="{}" y="{}"{}>{}</text>"#,
                    x + CELL / 2,
                    y + CELL * 7 / 10,
                    if *is_given { r#" class="given""# } else { "" },
                    escape_markup(text)
                ),
                Mark::Star { .. } => write!(
                    svg,
                    r#"<path d="{STAR}" transform="translate({x} {y}) scale({})"/>"#,
                    CELL as f64 / 100.0
                ),
                _ => Ok(()),
            };
        }
    }
    svg + "</svg>"
}
