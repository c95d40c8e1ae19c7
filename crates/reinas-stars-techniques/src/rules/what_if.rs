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
//! All open squares are supposed side by side, and the search goes in rounds. A round takes every
//! link that was there at its start. Of the chains that end in the earliest round, each is cut down
//! to the links that its dead end needs, and the shortest is taken.

use super::{
    block_cover, confined_unit, crowded_unit, last_squares, overcounting, squeeze, starved_unit,
    undercounting,
};
use crate::bits::Bits;
use crate::dead_end::DeadEnd;
use crate::position::{Change, Position};
use crate::rule::{Reason, Rule};
use crate::words::capitalised;

/// The most links that a chain may have.
const MOST_LINKS: usize = 8;

/// There is one site, since the chains of all squares are compared.
pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: |_| 0..1,
        find: |position, _| Change::striking(Bits::of(shortest(position, position.open)?.star)),
        tell: |position, _, change| {
            // Only a limit can keep the chain from being found again, and the step is then dropped.
            let chain = shortest(position, change.strikes);
            chain.map_or(Reason::new(String::new(), Bits::EMPTY), |chain| {
                tell_chain(position, chain.star, chain.links)
            })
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

/// A supposed star, the links that have followed from it, and where they lead.
struct Chain<const W: usize> {
    star: usize,
    links: Vec<Link<W>>,
    now: Position<W>,
}

impl<const W: usize> Chain<W> {
    /// Takes one round of links, and returns whether there were any.
    fn grow(&mut self) -> bool {
        let rules = [
            last_squares::rule(),
            confined_unit::rule(),
            block_cover::rule(),
            starved_unit::rule(),
            crowded_unit::rule(),
            undercounting::rule(),
            overcounting::rule(),
            squeeze::rule(),
        ];
        let before = self.now.clone();
        for rule in rules {
            for site in
                (rule.sites)(&before.board).filter(|&site| (rule.find)(&before, site).is_some())
            {
                let link = Link {
                    rule,
                    site,
                    spared: Bits::EMPTY,
                };
                self.links.extend(link.take(&mut self.now).map(|_| link));
            }
        }
        self.now.open != before.open
    }

    /// Drops the links that `end` does not need: in long runs at first, and at last one by one.
    fn trim(&mut self, position: &Position<W>, end: DeadEnd) {
        let (start, links) = (position.with_star(self.star), &mut self.links);
        let mut run = links.len();
        while run > 1 {
            run = run.div_ceil(2);
            for from in (0..links.len()).step_by(run).rev() {
                let to = links.len().min(from + run);
                let without = follow(&start, links[..from].iter().chain(&links[to..]));
                // Any dead end will do, but looking for one pays only once the chain is short.
                if end.holds(&without) || run == 1 && DeadEnd::find(&without).is_some() {
                    links.drain(from..to);
                }
            }
        }
    }
}

/// The shortest of the chains from a star on one of `squares` that end in the earliest round.
fn shortest<const W: usize>(position: &Position<W>, squares: Bits<W>) -> Option<Chain<W>> {
    let begin = |star| Chain {
        star,
        links: Vec::new(),
        now: position.with_star(star),
    };
    let mut growing: Vec<_> = squares.iter().map(begin).collect();
    let mut best: Option<Chain<W>> = None;
    for round in 1..=MOST_LINKS {
        for mut chain in std::mem::take(&mut growing) {
            position.board.meter.check_clock().ok()?;
            if !chain.grow() {
                continue;
            }
            let Some(end) = DeadEnd::find(&chain.now) else {
                growing.push(chain);
                continue;
            };
            chain.trim(position, end);
            // A chain that has taken this many rounds has at least as many links.
            if chain.links.len() <= round {
                return Some(chain);
            } else if chain.links.len()
                < best
                    .as_ref()
                    .map_or(MOST_LINKS + 1, |best| best.links.len())
            {
                best = Some(chain);
            }
        }
        if best.is_some() {
            break;
        }
    }
    best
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
        "suppose a star on {name}, and cross out what each star rules out. {} That is impossible, so {name} is crossed out.",
        chain.join(" ")
    );
    Reason {
        text,
        supposed: Some((star, now)),
        ..end
    }
}
