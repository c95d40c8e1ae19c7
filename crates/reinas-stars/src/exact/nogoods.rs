//! The store of learnt nogoods. A *nogood* is a set of facts that no solution has all of, which is
//! a clause seen from the other side.
//!
//! When all but one of its facts hold, the opposite of the last one follows. Each nogood therefore
//! *watches* two facts that do not hold, and is looked at only when one of those comes to hold.

use super::facts::{Fact, FactSet, Group};
use super::layout::Layout;
use super::trail::{Conflict, Trail};

/// The store is halved when it has this many nogoods. It may then grow a little larger, up to a
/// limit that keeps it within some megabytes.
const FIRST_CAPACITY: usize = 2000;
const GROWTH: usize = 100;
const MAX_GROWTH: usize = 18_000;

struct Nogood {
    /// Its range of the store's groups.
    start: u32,
    end: u32,
    watched: [Fact; 2],
    /// The number of levels that its facts had when it was learnt. The fewer, the more useful it is.
    glue: u32,
}

#[derive(Clone, Copy)]
struct Watch {
    nogood: u32,
    /// The opposite of one of its facts. While this holds, the nogood need not be read.
    blocker: Fact,
}

#[derive(Default)]
pub(super) struct Nogoods {
    list: Vec<Nogood>,
    groups: Vec<Group>,
    /// For each fact, the nogoods that watch it.
    watches: Vec<Vec<Watch>>,
    growth: usize,
}

impl Nogoods {
    /// Adds a nogood, and first makes room if the store is full. `watched` are its two latest facts.
    pub(super) fn learn(&mut self, size: usize, groups: &[Group], watched: [Fact; 2], glue: u32) {
        self.watches.resize_with(Fact::table_length(size), Vec::new);
        if self.list.len() >= FIRST_CAPACITY + self.growth {
            self.growth = (self.growth + GROWTH).min(MAX_GROWTH);
            self.halve();
        }
        self.add(groups, watched, glue);
    }

    fn add(&mut self, groups: &[Group], watched: [Fact; 2], glue: u32) {
        let nogood = self.list.len() as u32;
        for (fact, other) in [(watched[0], watched[1]), (watched[1], watched[0])] {
            self.watches[fact.index()].push(Watch {
                nogood,
                blocker: other.opposite(),
            });
        }
        let start = self.groups.len() as u32;
        self.groups.extend_from_slice(groups);
        self.list.push(Nogood {
            start,
            end: self.groups.len() as u32,
            watched,
            glue,
        });
    }

    /// Forgets the half with the most glue; among equals, the older ones.
    fn halve(&mut self) {
        let (mut list, groups) = (
            std::mem::take(&mut self.list),
            std::mem::take(&mut self.groups),
        );
        self.watches.iter_mut().for_each(Vec::clear);
        list.sort_by_key(|nogood| std::cmp::Reverse(nogood.glue));
        for nogood in &list[list.len() / 2..] {
            self.add(
                &groups[nogood.start as usize..nogood.end as usize],
                nogood.watched,
                nogood.glue,
            );
        }
    }

    /// Visits the nogoods that watch `fact`, which has just come to hold.
    #[inline(always)]
    pub(super) fn propagate(
        &mut self,
        layout: &Layout,
        trail: &mut Trail,
        fact: Fact,
    ) -> Result<(), Conflict> {
        let Some(watches) = self
            .watches
            .get_mut(fact.index())
            .filter(|watches| !watches.is_empty())
        else {
            return Ok(());
        };
        let mut watches = std::mem::take(watches);
        let mut result = Ok(());
        watches.retain_mut(|watch| {
            if trail.known.contains(watch.blocker) || result.is_err() {
                return true;
            }
            let nogood = &mut self.list[watch.nogood as usize];
            let other = nogood.watched[usize::from(nogood.watched[0] == fact)];
            watch.blocker = other.opposite();
            if trail.known.contains(watch.blocker) {
                return true;
            }
            let groups = &self.groups[nogood.start as usize..nogood.end as usize];
            let Some(next) = unknown_fact(groups, &trail.known, other) else {
                let reason = trail.reason(groups.iter().copied());
                result = trail.imply(layout, other.opposite().alone(), reason);
                return true;
            };
            nogood.watched = [other, next];
            self.watches[next.index()].push(*watch);
            false
        });
        self.watches[fact.index()] = watches;
        result
    }
}

/// A fact of `groups` that does not hold, other than `except`.
#[inline(always)]
fn unknown_fact(groups: &[Group], known: &FactSet, except: Fact) -> Option<Fact> {
    groups
        .iter()
        .find_map(|group| group.outside(known).facts().find(|&fact| fact != except))
}
