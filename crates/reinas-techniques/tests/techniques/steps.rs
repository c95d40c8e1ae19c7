//! Every step is held against a solution that the exact solver found.

use std::collections::BTreeSet;

use reinas_core::{Budget, Kernel, LineSet, seeded_rng};
use reinas_sudoku::{Grid, Puzzle, Shape, Symmetry, generate_minimal};
use reinas_techniques::{Candidate, Rating, Refusal, Technique, explain, rate, rate_up_to};

pub(crate) fn puzzles(shape: &str, count: u64) -> Vec<(Puzzle, Grid)> {
    let mut rngs: Vec<_> = (0..count).map(|index| seeded_rng(17, index)).collect();
    let made = generate_minimal(
        shape.parse().unwrap(),
        Symmetry::None,
        &mut rngs,
        Kernel::default(),
        &Budget::unlimited(),
    );
    made.unwrap().into_answer().unwrap()
}

/// The techniques that the solve used.
fn check_steps(puzzle: &Puzzle, solution: &Grid) -> BTreeSet<Technique> {
    let mut solve = explain(puzzle, &Budget::unlimited()).unwrap();
    let mut used = BTreeSet::new();
    let mut marks = solve.marks().to_vec();
    while let Some(step) = solve.next() {
        let is_true = |candidate: &Candidate| {
            usize::from(solution.cells()[candidate.cell]) == candidate.digit
        };
        let was_open = |candidate: &Candidate| marks[candidate.cell].contains(candidate.digit);
        let context = format!("{puzzle}: {}", step.sentence());
        assert!(step.places().iter().all(is_true), "{context}");
        assert!(!step.strikes().iter().any(is_true), "{context}");
        assert!(
            step.places().is_some() || !step.strikes().is_empty(),
            "{context}"
        );
        assert!(
            step.strikes()
                .iter()
                .chain(step.candidates())
                .chain(&step.places())
                .all(was_open),
            "{context}"
        );
        assert!(
            !step.cells().is_empty() || !step.candidates().is_empty(),
            "{context}"
        );
        assert!(
            Rating::of_steps().any(|rating| rating == step.rating()) || step.rating().tenths() > 99,
            "{context}"
        );
        used.insert(step.technique());
        marks = solve.marks().to_vec();
    }
    assert_eq!(solve.rated().is_exact, solve.grid() == *solution);
    used
}

#[test]
fn no_step_of_a_large_sample_goes_against_the_solution() {
    let used: BTreeSet<_> = puzzles("3x3", 1500)
        .iter()
        .flat_map(|(puzzle, solution)| check_steps(puzzle, solution))
        .collect();
    assert!(used.len() >= 30, "the sample uses only {used:?}");
}

#[test]
fn the_techniques_carry_over_to_other_shapes() {
    for (shape, count) in [
        ("2x2", 20),
        ("2x3", 60),
        ("3x2", 20),
        ("2x4", 20),
        ("2x5", 3),
    ] {
        for (puzzle, solution) in puzzles(shape, count) {
            check_steps(&puzzle, &solution);
        }
    }
}

#[test]
fn the_shortcuts_of_a_rating_change_nothing() {
    let most = Rating::from_tenths(44);
    for (puzzle, _) in puzzles("3x3", 100) {
        let budget = Budget::unlimited();
        let rated = rate(&puzzle, &budget).unwrap();
        let hardest = explain(&puzzle, &budget)
            .unwrap()
            .map(|step| step.rating())
            .max();
        assert!(!rated.is_exact || hardest == Some(rated.rating), "{puzzle}");
        let capped = rate_up_to(&puzzle, most, &budget).unwrap();
        assert_eq!(
            capped.is_exact && capped.rating <= most,
            rated.rating <= most,
            "{puzzle}"
        );
    }
}

#[test]
fn a_puzzle_beyond_our_techniques_gets_a_lower_bound() {
    // Easter Monster, which Sudoku Explainer rates above 11.
    let puzzle =
        "1.......2.9.4...5...6...7...5.9.3.......7.......85..4.7.....6...3...9.8...2.....1"
            .parse()
            .unwrap();
    let rated = rate(&puzzle, &Budget::unlimited()).unwrap();
    assert!(!rated.is_exact);
    assert!((90..110).contains(&rated.rating.tenths()));
}

#[test]
fn only_a_puzzle_with_one_solution_is_rated() {
    let rate = |text: &str| rate(&text.parse().unwrap(), &Budget::unlimited());
    assert_eq!(rate("11.. .... .... ...."), Err(Refusal::NoSolution));
    assert_eq!(rate("1.3. 3.1. 2143 4321"), Err(Refusal::SeveralSolutions));
    assert_eq!(rate("1234 3412 2143 4321").unwrap().technique, None);
}

#[test]
fn pencil_marks_are_taken_as_they_are() {
    let (puzzle, solution) = &puzzles("3x3", 1)[0];
    let pair = |&digit: &u8| {
        LineSet::EMPTY
            .with(digit.into())
            .with(usize::from(digit) % 9 + 1)
    };
    let mut marks: Vec<_> = solution.cells().iter().map(pair).collect();
    for (cell, &digit) in puzzle
        .givens()
        .cells()
        .iter()
        .enumerate()
        .filter(|&(_, &digit)| digit != 0)
    {
        marks[cell] = LineSet::EMPTY.with(digit.into());
    }
    let marked = Puzzle::from_marks(Shape::CLASSIC, marks).unwrap();
    assert!(
        explain(&marked, &Budget::unlimited())
            .unwrap()
            .marks()
            .iter()
            .all(|marks| marks.len() <= 2)
    );
    check_steps(&marked, solution);
}
