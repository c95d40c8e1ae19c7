//! Counting the jobs of a count by colours on one thread.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use reinas_core::StopReason;

use super::lines::{DARK, EVEN, LIGHT, ODD};
use super::pairer::Pairer;
use super::panel::{Panel, PanelCounter, panels};
use super::row_lists::{RowLists, Rows, Store};
use super::strata::Strata;
use crate::cursor::Cursor;
use crate::job::Job;
use crate::tracker::{JobCounter, Save, Shared, Tracker};

/// The store keeps lists for later jobs until it holds this much. All lists of a board up to N=20
/// fit, so that its jobs can be small and yet make no list twice.
pub(super) const BYTES_FOR_LATER_JOBS: usize = 96 << 20;

/// Whether a count of `job` can have reached `cursor`.
pub(crate) fn is_place_in(job: &Job, cursor: &Cursor) -> bool {
    let choices = job.row_sets.as_ref().map_or(0, |row_sets| row_sets.count());
    cursor.path.is_empty() && (cursor.row_sets as usize) < choices
}

/// The buffers of one thread, and its position in the job that it is counting.
pub(crate) struct Counter<'a> {
    strata: &'a Strata,
    store: Store,
    pub(super) panels: PanelCounter<'a>,
    tracker: Tracker<'a>,
    peak_bytes: Cell<u64>,
    /// The kernel for every colour, in place of the best. Only tests set it.
    pub(super) pairer: Option<Pairer>,
}

impl JobCounter for Counter<'_> {
    fn count_job(&mut self, job: &Job, start: &Cursor, save: Save<'_>) -> Result<u128, StopReason> {
        self.tracker.begin(start.clone())?;
        if self.store.bytes() > BYTES_FOR_LATER_JOBS {
            self.store = Store::default();
        }
        let counted = self.count_row_sets(job, save);
        if counted.is_err() {
            self.tracker.save_on_stopping(save);
        }
        self.tracker.end(counted)
    }

    fn bytes(&self) -> u64 {
        self.peak_bytes.get()
    }
}

impl<'a> Counter<'a> {
    pub(crate) fn new(shared: &'a Shared, strata: &'a Strata) -> Self {
        Self {
            strata,
            store: Store::default(),
            panels: PanelCounter::new(shared),
            tracker: Tracker::new(shared),
            peak_bytes: Cell::new(0),
            pairer: None,
        }
    }

    /// Counts the choices of rows of `job`, from the tracker's cursor on.
    fn count_row_sets(&mut self, job: &Job, save: Save<'_>) -> Result<(), StopReason> {
        let (lines, (stratum, row_sets)) = (&self.strata.lines, self.strata.of(job));
        let mut has_room = true;
        for index in self.tracker.cursor.row_sets as usize..row_sets.count() {
            let row_set = row_sets.get(index);
            let rows = Rows::both(lines, stratum, row_set);
            let mut even_sets = stratum.even_columns(lines, row_set);
            even_sets.start = even_sets.start.max(self.tracker.cursor.column_sets.into());
            for sets in panels(lines.size, even_sets) {
                self.tracker.cursor.column_sets = sets.start as u16;
                self.tracker.pause(0, save)?;
                let lists = if has_room {
                    self.whole_lists(rows)?
                } else {
                    None
                };
                has_room = lists.is_some();
                let panel = match lists {
                    Some(lists) => self.pair_whole(rows, sets, &lists)?,
                    None => self.pair_in_parts(rows, sets)?,
                };
                self.tracker.cursor.solutions += self.panels.multiply(&panel);
            }
            self.tracker.cursor =
                Cursor::in_row_sets(index as u32 + 1, 0, self.tracker.cursor.solutions);
        }
        Ok(())
    }

    /// The lists of both sets of rows, or `None` if they do not fit in the memory limit.
    fn whole_lists(
        &mut self,
        rows: [Rows<'_>; 2],
    ) -> Result<Option<[Rc<RowLists>; 2]>, StopReason> {
        // If the first try runs out of memory, the second has an empty store.
        for _ in 0..2 {
            match self
                .lists_of(rows[EVEN])
                .and_then(|even| Ok([even, self.lists_of(rows[ODD])?]))
            {
                Err(StopReason::Memory) => self.store = Store::default(),
                lists => return lists.map(Some),
            }
        }
        Ok(None)
    }

    /// Takes the lists of `rows` from the store, or makes and stores them.
    fn lists_of(&mut self, rows: Rows<'_>) -> Result<Rc<RowLists>, StopReason> {
        if let Some(lists) = self.store.get(rows) {
            return Ok(lists);
        }
        // A job comes back to each of its odd rows, but to even rows only a later job does.
        if rows.parity == EVEN && self.store.bytes() > BYTES_FOR_LATER_JOBS {
            self.store.drop_even_rows();
        }
        let lists = rows.lists(self.pairer, self.tracker.shared.kernel, &|bytes| {
            self.check(bytes)
        })?;
        Ok(self.store.insert(rows, lists))
    }

    fn pair_whole<'r>(
        &mut self,
        rows: [Rows<'r>; 2],
        sets: Range<usize>,
        lists: &[Rc<RowLists>; 2],
    ) -> Result<Panel<'r>, StopReason> {
        let panel = Panel::new(rows, sets, &lists[rows[EVEN].stratum.fuller].longest_first);
        self.panels.clear(&panel);
        for colour in [LIGHT, DARK] {
            let (even, odd) = (
                &lists[EVEN ^ colour].on_even_columns,
                &lists[ODD ^ colour].on_odd_columns,
            );
            self.tracker.unreported += self.panels.pair(&panel, colour, even, odd)?;
        }
        Ok(panel)
    }

    /// Does the same in about a tenth of the memory, by listing only what the panel needs next. It
    /// is slower, since no list serves a second panel.
    fn pair_in_parts<'r>(
        &mut self,
        rows: [Rows<'r>; 2],
        sets: Range<usize>,
    ) -> Result<Panel<'r>, StopReason> {
        let lanes: Vec<_> = sets.clone().map(|set| set as u16).collect();
        let panel = Panel::new(rows, sets.clone(), &lanes);
        self.panels.clear(&panel);
        for colour in [LIGHT, DARK] {
            let kernel = self.tracker.shared.kernel;
            let even = rows[EVEN ^ colour]
                .list_diagonals(sets.clone(), kernel, &|bytes| self.check(bytes))?;
            for part in rows[ODD ^ colour].class(ODD).parts() {
                let check = |bytes| self.check(bytes + even.bytes());
                let odd = rows[ODD ^ colour].list_lookups(part, self.pairer, &check)?;
                self.tracker.unreported += self.panels.pair(&panel, colour, &even, &odd)?;
            }
        }
        Ok(panel)
    }

    /// Checks the clock, and that lists of `bytes` may be held besides all else.
    fn check(&self, bytes: usize) -> Result<(), StopReason> {
        let bytes = (bytes + self.store.bytes() + self.panels.bytes()) as u64;
        self.tracker.shared.meter.check_clock()?;
        self.tracker.shared.check_memory(bytes)?;
        self.peak_bytes.set(self.peak_bytes.get().max(bytes));
        Ok(())
    }
}
