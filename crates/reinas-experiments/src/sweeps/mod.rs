//! The built-in sweeps, each in a file of its own.

mod blocked;
mod brute_force;
mod constraints;
mod count;
mod diagonals;
mod first_solution;
mod hill_climbing;
mod local_searches;
mod min_conflicts;
mod stars;
mod sudoku_exact;
mod sudoku_local;
mod sudoku_rating;
mod uninformed;
mod weighted_bounds;
mod weighted_scale;

use crate::config::Config;
use crate::sweep::{Sweep, Trial};
use reinas_methods::{
    Board, Observer, Request, Search, Step, StepKind, WeightedBoard, Weights, seeded_rng,
};
use reinas_statistics::Row;

/// All of them, in the report's order.
pub fn all() -> Vec<Sweep> {
    vec![
        weighted_bounds::sweep(),
        brute_force::sweep(),
        weighted_scale::sweep(),
        uninformed::sweep(),
        first_solution::sweep(),
        constraints::sweep(),
        hill_climbing::sweep(),
        local_searches::sweep(),
        min_conflicts::sweep(),
        count::sweep(),
        blocked::sweep(),
        diagonals::sweep(),
        sudoku_exact::sweep(),
        sudoku_local::sweep(),
        sudoku_rating::sweep(),
        stars::sweep(),
    ]
}

/// `request` on the board of `reinas generate weights SIZE --seed SEED`.
fn on_weights(request: Request<WeightedBoard>, size: usize, seed: u64) -> Trial {
    let make = move || Ok(Weights::random(size, 0..=999, &mut seeded_rng(seed, 0))?.into());
    Trial::of_request(request, size, make).with_seed(seed, 0)
}

/// Run `run` of `request` on the empty board.
fn on_empty_board(config: &Config, request: Request<Board>, size: usize, run: u64) -> Trial {
    Trial::of_request(request, size, move || Board::new(size)).with_seed(config.seed, run)
}

/// The states expanded at each depth.
struct Levels(Vec<u64>);

impl Observer for Levels {
    fn wants_steps(&self) -> bool {
        true
    }

    fn step(&mut self, step: &Step<'_>) {
        self.0[step.state.len()] += u64::from(step.kind == StepKind::Expand);
    }
}

/// `request` listing every solution of the empty board, with its [`Levels`].
fn listing_all(config: &Config, request: Request<Board>, size: usize, run: u64) -> Trial {
    let trial = Trial::new(&request.label(), size, move |budget| {
        let settings = request.settings();
        let mut levels = Levels(vec![0; size + 1]);
        let request = request.clone().with_budget(budget.clone());
        let outcome = request
            .solutions(&Board::new(size)?, &mut levels)?
            .count_solutions();
        let levels: Vec<_> = levels.0.iter().map(u64::to_string).collect();
        Ok(Row::of_count(&outcome).with(|new| {
            new.levels = levels.join(" ");
            new.settings = settings;
        }))
    });
    trial.with_seed(config.seed, run)
}

/// The same with no observer, which would slow the constraint searches.
fn counting_all(config: &Config, request: Request<Board>, size: usize, run: u64) -> Trial {
    let trial = Trial::new(&request.label(), size, move |budget| {
        let outcome = request
            .clone()
            .with_budget(budget.clone())
            .solutions(&Board::new(size)?, ())?
            .count_solutions();
        Ok(Row::of_count(&outcome).with(|new| new.settings = request.settings()))
    });
    trial.with_seed(config.seed, run)
}

fn select(rows: &[Row], keep: impl Fn(&Row) -> bool) -> Vec<Row> {
    rows.iter().filter(|row| keep(row)).cloned().collect()
}
