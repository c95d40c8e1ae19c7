//! The steps by which a person places the stars of a board with regions, and the page that shows them.

use reinas_methods::stars::{Puzzle, Squares, Step};
use serde_json::{Value, json};

use crate::scene::Scene;
use crate::viewer;

/// Some steps of a solve, to be stepped through on the board.
///
/// ```
/// use reinas_methods::stars;
/// use reinas_replay::pages::StarLesson;
///
/// let puzzle = "AABB CABB CCDB CDDD".parse()?;
/// let steps: Vec<_> = stars::explain(&puzzle)?.collect();
/// let lesson = StarLesson { start: &puzzle, steps: &steps, ending: "Solved." };
/// assert!(lesson.to_html("A small one").contains(steps[0].technique().name()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct StarLesson<'a> {
    /// The board before the first step, with its stars and crosses.
    pub start: &'a Puzzle,
    /// The steps, in order.
    pub steps: &'a [Step],
    /// What is said after the last step.
    pub ending: &'a str,
}

fn pairs(squares: &Squares) -> Value {
    squares
        .iter()
        .map(|square| json!([square.row, square.column]))
        .collect()
}

impl StarLesson<'_> {
    /// The steps as `reinas stars explain --json` gives them, with rows and columns from 0.
    #[doc(hidden)]
    pub fn steps_to_json(&self) -> Value {
        let step = |step: &Step| {
            json!({
                "technique": step.technique().name(),
                "level": step.level().name(),
                "sentence": step.sentence(),
                "places": pairs(&step.places()),
                "strikes": pairs(&step.strikes()),
                "cells": pairs(&step.squares()),
                "groups": step.groups().iter().map(pairs).collect::<Value>(),
                "supposed": step.supposed().map(|square| [square.row, square.column]),
                "supposed_stars": pairs(&step.supposed_stars()),
                "supposed_strikes": pairs(&step.supposed_strikes()),
            })
        };
        self.steps.iter().map(step).collect()
    }

    /// All that the page shows.
    #[doc(hidden)]
    pub fn to_json(&self) -> Value {
        let mut definitions = json!({});
        for technique in self.steps.iter().map(Step::technique) {
            definitions[technique.name()] = technique.definition().into();
        }
        let hardest = self.steps.iter().map(Step::level).max();
        json!({
            "scene": Scene::of_stars(self.start, None),
            "stars_per_unit": self.start.stars_per_unit(),
            "steps": self.steps_to_json(),
            "hardest": hardest.map(|level| level.name()),
            "definitions": definitions,
            "ending": self.ending,
        })
    }

    /// A self-contained page.
    pub fn to_html(&self, title: &str) -> String {
        viewer::lesson_page(title, &self.to_json().to_string())
    }
}
