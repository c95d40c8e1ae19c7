//! Chains that branch. Assume a candidate, and draw its [`Consequences`].
//!
//! - If they contradict each other, the assumption is wrong. *Nishio* does this on one digit.
//! - What follows from every candidate of a cell, from every place of a digit in a unit, or from a
//!   candidate and from its opposite, is so.
//!
//! In *dynamic* chains, what is false is struck out on the way, so that new singles appear.

use super::consequences::{Consequences, Fact, Rules};
use super::telling::{contradiction, either_way};
use crate::found::Found;
use crate::sheet::Sheet;
use crate::step::{Proof, Truth};
use crate::technique::Technique;
use crate::words::digits;

pub(super) fn nishio(sheet: &Sheet, found: &mut Found<'_>) {
    let rules = Rules {
        in_cells: false,
        is_dynamic: true,
    };
    let mut scratch = sheet.clone();
    let mut drawn = Consequences::default();
    for cell in sheet.open_cells() {
        for digit in sheet.marks[cell].iter() {
            for truth in [Truth::True, Truth::False] {
                drawn.draw(sheet, &mut scratch, Fact::new(cell, digit, truth), rules);
                refute(sheet, &drawn, Technique::Nishio, found);
            }
        }
        if found.is_stopped() {
            return;
        }
    }
}

pub(super) fn multiple(sheet: &Sheet, found: &mut Found<'_>) {
    let rules = Rules {
        in_cells: true,
        is_dynamic: false,
    };
    branch(
        sheet,
        rules,
        [Technique::CellChains, Technique::RegionChains],
        found,
    );
}

pub(super) fn dynamic(sheet: &Sheet, found: &mut Found<'_>) {
    let rules = Rules {
        in_cells: true,
        is_dynamic: true,
    };
    branch(
        sheet,
        rules,
        [Technique::DynamicCellChains, Technique::DynamicRegionChains],
        found,
    );
}

/// Branches on each cell, and on each digit of each unit.
fn branch(
    sheet: &Sheet,
    rules: Rules,
    [on_cells, on_units]: [Technique; 2],
    found: &mut Found<'_>,
) {
    let mut scratch = sheet.clone();
    let Some(table) = assume_each_candidate(sheet, &mut scratch, rules, found) else {
        return;
    };
    let from_true = |cell: usize, digit: usize| &table[cell * (sheet.geometry.size + 1) + digit];
    let mut from_false = Consequences::default();
    let mut cases = Vec::new();
    // Without dynamics, the scale branches only where a cell of three or more candidates comes first.
    let branches_at = |&cell: &usize| rules.is_dynamic || sheet.marks[cell].len() > 2;
    for cell in sheet.open_cells().filter(branches_at) {
        for digit in sheet.marks[cell].iter() {
            if rules.is_dynamic {
                let denied = Fact::new(cell, digit, Truth::False);
                from_false.draw(sheet, &mut scratch, denied, rules);
                compare_both_ways(sheet, cell, [from_true(cell, digit), &from_false], found);
            }
            for (unit, position) in sheet.geometry.units_of[cell] {
                if sheet.places(unit, digit).first() == Some(position) {
                    cases.clear();
                    cases.extend(sheet.cells_of(unit, digit).map(|own| from_true(own, digit)));
                    let opening = || places_in_words(sheet, unit, digit);
                    agree(sheet, &cases, on_units, opening, found);
                }
            }
        }
        cases.clear();
        cases.extend(sheet.marks[cell].iter().map(|digit| from_true(cell, digit)));
        let opening = || candidates_in_words(sheet, cell);
        agree(sheet, &cases, on_cells, opening, found);
        if found.is_stopped() {
            return;
        }
    }
}

fn places_in_words(sheet: &Sheet, unit: usize, digit: usize) -> String {
    let cells: Vec<_> = sheet.cells_of(unit, digit).collect();
    let places = sheet.cell_names(&cells, "or");
    format!("In {}, {digit} must go in {places}", sheet.unit_name(unit))
}

fn candidates_in_words(sheet: &Sheet, cell: usize) -> String {
    let candidates = digits(sheet.marks[cell], "or");
    format!("Cell {} must be {candidates}", sheet.cell_name(cell))
}

/// Draws the consequences of each candidate's being true, into a table by cell and digit. There is
/// no table if the budget runs out.
fn assume_each_candidate(
    sheet: &Sheet,
    scratch: &mut Sheet,
    rules: Rules,
    found: &mut Found<'_>,
) -> Option<Vec<Consequences>> {
    let stride = sheet.geometry.size + 1;
    let mut table = Vec::new();
    table.resize_with(sheet.marks.len() * stride, Consequences::default);
    for cell in sheet.open_cells() {
        for digit in sheet.marks[cell].iter() {
            let assumed = Fact::new(cell, digit, Truth::True);
            table[cell * stride + digit].draw(sheet, scratch, assumed, rules);
        }
        if found.is_stopped() {
            return None;
        }
    }
    Some(table)
}

/// Adds what the two `cases` show, which follow from a candidate of `cell` and from its opposite.
fn compare_both_ways(sheet: &Sheet, cell: usize, cases: [&Consequences; 2], found: &mut Found<'_>) {
    for case in cases {
        refute(sheet, case, Technique::DynamicContradiction, found);
    }
    if sheet.marks[cell].len() > 2 {
        let opening = || either_way(sheet, cases[0].assumed().candidate());
        agree(sheet, &cases, Technique::DynamicDouble, opening, found);
    }
}

/// Adds the opposite of what was assumed, if the assumption has led to a contradiction.
fn refute(sheet: &Sheet, drawn: &Consequences, technique: Technique, found: &mut Found<'_>) {
    if let Some(fact) = drawn.contradiction {
        let assumed = drawn.assumed();
        let words = || contradiction(sheet, assumed.candidate(), assumed.truth, fact.candidate());
        let goals = [fact, fact.opposite()];
        add(
            sheet,
            &[drawn],
            &goals,
            assumed.opposite(),
            technique,
            words,
            found,
        );
    }
}

/// Adds each fact that follows in all `cases`, of which one must hold.
fn agree(
    sheet: &Sheet,
    cases: &[&Consequences],
    technique: Technique,
    opening: impl Fn() -> String,
    found: &mut Found<'_>,
) {
    for fact in cases[0].facts() {
        let add_depth = |sum, case: &&Consequences| {
            let depth = case.depth(fact)?;
            (case.contradiction != Some(fact)).then_some(sum + depth)
        };
        let Some(least_nodes) = cases.iter().try_fold(0, add_depth) else {
            continue;
        };
        if found.wants(technique.least_rating().of_chain(least_nodes), least_nodes) {
            let all = if cases.len() == 2 { "both" } else { "all" };
            let words = || format!("{}, and {all} cases agree", opening());
            add(sheet, cases, &[fact], fact, technique, words, found);
        }
    }
}

/// Each of `cases` leads to all of `goals`, and together they prove `conclusion`.
fn add(
    sheet: &Sheet,
    cases: &[&Consequences],
    goals: &[Fact],
    conclusion: Fact,
    technique: Technique,
    words: impl FnOnce() -> String,
    found: &mut Found<'_>,
) {
    let nodes = cases
        .iter()
        .flat_map(|drawn| goals.iter().map(|&goal| drawn.ancestors(sheet, goal).len()))
        .sum();
    let proof = || {
        let (mut cells, mut links, mut lines) = (Vec::new(), Vec::new(), Vec::new());
        for (case, drawn) in cases.iter().enumerate() {
            for &goal in goals {
                cells.push(drawn.assumed().candidate().cell);
                drawn.link(sheet, goal, case, &mut links);
            }
            drawn.tell(sheet, goals, &mut lines);
        }
        let mut candidates: Vec<_> = links.iter().flat_map(|link| [link.from, link.to]).collect();
        candidates.sort_unstable();
        candidates.dedup();
        Proof {
            reason: words(),
            cells,
            candidates,
            links,
            lines,
        }
    };
    found.add_rated(
        technique,
        technique.least_rating().of_chain(nodes),
        nodes,
        || conclusion.effect(),
        proof,
    );
}
