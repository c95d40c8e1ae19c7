//! The scene of a board of queens.

use reinas_core::{Board, Placement, Square, Violation, Weights, violations};

use super::{Mark, Scene, Shade};

/// More lines of attack than this would hide the board.
const MOST_LINKS: usize = 2000;

impl Scene {
    /// A chessboard with its blocked squares, its weights as a heat map, the queens of `placement`
    /// or else the given ones, and a link for each attack.
    pub(crate) fn of_queens(
        board: &Board,
        placement: Option<&Placement>,
        weights: Option<&Weights>,
    ) -> Self {
        let size = board.size();
        let mut scene = Self::new(size);
        scene.first_label = Some(0);
        scene.rows = placement.map(Placement::to_string);
        if let Some(weights) = weights {
            scene.add_weights(weights);
        }
        for (index, cell) in scene.cells.iter_mut().enumerate() {
            let square = Square::new(index / size, index % size);
            cell.shade = [Shade::Light, Shade::Dark][(square.row + square.column) % 2];
            if board.is_blocked(square) || (weights.is_some() && cell.heat.is_none()) {
                cell.caption = None;
                cell.marks.push(Mark::Cross);
            }
        }
        let has_crosses = scene.cells.iter().any(|cell| !cell.marks.is_empty());
        scene.add_queens(board, placement);

        let keys = [
            (board.queens().len() > 0, "blue: given"),
            (has_crosses, "cross: blocked"),
            (!scene.links.is_empty(), "line: attack"),
        ];
        scene.key.extend(
            keys.into_iter()
                .filter(|&(applies, _)| applies)
                .map(|(_, key)| key.into()),
        );
        scene
    }

    fn add_weights(&mut self, weights: &Weights) {
        let all: Vec<_> = self
            .squares()
            .map(|(square, _)| weights.get(square))
            .collect();
        let low = all.iter().flatten().copied().min().unwrap_or(0);
        let high = all.iter().flatten().copied().max().unwrap_or(0);
        for (cell, weight) in self.cells.iter_mut().zip(all) {
            cell.heat = weight.map(|weight| (weight - low) as f64 / (high - low).max(1) as f64);
            cell.caption = weight.map(|weight| weights.format(weight));
        }
        let [low, high] = [low, high].map(|weight| weights.format(weight));
        self.key.push(format!("pale {low} to orange {high}"));
    }

    fn add_queens(&mut self, board: &Board, placement: Option<&Placement>) {
        let (queens, broken): (Vec<_>, Vec<_>) = match placement {
            Some(placement) => (
                placement.squares().collect(),
                violations(board, placement, MOST_LINKS),
            ),
            None => (
                board.queens().collect(),
                board.clash().into_iter().collect(),
            ),
        };
        for queen in queens {
            if queen.row < self.size && queen.column < self.size {
                let is_given = board.has_queen(queen);
                self.cells[queen.row * self.size + queen.column]
                    .marks
                    .push(Mark::Queen { is_given });
            }
        }
        for violation in broken {
            if let Violation::Attack(a, b) = violation {
                self.links.push([[a.row, a.column], [b.row, b.column]]);
            }
        }
    }
}
