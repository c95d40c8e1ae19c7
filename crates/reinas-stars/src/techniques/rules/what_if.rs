//! What-If: a star would lead to a dead end by a short chain of easier steps, its *links*.
//!
//! ```text
//!     x A . .      A star on the `x` would leave region A only its lower square. A star there
//!     . . A .      would rule out both squares of region B.
//!     . B . B
//! ```
//!
//! Each link holds in every solution that has the supposed star, and no solution has a dead end. So
//! no solution has the star.
//!
//! The search goes in rounds. Each takes all the links that were there at its start, so a chain of
//! n links is found within n rounds. Then every link that the dead end does not need is dropped.

use super::{
    block_cover, confined_unit, crowded_unit, last_squares, overcounting, squeeze, starved_unit,
    undercounting,
};
use crate::techniques::bits::Bits;
use crate::techniques::dead_end::DeadEnd;
use crate::techniques::position::{Change, Position};
use crate::techniques::rule::{Reason, Rule};
use crate::techniques::words::capitalised;

/// The limits on the links of a chain. Every square is tried with one limit before any with the next.
const LIMITS: [usize; 6] = [1, 2, 3, 4, 6, 8];

/// A site is a limit and a square.
pub(in crate::techniques) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: |board| 0..LIMITS.len() * board.around.len(),
        find: |position, site| Change::striking(Bits::of(chain(position, site)?.0)),
        tell: |position, site, _| {
            let (star, links) = chain(position, site).expect("the site has given a change");
            tell_chain(position, star, links)
        },
    }
}

/// A technique at a site. What it gives there is found anew whenever the chain is followed, so
/// that a chain stays sound when a link is dropped.
#[derive(Clone, Copy)]
pub(super) struct Link<const W: usize> {
    rule: Rule<W>,
    site: usize,
    /// The squares that the link leaves open, since the dead end does not need them crossed out.
    spared: Bits<W>,
}

impl<const W: usize> Link<W> {
    /// Applies the link, and returns the change that it has found.
    fn take(&self, position: &mut Position<W>) -> Option<Change<W>> {
        let found = (self.rule.find)(position, self.site)?;
        let change =
            Change::placing(found.places).or(Change::striking(found.strikes - self.spared))?;
        position.apply(change);
        Some(Change {
            places: change.places & position.stars,
            ..change
        })
    }
}

fn follow<'a, const W: usize>(
    start: &Position<W>,
    links: impl IntoIterator<Item = &'a Link<W>>,
) -> Position<W> {
    let mut position = start.clone();
    for link in links {
        link.take(&mut position);
    }
    position
}

/// The supposed star of `site` and its chain, if it has one within the limit.
fn chain<const W: usize>(position: &Position<W>, site: usize) -> Option<(usize, Vec<Link<W>>)> {
    let squares = position.board.around.len();
    let (limit, star) = (LIMITS[site / squares], site % squares);
    let start = position
        .open
        .contains(star)
        .then(|| position.with_star(star))?;
    let rules = [
        last_squares::rule(),
        confined_unit::rule(),
        starved_unit::rule(),
        block_cover::rule(),
        crowded_unit::rule(),
        undercounting::rule(),
        overcounting::rule(),
        squeeze::rule(),
    ];
    let (mut now, mut links) = (start.clone(), Vec::new());
    for _ in 0..limit {
        let before = now.clone();
        for rule in rules {
            for site in
                (rule.sites)(&before.board).filter(|&site| (rule.find)(&before, site).is_some())
            {
                let link = Link {
                    rule,
                    site,
                    spared: Bits::EMPTY,
                };
                links.extend(link.take(&mut now).map(|_| link));
            }
        }
        if now.open == before.open {
            return None;
        }
        if let Some(end) = DeadEnd::find(&now) {
            drop_needless(&start, &mut links, |position| end.holds(position));
            drop_needless(&start, &mut links, |position| {
                DeadEnd::find(position).is_some()
            });
            return (links.len() <= limit).then_some((star, links));
        }
    }
    None
}

/// Drops links, the last first, as long as the chain still `fails`.
fn drop_needless<const W: usize>(
    start: &Position<W>,
    links: &mut Vec<Link<W>>,
    fails: impl Fn(&Position<W>) -> bool,
) {
    for at in (0..links.len()).rev() {
        if fails(&follow(start, links[..at].iter().chain(&links[at + 1..]))) {
            links.remove(at);
        }
    }
}

/// Lets each link cross out only what the dead end needs, which makes its sentence shorter.
fn spare_needless<const W: usize>(start: &Position<W>, links: &mut [Link<W>]) {
    for at in (0..links.len()).rev() {
        let change = links[at].take(&mut follow(start, &links[..at]));
        for square in change.into_iter().flat_map(|change| change.strikes.iter()) {
            let spared = links[at].spared;
            links[at].spared = spared | Bits::of(square);
            if DeadEnd::find(&follow(start, &*links)).is_none() {
                links[at].spared = spared;
            }
        }
    }
}

/// Tells how a star on `star` leads by `links` to a dead end.
pub(super) fn tell_chain<const W: usize>(
    position: &Position<W>,
    star: usize,
    mut links: Vec<Link<W>>,
) -> Reason<W> {
    let (name, mut now) = (position.all_of(Bits::of(star)), position.with_star(star));
    spare_needless(&now, &mut links);
    let mut told = Vec::new();
    for link in &links {
        let before = now.clone();
        if let Some(change) = link.take(&mut now) {
            told.push((link.rule.tell)(&before, link.site, change).text);
        }
    }
    let end = DeadEnd::find(&now)
        .expect("the chain ends in a dead end")
        .tell(&now);
    told.push(format!("{}.", end.text));
    let last = told.len() - 1;
    let sentence = |(at, text): (usize, &String)| match at {
        0 => format!("Then {text}"),
        _ if at == last => format!("Now {text}"),
        _ => capitalised(text),
    };
    let chain: Vec<_> = told.iter().enumerate().map(sentence).collect();
    let text = format!(
        "suppose that {name} is a star. {} That is impossible, so {name} is crossed out.",
        chain.join(" ")
    );
    Reason {
        text,
        supposed: Some((star, now)),
        ..end
    }
}
