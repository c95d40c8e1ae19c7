//! The layout with pieces on the squares of a board. It knows no rules: the search itself says which
//! squares are left, and which pieces are in conflict.

use std::fmt::Write as _;

use reinas_core::{Moment, Step, StepKind};
use reinas_output::plural;
use serde_json::{Value, json};

use super::notation::{Key, Notation, Words, cell_name, changed};
use crate::scene::{Mark, Scene, Shade};
use crate::trace::event::Event;

pub(super) struct Pieces<'a> {
    pub(super) scene: &'a Scene,
    pub(super) noun: &'static str,
    pub(super) mark: &'a Mark,
    pub(super) givens: &'a [usize],
    pub(super) total: usize,
}

impl Pieces<'_> {
    fn name(&self, square: u32) -> String {
        cell_name(self.scene.size, square as usize)
    }

    /// Names the pieces that have moved between two states.
    fn moved(&self, before: &[u32], after: &[u32]) -> String {
        match changed(before, after)[..] {
            [piece] => {
                let (from, to) = (self.name(before[piece]), self.name(after[piece]));
                format!("the {} from {from} to {to}", self.noun)
            }
            ref pieces => plural(pieces.len(), self.noun),
        }
    }

    /// One row of the board, and beside it the costs of those of its squares that `step` has rated.
    fn log_of_row(&self, row: usize, step: &Step<'_>) -> String {
        let squares = row * self.scene.size..(row + 1) * self.scene.size;
        let symbol = |square: usize| match &self.scene.cells[square] {
            _ if step.state.contains(&(square as u32)) => " *",
            cell if cell.shade == Shade::Hole || !cell.marks.is_empty() => " x",
            _ => " .",
        };
        let mut text: String = squares.clone().map(symbol).collect();
        let cost_of = |square| {
            let mut rated = step.table.chunks_exact(2);
            Some(rated.find(|entry| entry[0] == square as i64)?[1].to_string())
        };
        let costs: Vec<_> = squares.map(cost_of).collect();
        if let Some(width) = costs.iter().flatten().map(String::len).max() {
            text += "   ";
            for cost in &costs {
                let _ = write!(text, " {:>width$}", cost.as_deref().unwrap_or("."));
            }
        }
        text + "\n"
    }
}

impl Notation for Pieces<'_> {
    fn words(&self) -> Words {
        Words {
            piece: self.noun,
            put: "put",
            take_back: "take back",
            struck: "square",
            option: "square",
            measure: "conflicts",
        }
    }

    fn add_to_header(&self, header: &mut Value) {
        header["givens"] = json!(self.givens);
        header["layout"] = "pieces".into();
        header["piece"] = json!({"noun": self.noun, "mark": self.mark, "total": self.total});
    }

    fn keys(&self, event: &Event) -> (Key, Option<Key>) {
        let mut before = event.state.clone();
        let parent = before.pop().filter(|_| before.len() >= self.givens.len());
        let parent = parent.map(|_| (before, Vec::new()));
        ((event.state.clone(), Vec::new()), parent)
    }

    fn is_complete(&self, event: &Event) -> bool {
        event.state.len() == self.total
    }

    fn completeness(&self) -> String {
        format!("every {} is on the board", self.noun)
    }

    fn choice(&self, event: &Event) -> String {
        match event.state.last() {
            Some(&square) => format!("a {} on {}", self.noun, self.name(square)),
            None => format!("no {}", self.noun),
        }
    }

    fn next_branch(&self, _: &Event) -> String {
        format!("the next {}", self.noun)
    }

    /// A row may take several pieces, so what a piece rules out in its own row is struck as well.
    fn settled_domain(&self, _: &Event) -> Option<usize> {
        None
    }

    fn change(&self, before: &Event, event: &Event, moment: Moment) -> String {
        match (moment, event.details.target) {
            (Moment::Stay, Some(square)) => {
                format!("leave the {} on {}", self.noun, self.name(square as u32))
            }
            _ => format!("move {}", self.moved(&before.state, &event.state)),
        }
    }

    fn cost_in_words(&self, cost: i64) -> String {
        plural(cost, "conflict")
    }

    fn log_of_tree(&self, step: &Step<'_>) -> String {
        let placed = step.state.iter().skip(self.givens.len());
        let names: Vec<_> = placed.map(|&square| self.name(square)).collect();
        if names.is_empty() {
            return ": the puzzle as given".into();
        }
        format!(": {}", names.join(" "))
    }

    fn log_of_walk(&self, before: &[u32], step: &Step<'_>) -> String {
        let mut text = match step.kind {
            StepKind::Start => String::new(),
            _ => format!(" {}", self.moved(before, step.state)),
        };
        let _ = writeln!(text, ": conflicts {}", step.cost.unwrap_or(0));
        text.extend((0..self.scene.size).map(|row| self.log_of_row(row, step)));
        text
    }
}
