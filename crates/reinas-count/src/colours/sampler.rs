//! Timing random parts of a count by colours.
//!
//! A sample is one panel of one choice of rows. The choices are visited with a stride of the golden
//! ratio from a random start, which spreads even a few samples evenly over the strata.

use std::ops::Range;

use rand::RngExt;
use rand::seq::IteratorRandom;
use reinas_core::{ChaCha8Rng, StopReason};

use super::diagonal_lists::DiagonalLists;
use super::lines::{DARK, EVEN, LIGHT, ODD};
use super::lookup_lists::LookupLists;
use super::pairer::Pairer;
use super::panel::{Panel, PanelCounter, panels};
use super::row_lists::Rows;
use super::strata::Strata;
use crate::job::Job;
use crate::tracker::{Sample, Shared};

/// On a larger board a whole panel takes too long to be one of hundreds of samples, so a sample is
/// only one [part](super::class::Class::parts) of each class on the odd columns.
const LARGEST_FOR_WHOLE_PANELS: usize = 24;

/// The buffers of an estimate, and the order of its samples.
pub(crate) struct Sampler<'a> {
    shared: &'a Shared,
    strata: &'a Strata,
    panels: PanelCounter<'a>,
    jobs: &'a [Job],
    /// For each job, the number of choices of rows in it and in all jobs before it.
    ends: Vec<usize>,
    first: usize,
    stride: usize,
}

/// The lists that a sample needs of one set of rows.
struct Drawn {
    even: DiagonalLists,
    odd: LookupLists,
    /// The number of parts of which `odd` is one.
    parts: f64,
    /// About the time that making the whole lists would take.
    seconds: f64,
}

impl<'a> Sampler<'a> {
    pub(crate) fn new(
        shared: &'a Shared,
        strata: &'a Strata,
        jobs: &'a [Job],
        rng: &mut ChaCha8Rng,
    ) -> Self {
        let mut total = 0;
        let ends = jobs.iter().map(|job| {
            total += strata.of(job).1.count();
            total
        });
        let ends = ends.collect();
        // A stride that shares no factor with the total visits every choice once.
        let golden = (total as f64 * 0.618_034) as usize;
        let stride =
            (golden..).find(|&stride| total == 0 || greatest_common_divisor(stride, total) == 1);
        Self {
            shared,
            strata,
            panels: PanelCounter::new(shared),
            jobs,
            ends,
            first: rng.random_range(0..total.max(1) as u64) as usize,
            stride: stride.expect("the number after the total shares no factor with it"),
        }
    }

    /// The number of choices of rows in all jobs.
    pub(crate) fn row_sets(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    /// Estimates the time and the solutions of the choice of rows whose `turn` it is.
    pub(crate) fn sample(
        &mut self,
        turn: usize,
        rng: &mut ChaCha8Rng,
    ) -> Result<Sample, StopReason> {
        let index = ((self.first as u64 + turn as u64 * self.stride as u64)
            % self.row_sets() as u64) as usize;
        let job = self.ends.partition_point(|&end| end <= index);
        let (lines, (stratum, row_sets)) = (&self.strata.lines, self.strata.of(&self.jobs[job]));
        let rows = row_sets.get(self.ends[job] - 1 - index);
        let all_panels = || panels(lines.size, stratum.even_columns(lines, rows));
        let Some(sets) = all_panels().choose(rng) else {
            return Ok(Sample::default());
        };
        let rows = Rows::both(lines, stratum, rows);
        let drawn = [
            self.draw_lists(rows[EVEN], &sets, rng)?,
            self.draw_lists(rows[ODD], &sets, rng)?,
        ];
        let longest_first = drawn[stratum.fuller].even.longest_first();
        let (panel, mut seconds) = timed(self.shared, || {
            let panel = Panel::new(rows, sets, &longest_first);
            self.panels.clear(&panel);
            panel
        });
        for colour in [LIGHT, DARK] {
            let (even, odd) = (&drawn[EVEN ^ colour], &drawn[ODD ^ colour]);
            let (paired, time) = timed(self.shared, || {
                self.panels.pair(&panel, colour, &even.even, &odd.odd)
            });
            paired?;
            seconds += time * odd.parts;
        }
        let (solutions, time) = timed(self.shared, || self.panels.multiply(&panel));
        let panels = all_panels().count() as f64;
        let mut sample = Sample {
            seconds: panels * (seconds + time),
            solutions: panels * drawn[EVEN].parts * drawn[ODD].parts * solutions as f64,
        };
        // A real count uses a list throughout its job, or throughout the stratum if it can keep all.
        for (parity, uses_in_job) in [(EVEN, row_sets.odd.len()), (ODD, row_sets.even.len())] {
            let uses = match self.strata.kept() {
                Some(_) => stratum.rows[parity ^ 1].len().div_ceil(2),
                None => uses_in_job,
            };
            sample.seconds += drawn[parity].seconds / uses as f64;
        }
        Ok(sample)
    }

    fn draw_lists(
        &self,
        rows: Rows<'_>,
        panel: &Range<usize>,
        rng: &mut ChaCha8Rng,
    ) -> Result<Drawn, StopReason> {
        let shared = self.shared;
        let check = |bytes| {
            shared
                .meter
                .check_clock()
                .and(shared.check_memory(bytes as u64))
        };
        let all = rows.stratum.columns[EVEN].len();
        let (mut class, mut parts, mut wanted) = (rows.class(ODD), 1.0, 0..all);
        if rows.lines.size > LARGEST_FOR_WHOLE_PANELS {
            wanted = panel.clone();
            // Without a prefix, the parts would not add up to the time of the whole.
            let all_parts = class.parts();
            if Pairer::best(rows.lines.size, class.rows).depth() > 0
                && let Some(part) = all_parts.iter().choose(rng)
            {
                (class, parts) = (part.clone(), all_parts.len() as f64);
            }
        }
        let shares = all as f64 / wanted.len() as f64;
        let (even, even_seconds) = timed(shared, || {
            rows.list_diagonals(wanted, shared.kernel, &check)
        });
        let (odd, odd_seconds) = timed(shared, || rows.list_lookups(class, None, &check));
        let (even, odd) = (even?, odd?);
        Ok(Drawn {
            seconds: shares * even_seconds + parts * odd_seconds,
            even,
            odd,
            parts,
        })
    }
}

/// The result of `work`, and the seconds that it took.
fn timed<T>(shared: &Shared, work: impl FnOnce() -> T) -> (T, f64) {
    let started = shared.meter.elapsed();
    let result = work();
    (result, (shared.meter.elapsed() - started).as_secs_f64())
}

fn greatest_common_divisor(a: usize, b: usize) -> usize {
    if b == 0 {
        a
    } else {
        greatest_common_divisor(b, a % b)
    }
}
