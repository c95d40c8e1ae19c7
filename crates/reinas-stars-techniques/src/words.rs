//! The phrases that the sentences of several techniques share.

use reinas_regions::square_name;

use crate::bits::Bits;
use crate::position::{Change, Position};

/// More squares than this are described instead of named, where there is a description.
pub(crate) const MOST_NAMED: usize = 4;

/// Joins items as in "a, b and c".
pub(crate) fn list(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    match &items.into_iter().collect::<Vec<_>>()[..] {
        [others @ .., last] if !others.is_empty() => {
            format!("{} {conjunction} {last}", others.join(", "))
        }
        few => few.concat(),
    }
}

/// The form of a word that goes with `count`.
pub(crate) fn form<'a>(count: usize, singular: &'a str, plural: &'a str) -> &'a str {
    if count == 1 { singular } else { plural }
}

/// "1 star" or "2 stars".
pub(crate) fn stars(count: usize) -> String {
    format!("{count} {}", form(count, "star", "stars"))
}

/// "one 2x2 block" or "3 blocks of 2x2".
pub(crate) fn blocks(count: usize) -> String {
    match count {
        1 => "one 2x2 block".into(),
        _ => format!("{count} blocks of 2x2"),
    }
}

pub(crate) fn capitalised(text: &str) -> String {
    let (first, rest) = text.split_at_checked(1).unwrap_or_default();
    first.to_uppercase() + rest
}

impl<const W: usize> Position<W> {
    fn names(&self, squares: Bits<W>) -> impl Iterator<Item = String> {
        squares.iter().map(|at| square_name(self.board.square(at)))
    }

    /// "r1c1, r1c2 and r2c1".
    pub(crate) fn all_of(&self, squares: Bits<W>) -> String {
        list(self.names(squares), "and")
    }

    /// "r1c1, r1c2 or r2c1".
    pub(crate) fn any_of(&self, squares: Bits<W>) -> String {
        list(self.names(squares), "or")
    }

    /// "r1c1/r1c2 and r3c1 to r4c2". A whole block goes by its corners.
    pub(crate) fn name_groups(&self, groups: &[Bits<W>]) -> String {
        let name = |&group| match &self.names(group).collect::<Vec<_>>()[..] {
            [first, _, _, last] => format!("{first} to {last}"),
            names => names.join("/"),
        };
        list(groups.iter().map(name), "and")
    }

    /// "row 3", "regions A and C" or "columns 2 to 5", of units that are of one kind and in order.
    pub(crate) fn name_units(&self, units: &[usize]) -> String {
        let name = |unit| self.board.puzzle.unit_name(self.board.unit(unit));
        let (first, last) = (units[0], units[units.len() - 1]);
        let kind = ["rows", "columns", "regions"][first / self.board.size];
        // The singular is as long as the plural, with the space after it.
        let label = |&unit: &usize| name(unit).split_off(kind.len());
        let is_run = last - first + 1 == units.len() && !self.board.regions().contains(&first);
        match units.len() {
            1 => name(first),
            3.. if is_run => format!("{kind} {} to {}", label(&first), label(&last)),
            _ => format!("{kind} {}", list(units.iter().map(label), "and")),
        }
    }

    /// "needs 2 stars" or "need 1 more star".
    pub(crate) fn need_words(&self, units: &[usize]) -> String {
        let need = self.need_of(units.iter().copied());
        let has_star = self
            .stars
            .meets(self.board.squares_of(units.iter().copied()));
        let (verb, more) = (
            form(units.len(), "needs", "need"),
            if has_star { " more" } else { "" },
        );
        format!("{verb} {need}{more} {}", form(need, "star", "stars"))
    }

    /// "row 3 needs 2 stars".
    pub(crate) fn needs(&self, units: &[usize]) -> String {
        format!("{} {}", self.name_units(units), self.need_words(units))
    }

    /// "r1c1 is a star" or "r1c2 and r1c3 are crossed out".
    pub(crate) fn conclusion(&self, Change { places, strikes }: Change<W>) -> String {
        let state = match places.len() {
            0 => form(strikes.len(), "is crossed out", "are crossed out"),
            count => form(count, "is a star", "are stars"),
        };
        format!("{} {state}", self.all_of(places | strikes))
    }

    /// The conclusion of a change that crosses out squares of `units` that are not in `kept`.
    pub(crate) fn rest_is_crossed(
        &self,
        change: Change<W>,
        units: &[usize],
        kept: Bits<W>,
    ) -> String {
        let rest = (self.open & self.board.squares_of(units.iter().copied())) - kept;
        if change.strikes == rest && rest.len() > MOST_NAMED {
            format!("the rest of {} is crossed out", self.name_units(units))
        } else {
            self.conclusion(change)
        }
    }

    /// "So r1c1 and r1c2 are crossed out, since a star on either would `harm`."
    pub(crate) fn a_star_would(&self, change: Change<W>, harm: &str) -> String {
        let place = match change.strikes.len() {
            1 => "there",
            2 => "on either",
            _ => "on any of them",
        };
        format!(
            "So {}, since a star {place} would {harm}.",
            self.conclusion(change)
        )
    }

    /// The sentence that crosses out what the stars on `places` rule out, if they rule out anything.
    pub(crate) fn bookkeeping(&self, places: Bits<W>, after: &Self) -> Option<String> {
        let strikes = after.since(self).strikes;
        let near = Bits::union(places.iter().map(|star| self.board.around[star].near));
        let is_filled =
            |&unit: &usize| after.need(unit) == 0 && self.open_in(unit).meets(strikes - near);
        let filled = self.board.all_units().filter(is_filled);
        let filled = list(filled.map(|unit| self.name_units(&[unit])), "and");
        let neighbours = format!("{} neighbours", form(places.len(), "Its", "Their"));
        match (strikes.meets(near), filled.is_empty()) {
            (true, true) => Some(format!("{neighbours} are crossed out.")),
            (true, false) => Some(format!(
                "{neighbours} and the rest of {filled} are crossed out."
            )),
            (false, false) => Some(format!("The rest of {filled} is crossed out.")),
            (false, true) => None,
        }
    }
}
