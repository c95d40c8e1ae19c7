//! The one renderer of scenes as SVG.

use std::fmt::Write as _;

use reinas_core::Square;
use reinas_output::escape_markup;

use super::document::{BLUE, CROWN, INK, STAR, VERMILION, document};
use crate::scene::{Cell, Mark, Scene, Shade};

/// The largest board that is drawn.
pub const MAX_BOARD_SIZE: usize = Scene::MAX_SIZE;

/// The pixels at the foot of a cell that a caption takes.
const CAPTION_HEIGHT: f64 = 9.0;
/// A cell must be this many pixels wide for a caption or a symbol to be legible.
const LEGIBLE_SIDE: f64 = 24.0;

/// Draws `scene` under `title`.
pub fn scene(title: &str, scene: &Scene) -> String {
    let mut drawing = Drawing::new(scene);
    for (square, cell) in scene.squares() {
        drawing.background(square, cell);
    }
    drawing.labels(scene);
    drawing.lines(scene);
    for (square, cell) in scene.squares() {
        for mark in &cell.marks {
            drawing.mark(square, mark);
            // Among tinted regions, a shade alone would pass for one more region.
            if cell.shade == Shade::Clash && matches!(mark, Mark::Star { .. }) {
                drawing.ring(square);
            }
        }
    }
    let rows = scene.rows().map(|rows| format!(r#"data-rows="{rows}""#));
    let length = drawing.side * scene.size as f64;
    document(
        title,
        &scene.key.join("; "),
        &rows.unwrap_or_default(),
        (length, length),
        &drawing.body,
    )
}

struct Drawing {
    body: String,
    /// The side of a cell, in pixels.
    side: f64,
    /// Captions are drawn only if all of them fit their cells.
    has_captions: bool,
}

impl Drawing {
    fn new(scene: &Scene) -> Self {
        let mut marks = scene.cells.iter().flat_map(|cell| &cell.marks);
        let has_symbols = marks.any(|mark| matches!(mark, Mark::Symbol { .. }));
        let least_side = if has_symbols { LEGIBLE_SIDE } else { 6.0 };
        let side = ((720 / scene.size.max(1)) as f64).clamp(least_side, 52.0);
        let captions = scene.cells.iter().filter_map(|cell| cell.caption.as_ref());
        let longest = captions.map(|caption| caption.chars().count()).max();
        Self {
            body: String::new(),
            side,
            has_captions: side >= LEGIBLE_SIDE
                && longest.is_some_and(|longest| 6.5 * longest as f64 <= side),
        }
    }

    fn corner(&self, square: Square) -> (f64, f64) {
        (
            square.column as f64 * self.side,
            square.row as f64 * self.side,
        )
    }

    fn background(&mut self, square: Square, cell: &Cell) {
        let ((x, y), side) = (self.corner(square), self.side);
        let paint = match (cell.heat, cell.shade) {
            (Some(heat), _) => format!(
                r#"fill="rgb(255,{:.0},{:.0})""#,
                252.0 - 102.0 * heat,
                235.0 - 195.0 * heat
            ),
            (None, Shade::Light) => r##"fill="#f3efe6""##.into(),
            (None, Shade::Dark) => r##"fill="#d5cdb9""##.into(),
            (None, Shade::Plain) => r#"fill="white" stroke="silver""#.into(),
            (None, Shade::Clash) => r##"fill="#f8c9a0" stroke="silver""##.into(),
            (None, Shade::Hole) => r##"fill="#555f6b""##.into(),
        };
        let tint = cell
            .tint
            .map(|tint| format!(r#"fill="{tint}" fill-opacity=".35""#));
        for paint in [paint].into_iter().chain(tint) {
            let _ = writeln!(
                self.body,
                r#"<rect x="{x}" y="{y}" width="{side}" height="{side}" {paint}/>"#
            );
        }
        if let Some(label) = &cell.label {
            // A letter is about 0.6 of its height wide.
            let font = (side / 4.0)
                .clamp(8.0, 11.0)
                .min(1.4 * side / label.chars().count() as f64);
            let (x, y, label) = (x + 3.0, y + 2.0 + font, escape_markup(label));
            let _ = writeln!(
                self.body,
                r#"<text x="{x}" y="{y:.1}" font-size="{font:.1}" text-anchor="start">{label}</text>"#
            );
        }
        if let Some(caption) = cell.caption.as_ref().filter(|_| self.has_captions) {
            let (x, y, caption) = (x + side / 2.0, y + side - 3.0, escape_markup(caption));
            let _ = writeln!(
                self.body,
                r#"<text x="{x}" y="{y}" font-size="10">{caption}</text>"#
            );
        }
    }

    /// Numbers the rows and the columns, leaving some out where they would touch.
    fn labels(&mut self, scene: &Scene) {
        let Some(first) = scene.first_label else {
            return;
        };
        for line in (0..scene.size).step_by((20.0 / self.side).ceil() as usize) {
            let (middle, label) = ((line as f64 + 0.5) * self.side, first + line);
            let _ = writeln!(
                self.body,
                r#"<g font-size="10"><text x="{middle}" y="-5">{label}</text><text x="-12" y="{}">{label}</text></g>"#,
                middle + 4.0
            );
        }
    }

    fn lines(&mut self, scene: &Scene) {
        let side = self.side;
        let path = |ends: &[[usize; 2]; 2], inset: f64| {
            let [[y1, x1], [y2, x2]] = ends.map(|end| end.map(|line| (line as f64 + inset) * side));
            format!("M{x1} {y1}L{x2} {y2}")
        };
        if !scene.borders.is_empty() {
            let borders: String = scene.borders.iter().map(|ends| path(ends, 0.0)).collect();
            let _ = writeln!(
                self.body,
                r#"<path d="{borders}" stroke="{INK}" stroke-width="2" stroke-linecap="square"/>"#
            );
        }
        for link in &scene.links {
            let (link, width) = (path(link, 0.5), side / 12.0);
            let _ = writeln!(
                self.body,
                r#"<path d="{link}" stroke="{VERMILION}" stroke-width="{width:.1}"/>"#
            );
        }
    }

    fn ring(&mut self, square: Square) {
        let ((x, y), half) = (self.corner(square), self.side / 2.0);
        let (x, y, radius) = (x + half, y + half, 0.85 * half);
        let _ = writeln!(
            self.body,
            r#"<circle cx="{x}" cy="{y}" r="{radius:.1}" fill="none" stroke="{VERMILION}" stroke-width="2"/>"#
        );
    }

    fn mark(&mut self, square: Square, mark: &Mark) {
        let ((x, y), side) = (self.corner(square), self.side);
        let element = match mark {
            Mark::Cross | Mark::RuledOut => {
                let span = if *mark == Mark::Cross {
                    side / 2.0
                } else {
                    side / 4.0
                };
                let (x, y, width) = (x + (side - span) / 2.0, y + (side - span) / 2.0, span / 7.0);
                format!(
                    r#"<path d="M{x} {y}l{span} {span}m0 -{span}l-{span} {span}" stroke="gray" stroke-width="{width:.1}"/>"#
                )
            }
            Mark::Queen { is_given } => {
                let colour = if *is_given { BLUE } else { INK };
                let height = if self.has_captions {
                    side - CAPTION_HEIGHT
                } else {
                    side
                };
                let (x, scale) = (x + (side - height) / 2.0, height / 100.0);
                format!(
                    r#"<path d="{CROWN}" transform="translate({x:.1} {y}) scale({scale:.3})" fill="{colour}"/>"#
                )
            }
            Mark::Star { is_given } => {
                let (colour, scale) = (if *is_given { BLUE } else { INK }, side / 100.0);
                format!(
                    r#"<path d="{STAR}" transform="translate({x} {y}) scale({scale:.3})" fill="{colour}"/>"#
                )
            }
            Mark::Symbol { text, is_given } => {
                let (colour, weight) = if *is_given {
                    (INK, "bold")
                } else {
                    (BLUE, "normal")
                };
                let (x, y, font, text) = (
                    x + side / 2.0,
                    y + 0.7 * side,
                    0.55 * side,
                    escape_markup(text),
                );
                format!(
                    r#"<text x="{x}" y="{y:.0}" font-size="{font:.0}" font-weight="{weight}" fill="{colour}">{text}</text>"#
                )
            }
        };
        let _ = writeln!(self.body, "{element}");
    }
}
