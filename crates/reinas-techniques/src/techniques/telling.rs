//! Chains written out, one inference to a line.
//!
//! A chain has one case or more. A case opens with a supposition, and each further line follows from
//! earlier lines of the case, by one [`Rule`] and from the candidates of the position:
//!
//! ```text
//! Suppose r5c3 is 2.
//! r6c1 is not 2, since r5c3 is 2 in box 4.
//! r6c1 is 7, since it is not 2 and has no other candidate.
//! ```

use crate::sheet::Sheet;
use crate::step::{Candidate, ChainLine, Truth};
use crate::words::digits;

/// Why a line holds.
#[derive(Clone, Copy)]
pub(super) enum Rule {
    /// It is supposed, to be true or false.
    Supposed(Truth),
    /// It is false, since this rival is true.
    Excluded(Candidate),
    /// It is true, since every other candidate of its cell is false.
    LastInCell,
    /// It is true, since every other place of its digit in this unit is false.
    LastInUnit(usize),
}

impl Rule {
    fn truth(self) -> Truth {
        match self {
            Self::Supposed(truth) => truth,
            Self::Excluded(_) => Truth::False,
            Self::LastInCell | Self::LastInUnit(_) => Truth::True,
        }
    }
}

/// One supposition, and what has been drawn from it so far.
pub(super) struct Case<'a> {
    sheet: &'a Sheet,
    inferences: Vec<(Candidate, Rule)>,
}

impl<'a> Case<'a> {
    pub(super) fn suppose(sheet: &'a Sheet, candidate: Candidate, truth: Truth) -> Self {
        Self {
            sheet,
            inferences: vec![(candidate, Rule::Supposed(truth))],
        }
    }

    /// Follows a chain whose candidates are true and false in turn, supposing that the first is `first`.
    pub(super) fn along(sheet: &'a Sheet, chain: &[Candidate], first: Truth) -> Self {
        let mut case = Self::suppose(sheet, chain[0], first);
        let mut truth = first;
        for (&from, &to) in chain.iter().zip(&chain[1..]) {
            truth = truth.opposite();
            let rule = match truth {
                Truth::False => Rule::Excluded(from),
                Truth::True if from.cell == to.cell => Rule::LastInCell,
                Truth::True => Rule::LastInUnit(
                    sheet
                        .geometry
                        .shared_units(&[from.cell, to.cell])
                        .find(|&unit| sheet.places(unit, to.digit).len() == 2)
                        .expect("a strong link between cells has a unit with two places"),
                ),
            };
            case.infer(to, rule);
        }
        case
    }

    /// Adds an inference, whose premises must be known by now.
    pub(super) fn infer(&mut self, candidate: Candidate, rule: Rule) {
        self.inferences.push((candidate, rule));
    }

    /// Writes the lines that show all `strikes` to be false. Each must see a true candidate of its digit.
    fn tell_strikes(mut self, strikes: &[Candidate], lines: &mut Vec<ChainLine>) {
        for &struck in strikes {
            let rival = self.inferences.iter().find(|(own, rule)| {
                rule.truth() == Truth::True
                    && own.digit == struck.digit
                    && self.sheet.geometry.sees(own.cell, struck.cell)
            });
            let &(rival, _) = rival.expect("a struck candidate sees a true one in each case");
            self.infer(struck, Rule::Excluded(rival));
        }
        let goals = strikes.iter().map(|&struck| (struck, Truth::False));
        self.tell(goals, lines);
    }

    /// Writes the lines that `goals` need, as a new case at the end of `lines`.
    pub(super) fn tell(
        &self,
        goals: impl IntoIterator<Item = (Candidate, Truth)>,
        lines: &mut Vec<ChainLine>,
    ) {
        let place_of = |(candidate, truth)| self.place_of(candidate, truth);
        let goals: Vec<_> = goals.into_iter().map(place_of).collect();
        // The goals come last, where the reader looks for them.
        let grounds = goals.iter().flat_map(|&goal| self.premises(goal));
        let mut order = Vec::new();
        for place in grounds.chain(goals.iter().copied()) {
            self.put_after_premises(place, &mut order);
        }
        let case = lines.last().map_or(0, |line| line.case + 1);
        let mut line_of = vec![0; self.inferences.len()];
        for place in order {
            let (candidate, rule) = self.inferences[place];
            line_of[place] = lines.len();
            lines.push(ChainLine {
                case,
                candidate,
                is_true: rule.truth() == Truth::True,
                premises: self
                    .premises(place)
                    .iter()
                    .map(|&own| line_of[own])
                    .collect(),
                text: self.text(candidate, rule),
            });
        }
    }

    /// Going depth first, the lines follow one thread to its end before they take up another.
    fn put_after_premises(&self, place: usize, order: &mut Vec<usize>) {
        if !order.contains(&place) {
            for premise in self.premises(place) {
                self.put_after_premises(premise, order);
            }
            order.push(place);
        }
    }

    /// The place of the first inference which says that `candidate` is `truth`.
    fn place_of(&self, candidate: Candidate, truth: Truth) -> usize {
        self.inferences
            .iter()
            .position(|&(own, rule)| own == candidate && rule.truth() == truth)
            .expect("goals and premises have been inferred")
    }

    /// The places of the inferences that the one at `place` rests on.
    fn premises(&self, place: usize) -> Vec<usize> {
        let (Candidate { cell, digit }, rule) = self.inferences[place];
        let denial = |cell, digit| self.place_of(Candidate::new(cell, digit), Truth::False);
        match rule {
            Rule::Supposed(_) => Vec::new(),
            Rule::Excluded(rival) => vec![self.place_of(rival, Truth::True)],
            Rule::LastInCell => {
                let others = self.sheet.marks[cell].without(digit);
                others.iter().map(|other| denial(cell, other)).collect()
            }
            Rule::LastInUnit(unit) => {
                let others = self.sheet.cells_of(unit, digit).filter(|&own| own != cell);
                others.map(|other| denial(other, digit)).collect()
            }
        }
    }

    fn text(&self, candidate: Candidate, rule: Rule) -> String {
        let sheet = self.sheet;
        let Candidate { cell, digit } = candidate;
        let statement = sheet.statement(candidate, rule.truth());
        let reason = match rule {
            Rule::Supposed(_) => return format!("Suppose {statement}."),
            Rule::Excluded(rival) if rival.cell == cell => format!("it is {}", rival.digit),
            Rule::Excluded(rival) => {
                let unit = sheet.geometry.shared_units(&[cell, rival.cell]).next();
                format!(
                    "{} in {}",
                    sheet.statement(rival, Truth::True),
                    sheet.unit_name(unit.expect("rivals share a unit"))
                )
            }
            Rule::LastInCell => format!(
                "it is not {} and has no other candidate",
                digits(sheet.marks[cell].without(digit), "or")
            ),
            Rule::LastInUnit(unit) => {
                let mut others: Vec<_> = sheet.cells_of(unit, digit).collect();
                others.retain(|&other| other != cell);
                format!(
                    "{digit} has no other place in {}: {} {} not {digit}",
                    sheet.unit_name(unit),
                    sheet.cell_names(&others, "and"),
                    if others.len() == 1 { "is" } else { "are" }
                )
            }
        };
        format!("{statement}, since {reason}.")
    }
}

/// Writes the two cases of one candidate's being false and its being true. Each has an alternating
/// chain that starts at the candidate, and makes all `strikes` false.
pub(super) fn tell_both_ways(
    sheet: &Sheet,
    [if_false, if_true]: [&[Candidate]; 2],
    strikes: impl IntoIterator<Item = Candidate>,
) -> Vec<ChainLine> {
    let mut strikes: Vec<_> = strikes.into_iter().collect();
    strikes.sort_unstable();
    let mut lines = Vec::new();
    Case::along(sheet, if_false, Truth::False).tell_strikes(&strikes, &mut lines);
    Case::along(sheet, if_true, Truth::True).tell_strikes(&strikes, &mut lines);
    lines
}

/// Sums up a case that supposes `candidate` to be `truth`, and finds `clash` both true and false.
pub(super) fn contradiction(
    sheet: &Sheet,
    candidate: Candidate,
    truth: Truth,
    clash: Candidate,
) -> String {
    format!(
        "Supposing that {} leads to a contradiction ({} both is and is not {})",
        sheet.statement(candidate, truth),
        sheet.cell_name(clash.cell),
        clash.digit
    )
}

/// Names the two cases of a candidate's being true and its being false.
pub(super) fn either_way(sheet: &Sheet, candidate: Candidate) -> String {
    format!(
        "Either {} or it is not",
        sheet.statement(candidate, Truth::True)
    )
}
