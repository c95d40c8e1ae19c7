//! Cells, digits and units as players name them.

use reinas_core::{LineSet, Square};
use reinas_grid::cell_name;

use crate::sheet::Sheet;
use crate::step::{Candidate, Effect, Truth};

/// Joins items into a list, as in `a`, `a and b` or `a, b and c`.
pub(crate) fn listed(items: impl IntoIterator<Item = String>, last_word: &str) -> String {
    let mut items: Vec<_> = items.into_iter().collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {last_word} {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

pub(crate) fn digits(digits: LineSet, last_word: &str) -> String {
    listed(digits.iter().map(|digit| digit.to_string()), last_word)
}

impl Sheet {
    pub(crate) fn cell_name(&self, cell: usize) -> String {
        let size = self.geometry.size;
        cell_name(Square::new(cell / size, cell % size))
    }

    pub(crate) fn cell_names(&self, cells: &[usize], last_word: &str) -> String {
        listed(cells.iter().map(|&cell| self.cell_name(cell)), last_word)
    }

    pub(crate) fn unit_name(&self, unit: usize) -> String {
        let size = self.geometry.size;
        format!(
            "{} {}",
            ["box", "column", "row"][unit / size],
            unit % size + 1
        )
    }

    /// Writes `r1c2 is 3` or `r1c2 is not 3`.
    pub(crate) fn statement(&self, candidate: Candidate, truth: Truth) -> String {
        format!(
            "{} is {}{}",
            self.cell_name(candidate.cell),
            if truth == Truth::True { "" } else { "not " },
            candidate.digit
        )
    }

    /// Writes the whole sentence of a step.
    pub(crate) fn sentence(&self, reason: &str, effect: &Effect) -> String {
        if let Some(placed) = effect.places {
            return format!("{reason}, so {}.", self.statement(placed, Truth::True));
        }
        // Cells that lose the same digits are named together.
        let mut losses: Vec<(LineSet, Vec<usize>)> = Vec::new();
        for own in effect.strikes.chunk_by(|a, b| a.cell == b.cell) {
            let lost = own.iter().map(|candidate| candidate.digit).collect();
            match losses.iter_mut().find(|loss| loss.0 == lost) {
                Some(loss) => loss.1.push(own[0].cell),
                None => losses.push((lost, vec![own[0].cell])),
            }
        }
        let clauses = losses.iter().map(|(lost, cells)| {
            format!(
                "{} cannot be {}",
                self.cell_names(cells, "and"),
                digits(*lost, "or")
            )
        });
        format!("{reason}, so {}.", clauses.collect::<Vec<_>>().join("; "))
    }
}
