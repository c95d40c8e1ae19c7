//! What follows once some squares of a unit are known to hold some of its stars.

use crate::bits::Bits;
use crate::blocks::crowders;
use crate::position::{Change, Position};
use crate::words::{MOST_NAMED, form};

/// Open squares of one unit that hold at least `stars` stars, which is 1 or more.
#[derive(Clone, Copy)]
pub(crate) struct Share<const W: usize> {
    pub(crate) squares: Bits<W>,
    pub(crate) stars: usize,
}

impl<const W: usize> Share<W> {
    pub(crate) fn change(self, position: &Position<W>) -> Option<Change<W>> {
        if self.squares.len() == self.stars {
            Change::placing(self.squares)
        } else if let Some(unit) = position.unit_filled_by(self.squares, self.stars) {
            Change::striking(position.open_in(unit) - self.squares)
        } else {
            Change::striking(crowders(position, self.squares, self.stars))
        }
    }

    /// The sentence that leads from the share, which is part of the unit `own`, to its `change`.
    pub(crate) fn tell(self, position: &Position<W>, own: usize, change: Change<W>) -> String {
        if !change.places.is_empty() {
            format!("So {}.", position.conclusion(change))
        } else if let Some(unit) = position.unit_filled_by(self.squares, self.stars) {
            let conclusion = position.rest_is_crossed(change, &[unit], self.squares);
            let name = position.name_units(&[unit]);
            if unit == own {
                format!("That fills {name}, so {conclusion}.")
            } else {
                format!("Those squares all lie in {name}, which needs no more, so {conclusion}.")
            }
        } else {
            let harm = form(
                self.stars,
                "rule out all those squares",
                "leave those squares too little room",
            );
            position.a_star_would(change, harm)
        }
    }
}

impl<const W: usize> Position<W> {
    /// Names the squares of `share`, or gives `otherwise` if they are many.
    pub(crate) fn name_share(&self, share: Share<W>, otherwise: &str) -> String {
        match share.squares.len() {
            count if count == share.stars => self.all_of(share.squares),
            ..=MOST_NAMED => self.any_of(share.squares),
            _ => otherwise.into(),
        }
    }
}
