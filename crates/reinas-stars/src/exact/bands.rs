//! Counting regions against bands of lines, as a flow.
//!
//! The board is cut into *bands* of one or two rows, or columns. Each band sends its stars to the
//! regions that it meets, and each region must receive its quota. The *segment* where a band meets a
//! region carries at least the stars that it has, and at most as many as it has blocks. Every
//! solution gives such a flow.
//!
//! If five regions lie within four rows there is no flow, which a search would take exponential
//! time to find out. If four regions do, no flow uses the other segments of those rows, so they are
//! empty. Both are found as in Régin's filter for cardinality constraints, by a *closed* set of nodes:
//! one that no residual edge leaves. A star more could enter such a set but never get out, so every
//! flow agrees with ours on the segments that join it to the rest. Their bounds are the reason.

use super::blocks::Strip;
use super::facts::{COLUMNS, FactSet, Group, bits};
use super::layout::Layout;
use super::network::{Network, SINKS, reach};
use super::trail::{Conflict, Reason, Trail};

/// Bit `i` of a cut is set if a band begins at line `i`. This one makes a band of each line.
pub(super) const SINGLE_LINES: u32 = !0;

/// The two ways to cut the board into pairs of lines.
pub(super) const PAIRS: [u32; 2] = [0x5555_5555, 0xAAAA_AAAB];

/// One line or two. A set of its squares is a word that has the first line in its low half.
#[derive(Clone, Copy, Default)]
struct Band {
    line: usize,
    squares: u64,
    /// A bit for each region that it meets.
    regions: u32,
    /// Its live squares and its stars, as the network knows them.
    live: u64,
    stars: u64,
}

#[inline(always)]
fn halves(squares: u64) -> [u32; 2] {
    [squares as u32, (squares >> 32) as u32]
}

impl Band {
    /// The squares that `of_line` has in the band.
    #[inline(always)]
    fn gather(&self, of_line: impl Fn(usize) -> u32) -> u64 {
        (u64::from(of_line(self.line)) | u64::from(of_line(self.line + 1)) << 32) & self.squares
    }

    #[inline(always)]
    fn segment(&self, layout: &Layout, region: usize) -> u64 {
        self.gather(|line| layout.squares[region][line])
    }

    #[inline(always)]
    fn blocks(&self, segment: u64) -> Strip {
        Strip::covering(self.line, halves(segment & self.live))
    }
}

/// The bands of one cut, as the sources of a network whose sinks are the regions.
pub(super) struct Bands {
    bands: Vec<Band>,
    network: Box<Network>,
}

impl Bands {
    /// Cuts the rows if `first_line` is 0, or the columns if it is [`COLUMNS`].
    pub(super) fn new(layout: &Layout, first_line: usize, cut: u32) -> Self {
        let mut network = Box::new(Network::EMPTY);
        network.excess[SINKS..][..layout.size].fill(-(layout.quota as i8));
        let mut bands = Vec::with_capacity(layout.size);
        for start in bits(cut & layout.lines() as u32) {
            let is_pair = start + 1 < layout.size && cut >> start & 2 == 0;
            let (line, lines) = (first_line + start, if is_pair { 3 } else { 1 });
            let meets =
                |region: usize| u32::from(layout.lines_of[region] >> line & lines != 0) << region;
            network.excess[bands.len()] = (layout.quota << u32::from(is_pair)) as i8;
            bands.push(Band {
                line,
                squares: if is_pair { u64::MAX } else { u32::MAX.into() },
                regions: (0..layout.size).map(meets).sum(),
                ..Band::default()
            });
        }
        Self { bands, network }
    }

    /// Mends the flow, and draws the consequences of the first closed set that has any. `regions`
    /// is the layout that the bands were made for, and `layout` is that of the puzzle.
    #[inline(always)]
    pub(super) fn propagate(
        &mut self,
        regions: &Layout,
        layout: &Layout,
        trail: &mut Trail,
    ) -> Result<(), Conflict> {
        self.read_bounds(regions, &trail.known);
        if let Err(closed) = self.network.balance() {
            return Err(Conflict(self.reason(regions, trail, closed)));
        }
        let Network {
            successors,
            predecessors,
            ..
        } = &*self.network;
        // A node that no edge enters has nothing to settle.
        let mut unvisited = successors.iter().fold(0, |all, nodes| all | nodes);
        let facts = trail.facts.len();
        while unvisited != 0 && trail.facts.len() == facts {
            let node = unvisited.trailing_zeros() as usize;
            let closed = reach(successors, node, !0);
            let component = reach(predecessors, node, closed);
            unvisited &= !component;
            self.settle_entries(regions, layout, trail, component, closed)?;
        }
        Ok(())
    }

    /// Gives new bounds to each segment that has changed since the last call.
    #[inline(always)]
    fn read_bounds(&mut self, regions: &Layout, known: &FactSet) {
        for (source, band) in self.bands.iter_mut().enumerate() {
            let live = band.gather(|line| known.live(line));
            let stars = band.gather(|line| known.stars(line));
            let mut changed = band.live ^ live | band.stars ^ stars;
            (band.live, band.stars) = (live, stars);
            while changed != 0 {
                let region = regions.region_of(band.line, changed.trailing_zeros() as usize);
                let segment = band.segment(regions, region);
                changed &= !segment;
                let least = (stars & segment).count_ones() as u8;
                let most = band.blocks(segment).corners.count_ones() as u8;
                self.network.bound(source, region, least, most);
            }
        }
    }

    /// Settles the segments whose residual edges enter `closed` at a node of `component`.
    #[inline(always)]
    fn settle_entries(
        &self,
        regions: &Layout,
        layout: &Layout,
        trail: &mut Trail,
        component: u64,
        closed: u64,
    ) -> Result<(), Conflict> {
        let mut shared = None;
        let mut reason =
            |trail: &mut Trail| *shared.get_or_insert_with(|| self.reason(regions, trail, closed));
        for to in bits(component) {
            for from in bits(self.network.predecessors[to] & !closed) {
                let band = &self.bands[from.min(to)];
                let segment = band.segment(regions, from.max(to) - SINKS);
                if from < to {
                    // The segment can take no more stars than it has.
                    let ([upper, lower], reason) = (halves(segment), reason(trail));
                    trail.clear(layout, band.line, upper, reason);
                    trail.clear(layout, band.line + 1, lower, reason);
                } else if band.blocks(segment).has_news(trail) {
                    // The segment can do with no fewer stars than it has blocks.
                    let reason = reason(trail);
                    band.blocks(segment)
                        .fill(layout, trail, reason, halves(segment))?;
                }
            }
        }
        Ok(())
    }

    /// The facts that keep stars from leaving `closed`: its bands can send no more to other regions,
    /// and other bands can send no less to its regions.
    fn reason(&self, regions: &Layout, trail: &mut Trail, closed: u64) -> Reason {
        let inside = (closed >> SINKS) as u32;
        let mut groups = [Group::empties(0, 0); COLUMNS + 1];
        let mut count = 0;
        for (source, band) in self.bands.iter().enumerate() {
            let segments =
                |some: u32| bits(band.regions & some).map(|region| band.segment(regions, region));
            let uncovered = |segment: u64| {
                segment & !(u64::from(band.blocks(segment).columns()) * (1 << 32 | 1))
            };
            let is_closed = closed >> source & 1 == 1;
            let squares = if is_closed {
                segments(!inside).map(uncovered).sum()
            } else {
                segments(inside).sum::<u64>() & band.stars
            };
            for (at, squares) in halves(squares).into_iter().enumerate() {
                groups[count] = Group::new(band.line + at, !is_closed, squares);
                count += usize::from(squares != 0);
            }
        }
        trail.reason(groups[..count].iter().copied())
    }
}
