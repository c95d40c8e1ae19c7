//! The players' order, the listing of one technique's steps, and what a puzzle needs.

use std::collections::BTreeSet;

use reinas_core::{Budget, LineSet};
use reinas_sudoku::{Grid, Puzzle};
use reinas_techniques::{
    Candidate, Refusal, Step, StepOrder, Technique, explain, explain_in_order, needs, rate,
    steps_of,
};

use crate::steps::puzzles;

fn assert_is_right(step: &Step, marks: &[LineSet], solution: &Grid) {
    let is_true =
        |candidate: &Candidate| usize::from(solution.cells()[candidate.cell]) == candidate.digit;
    let is_open = |candidate: &Candidate| marks[candidate.cell].contains(candidate.digit);
    let sentence = step.sentence();
    assert!(step.places().iter().all(is_true), "{sentence}");
    assert!(!step.strikes().iter().any(is_true), "{sentence}");
    assert!(
        step.strikes().iter().chain(step.candidates()).all(is_open),
        "{sentence}"
    );
    for link in step
        .links()
        .iter()
        .filter(|_| !Technique::ALL.contains(&step.technique()))
    {
        let true_ends = [link.from, link.to].into_iter().filter(is_true).count();
        assert_ne!(true_ends, if link.is_strong { 0 } else { 2 }, "{sentence}");
    }
}

/// Pencil marks that keep the solution and a varying part of the other digits. They may have other solutions.
fn thinned_marks(puzzle: &Puzzle, solution: &Grid) -> Vec<LineSet> {
    let solve = explain(puzzle, &Budget::unlimited()).unwrap();
    let thinned = |(cell, marks): (usize, &LineSet)| {
        let kept = marks
            .iter()
            .filter(|digit| !(cell + digit * digit).is_multiple_of(4));
        kept.chain([solution.cells()[cell].into()]).collect()
    };
    solve.marks().iter().enumerate().map(thinned).collect()
}

#[test]
fn listed_steps_are_right_and_distinct_on_all_shapes() {
    let mut listed = BTreeSet::new();
    for (puzzle, solution) in [
        puzzles("2x2", 4),
        puzzles("2x3", 6),
        puzzles("4x2", 2),
        puzzles("3x3", 8),
    ]
    .concat()
    {
        let marks = thinned_marks(&puzzle, &solution);
        let position = Puzzle::from_marks(puzzle.shape(), marks.clone()).unwrap();
        // The chains that branch have thousands of steps, so only small grids list them.
        let is_quick = |technique: &&Technique| {
            technique.least_rating() < Technique::Nishio.least_rating() || marks.len() <= 36
        };
        for &technique in Technique::EVERY.iter().filter(is_quick) {
            let mut effects = BTreeSet::new();
            for step in steps_of(&position, technique, &Budget::unlimited()).unwrap() {
                assert_eq!(step.technique(), technique);
                assert_is_right(&step, &marks, &solution);
                assert!(effects.insert((step.places(), step.strikes().to_vec())));
                listed.insert(technique);
            }
        }
    }
    assert!(listed.len() >= 35, "{listed:?}");
}

#[test]
fn the_players_order_is_right_and_keeps_the_rating() {
    let budget = Budget::unlimited();
    let mut used = BTreeSet::new();
    for (puzzle, solution) in [puzzles("3x3", 80), puzzles("2x4", 10)].concat() {
        let mut solve = explain_in_order(&puzzle, StepOrder::Players, &budget).unwrap();
        let mut marks = solve.marks().to_vec();
        while let Some(step) = solve.next() {
            assert_is_right(&step, &marks, &solution);
            used.insert(step.technique());
            marks = solve.marks().to_vec();
        }
        assert_eq!(solve.rated(), rate(&puzzle, &budget).unwrap(), "{puzzle}");
        assert!(solve.grid() == solution || !solve.rated().is_exact);
    }
    assert!(used.contains(&Technique::Skyscraper) && used.contains(&Technique::AlsXz));
    assert!(!used.contains(&Technique::TurbotFish));
}

#[test]
fn a_puzzle_needs_the_hardest_technique_of_its_solve() {
    let budget = Budget::unlimited();
    let asked = [
        Technique::HiddenSingle,
        Technique::NakedSingle,
        Technique::Pointing,
        Technique::XyWing,
        Technique::Skyscraper,
        Technique::WWing,
        Technique::AlsXz,
    ];
    for (puzzle, _) in puzzles("3x3", 40) {
        let steps = explain_in_order(&puzzle, StepOrder::Players, &budget).unwrap();
        let hardest = steps
            .map(|step| step.technique())
            .max_by_key(|technique| technique.least_rating());
        for technique in asked {
            assert_eq!(
                needs(&puzzle, technique, &budget),
                Ok(hardest == Some(technique)),
                "{puzzle}: {technique}"
            );
        }
    }
}

#[test]
fn a_listing_needs_a_single_solution_only_for_uniqueness() {
    let list =
        |text: &str, technique| steps_of(&text.parse().unwrap(), technique, &Budget::unlimited());
    let several = "123. .... .... ....";
    assert_eq!(list(several, Technique::LastCell).unwrap().len(), 1);
    assert_eq!(
        list(several, Technique::HiddenRectangle),
        Err(Refusal::SeveralSolutions)
    );
    assert_eq!(
        list("123. ...4 .... ....", Technique::XWing),
        Err(Refusal::NoSolution)
    );
}

#[test]
fn techniques_and_orders_are_read_by_their_names() {
    for &technique in Technique::EVERY {
        assert_eq!(technique.id().parse().ok(), Some(technique));
        assert_eq!(
            technique.name().to_uppercase().parse().ok(),
            Some(technique)
        );
    }
    let error = "kite".parse::<Technique>().unwrap_err();
    assert!(error.to_string().contains("two-string-kite"));
    for &order in StepOrder::ALL {
        assert_eq!(order.to_string().parse().ok(), Some(order));
    }
}
