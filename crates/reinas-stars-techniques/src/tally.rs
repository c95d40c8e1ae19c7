//! Counting the stars of some units against those of others that contain them.

use crate::board::Band;
use crate::position::{Change, Position};
use crate::rule::Reason;
use crate::words::form;

/// The stars that a band needs, and those that the regions around it need.
pub(crate) struct Tally {
    pub(crate) band: usize,
    /// The need of the regions that have all their open squares in the band.
    pub(crate) inside: usize,
    /// The need of the regions that have any open square in the band.
    pub(crate) reaching: usize,
}

impl Tally {
    pub(crate) fn new<const W: usize>(position: &Position<W>, band: &Band<W>) -> Self {
        let (reach, size) = (position.reach(), position.board.size);
        let is_of_columns = usize::from(band.lines.start >= size);
        let mask = ((1 << band.lines.len()) - 1) << (band.lines.start - size * is_of_columns);
        // A fixed number of regions, as many as `W` words allow, lets the compiler use vectors.
        let most = const { (64 * W).isqrt().next_multiple_of(4) };
        let (mut inside, mut reaching) = (0_u32, 0_u32);
        for (&lines, &need) in reach.lines[is_of_columns][..most].iter().zip(&reach.needs) {
            inside += if lines & !mask == 0 { need } else { 0 };
            reaching += if lines & mask != 0 { need } else { 0 };
        }
        Self {
            band: position.need_of(band.lines.clone()),
            inside: inside as usize,
            reaching: reaching as usize,
        }
    }
}

/// The regions that have any open square in `band`.
pub(crate) fn regions_reaching<const W: usize>(
    position: &Position<W>,
    band: &Band<W>,
) -> impl Iterator<Item = usize> {
    position
        .board
        .regions()
        .filter(|&region| position.open_in(region).meets(band.squares))
}

/// The regions that have open squares, and all of them in `band`.
pub(crate) fn regions_inside<const W: usize>(
    position: &Position<W>,
    band: &Band<W>,
) -> impl Iterator<Item = usize> {
    regions_reaching(position, band)
        .filter(|&region| position.open_in(region).is_within(band.squares))
}

/// The lines of `band` that are not yet full.
pub(crate) fn lines_of<const W: usize>(position: &Position<W>, band: &Band<W>) -> Vec<usize> {
    band.lines
        .clone()
        .filter(|&line| position.need(line) > 0)
        .collect()
}

/// Says what the units `inner` need, that their open squares all lie in `outer`, and what those need.
pub(crate) fn containment<const W: usize>(
    position: &Position<W>,
    inner: &[usize],
    outer: &[usize],
) -> String {
    let (need, offer) = (
        position.need_of(inner.iter().copied()),
        position.need_of(outer.iter().copied()),
    );
    let verb = form(outer.len(), "needs", "need");
    let (link, comparison) = if need == offer {
        ("and", format!("also {verb}"))
    } else {
        ("but", format!("{verb} just"))
    };
    format!(
        "{} {link} {} open squares only in {}, which {comparison} {offer}",
        position.needs(inner),
        form(inner.len(), "has", "have"),
        position.name_units(outer),
    )
}

/// The reason why the units `inner` take all the stars of the units `outer`.
pub(crate) fn tell_containment<const W: usize>(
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
