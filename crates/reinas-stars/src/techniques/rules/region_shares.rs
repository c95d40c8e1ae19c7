//! Region Shares: the other regions bound the stars that one region has in a band.
//!
//! ```text
//!     A A A A B B C C      These two rows need four stars. Region A has two at most, and region B
//!     A A A A B B . .      only one block here. So region C has a star in the first row.
//! ```
//!
//! A region has no more stars in the band than it needs, nor more than the blocks that cover it
//! there. What the others cannot supply, the last region must. Likewise a region has in the band all
//! the stars for which it has no room outside. What the others leave of the band is the most that
//! the last region has there, and its other stars are outside.

use reinas_regions::Puzzle;

use crate::techniques::blocks::room;
use crate::techniques::board::Band;
use crate::techniques::position::{Change, Position};
use crate::techniques::rule::{Reason, Rule};
use crate::techniques::share::Share;
use crate::techniques::tally::lines_of;
use crate::techniques::words::{form, list, stars};

pub(in crate::techniques) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: |board| 0..board.bands.len(),
        find: |position, band| Some(search(position, position.band(band)?)?.1),
        tell,
    }
}

/// A share of one region, and the bounds on the stars of all regions in the band that prove it.
struct Proof<const W: usize> {
    region: usize,
    share: Share<W>,
    /// Whether the share is inside the band. The bounds are then upper ones, and otherwise lower ones.
    is_inside: bool,
    bounds: [usize; Puzzle::MAX_SIZE],
}

fn search<const W: usize>(position: &Position<W>, band: &Band<W>) -> Option<(Proof<W>, Change<W>)> {
    let board = &*position.board;
    let (mut most, mut least) = ([0; Puzzle::MAX_SIZE], [0; Puzzle::MAX_SIZE]);
    let reaching = || {
        board
            .regions()
            .enumerate()
            .filter(|&(_, region)| position.open_in(region).meets(band.squares))
    };
    for (at, region) in reaching() {
        let (open, need) = (position.open_in(region), position.need(region));
        most[at] = room(board, open & band.squares, need);
        least[at] = need - room(board, open - band.squares, need);
    }
    let need = position.need_of(band.lines.clone());
    let surplus = most.iter().sum::<usize>().checked_sub(need)?;
    let shortfall = need.checked_sub(least.iter().sum())?;
    reaching().find_map(|(at, region)| {
        let open = position.open_in(region);
        let prove = |squares, stars, is_inside| {
            let share = Share { squares, stars };
            let change = share.change(position)?;
            let bounds = if is_inside { most } else { least };
            Some((
                Proof {
                    region,
                    share,
                    is_inside,
                    bounds,
                },
                change,
            ))
        };
        // The band tells something new only if it narrows the region's own bounds.
        let span = most[at].saturating_sub(least[at]);
        let inside = (surplus < span).then(|| prove(open & band.squares, most[at] - surplus, true));
        inside.flatten().or_else(|| {
            let stars =
                (shortfall < span).then(|| position.need(region) - least[at] - shortfall)?;
            prove(open - band.squares, stars, false)
        })
    })
}

fn tell<const W: usize>(position: &Position<W>, band: usize, change: Change<W>) -> Reason<W> {
    let board = &*position.board;
    let band = &board.bands[band];
    let (
        Proof {
            region,
            share,
            is_inside,
            bounds,
        },
        _,
    ) = search(position, band).expect("the site has given a change");
    let others: Vec<_> = board
        .regions()
        .zip(bounds)
        .filter(|&(other, bound)| other != region && bound > 0)
        .collect();
    let bound =
        |&(other, bound): &(usize, usize)| format!("{bound} in {}", position.name_units(&[other]));
    let (lines, bounds) = (
        lines_of(position, band),
        list(others.iter().map(bound), "and"),
    );
    let premise = match (others.is_empty(), is_inside) {
        (true, _) => String::new(),
        (false, true) => format!(", and other regions have room there for at most {bounds}"),
        (false, false) => {
            format!(", and for want of room elsewhere there must be at least {bounds}")
        }
    };
    let side = if is_inside {
        "there"
    } else {
        form(lines.len(), "outside that line", "outside those lines")
    };
    let place = match position.name_share(share, "") {
        names if names.is_empty() => names,
        names => format!(", on {names}"),
    };
    let text = format!(
        "{}{premise}. So {} has at least {} {side}{place}. {}",
        position.needs(&lines),
        position.name_units(&[region]),
        stars(share.stars),
        share.tell(position, change)
    );
    let regions = board.squares_of(others.iter().map(|&(other, _)| other).chain([region]));
    Reason::new(text, regions).with_groups(vec![band.squares, share.squares])
}
