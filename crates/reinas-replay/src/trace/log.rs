//! The steps of a classical method as text, written as they come.

use std::fmt::Write as _;
use std::io::Write;

use reinas_core::{Board, CancelFlag, Observer, Square, Step, StepKind, Weights};
use reinas_grid::{Grid, Shape, cell_name};

use crate::depict::{Layout, Setting};
use crate::scene::{Mark, Scene};

/// Table entries from here on stand for a digit that the givens rule out.
const FORBIDDEN: i64 = 1 << 24;

/// An [`Observer`] that writes each step: a line for a tree search, and for a local search the move,
/// the board and its cost matrix.
pub struct Log<W> {
    out: W,
    setting: Setting,
    /// The state of the step before.
    before: Vec<u32>,
    steps: u64,
    cancel: CancelFlag,
}

impl<W: Write + Send> Log<W> {
    /// For a board and optionally its weights. `cancel` is raised if `out` cannot be written.
    pub fn of_queens(board: &Board, weights: Option<&Weights>, out: W, cancel: CancelFlag) -> Self {
        Self::new(Setting::of_queens(board, weights), out, cancel)
    }

    /// The same for a Sudoku.
    pub fn of_sudoku(shape: Shape, out: W, cancel: CancelFlag) -> Self {
        Self::new(Setting::of_sudoku(&Grid::empty(shape).into()), out, cancel)
    }

    pub(super) fn new(setting: Setting, out: W, cancel: CancelFlag) -> Self {
        Self {
            out,
            setting,
            before: Vec::new(),
            steps: 0,
            cancel,
        }
    }
}

impl<W: Write + Send> Observer for Log<W> {
    fn wants_steps(&self) -> bool {
        true
    }

    fn step(&mut self, step: &Step<'_>) {
        self.steps += 1;
        let is_local = matches!(step.kind, StepKind::Start | StepKind::Move | StepKind::Kick);
        let Setting {
            layout,
            scene,
            weights,
            ..
        } = &self.setting;
        let detail = match layout {
            Layout::QueenInEachColumn if is_local => queens_moved(scene, &self.before, step),
            Layout::QueenInEachColumn => queens_placed(weights.as_ref(), step),
            Layout::DigitInEachCell { .. } if is_local => block_changed(scene.size, step),
            Layout::DigitInEachCell { .. } => digit_placed(scene.size, step),
        };
        step.state.clone_into(&mut self.before);
        let text = format!("{} {}{detail}\n", self.steps, step.kind);
        if self
            .out
            .write_all(text.as_bytes())
            .and_then(|()| self.out.flush())
            .is_err()
        {
            self.cancel.cancel();
        }
    }
}

fn queens_placed(weights: Option<&Weights>, step: &Step<'_>) -> String {
    let mut text = String::from(":");
    for (index, &row) in step.state.iter().enumerate() {
        let column = step.cells.get(index).copied().unwrap_or(index);
        let _ = write!(text, " {}", Square::new(row as usize, column));
    }
    if step.state.is_empty() {
        text += " the empty board";
    }
    for (name, cost) in [("bound", step.cost), ("best", step.best)] {
        if let (Some(weights), Some(cost)) = (weights, cost) {
            let _ = write!(text, ", {name} {}", weights.format(cost));
        }
    }
    text
}

/// The board, and beside it the cost after moving each column's queen to each row.
fn queens_moved(scene: &Scene, before: &[u32], step: &Step<'_>) -> String {
    let size = step.state.len();
    let moved: Vec<_> = (0..before.len())
        .filter(|&column| before[column] != step.state[column])
        .collect();
    let mut text = match moved[..] {
        _ if step.kind == StepKind::Start => String::new(),
        [column] => format!(
            " the queen of column {column} from row {} to row {}",
            before[column], step.state[column]
        ),
        _ => format!(" {} queens", moved.len()),
    };
    let _ = writeln!(text, ": attacking pairs {}", step.cost.unwrap_or(0));
    let width = step
        .table
        .iter()
        .max()
        .map_or(0, |most| most.to_string().len());
    for row in 0..size {
        for column in 0..size {
            text += match scene.cells.get(row * size + column) {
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

fn digit_placed(size: usize, step: &Step<'_>) -> String {
    match step.cells.last() {
        Some(&cell) => format!(
            ": {} = {}",
            cell_name(Square::new(cell / size, cell % size)),
            step.state[cell]
        ),
        None => ": the puzzle as given".into(),
    }
}

/// The grid, and under it the cost of each missing digit in each free cell of the block.
fn block_changed(size: usize, step: &Step<'_>) -> String {
    let mut text = format!(": fitness {}\n", step.cost.unwrap_or(0));
    for row in step.state.chunks(size) {
        text.extend(row.iter().map(|digit| format!("{digit:>3}")));
        text += "\n";
    }
    if !step.table.is_empty() {
        text += " digit ";
        text.extend(step.digits.iter().map(|digit| format!("{digit:>5} ")));
        for (&cell, costs) in step.cells.iter().zip(step.table.chunks(step.digits.len())) {
            let _ = write!(
                text,
                "\n {:<6}",
                cell_name(Square::new(cell / size, cell % size))
            );
            for (&digit, &cost) in step.digits.iter().zip(costs) {
                let cost = if cost >= FORBIDDEN {
                    "x".into()
                } else {
                    cost.to_string()
                };
                let chosen = if step.state[cell] == u32::from(digit) {
                    '*'
                } else {
                    ' '
                };
                let _ = write!(text, "{cost:>5}{chosen}");
            }
        }
        text += "\n";
    }
    text
}
