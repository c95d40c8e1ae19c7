//! What all threads of one optimisation share: the best placement, the bound, the counters and the budget.

use std::sync::atomic::{AtomicI64, AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard};

use reinas_core::{Kernel, Meter, Stats, StopReason};
use reinas_threads::Workers;

use crate::costs::Costs;

/// One step of an ejection chain takes as long as pricing about this many squares in vectors.
const SQUARES_PRICED_IN_A_STEP: u64 = 4000;

/// A callback that receives the number of states expanded, the best cost and the bound.
type Report<'a> = &'a mut (dyn FnMut(u64, Option<i64>, Option<i64>) + Send);

pub(crate) struct Shared<'a> {
    pub(crate) kernel: Kernel,
    pub(crate) workers: &'a Workers,
    pub(crate) meter: &'a Meter,
    costs: &'a Costs,
    /// The cost of the best placement, which can be read without the lock. It is `i64::MAX` while
    /// there is no placement.
    best_cost: AtomicI64,
    other_effort: AtomicU64,
    record: Mutex<Record<'a>>,
}

struct Record<'a> {
    best: Option<Vec<u32>>,
    bound: Option<i64>,
    stats: Stats,
    report: Report<'a>,
}

impl<'a> Shared<'a> {
    pub(crate) fn new(
        costs: &'a Costs,
        kernel: Kernel,
        workers: &'a Workers,
        meter: &'a Meter,
        report: Report<'a>,
    ) -> Self {
        let record = Mutex::new(Record {
            best: None,
            bound: None,
            stats: Stats::default(),
            report,
        });
        Self {
            kernel,
            workers,
            meter,
            costs,
            best_cost: AtomicI64::new(i64::MAX),
            other_effort: AtomicU64::new(0),
            record,
        }
    }

    fn record(&self) -> MutexGuard<'_, Record<'a>> {
        self.record
            .lock()
            .expect("no thread panics with the record")
    }

    pub(crate) fn best_cost(&self) -> Option<i64> {
        Some(self.best_cost.load(Relaxed)).filter(|&cost| cost != i64::MAX)
    }

    pub(crate) fn expanded(&self) -> u64 {
        self.record().stats.expanded
    }

    /// The work done so far, measured in steps of an ejection chain. The searches share out this
    /// *effort* rather than time, so that a run on one thread is repeatable.
    pub(crate) fn effort(&self) -> u64 {
        let Stats {
            evaluations, steps, ..
        } = self.record().stats;
        evaluations * (1 + self.costs.size.pow(2) as u64 / SQUARES_PRICED_IN_A_STEP)
            + steps
            + self.other_effort.load(Relaxed)
    }

    /// Adds work that no counter shows.
    pub(crate) fn add_effort(&self, effort: u64) {
        self.other_effort.fetch_add(effort, Relaxed);
    }

    /// Keeps a solution if it is the cheapest so far, and says whether it was.
    pub(crate) fn offer(&self, rows: &[u32]) -> bool {
        let cost = self
            .costs
            .of(rows)
            .expect("searches use allowed squares alone");
        let mut record = self.record();
        let better = cost < self.best_cost.fetch_min(cost, Relaxed);
        if better {
            record.best = Some(rows.to_vec());
        }
        better
    }

    pub(crate) fn raise_bound(&self, bound: i64) {
        let mut record = self.record();
        record.bound = record.bound.max(Some(bound));
    }

    /// Takes over a thread's counters, reports progress, and says whether the search may go on.
    pub(crate) fn account(&self, stats: &mut Stats) -> Result<(), StopReason> {
        let Record {
            stats: total,
            bound,
            report,
            ..
        } = &mut *self.record();
        total.absorb(&std::mem::take(stats));
        let best = self.best_cost();
        report(
            total.expanded,
            best,
            bound.map(|bound| bound.min(best.unwrap_or(bound))),
        );
        self.meter.check(total.expanded)
    }

    pub(crate) fn finish(self) -> (Option<Vec<u32>>, Option<i64>, Stats) {
        let record = self
            .record
            .into_inner()
            .expect("no thread panics with the record");
        (record.best, record.bound, record.stats)
    }
}
