//! The built-in sweeps, each in a file of its own.

mod blocked;
mod brute_force;
mod count;
mod first_solution;
mod hill_climbing;
mod min_conflicts;
mod sudoku_local;
mod uninformed;
mod weighted_bounds;
mod weighted_scale;

use reinas_core::{Board, Weights, seeded_rng};

use crate::methods::{self, Settings, WeightedBoard, named};
use crate::{Config, Error, Row, Sweep, Trial};

/// All of them, in the report's order.
pub fn all() -> Vec<Sweep> {
    vec![
        weighted_bounds::sweep(),
        brute_force::sweep(),
        weighted_scale::sweep(),
        uninformed::sweep(),
        first_solution::sweep(),
        hill_climbing::sweep(),
        min_conflicts::sweep(),
        count::sweep(),
        blocked::sweep(),
        sudoku_local::sweep(),
    ]
}

/// `method` on the board of `reinas generate weights SIZE --seed SEED`.
fn on_weights(method: &str, size: usize, seed: u64) -> Result<Trial, Error> {
    let make =
        move || WeightedBoard::new(Weights::random(size, 0..=999, &mut seeded_rng(seed, 0))?);
    Ok(Trial::of_method(named(methods::WEIGHTED, method)?, size, make).with_seed(seed, 0))
}

/// Run `run` of `method` on the empty board.
fn on_empty_board(config: &Config, method: &str, size: usize, run: u64) -> Result<Trial, Error> {
    Ok(
        Trial::of_method(named(methods::QUEENS, method)?, size, move || {
            Board::new(size)
        })
        .with_seed(config.seed, run),
    )
}

/// `method` listing every solution of the empty board, shown as `name`, with the states that it expands at each depth.
fn listing_all(
    config: &Config,
    method: &str,
    name: &str,
    size: usize,
    run: u64,
) -> Result<Trial, Error> {
    struct Levels(Vec<u64>);

    impl reinas_core::Observer for Levels {
        fn wants_steps(&self) -> bool {
            true
        }

        fn step(&mut self, step: &reinas_core::Step<'_>) {
            self.0[step.state.len()] += u64::from(step.kind == reinas_core::StepKind::Expand);
        }
    }

    let enumerate = named(methods::QUEENS, method)?
        .enumerate
        .ok_or_else(|| reinas_core::Error::Invalid(format!("{method} lists no solutions")))?;
    let trial = Trial::new(name, size, move |budget| {
        let mut levels = Levels(vec![0; size + 1]);
        let settings = Settings::default();
        let outcome = enumerate(
            &Board::new(size)?,
            methods::Call::new(&settings, budget, &mut seeded_rng(0, 0), &mut levels),
            &mut |_| true,
        )?;
        Ok(Row {
            levels: levels
                .0
                .iter()
                .map(u64::to_string)
                .collect::<Vec<_>>()
                .join(" "),
            ..Row::of_count(&outcome)
        })
    });
    Ok(trial.with_seed(config.seed, run))
}

fn select(rows: &[Row], keep: impl Fn(&Row) -> bool) -> Vec<Row> {
    rows.iter().filter(|row| keep(row)).cloned().collect()
}
