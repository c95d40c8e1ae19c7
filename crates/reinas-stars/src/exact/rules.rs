//! The rules of deduction, in the order in which they are tried.

use super::bands::{Bands, PAIRS, SINGLE_LINES};
use super::blocks::Strip;
use super::covers::{cover_lines, cover_region};
use super::facts::{COLUMNS, bits};
use super::layout::Layout;
use super::nogoods::Nogoods;
use super::trail::{Conflict, Trail};

pub(super) struct Rules {
    pub(super) nogoods: Nogoods,
    /// Room for the cover of a region.
    strips: [Strip; COLUMNS],
    /// The cuts into bands that are counted against the regions.
    cuts: Vec<Bands>,
    /// The rows, counted against a layout whose regions are the columns.
    rows_and_columns: Option<Box<(Bands, Layout)>>,
}

impl Rules {
    /// With one star in each unit, single lines tell the most. With more stars pairs of lines do,
    /// since their blocks know that stars in neighbouring lines may not touch.
    pub(super) fn new(layout: &Layout) -> Self {
        let mut rules = Self {
            nogoods: Nogoods::default(),
            strips: [Strip::default(); COLUMNS],
            cuts: Vec::new(),
            rows_and_columns: None,
        };
        match layout.quota {
            1 => rules.add_cut(layout, SINGLE_LINES),
            _ => PAIRS.into_iter().for_each(|cut| rules.add_cut(layout, cut)),
        }
        rules
    }

    fn add_cut(&mut self, layout: &Layout, cut: u32) {
        self.cuts
            .extend([0, COLUMNS].map(|first_line| Bands::new(layout, first_line, cut)));
    }

    /// Adds the counts that seldom pay, but without which a few boards take exponential time.
    /// `has_gaps` says whether the board has holes or crosses, which can pen rows into few columns.
    pub(super) fn strengthen(&mut self, layout: &Layout, has_gaps: bool) {
        if layout.quota > 1 {
            self.add_cut(layout, SINGLE_LINES);
        }
        if has_gaps {
            let size = layout.size;
            let columns: Vec<_> = (0..size * size).map(|at| Some((at % size) as u8)).collect();
            let columns = Layout::new(size, layout.quota, &columns);
            self.rows_and_columns =
                Some(Box::new((Bands::new(&columns, 0, SINGLE_LINES), columns)));
        }
    }

    /// Draws consequences until there are no more, always by the cheapest rule that has work to do.
    /// The covers alone suffice to keep every rule of the puzzle; the bands only save time.
    #[inline(always)]
    pub(super) fn propagate(&mut self, layout: &Layout, trail: &mut Trail) -> Result<(), Conflict> {
        let has_next = layout.lines() & layout.lines() >> 1 & !(1 << (COLUMNS - 1));
        let mut changed_pairs = 0;
        let (mut next_cut, mut quiet_cuts) = (0, 0);
        loop {
            while let Some(fact) = trail.next_new_fact() {
                self.nogoods.propagate(layout, trail, fact)?;
            }
            if trail.changed_lines != 0 {
                let lines = std::mem::take(&mut trail.changed_lines);
                changed_pairs |= (lines | lines >> 1) & has_next;
                quiet_cuts = 0;
                for line in bits(lines) {
                    cover_lines::<1>(layout, trail, line)?;
                }
            } else if trail.changed_regions != 0 {
                for region in bits(std::mem::take(&mut trail.changed_regions)) {
                    cover_region(layout, trail, region, &mut self.strips)?;
                }
            } else if changed_pairs != 0 {
                for line in bits(std::mem::take(&mut changed_pairs)) {
                    cover_lines::<2>(layout, trail, line)?;
                }
            } else if quiet_cuts <= self.cuts.len() && !trail.is_complete(layout) {
                // The cuts take turns, until all of them in a row have found nothing.
                self.count_bands(next_cut, layout, trail)?;
                quiet_cuts += 1;
                next_cut = (next_cut + 1) % (self.cuts.len() + 1);
            } else {
                return Ok(());
            }
        }
    }

    /// Counts the bands of one cut. After the last cut come the rows against the columns.
    #[inline(always)]
    fn count_bands(
        &mut self,
        cut: usize,
        layout: &Layout,
        trail: &mut Trail,
    ) -> Result<(), Conflict> {
        let (bands, regions) = match (self.cuts.get_mut(cut), self.rows_and_columns.as_deref_mut())
        {
            (Some(bands), _) => (bands, layout),
            (None, Some((rows, columns))) => (rows, &*columns),
            (None, None) => return Ok(()),
        };
        bands.propagate(regions, layout, trail)
    }
}
