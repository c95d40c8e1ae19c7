//! Scattered Count: a few units of one kind lie within units of another that need as many stars.
//!
//! ```text
//!     A x x B B      Regions A and B have no open square outside the first and the third row.
//!     . . . . .
//!     A A x x B
//! ```
//!
//! The stars of the inner units fill the outer ones, as in Undercounting. Any two kinds will do, so
//! two rows that lie within two columns count too.

use reinas_regions::Puzzle;

use crate::bits::Bits;
use crate::position::{Change, Position};
use crate::rule::{Reason, Rule};
use crate::tally::tell_containment;

/// The most inner units that are tried together.
const MOST_UNITS: usize = 4;

/// The kinds of the inner and of the outer units: 0 for rows, 1 for columns and 2 for regions.
const KINDS: [(usize, usize); 6] = [(2, 0), (2, 1), (0, 2), (1, 2), (0, 1), (1, 0)];

/// A site is a number of inner units and a pair of kinds.
pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: |_| 0..MOST_UNITS * KINDS.len(),
        find: |position, site| {
            Search::new(position, site)
                .run()
                .and_then(|found| Change::striking(found.rest()))
        },
        tell,
    }
}

/// Some inner units, and the outer units that they reach. Bit `i` of a mask is unit `i` of its kind.
#[derive(Clone, Copy)]
struct Choice<const W: usize> {
    inner: u32,
    outer: u32,
    inner_open: Bits<W>,
    outer_open: Bits<W>,
    inner_need: usize,
    outer_need: usize,
}

impl<const W: usize> Choice<W> {
    fn rest(&self) -> Bits<W> {
        self.outer_open - self.inner_open
    }
}

struct Search<'a, const W: usize> {
    position: &'a Position<W>,
    count: usize,
    /// The numbers of the first unit of each kind.
    first_inner: usize,
    first_outer: usize,
    /// For each inner unit, the mask of the outer units that it reaches.
    reach: [u32; Puzzle::MAX_SIZE],
}

fn members(mut mask: u32, first: usize) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let member = (mask != 0).then(|| first + mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(member)
    })
}

impl<'a, const W: usize> Search<'a, W> {
    fn new(position: &'a Position<W>, site: usize) -> Self {
        let (inner, outer) = KINDS[site % KINDS.len()];
        let (first_inner, first_outer) = (inner * position.board.size, outer * position.board.size);
        let mut reach = [0; _];
        for square in position.open.iter() {
            let units = position.board.around[square].units;
            reach[units[inner] - first_inner] |= 1 << (units[outer] - first_outer);
        }
        Self {
            position,
            count: site / KINDS.len() + 1,
            first_inner,
            first_outer,
            reach,
        }
    }

    fn run(&self) -> Option<Choice<W>> {
        let (inner_open, outer_open) = (Bits::EMPTY, Bits::EMPTY);
        let nothing = Choice {
            inner: 0,
            outer: 0,
            inner_open,
            outer_open,
            inner_need: 0,
            outer_need: 0,
        };
        self.extend(nothing, 0, self.count)
    }

    /// Adds `missing` more inner units to `choice`, from unit `from` of their kind on.
    fn extend(&self, choice: Choice<W>, from: usize, missing: usize) -> Option<Choice<W>> {
        let position = self.position;
        if choice.outer_need > choice.inner_need + missing * position.board.puzzle.stars_per_unit()
        {
            return None;
        }
        if missing == 0 {
            return (choice.outer_need == choice.inner_need && !choice.rest().is_empty())
                .then_some(choice);
        }
        (from..position.board.size)
            .filter(|&next| self.reach[next] != 0)
            .find_map(|next| {
                let mut larger = choice;
                larger.inner |= 1 << next;
                larger.outer |= self.reach[next];
                larger.inner_open = larger.inner_open | position.open_in(self.first_inner + next);
                larger.inner_need += position.need(self.first_inner + next);
                for unit in members(self.reach[next] & !choice.outer, self.first_outer) {
                    larger.outer_open = larger.outer_open | position.open_in(unit);
                    larger.outer_need += position.need(unit);
                }
                self.extend(larger, next + 1, missing - 1)
            })
    }
}

fn tell<const W: usize>(position: &Position<W>, site: usize, change: Change<W>) -> Reason<W> {
    let search = Search::new(position, site);
    let found = search.run().expect("the site has given a change");
    let inner: Vec<_> = members(found.inner, search.first_inner).collect();
    let outer: Vec<_> = members(found.outer, search.first_outer).collect();
    tell_containment(position, &inner, &outer, change)
}
