//! The plain signs that a position has no solution, with which a what-if ends.

use crate::bits::Bits;
use crate::blocks::{cover, lacks_room, room};
use crate::position::Position;
use crate::rule::Reason;
use crate::tally::{Tally, containment, lines_of, regions_inside, regions_reaching};
use crate::words::{blocks, form};

/// A sign that a position has no solution.
#[derive(Clone, Copy)]
pub(crate) enum DeadEnd {
    /// This unit fits in fewer blocks than it needs stars.
    Unit(usize),
    /// This band of two lines fits in fewer blocks than it needs stars.
    Pair(usize),
    /// The regions inside this band need more stars than it does, or those that reach it need fewer.
    Count(usize),
}

impl DeadEnd {
    /// The plainest dead end of `position`.
    pub(crate) fn find<const W: usize>(position: &Position<W>) -> Option<Self> {
        let board = &*position.board;
        let holds = |end: &Self| end.holds(position);
        let in_units = || board.all_units().map(Self::Unit).find(holds);
        let in_pairs = || board.bands_of(2, 2).map(Self::Pair).find(holds);
        let in_counts = || (0..board.bands.len()).map(Self::Count).find(holds);
        in_units().or_else(in_pairs).or_else(in_counts)
    }

    #[inline]
    pub(crate) fn holds<const W: usize>(self, position: &Position<W>) -> bool {
        let board = &*position.board;
        match self {
            Self::Unit(unit) => lacks_room(board, position.open_in(unit), position.need(unit)),
            Self::Pair(band) => position.band(band).is_some_and(|band| {
                lacks_room(
                    board,
                    position.open & band.squares,
                    position.need_of(band.lines.clone()),
                )
            }),
            Self::Count(band) => position.band(band).is_some_and(|band| {
                let tally = Tally::new(position, band);
                tally.inside > tally.band || tally.reaching < tally.band
            }),
        }
    }

    /// Says what is wrong, in a clause with no full stop.
    pub(crate) fn tell<const W: usize>(self, position: &Position<W>) -> Reason<W> {
        let board = &*position.board;
        match self {
            Self::Unit(unit) => tell_lack_of_room(position, &[unit]),
            Self::Pair(band) => {
                tell_lack_of_room(position, &lines_of(position, &board.bands[band]))
            }
            Self::Count(band) => {
                let band = &board.bands[band];
                let (tally, lines) = (Tally::new(position, band), lines_of(position, band));
                let (inner, outer) = if tally.inside > tally.band {
                    (regions_inside(position, band).collect(), lines)
                } else {
                    (lines, regions_reaching(position, band).collect())
                };
                Reason::new(
                    containment(position, &inner, &outer),
                    board.squares_of(inner),
                )
                .with_groups(vec![board.squares_of(outer)])
            }
        }
    }
}

fn tell_lack_of_room<const W: usize>(position: &Position<W>, units: &[usize]) -> Reason<W> {
    let board = &*position.board;
    let squares = board.squares_of(units.iter().copied());
    let (open, need) = (
        position.open & squares,
        position.need_of(units.iter().copied()),
    );
    let groups: Vec<Bits<W>> = cover(board, open, room(board, open, need)).collect();
    let has = form(units.len(), "has", "have");
    let lack = if open.is_empty() {
        format!("{has} no open square")
    } else if open.len() < need {
        format!("{has} only {} left", position.all_of(open))
    } else {
        let fits = form(units.len(), "fits", "fit");
        format!(
            "{fits} in {} ({})",
            blocks(groups.len()),
            position.name_groups(&groups)
        )
    };
    Reason::new(format!("{} but {lack}", position.needs(units)), squares).with_groups(groups)
}
