//! Chains that branch. Assume a candidate, and draw its [`Consequences`].
//!
//! - If they contradict each other, the assumption is wrong. *Nishio* does this on one digit.
//! - What follows from every candidate of a cell, from every place of a digit in a unit, or from a
//!   candidate and from its opposite, is so.
//!
//! In *dynamic* chains, what is false is struck out on the way, so that new singles appear.

use super::consequences::{Consequences, Fact, Rules};
use crate::found::Found;
use crate::sheet::Sheet;
use crate::step::Proof;
use crate::technique::Technique;

pub(super) fn nishio(sheet: &Sheet, found: &mut Found<'_>) {
    let rules = Rules {
        in_cells: false,
        is_dynamic: true,
    };
    let mut scratch = sheet.clone();
    let mut drawn = Consequences::default();
    for cell in sheet.open_cells() {
        for digit in sheet.marks[cell].iter() {
            for is_true in [true, false] {
                drawn.draw(sheet, &mut scratch, Fact::new(cell, digit, is_true), rules);
                refute(sheet, &drawn, Technique::Nishio, found);
            }
        }
        if found.is_stopped() {
            return;
        }
    }
}

pub(super) fn multiple(sheet: &Sheet, found: &mut Found<'_>) {
    branch(
        sheet,
        false,
        [Technique::CellChains, Technique::RegionChains],
        found,
    );
}

pub(super) fn dynamic(sheet: &Sheet, found: &mut Found<'_>) {
    branch(
        sheet,
        true,
        [Technique::DynamicCellChains, Technique::DynamicRegionChains],
        found,
    );
}

/// Branches on each cell, and on each digit of each unit.
fn branch(
    sheet: &Sheet,
    is_dynamic: bool,
    [on_cells, on_units]: [Technique; 2],
    found: &mut Found<'_>,
) {
    let rules = Rules {
        in_cells: true,
        is_dynamic,
    };
    let stride = sheet.geometry.size + 1;
    let mut scratch = sheet.clone();
    // By cell and digit, what follows from its being true.
    let mut from_true = Vec::new();
    from_true.resize_with(sheet.marks.len() * stride, Consequences::default);
    for cell in sheet.open_cells() {
        for digit in sheet.marks[cell].iter() {
            from_true[cell * stride + digit].draw(
                sheet,
                &mut scratch,
                Fact::new(cell, digit, true),
                rules,
            );
        }
        if found.is_stopped() {
            return;
        }
    }

    let mut from_false = Consequences::default();
    let mut cases = Vec::new();
    // Without dynamics, the scale branches only where a cell of three or more candidates comes first.
    for cell in sheet
        .open_cells()
        .filter(|&cell| is_dynamic || sheet.marks[cell].len() > 2)
    {
        for digit in sheet.marks[cell].iter() {
            if is_dynamic {
                let own = &from_true[cell * stride + digit];
                from_false.draw(sheet, &mut scratch, Fact::new(cell, digit, false), rules);
                refute(sheet, own, Technique::DynamicContradiction, found);
                refute(sheet, &from_false, Technique::DynamicContradiction, found);
                if sheet.marks[cell].len() > 2 {
                    agree(
                        sheet,
                        &[own, &from_false],
                        Technique::DynamicDouble,
                        || "One of two things holds".into(),
                        found,
                    );
                }
            }
            for (unit, position) in sheet.geometry.units_of[cell] {
                if sheet.places(unit, digit).first() == Some(position) {
                    cases.clear();
                    cases.extend(
                        sheet
                            .cells_of(unit, digit)
                            .map(|own| &from_true[own * stride + digit]),
                    );
                    agree(
                        sheet,
                        &cases,
                        on_units,
                        || format!("In {}, {digit} must go somewhere", sheet.unit_name(unit)),
                        found,
                    );
                }
            }
        }
        cases.clear();
        cases.extend(
            sheet.marks[cell]
                .iter()
                .map(|digit| &from_true[cell * stride + digit]),
        );
        agree(
            sheet,
            &cases,
            on_cells,
            || format!("Cell {} must hold a digit", sheet.cell_name(cell)),
            found,
        );
        if found.is_stopped() {
            return;
        }
    }
}

fn refute(sheet: &Sheet, drawn: &Consequences, technique: Technique, found: &mut Found<'_>) {
    if let Some(fact) = drawn.contradiction {
        let chains = [(drawn, fact), (drawn, fact.opposite())];
        let words = |told: &[String]| {
            format!(
                "If {}; but also, if {}. That is a contradiction",
                told[0], told[1]
            )
        };
        add(
            sheet,
            &chains,
            drawn.assumed().opposite(),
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
        let follows = |case: &&Consequences| {
            case.depth(fact)
                .filter(|_| case.contradiction != Some(fact))
        };
        let Some(least_nodes) = cases.iter().map(follows).sum::<Option<usize>>() else {
            continue;
        };
        if found.wants(technique.least_rating().of_chain(least_nodes), least_nodes) {
            let chains: Vec<_> = cases.iter().map(|&case| (case, fact)).collect();
            let words = |told: &[String]| {
                format!("{}. If {}. All cases agree", opening(), told.join(". If "))
            };
            add(sheet, &chains, fact, technique, words, found);
        }
    }
}

/// Each chain leads to its fact, and together they prove `conclusion`.
fn add(
    sheet: &Sheet,
    chains: &[(&Consequences, Fact)],
    conclusion: Fact,
    technique: Technique,
    words: impl FnOnce(&[String]) -> String,
    found: &mut Found<'_>,
) {
    let nodes = chains
        .iter()
        .map(|&(drawn, fact)| drawn.ancestors(sheet, fact).len())
        .sum();
    let proof = || {
        let mut links = Vec::new();
        let told: Vec<_> = chains
            .iter()
            .map(|&(drawn, fact)| drawn.tell(sheet, fact, &mut links))
            .collect();
        let mut candidates: Vec<_> = links.iter().flat_map(|link| [link.from, link.to]).collect();
        candidates.sort_unstable();
        candidates.dedup();
        let cells = chains
            .iter()
            .map(|(drawn, _)| drawn.assumed().candidate().cell)
            .collect();
        Proof {
            reason: words(&told),
            cells,
            candidates,
            links,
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
