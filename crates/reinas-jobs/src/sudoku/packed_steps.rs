//! The steps of many puzzles as flat lists of numbers, which is how arrays hold them.

use reinas_methods::sudoku::{Step, Technique};

/// The steps of many puzzles, one puzzle after the other.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct PackedSteps {
    /// The rating of each puzzle, as [`Packed::rate`](super::Packed::rate) gives it.
    pub ratings: Vec<f64>,
    /// The number of each puzzle's steps.
    pub step_counts: Vec<i64>,
    /// Five numbers for each step: its technique's place in [`Technique::EVERY`], its rating in tenths,
    /// the cell that it fills or else -1, the digit that it writes or else 0, and the number of its strikes.
    pub steps: Vec<i16>,
    /// The cell and the digit of each candidate that a step strikes out.
    pub strikes: Vec<i16>,
}

impl PackedSteps {
    pub(super) fn add_step(&mut self, step: &Step) {
        let technique = Technique::EVERY
            .iter()
            .position(|&technique| technique == step.technique());
        let (cell, digit) = step
            .places()
            .map_or((-1, 0), |placed| (placed.cell as i16, placed.digit as i16));
        let technique = technique.expect("every technique is listed") as i16;
        self.steps.extend([
            technique,
            step.rating().tenths().into(),
            cell,
            digit,
            step.strikes().len() as i16,
        ]);
        let strikes = step.strikes().iter();
        self.strikes
            .extend(strikes.flat_map(|struck| [struck.cell as i16, struck.digit as i16]));
    }

    pub(super) fn end_puzzle(&mut self, steps: usize, rating: f64) {
        self.step_counts.push(steps as i64);
        self.ratings.push(rating);
    }

    pub(super) fn joined(mut self, later: Self) -> Self {
        self.ratings.extend(later.ratings);
        self.step_counts.extend(later.step_counts);
        self.steps.extend(later.steps);
        self.strikes.extend(later.strikes);
        self
    }
}
