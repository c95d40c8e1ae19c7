use reinas_core::LineSet;
use reinas_sudoku::Grid;
use reinas_techniques::{Candidate, Step};
use serde_json::{Value, json};

use crate::escape_markup;

/// A solve as people do it, to be stepped through on a grid with candidates.
///
/// ```
/// use reinas_formats::pages::Lesson;
///
/// let puzzle = "1..4 ..1. .1.. 43.1".parse()?;
/// let steps = reinas_techniques::explain(&puzzle, &reinas_core::Budget::unlimited())?;
/// let mut lesson = Lesson::new(steps.grid(), steps.marks());
/// steps.for_each(|step| lesson.add(&step));
/// assert!(lesson.to_html("A small one", "Solved.").contains("Last Cell"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Lesson {
    grid: Grid,
    marks: Vec<Vec<usize>>,
    steps: Vec<Value>,
}

impl Lesson {
    /// Starts from `grid`, whose blank cells have the candidates in `marks`.
    pub fn new(grid: Grid, marks: &[LineSet]) -> Self {
        Self {
            grid,
            marks: marks.iter().map(|marks| marks.iter().collect()).collect(),
            steps: Vec::new(),
        }
    }

    /// Adds the next step.
    pub fn add(&mut self, step: &Step) {
        let pair = |candidate: &Candidate| [candidate.cell, candidate.digit];
        let pairs = |candidates: &[Candidate]| candidates.iter().map(pair).collect::<Vec<_>>();
        let links = step.links().iter().map(|link| json!({"from": pair(&link.from), "to": pair(&link.to), "strong": link.is_strong}));
        self.steps.push(json!({
            "technique": step.technique().name(),
            "rating": step.rating().to_string(),
            "sentence": step.sentence(),
            "places": pairs(step.places().as_slice()),
            "strikes": pairs(step.strikes()),
            "cells": step.cells(),
            "candidates": pairs(step.candidates()),
            "links": links.collect::<Vec<_>>(),
        }));
    }

    /// The page. `ending` is said after the last step.
    pub fn to_html(&self, title: &str, ending: &str) -> String {
        let shape = self.grid.shape();
        let data = json!({
            "boxRows": shape.box_rows(),
            "boxColumns": shape.box_columns(),
            "givens": self.grid.cells(),
            "marks": self.marks,
            "steps": self.steps,
            "ending": ending,
        });
        format!(
            include_str!("lesson.html"),
            title = escape_markup(title),
            style = include_str!("lesson.css"),
            data = data.to_string().replace('<', "\\u003c"),
            script = include_str!("lesson.js")
        )
    }
}
