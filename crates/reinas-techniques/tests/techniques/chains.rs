//! The lines of every chain are checked as a reader would, with only the candidates before the step.

use std::collections::BTreeSet;

use reinas_core::{Budget, Kernel, LineSet, seeded_rng};
use reinas_sudoku::{Shape, Symmetry, generate_minimal};
use reinas_techniques::{Candidate, ChainLine, Step, StepOrder, Technique, explain_in_order};

struct Position {
    shape: Shape,
    marks: Vec<LineSet>,
}

/// Writes `a`, `a or b`, `a, b or c` and so on.
fn list(items: impl Iterator<Item = String>, last_word: &str) -> String {
    let text = items.collect::<Vec<_>>().join(", ");
    match text.rsplit_once(", ") {
        Some((most, last)) => format!("{most} {last_word} {last}"),
        None => text,
    }
}

impl Position {
    fn name(&self, cell: usize) -> String {
        let at = self.shape.square(cell);
        format!("r{}c{}", at.row + 1, at.column + 1)
    }

    fn units(&self, cell: usize) -> [String; 3] {
        let at = self.shape.square(cell);
        [
            format!("row {}", at.row + 1),
            format!("column {}", at.column + 1),
            format!("box {}", self.shape.box_of(at) + 1),
        ]
    }

    fn statement(&self, line: &ChainLine) -> String {
        let Candidate { cell, digit } = line.candidate;
        let not = if line.is_true { "" } else { "not " };
        format!("{} is {not}{digit}", self.name(cell))
    }

    fn in_cell(&self, cell: usize) -> Vec<Candidate> {
        let digits = self.marks[cell].iter();
        digits.map(|digit| Candidate { cell, digit }).collect()
    }

    fn in_unit(&self, unit: &String, digit: usize) -> Vec<Candidate> {
        (0..self.marks.len())
            .filter(|&cell| self.marks[cell].contains(digit) && self.units(cell).contains(unit))
            .map(|cell| Candidate { cell, digit })
            .collect()
    }

    /// Every reason, in words, by which `line` follows from just these `premises`.
    fn reasons(&self, line: &ChainLine, premises: &[&ChainLine]) -> Vec<String> {
        let Candidate { cell, digit } = line.candidate;
        assert!(premises.iter().all(|own| own.is_true != line.is_true));
        let named: Vec<_> = premises.iter().map(|own| own.candidate).collect();
        let are_the_rest = |mut all: Vec<Candidate>| {
            all.retain(|&other| other != line.candidate);
            all == named
        };
        let mut reasons = Vec::new();
        if line.is_true {
            if are_the_rest(self.in_cell(cell)) {
                let digits = list(named.iter().map(|own| own.digit.to_string()), "or");
                reasons.push(format!("it is not {digits} and has no other candidate"));
            }
            for unit in self.units(cell) {
                if are_the_rest(self.in_unit(&unit, digit)) {
                    let cells = list(named.iter().map(|own| self.name(own.cell)), "and");
                    let verb = if named.len() == 1 { "is" } else { "are" };
                    reasons.push(format!(
                        "{digit} has no other place in {unit}: {cells} {verb} not {digit}"
                    ));
                }
            }
        } else if let [rival] = named[..]
            && rival != line.candidate
        {
            if rival.cell == cell {
                reasons.push(format!("it is {}", rival.digit));
            }
            for unit in self.units(cell) {
                if self.in_unit(&unit, digit).contains(&rival) {
                    reasons.push(format!("{} in {unit}", self.statement(premises[0])));
                }
            }
        }
        reasons
    }

    fn check_line(&self, lines: &[ChainLine], index: usize) {
        let line = &lines[index];
        assert!(self.marks[line.candidate.cell].contains(line.candidate.digit));
        let statement = self.statement(line);
        if index == 0 || lines[index - 1].case != line.case {
            assert_eq!(
                line.case,
                lines[..index].last().map_or(0, |own| own.case + 1)
            );
            assert_eq!(line.text, format!("Suppose {statement}."));
            assert!(line.premises.is_empty());
            return;
        }
        let earlier = &lines[..index];
        let premises: Vec<_> = line.premises.iter().map(|&own| &earlier[own]).collect();
        assert!(premises.iter().all(|own| own.case == line.case));
        let reasons = self.reasons(line, &premises);
        let is_told = |reason| line.text == format!("{statement}, since {reason}.");
        assert!(reasons.iter().any(is_told), "{line:?} {reasons:?}");
    }

    /// Whether one of these suppositions must hold.
    fn is_exhaustive(&self, suppositions: &[&ChainLine]) -> bool {
        let supposed: Vec<_> = suppositions.iter().map(|own| own.candidate).collect();
        if let [a, b] = suppositions
            && a.is_true != b.is_true
        {
            return a.candidate == b.candidate;
        }
        let Candidate { cell, digit } = supposed[0];
        let fills = |unit| self.in_unit(unit, digit) == supposed;
        suppositions.iter().all(|own| own.is_true)
            && (self.in_cell(cell) == supposed || self.units(cell).iter().any(fills))
    }

    fn check_step(&self, step: &Step) {
        let lines = step.lines();
        (0..lines.len()).for_each(|index| self.check_line(lines, index));

        let says = |line: &ChainLine| (line.candidate, line.is_true);
        let placed = step.places().map(|own| (own, true));
        let struck = step.strikes().iter().map(|&own| (own, false));
        let mut goals: BTreeSet<_> = struck.chain(placed).collect();
        let cases: Vec<_> = lines.chunk_by(|a, b| a.case == b.case).collect();
        if let [[supposition, .., last]] = cases[..] {
            assert_eq!(
                goals,
                [(supposition.candidate, !supposition.is_true)].into()
            );
            assert!(step.sentence().contains(&self.statement(supposition)));
            goals = [(last.candidate, true), (last.candidate, false)].into();
        } else {
            let suppositions: Vec<_> = cases.iter().map(|case| &case[0]).collect();
            assert!(self.is_exhaustive(&suppositions), "{lines:?}");
        }
        for case in &cases {
            assert!(
                goals.is_subset(&case.iter().map(says).collect()),
                "{case:?}"
            );
        }
        for (index, line) in lines.iter().enumerate() {
            let is_used = lines.iter().any(|later| later.premises.contains(&index));
            assert!(is_used || goals.contains(&says(line)), "idle: {line:?}");
        }
        assert!(step.links().iter().all(|link| link.case < cases.len()));
    }
}

/// Checks the chains of the minimal puzzles with these numbers, and returns their techniques.
fn check_chains(
    shape: &str,
    order: StepOrder,
    numbers: impl IntoIterator<Item = u64>,
) -> BTreeSet<Technique> {
    let shape = shape.parse().unwrap();
    let budget = Budget::unlimited();
    let mut rngs: Vec<_> = numbers.into_iter().map(|own| seeded_rng(17, own)).collect();
    let made = generate_minimal(shape, Symmetry::None, &mut rngs, Kernel::default(), &budget);
    let mut used = BTreeSet::new();
    for (puzzle, _) in made.unwrap().into_answer().unwrap() {
        let mut solve = explain_in_order(&puzzle, order, &budget).unwrap();
        let mut marks = solve.marks().to_vec();
        while let Some(step) = solve.next() {
            if !step.lines().is_empty() {
                Position { shape, marks }.check_step(&step);
                used.insert(step.technique());
            }
            marks = solve.marks().to_vec();
        }
    }
    used
}

#[test]
fn each_line_of_each_kind_of_chain_follows_from_what_it_names() {
    use Technique::*;
    // The last two puzzles have the rare dynamic cell and double chains.
    let used = check_chains("3x3", StepOrder::Rating, (0..50).chain([2993, 5419]));
    for technique in [
        XCycle,
        YCycle,
        TurbotFish,
        XChain,
        Cycle,
        ForcingChain,
        Nishio,
        CellChains,
        RegionChains,
        DynamicContradiction,
        DynamicDouble,
        DynamicCellChains,
        DynamicRegionChains,
    ] {
        assert!(used.contains(&technique), "no {technique} has lines");
    }
}

#[test]
fn the_chains_that_players_name_have_lines_too() {
    let used = check_chains("3x3", StepOrder::Players, 0..150);
    assert!(used.contains(&Technique::XyChain) && used.contains(&Technique::RemotePair));
}

#[test]
fn chains_read_as_true_in_other_shapes() {
    for (shape, count) in [("2x4", 20), ("5x2", 4)] {
        assert!(
            !check_chains(shape, StepOrder::Rating, 0..count).is_empty(),
            "{shape}"
        );
    }
}
