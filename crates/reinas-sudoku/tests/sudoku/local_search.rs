//! The block step against brute force, and the descents against the definition of fitness.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::RngExt;
use reinas_core::{Budget, LineSet, Observer, Status, Step, seeded_rng};
use reinas_sudoku::local::{CostTable, Filling, SudokuLocalSearch, hungarian, subset_dp};
use reinas_sudoku::*;

use crate::support::{puzzle, shapes};

fn cheapest_permutation(table: &CostTable, chosen: &[usize]) -> i64 {
    let longer = (0..table.size())
        .filter(|digit| !chosen.contains(digit))
        .map(|digit| cheapest_permutation(table, &[chosen, &[digit]].concat()));
    longer.min().unwrap_or_else(|| table.cost(chosen))
}

/// Records each step's fitness, and checks it and the givens against the definition.
struct Audit<'a>(&'a Puzzle, Vec<i64>);

impl Observer for Audit<'_> {
    fn wants_steps(&self) -> bool {
        true
    }

    fn step(&mut self, step: &Step<'_>) {
        let givens = self.0.givens().cells();
        let grid = Grid::new(
            self.0.shape(),
            step.state.iter().map(|&digit| digit as u8).collect(),
        )
        .unwrap();
        assert!(
            givens
                .iter()
                .zip(grid.cells())
                .all(|(&given, &digit)| given == 0 || given == digit)
        );
        assert_eq!(
            step.cost,
            Some(
                grid.clashes()
                    .map(|(a, b)| if givens[a] + givens[b] > 0 { 50 } else { 1 })
                    .sum()
            )
        );
        self.1.extend(step.cost);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_dp_equals_brute_force_and_the_assignment_solver(size in 0..=13_usize, spread in 1..100_i64, seed: u64) {
        let mut rng = seeded_rng(seed, 0);
        let table = CostTable::from_fn(size, |_, _| rng.random_range(-spread..spread));
        let (by_dp, by_paths) = (subset_dp(&table)?, hungarian(&table));
        prop_assert!([&by_dp, &by_paths].iter().all(|digits| digits.iter().copied().collect::<LineSet>() == LineSet::below(size)));
        prop_assert_eq!(table.cost(&by_dp), table.cost(&by_paths));
        prop_assert!(size > 7 || table.cost(&by_dp) == cheapest_permutation(&table, &[]));
    }

    #[test]
    fn descents_never_rise_and_never_move_a_given(shape in shapes(), seed: u64) {
        let puzzle = puzzle(shape, 40, 0, seed);
        for method in ["swap", "dp"] {
            let mut audit = Audit(&puzzle, Vec::new());
            let search = SudokuLocalSearch::named(method)?;
            let outcome = search.solve(&puzzle, &search.settings(), &mut seeded_rng(seed, 0), &Budget::unlimited(), &mut audit)?;
            prop_assert!(audit.1.is_sorted_by(|before, after| before >= after));
            prop_assert_eq!(outcome.status, if outcome.cost == Some(0) { Status::Solved } else { Status::Stuck });
        }
        let mut filling = Filling::random(&puzzle, 50, &mut seeded_rng(seed, 0))?;
        let table = filling.cost_table(1);
        let expected = filling.fitness() - table.cost(&filling.assignment(1)) + table.cost(&subset_dp(&table)?);
        filling.assign(1, &subset_dp(&table)?);
        prop_assert_eq!(filling.fitness(), expected);
    }
}
