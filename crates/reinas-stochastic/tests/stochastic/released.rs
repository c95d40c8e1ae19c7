//! The released enum and options give the same runs as the table of searches.

use reinas_core::{Board, Budget, Cooling, Schedule, seeded_rng};
use reinas_stochastic::{Crossover, Method, Options, QueensLocalSearch, Selection, search};

const METHODS: [(Method, &str); 11] = [
    (Method::RandomSampling, "random-sampling"),
    (Method::HillClimbing, "hill-climbing"),
    (Method::Kick, "kick"),
    (Method::Annealing, "annealing"),
    (Method::MinConflicts, "min-conflicts"),
    (Method::FirstChoice, "first-choice"),
    (Method::StochasticClimbing, "stochastic-climbing"),
    (Method::LocalBeam, "local-beam"),
    (Method::Tabu, "tabu"),
    (Method::Genetic, "genetic"),
    (Method::Mimic, "mimic"),
];

#[track_caller]
fn assert_same_runs(options: &Options, given: &[(&str, &str)]) {
    let board = Board::new(8).unwrap();
    let budget = Budget::unlimited().with_nodes(200);
    for (method, name) in METHODS {
        let row = QueensLocalSearch::named(name).unwrap();
        let mut settings = row.settings();
        for &(option, value) in given {
            if settings.declaration(option).is_some() {
                settings = settings.with(option, value).unwrap();
            }
        }
        let old = search(&board, method, options, &mut seeded_rng(1, 0), &budget, ()).unwrap();
        let new = row
            .solve(&board, &settings, &mut seeded_rng(1, 0), &budget, ())
            .unwrap();
        assert_eq!(
            (old.status, old.value, old.stats),
            (new.status, new.value, new.stats),
            "{name}"
        );
    }
}

#[test]
fn the_defaults_are_the_same() {
    assert_same_runs(&Options::default(), &[]);
}

#[test]
fn every_option_reaches_its_search() {
    let options = Options::default()
        .with_restarts(2)
        .with_max_steps(150)
        .with_start([0; 8].into())
        .with_sideways(1)
        .with_cooling(Cooling::new(Schedule::Linear, 2.0, 0.99).unwrap())
        .with_tenure(2)
        .with_width(3)
        .with_population(20)
        .with_elite(2)
        .with_mutation(0.1)
        .with_selection(Selection::Rank)
        .with_crossover(Crossover::Uniform)
        .with_keep(0.5);
    let given = [
        ("restarts", "2"),
        ("max-steps", "150"),
        ("start", "0,0,0,0,0,0,0,0"),
        ("sideways", "1"),
        ("schedule", "linear"),
        ("temperature", "2"),
        ("cooling", "0.99"),
        ("tenure", "2"),
        ("width", "3"),
        ("population", "20"),
        ("elite", "2"),
        ("mutation", "0.1"),
        ("selection", "rank"),
        ("crossover", "uniform"),
        ("keep", "0.5"),
    ];
    assert_same_runs(&options, &given);
}

#[test]
fn options_that_make_no_sense_are_refused() {
    let (board, budget) = (Board::new(8).unwrap(), Budget::unlimited());
    let usual = Options::default;
    for options in [
        usual().with_width(0),
        usual().with_elite(200),
        usual().with_keep(2.0),
    ] {
        assert!(
            search(
                &board,
                Method::Kick,
                &options,
                &mut seeded_rng(1, 0),
                &budget,
                ()
            )
            .is_err()
        );
    }
}
