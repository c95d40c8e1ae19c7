//! Counting the stars of some units against those of others that contain them.

use super::bits::Bits;
use super::board::Band;
use super::position::{Change, Position};
use super::rule::Reason;
use super::words::form;

/// Some regions, taken together.
#[derive(Clone, Copy)]
pub(super) struct Regions<const W: usize> {
    pub(super) need: usize,
    pub(super) open: Bits<W>,
}

/// How the open squares of the regions lie against a band.
pub(super) struct Tally<const W: usize> {
    /// The stars that the band needs.
    pub(super) need: usize,
    /// The open squares of the band.
    pub(super) open: Bits<W>,
    /// The regions that have all their open squares in the band.
    pub(super) inside: Regions<W>,
    /// The regions that have any open square in the band.
    pub(super) reaching: Regions<W>,
}

impl<const W: usize> Tally<W> {
    pub(super) fn new(position: &Position<W>, band: &Band<W>) -> Self {
        let open = position.open & band.squares;
        let mut inside = Regions {
            need: 0,
            open: Bits::EMPTY,
        };
        let mut reaching = inside;
        for region in position.board.regions() {
            let own = position.open_in(region);
            let add_to = |regions: &mut Regions<W>, is_member: bool| {
                regions.need += position.need(region) * usize::from(is_member);
                regions.open = regions.open | if is_member { own } else { Bits::EMPTY };
            };
            add_to(&mut reaching, own.meets(open));
            add_to(&mut inside, own.meets(open) & own.is_within(open));
        }
        Self {
            need: position.need_of(band.lines.clone()),
            open,
            inside,
            reaching,
        }
    }
}

impl<const W: usize> Regions<W> {
    pub(super) fn units(&self, position: &Position<W>) -> Vec<usize> {
        let is_member = |&region: &usize| self.open.meets(position.board.units[region]);
        position.board.regions().filter(is_member).collect()
    }
}

/// The lines of `band` that are not yet full.
pub(super) fn lines_of<const W: usize>(position: &Position<W>, band: &Band<W>) -> Vec<usize> {
    band.lines
        .clone()
        .filter(|&line| position.need(line) > 0)
        .collect()
}

/// Says what the units `inner` need, that their open squares all lie in `outer`, and what those need.
pub(super) fn containment<const W: usize>(
    position: &Position<W>,
    inner: &[usize],
    outer: &[usize],
) -> String {
    let (need, offer) = (
        position.need_of(inner.iter().copied()),
        position.need_of(outer.iter().copied()),
    );
    let verb = form(outer.len(), "needs", "need");
    let comparison = if need == offer {
        format!("also {verb} {offer}")
    } else {
        format!("{verb} only {offer}")
    };
    format!(
        "{} and {} open squares only in {}, which {comparison}",
        position.needs(inner),
        form(inner.len(), "has", "have"),
        position.name_units(outer),
    )
}

/// The reason why the units `inner` take all the stars of the units `outer`.
pub(super) fn tell_containment<const W: usize>(
    position: &Position<W>,
    inner: &[usize],
    outer: &[usize],
    change: Change<W>,
) -> Reason<W> {
    let squares = position.board.squares_of(inner.iter().copied());
    let conclusion = position.rest_is_crossed(change, outer, squares);
    let text = format!("{}, so {conclusion}.", containment(position, inner, outer));
    Reason::new(text, squares).with_groups(vec![position.board.squares_of(outer.iter().copied())])
}
