//! The released enum and options give the same runs as the table of searches.

use reinas_core::{Budget, Cooling, Schedule, seeded_rng};
use reinas_sudoku::Shape;
use reinas_sudoku::local::{Method, Options, SudokuLocalSearch, search};

use crate::support::puzzle;

#[test]
fn the_released_options_reach_their_searches() {
    let puzzle = puzzle(Shape::CLASSIC, 40, 0, 1);
    let budget = Budget::unlimited().with_nodes(2000);
    let changed = Options::default()
        .with_max_steps(500)
        .with_given_penalty(3)
        .with_forced_cells_filled(false)
        .with_cooling(Cooling::new(Schedule::Linear, 2.0, 0.99).unwrap());
    let given = [
        ("max-steps", "500"),
        ("given-penalty", "3"),
        ("forced-cells", "leave"),
        ("schedule", "linear"),
        ("temperature", "2"),
        ("cooling", "0.99"),
    ];
    for (options, given) in [(Options::default(), &[][..]), (changed, &given)] {
        for (method, name) in [
            (Method::Swap, "swap"),
            (Method::Dp, "dp"),
            (Method::WeightedDp, "weighted-dp"),
            (Method::Annealing, "annealing"),
        ] {
            let row = SudokuLocalSearch::named(name).unwrap();
            let mut settings = row.settings();
            for &(option, value) in given {
                if settings.declaration(option).is_some() {
                    settings = settings.with(option, value).unwrap();
                }
            }
            let old = search(
                &puzzle,
                method,
                &options,
                &mut seeded_rng(1, 0),
                &budget,
                (),
            );
            let new = row
                .solve(&puzzle, &settings, &mut seeded_rng(1, 0), &budget, ())
                .unwrap();
            assert_eq!((old.value, old.stats), (new.value, new.stats), "{name}");
        }
    }
}
