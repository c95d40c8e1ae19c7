//! All that follows from one assumption, by singles, with the cause of each fact.

use super::telling::{Case, Rule};
use crate::sheet::{Sheet, only};
use crate::step::{Candidate, ChainLine, Effect, Link, Truth};

/// The statement that a candidate is true, or that it is false.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Fact {
    cell: u16,
    digit: u8,
    pub(super) truth: Truth,
}

impl Fact {
    #[inline]
    pub(super) fn new(cell: usize, digit: usize, truth: Truth) -> Self {
        Self {
            cell: cell as u16,
            digit: digit as u8,
            truth,
        }
    }

    #[inline]
    pub(super) fn candidate(self) -> Candidate {
        Candidate::new(self.cell.into(), self.digit.into())
    }

    #[inline]
    pub(super) fn opposite(self) -> Self {
        Self {
            truth: self.truth.opposite(),
            ..self
        }
    }

    #[inline]
    fn is_true(self) -> bool {
        self.truth == Truth::True
    }

    pub(super) fn effect(self) -> Effect {
        if self.is_true() {
            Effect::place(self.candidate())
        } else {
            Effect::strike([self.candidate()])
        }
    }

    /// Returns the fact's place in a table of all facts about a grid with `size` digits.
    #[inline]
    fn index(self, size: usize) -> usize {
        2 * (usize::from(self.cell) * size + usize::from(self.digit) - 1) + self.truth as usize
    }
}

#[derive(Clone, Copy)]
enum Cause {
    Assumed,
    /// It cannot be true beside the fact at this place in the list.
    Excluded(u16),
    /// Every other candidate of its cell is false.
    LastInCell,
    /// Every other place of its digit in this unit is false.
    LastInUnit(u8),
}

#[derive(Clone, Copy)]
struct Entry {
    fact: Fact,
    cause: Cause,
    /// The length of the chain of its latest causes, itself included. The fact has at least so many ancestors.
    depth: u16,
}

/// How far consequences are drawn.
#[derive(Clone, Copy)]
pub(super) struct Rules {
    /// Whether the other digits of a cell play a part.
    pub(super) in_cells: bool,
    /// Whether what is false is struck out, so that new singles appear.
    pub(super) is_dynamic: bool,
}

#[derive(Default)]
pub(super) struct Consequences {
    entries: Vec<Entry>,
    /// Each fact's place in `entries`, plus one; 0 for one that does not follow.
    places: Vec<u16>,
    size: usize,
    /// A fact whose opposite follows too. Nothing is drawn after it.
    pub(super) contradiction: Option<Fact>,
}

impl Consequences {
    /// Starts afresh from `assumed`. `scratch` is a copy of `sheet` to strike candidates on.
    pub(super) fn draw(&mut self, sheet: &Sheet, scratch: &mut Sheet, assumed: Fact, rules: Rules) {
        self.size = sheet.geometry.size;
        self.places.resize(2 * sheet.marks.len() * self.size, 0);
        for entry in self.entries.drain(..) {
            self.places[entry.fact.index(self.size)] = 0;
        }
        self.contradiction = None;
        self.add(assumed, Cause::Assumed, 1);
        if rules.is_dynamic {
            scratch.copy_marks(sheet);
        }

        // The true facts are followed up first, as a player would; each kind in the order found.
        let mut next = [0; 2];
        while self.contradiction.is_none() {
            let mut waiting = |truth: Truth| {
                let next = &mut next[truth as usize];
                let place = (*next..self.entries.len())
                    .find(|&place| self.entries[place].fact.truth == truth);
                *next = place.map_or(self.entries.len(), |place| place + 1);
                place
            };
            let Some(place) = waiting(Truth::True).or_else(|| waiting(Truth::False)) else {
                return;
            };
            let fact = self.entries[place].fact;
            if fact.is_true() {
                self.exclude_rivals(scratch, place, rules);
            } else {
                self.fill_singles(scratch, place, rules);
                if rules.is_dynamic {
                    scratch.strike(fact.candidate());
                }
            }
        }
    }

    fn exclude_rivals(&mut self, sheet: &Sheet, place: usize, rules: Rules) {
        let Entry { fact, depth, .. } = self.entries[place];
        let Candidate { cell, digit } = fact.candidate();
        let cause = Cause::Excluded(place as u16);
        for other in sheet.marks[cell]
            .without(digit)
            .iter()
            .filter(|_| rules.in_cells)
        {
            self.add(Fact::new(cell, other, Truth::False), cause, depth + 1);
        }
        for (unit, position) in sheet.geometry.units_of[cell] {
            for other in sheet.cells_at(unit, sheet.places(unit, digit).without(position)) {
                self.add(Fact::new(other, digit, Truth::False), cause, depth + 1);
            }
        }
    }

    fn fill_singles(&mut self, sheet: &Sheet, place: usize, rules: Rules) {
        let Entry { fact, depth, .. } = self.entries[place];
        let Candidate { cell, digit } = fact.candidate();
        if let Some(other) = only(sheet.marks[cell].without(digit)).filter(|_| rules.in_cells) {
            self.add(
                Fact::new(cell, other, Truth::True),
                Cause::LastInCell,
                depth + 1,
            );
        }
        for (unit, position) in sheet.geometry.units_of[cell] {
            if let Some(other) = only(sheet.places(unit, digit).without(position)) {
                self.add(
                    Fact::new(sheet.geometry.units[unit][other], digit, Truth::True),
                    Cause::LastInUnit(unit as u8),
                    depth + 1,
                );
            }
        }
    }

    #[inline]
    fn add(&mut self, fact: Fact, cause: Cause, depth: u16) {
        let index = fact.index(self.size);
        if self.places[index] != 0 || self.contradiction.is_some() {
            return;
        }
        self.entries.push(Entry { fact, cause, depth });
        self.places[index] = self.entries.len() as u16;
        if self.places[index ^ 1] != 0 {
            self.contradiction = Some(fact);
        }
    }

    pub(super) fn assumed(&self) -> Fact {
        self.entries[0].fact
    }

    /// The facts that follow, but for the one that contradicts another.
    pub(super) fn facts(&self) -> impl Iterator<Item = Fact> {
        self.entries
            .iter()
            .map(|entry| entry.fact)
            .filter(|&fact| Some(fact) != self.contradiction)
    }

    #[inline]
    fn place_of(&self, fact: Fact) -> Option<usize> {
        usize::from(self.places[fact.index(self.size)]).checked_sub(1)
    }

    /// The least that [`ancestors`](Self::ancestors) can count; none if `fact` does not follow.
    #[inline]
    pub(super) fn depth(&self, fact: Fact) -> Option<usize> {
        Some(self.entries[self.place_of(fact)?].depth.into())
    }

    /// Shows `visit` the places of the facts that the one at `place` rests on.
    fn for_each_parent(&self, sheet: &Sheet, place: usize, mut visit: impl FnMut(usize)) {
        let Entry { fact, cause, .. } = self.entries[place];
        let Candidate { cell, digit } = fact.candidate();
        let mut visit_false = |cell, digit| {
            self.place_of(Fact::new(cell, digit, Truth::False))
                .into_iter()
                .for_each(&mut visit)
        };
        match cause {
            Cause::Assumed => {}
            Cause::LastInCell => sheet.marks[cell]
                .without(digit)
                .iter()
                .for_each(|other| visit_false(cell, other)),
            Cause::LastInUnit(unit) => sheet
                .cells_of(unit.into(), digit)
                .filter(|&other| other != cell)
                .for_each(|other| visit_false(other, digit)),
            Cause::Excluded(parent) => visit(parent.into()),
        }
    }

    /// The places of `fact` and of all that it rests on, in no order.
    pub(super) fn ancestors(&self, sheet: &Sheet, fact: Fact) -> Vec<usize> {
        let mut places = Vec::with_capacity(self.depth(fact).unwrap_or(0));
        places.extend(self.place_of(fact));
        let mut done = 0;
        while let Some(&place) = places.get(done) {
            self.for_each_parent(sheet, place, |parent| {
                if !places.contains(&parent) {
                    places.push(parent);
                }
            });
            done += 1;
        }
        places
    }

    /// Adds the links on the way to `fact` to `links`, as those of `case`.
    pub(super) fn link(&self, sheet: &Sheet, fact: Fact, case: usize, links: &mut Vec<Link>) {
        let mut places = self.ancestors(sheet, fact);
        places.sort_unstable();
        for place in places {
            let own = self.entries[place].fact;
            self.for_each_parent(sheet, place, |parent| {
                links.push(Link {
                    from: self.entries[parent].fact.candidate(),
                    to: own.candidate(),
                    is_strong: own.is_true(),
                    case,
                });
            });
        }
    }

    /// Writes the way to all of `goals`, as a new case at the end of `lines`.
    pub(super) fn tell(&self, sheet: &Sheet, goals: &[Fact], lines: &mut Vec<ChainLine>) {
        let mut case = Case::suppose(sheet, self.assumed().candidate(), self.assumed().truth);
        for &Entry { fact, cause, .. } in &self.entries {
            let rule = match cause {
                Cause::Assumed => continue,
                Cause::Excluded(rival) => {
                    Rule::Excluded(self.entries[usize::from(rival)].fact.candidate())
                }
                Cause::LastInCell => Rule::LastInCell,
                Cause::LastInUnit(unit) => Rule::LastInUnit(unit.into()),
            };
            case.infer(fact.candidate(), rule);
        }
        case.tell(
            goals.iter().map(|goal| (goal.candidate(), goal.truth)),
            lines,
        );
    }
}
