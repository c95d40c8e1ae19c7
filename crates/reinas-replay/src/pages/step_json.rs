//! The steps of a Sudoku as JSON, for programs and for the viewer.

use reinas_methods::sudoku::{Candidate, ChainLine, Grid, Link, Shape, Step};
use serde_json::{Value, json};

/// The steps as `reinas sudoku explain --json` gives them, with rows and columns from 0.
pub(super) fn steps_to_json(shape: Shape, steps: &[Step]) -> Value {
    let square = |&cell: &usize| [shape.square(cell).row, shape.square(cell).column];
    let candidate = |candidate: &Candidate| {
        let [row, column] = square(&candidate.cell);
        json!({"row": row, "column": column, "digit": candidate.digit})
    };
    let list = |candidates: &[Candidate]| -> Value { candidates.iter().map(candidate).collect() };
    let link = |link: &Link| json!({"from": candidate(&link.from), "to": candidate(&link.to), "strong": link.is_strong, "case": link.case});
    let line = |line: &ChainLine| {
        let mut fields = candidate(&line.candidate);
        fields["case"] = line.case.into();
        fields["is_true"] = line.is_true.into();
        fields["premises"] = json!(line.premises);
        fields["text"] = line.text.as_str().into();
        fields
    };
    let step = |step: &Step| {
        json!({
            "technique": step.technique().name(),
            "rating": f64::from(step.rating()),
            "sentence": step.sentence(),
            "places": list(step.places().as_slice()),
            "strikes": list(step.strikes()),
            "cells": step.cells().iter().map(square).collect::<Vec<_>>(),
            "candidates": list(step.candidates()),
            "links": step.links().iter().map(link).collect::<Value>(),
            "lines": step.lines().iter().map(line).collect::<Value>(),
        })
    };
    steps.iter().map(step).collect()
}

/// All that a page shows: the position with the `marks` of each cell, the steps, and the definition
/// of each technique that they use.
pub(super) fn page_data(
    givens: &Grid,
    marks: &[Vec<usize>],
    steps: &[Step],
    ending: &str,
) -> Value {
    let shape = givens.shape();
    let mut definitions = json!({});
    for technique in steps.iter().map(Step::technique) {
        definitions[technique.name()] = technique.definition().into();
    }
    json!({
        "box": [shape.box_rows(), shape.box_columns()],
        "givens": givens.cells(),
        "marks": marks,
        "steps": steps_to_json(shape, steps),
        "definitions": definitions,
        "ending": ending,
    })
}
