//! Counting the jobs of a count by colours on one thread.

use std::cell::Cell;
use std::ops::Range;
use std::sync::Arc;

use reinas_core::StopReason;

use super::lines::{DARK, EVEN, LIGHT, ODD};
use super::pairer::Pairer;
use super::panel::{Panel, PanelCounter, panels};
use super::row_lists::{RowLists, Rows, Store};
use super::strata::Strata;
use crate::cursor::Cursor;
use crate::job::Job;
use crate::tracker::{JobCounter, Save, Shared, Tracker};

/// The most that is kept of the lists of a small board, for all threads together.
const MOST_KEPT_BYTES: usize = 128 << 20;

/// Whether a count of `job` can have reached `cursor`.
pub(crate) fn is_place_in(job: &Job, cursor: &Cursor) -> bool {
    let choices = job.row_sets.as_ref().map_or(0, |row_sets| row_sets.count());
    cursor.path.is_empty() && (cursor.row_sets as usize) < choices
}

/// The buffers of one thread, and its position in the job that it is counting.
pub(crate) struct Counter<'a> {
    strata: &'a Strata,
    /// The lists of the job's odd rows, and of its current even rows.
    store: Store,
    /// Whether the whole lists of this job have so far fitted in the memory limit.
    has_room: bool,
    /// This thread's share of the lists that are [kept](Strata::kept) for all.
    kept_bytes: usize,
    pub(super) panels: PanelCounter<'a>,
    tracker: Tracker<'a>,
    peak_bytes: Cell<u64>,
    /// The kernel for every colour, in place of the best. Only tests set it.
    pub(super) pairer: Option<Pairer>,
}

impl JobCounter for Counter<'_> {
    fn count_job(&mut self, job: &Job, start: &Cursor, save: Save<'_>) -> Result<u128, StopReason> {
        self.tracker.begin(start.clone())?;
        (self.store, self.has_room) = (Store::default(), true);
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
            has_room: true,
            kept_bytes: 0,
            panels: PanelCounter::new(shared),
            tracker: Tracker::new(shared),
            peak_bytes: Cell::new(0),
            pairer: None,
        }
    }

    /// Counts the choices of rows of `job`, from the tracker's cursor on.
    fn count_row_sets(&mut self, job: &Job, save: Save<'_>) -> Result<(), StopReason> {
        let (lines, (stratum, row_sets)) = (&self.strata.lines, self.strata.of(job));
        for index in self.tracker.cursor.row_sets as usize..row_sets.count() {
            let row_set = row_sets.get(index);
            let rows = Rows::both(lines, stratum, row_set);
            let mut even_sets = stratum.even_columns(lines, row_set);
            even_sets.start = even_sets.start.max(self.tracker.cursor.column_sets.into());
            for sets in panels(lines.size, even_sets) {
                self.count_panel(rows, sets, save)?;
            }
            self.tracker.cursor =
                Cursor::in_row_sets(index as u32 + 1, 0, self.tracker.cursor.solutions);
        }
        Ok(())
    }

    /// Counts the cells of `rows` that have the even columns `sets`. If even their own lists pass
    /// the memory limit, the panel is halved.
    fn count_panel(
        &mut self,
        rows: [Rows<'_>; 2],
        sets: Range<usize>,
        save: Save<'_>,
    ) -> Result<(), StopReason> {
        self.tracker.cursor.column_sets = sets.start as u16;
        self.tracker.pause(0, save)?;
        let paired = match self.whole_lists(rows)? {
            Some(lists) => self.pair_whole(rows, sets.clone(), &lists),
            None => self.pair_in_parts(rows, sets.clone()),
        };
        match paired {
            Err(StopReason::Memory) if sets.len() > 1 => {
                self.panels.free_buffers();
                let middle = sets.start + sets.len() / 2;
                self.count_panel(rows, sets.start..middle, save)?;
                self.count_panel(rows, middle..sets.end, save)
            }
            paired => {
                paired.map(|panel| self.tracker.cursor.solutions += self.panels.multiply(&panel))
            }
        }
    }

    /// The lists of both sets of rows, or `None` if they do not fit in the memory limit.
    fn whole_lists(
        &mut self,
        rows: [Rows<'_>; 2],
    ) -> Result<Option<[Arc<RowLists>; 2]>, StopReason> {
        // If the first try runs out of memory, the second has an empty store. If that fails too,
        // the rest of the job does not try again.
        while self.has_room {
            let was_empty = self.store.bytes() == 0;
            match self
                .lists_of(rows[EVEN])
                .and_then(|even| Ok([even, self.lists_of(rows[ODD])?]))
            {
                Err(StopReason::Memory) => {
                    (self.store, self.has_room) = (Store::default(), !was_empty)
                }
                lists => return lists.map(Some),
            }
        }
        Ok(None)
    }

    /// Finds the lists of `rows`, or else makes them, and stores them for the rest of the job.
    fn lists_of(&mut self, rows: Rows<'_>) -> Result<Arc<RowLists>, StopReason> {
        if let Some(lists) = self.store.get(rows) {
            return Ok(lists);
        }
        // A job comes back to each of its odd rows, but never to earlier even rows.
        if rows.parity == EVEN {
            self.store.drop_rows(EVEN);
        }
        let kept = self.strata.kept().and_then(|kept| kept.get(rows));
        let lists = kept.map_or_else(|| self.make_lists(rows), Ok)?;
        self.store.insert(rows, &lists);
        Ok(lists)
    }

    /// Makes the lists of `rows`, and keeps them for all threads if there is room.
    fn make_lists(&mut self, rows: Rows<'_>) -> Result<Arc<RowLists>, StopReason> {
        let shared = self.tracker.shared;
        let lists = Arc::new(rows.lists(self.pairer, shared.kernel, &|bytes| self.check(bytes))?);
        if let Some(mut kept) = self.strata.kept() {
            // What is kept is never dropped, so it may take only half of the memory limit.
            let bytes = kept.bytes() + lists.bytes();
            if bytes <= MOST_KEPT_BYTES && shared.meter.check_memory(2 * bytes as u64).is_ok() {
                kept.insert(rows, &lists);
            }
            self.kept_bytes = kept.bytes() / shared.threads;
        }
        Ok(lists)
    }

    fn pair_whole<'r>(
        &mut self,
        rows: [Rows<'r>; 2],
        sets: Range<usize>,
        lists: &[Arc<RowLists>; 2],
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

    /// Does the same in far less memory, by listing only what the panel needs next. It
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
        let bytes = (bytes + self.store.bytes() + self.kept_bytes + self.panels.bytes()) as u64;
        self.tracker.shared.meter.check_clock()?;
        self.tracker.shared.check_memory(bytes)?;
        self.peak_bytes.set(self.peak_bytes.get().max(bytes));
        Ok(())
    }
}
