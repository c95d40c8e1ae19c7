//! The layout with a queen in each column. Its rows and columns are counted from 0.

use std::fmt::Write as _;

use reinas_core::{Moment, Square, Step, StepKind, Weights};
use reinas_output::plural;
use serde_json::Value;

use super::notation::{Key, Notation, Words, changed, last_filled};
use crate::scene::{Mark, Scene};
use crate::trace::event::Event;

pub(super) struct Queens<'a> {
    pub(super) size: usize,
    /// The board as it is given. It has no cells if it is too large to draw.
    pub(super) scene: &'a Scene,
    pub(super) weights: Option<&'a Weights>,
}

impl Notation for Queens<'_> {
    fn words(&self) -> Words {
        Words {
            piece: "queen",
            put: "put",
            take_back: "take back",
            struck: "square",
            option: "square",
            measure: "attacking pairs",
        }
    }

    fn add_to_header(&self, header: &mut Value) {
        header["layout"] = "queens".into();
    }

    fn keys(&self, event: &Event) -> (Key, Option<Key>) {
        let (mut rows, mut columns) = (event.state.clone(), event.cells.clone());
        columns.pop();
        let parent = rows.pop().map(|_| (rows, columns));
        ((event.state.clone(), event.cells.clone()), parent)
    }

    fn is_complete(&self, event: &Event) -> bool {
        event.state.len() == self.size
    }

    fn completeness(&self) -> String {
        "every column has a queen".into()
    }

    fn choice(&self, event: &Event) -> String {
        match event.state.last() {
            Some(row) => format!("a queen in row {row} of column {}", last_filled(event)),
            None => "no queen".into(),
        }
    }

    fn next_branch(&self, event: &Event) -> String {
        format!("column {}", event.state.len())
    }

    fn settled_domain(&self, event: &Event) -> Option<usize> {
        Some(last_filled(event))
    }

    fn change(&self, before: &Event, event: &Event, moment: Moment) -> String {
        let verb = match moment {
            Moment::Kick => "kick",
            _ => "move",
        };
        match (
            &changed(&before.state, &event.state)[..],
            event.details.target,
        ) {
            (&[column], _) => format!("{verb} {}", journey(&before.state, &event.state, column)),
            ([], Some(square)) => format!(
                "leave the queen of column {} where she is",
                square % self.size
            ),
            (columns, _) => format!("{verb} {}", plural(columns.len(), "queen")),
        }
    }

    fn cost_in_words(&self, cost: i64) -> String {
        plural(cost, "attacking pair")
    }

    fn log_of_tree(&self, step: &Step<'_>) -> String {
        let mut text = String::from(":");
        for (index, &row) in step.state.iter().enumerate() {
            let column = step.cells.get(index).copied().unwrap_or(index);
            let _ = write!(text, " {}", Square::new(row as usize, column));
        }
        if step.state.is_empty() {
            text += " the empty board";
        }
        for (name, cost) in [("bound", step.cost), ("best", step.best)] {
            if let (Some(weights), Some(cost)) = (self.weights, cost) {
                let _ = write!(text, ", {name} {}", weights.format(cost));
            }
        }
        text
    }

    /// Writes the board, and beside it the cost after moving each column's queen to each row.
    fn log_of_walk(&self, before: &[u32], step: &Step<'_>) -> String {
        let size = step.state.len();
        let mut text = match changed(before, step.state)[..] {
            _ if step.kind == StepKind::Start => String::new(),
            [column] => format!(" {}", journey(before, step.state, column)),
            ref moved => format!(" {} queens", moved.len()),
        };
        let _ = writeln!(text, ": attacking pairs {}", step.cost.unwrap_or(0));
        let most = step.table.iter().max();
        let width = most.map_or(0, |most| most.to_string().len());
        for row in 0..size {
            for column in 0..size {
                text += match self.scene.cells.get(row * size + column) {
                    _ if step.state[column] as usize == row => " Q",
                    Some(cell) if cell.marks.contains(&Mark::Cross) => " x",
                    _ => " .",
                };
            }
            for (column, cost) in step.table.iter().skip(row * size).take(size).enumerate() {
                let gap = if column == 0 { "    " } else { " " };
                let _ = write!(text, "{gap}{cost:>width$}");
            }
            text += "\n";
        }
        text
    }
}

fn journey(before: &[u32], after: &[u32], column: usize) -> String {
    let (from, to) = (before[column], after[column]);
    format!("the queen of column {column} from row {from} to row {to}")
}
