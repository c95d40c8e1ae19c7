//! The layout with a digit in each cell.

use std::fmt::Write as _;

use reinas_core::{Moment, Step};
use serde_json::{Value, json};

use super::notation::{Key, Notation, Words, cell_name, changed, last_filled};
use crate::trace::event::Event;

/// Table entries from here on stand for a digit that the givens rule out.
const FORBIDDEN: i64 = 1 << 24;

pub(super) struct Digits<'a> {
    pub(super) size: usize,
    pub(super) givens: &'a [u8],
    pub(super) regions: &'a [usize],
}

impl Digits<'_> {
    fn name(&self, cell: usize) -> String {
        cell_name(self.size, cell)
    }
}

impl Notation for Digits<'_> {
    fn words(&self) -> Words {
        Words {
            piece: "digit",
            put: "write",
            take_back: "erase",
            struck: "candidate",
            option: "option",
            measure: "fitness",
        }
    }

    fn add_to_header(&self, header: &mut Value) {
        header["givens"] = json!(self.givens);
        header["layout"] = "digits".into();
        header["regions"] = json!(self.regions);
    }

    fn keys(&self, event: &Event) -> (Key, Option<Key>) {
        let parent = event.cells.last().map(|&written| {
            let mut before = event.state.clone();
            before[written] = 0;
            (before, Vec::new())
        });
        ((event.state.clone(), Vec::new()), parent)
    }

    fn is_complete(&self, event: &Event) -> bool {
        !event.state.contains(&0) && event.details.branch.is_none()
    }

    fn completeness(&self) -> String {
        "every cell has a digit".into()
    }

    fn choice(&self, event: &Event) -> String {
        let cell = last_filled(event);
        format!("{} in {}", event.state[cell], self.name(cell))
    }

    fn next_branch(&self, _: &Event) -> String {
        "the next cell".into()
    }

    fn settled_domain(&self, event: &Event) -> Option<usize> {
        Some(last_filled(event))
    }

    fn change(&self, before: &Event, event: &Event, _: Moment) -> String {
        let block = match event.cells.first().map(|&cell| self.regions.get(cell)) {
            Some(Some(region)) => format!("block {}", region + 1),
            Some(None) => "the grid".into(),
            None => "a block with no free cell".into(),
        };
        match changed(&before.state, &event.state)[..] {
            [] => format!("leave {block} as it is"),
            [a, b] => format!("swap {} and {}", self.name(a), self.name(b)),
            ref cells => format!("rearrange {} cells of {block}", cells.len()),
        }
    }

    fn cost_in_words(&self, cost: i64) -> String {
        format!("the fitness {cost}")
    }

    fn log_of_tree(&self, step: &Step<'_>) -> String {
        match step.cells.last() {
            Some(&cell) => format!(": {} = {}", self.name(cell), step.state[cell]),
            None => ": the puzzle as given".into(),
        }
    }

    /// Writes the grid, and under it the cost of each missing digit in each free cell of the block.
    fn log_of_walk(&self, _: &[u32], step: &Step<'_>) -> String {
        let mut text = format!(": fitness {}\n", step.cost.unwrap_or(0));
        for row in step.state.chunks(self.size) {
            text.extend(row.iter().map(|digit| format!("{digit:>3}")));
            text += "\n";
        }
        if step.table.is_empty() {
            return text;
        }
        text += " digit ";
        text.extend(step.digits.iter().map(|digit| format!("{digit:>5} ")));
        for (&cell, costs) in step.cells.iter().zip(step.table.chunks(step.digits.len())) {
            let _ = write!(text, "\n {:<6}", self.name(cell));
            for (&digit, &cost) in step.digits.iter().zip(costs) {
                let cost = match cost {
                    FORBIDDEN.. => "x".into(),
                    _ => cost.to_string(),
                };
                let is_chosen = step.state[cell] == u32::from(digit);
                let _ = write!(text, "{cost:>5}{}", if is_chosen { '*' } else { ' ' });
            }
        }
        text + "\n"
    }
}
