//! One step of the block DP, with its cost table: `cargo run --example block_step`.

use reinas_core::{Budget, Error, seeded_rng};
use reinas_sudoku::local::{Filling, subset_dp};
use reinas_sudoku::{Difficulty, Shape, generate};

fn main() -> Result<(), Error> {
    let mut rng = seeded_rng(1, 0);
    let puzzle = generate(
        Shape::CLASSIC,
        Difficulty::Medium,
        &mut rng,
        &Budget::unlimited(),
    )?
    .value
    .expect("there is no limit");
    let mut filling = Filling::random(&puzzle, 50, &mut rng)?;
    let table = filling.cost_table(0);
    println!("digits   {:4?}", filling.missing_digits(0));
    for (index, cell) in filling.free_cells(0).iter().enumerate() {
        println!("cell {cell:>2}  {:4?}", table.row(index));
    }
    let before = filling.fitness();
    let best = subset_dp(&table)?;
    filling.assign(0, &best);
    println!(
        "the best permutation costs {} and takes the fitness from {before} to {}",
        table.cost(&best),
        filling.fitness()
    );
    Ok(())
}
