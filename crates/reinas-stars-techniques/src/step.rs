//! One step of an explanation: its sentence and what its picture shows.

use reinas_core::Square;
use reinas_regions::Squares;

use crate::level::Level;
use crate::position::{Change, Position};
use crate::technique::Technique;
use crate::words::capitalised;

/// One deduction. Its [`places`](Self::places) and [`strikes`](Self::strikes) are all that changes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    technique: Technique,
    sentence: String,
    places: Squares,
    strikes: Squares,
    squares: Squares,
    groups: Vec<Squares>,
    supposed: Option<Square>,
    supposed_stars: Squares,
    supposed_strikes: Squares,
}

impl Step {
    /// Describes the `change` that `technique` has found at `site`.
    pub(crate) fn new<const W: usize>(
        position: &Position<W>,
        technique: Technique,
        site: usize,
        change: Change<W>,
    ) -> Self {
        let board = &*position.board;
        let reason = (technique.rule().tell)(position, site, change);
        let mut after = position.clone();
        after.apply(change);
        let mut sentence = capitalised(&reason.text);
        if let Some(bookkeeping) = position.bookkeeping(change.places, &after) {
            sentence = format!("{sentence} {bookkeeping}");
        }
        let (supposed, end) = reason.supposed.unzip();
        let supposed = supposed.map(|star| board.square(star));
        let imagined = end.as_ref().unwrap_or(position).since(position);
        Self {
            technique,
            sentence,
            places: board.to_squares(change.places),
            strikes: board.to_squares(after.since(position).strikes),
            squares: board.to_squares(reason.squares),
            groups: reason
                .groups
                .into_iter()
                .map(|group| board.to_squares(group))
                .collect(),
            supposed,
            supposed_stars: board.to_squares(imagined.places) - supposed.into_iter().collect(),
            supposed_strikes: board.to_squares(imagined.strikes),
        }
    }

    /// The technique that the step uses.
    pub fn technique(&self) -> Technique {
        self.technique
    }

    /// The level of the technique.
    pub fn level(&self) -> Level {
        self.technique.level()
    }

    /// The premises and the conclusion in plain words. A what-if has a sentence for each link.
    pub fn sentence(&self) -> String {
        self.sentence.clone()
    }

    /// The new stars.
    pub fn places(&self) -> Squares {
        self.places
    }

    /// The new crosses, with those that the new stars rule out.
    pub fn strikes(&self) -> Squares {
        self.strikes
    }

    /// The squares of the units to look at. In a what-if, they are those of the dead end.
    pub fn squares(&self) -> Squares {
        self.squares
    }

    /// The groups of squares to outline, such as the blocks of a cover or the lines of a count.
    pub fn groups(&self) -> &[Squares] {
        &self.groups
    }

    /// The square on which the step supposes a star, in order to cross it out.
    pub fn supposed(&self) -> Option<Square> {
        self.supposed
    }

    /// The other stars that would follow from the supposed one.
    pub fn supposed_stars(&self) -> Squares {
        self.supposed_stars
    }

    /// The crosses that would follow from the supposed star.
    pub fn supposed_strikes(&self) -> Squares {
        self.supposed_strikes
    }
}
