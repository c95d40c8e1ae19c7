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

use crate::blocks::room;
use crate::board::Band;
use crate::position::{Change, Position};
use crate::rule::{Reason, Rule};
use crate::share::Share;
use crate::tally::lines_of;
use crate::words::{form, list};

pub(crate) fn rule<const W: usize>() -> Rule<W> {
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
    let lines = lines_of(position, band);
    let (name, side) = (
        position.name_units(&[region]),
        form(lines.len(), "that line", "those lines"),
    );
    let place = match position.name_share(share, "") {
        names if names.is_empty() => names,
        names => format!(", on {names}"),
    };
    let finding = if is_inside {
        format!("The rest, at least {}, must come from {name}", share.stars)
    } else {
        let left = match position.need(region) - share.stars {
            0 => "none".into(),
            left => format!("at most {left}"),
        };
        format!(
            "That leaves {left} for {name}, which {} and so has at least {} outside {side}",
            position.need_words(&[region]),
            share.stars
        )
    };
    let text = format!(
        "{}{}. {finding}{place}. {}",
        position.needs(&lines),
        tell_bounds(position, &others, is_inside),
        share.tell(position, region, change)
    );
    let regions = board.squares_of(others.iter().map(|&(other, _)| other).chain([region]));
    Reason::new(text, regions).with_groups(vec![band.squares, share.squares])
}

/// The clause that gives each of the `others` with its bound, which is an upper or a lower one.
fn tell_bounds<const W: usize>(
    position: &Position<W>,
    others: &[(usize, usize)],
    are_upper: bool,
) -> String {
    let bound = |&(region, bound): &(usize, usize)| {
        format!("{bound} from {}", position.name_units(&[region]))
    };
    let bounds = list(others.iter().map(bound), "and");
    match (others.is_empty(), are_upper) {
        (true, _) => String::new(),
        (false, true) => format!(", and can get at most {bounds}, going by needs and 2x2 blocks"),
        (false, false) => format!(", and for want of room elsewhere must take at least {bounds}"),
    }
}
