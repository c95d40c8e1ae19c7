//! Counting a *panel*: the cells of one choice of rows that have some sets of even columns.
//!
//! # No counter overflows
//!
//! A colour's count in a cell has 16 bits and stops rising at `i16::MAX`. A cell that reaches that
//! value is counted again by backtracking, in 64 bits. Any other product is below 2^30. A lane of a
//! panel adds up at most 12,870 of them, which is below 2^44. From there on, sums have 128 bits,
//! and a board of N=32 has fewer than 32! < 2^118 solutions.

use std::ops::Range;

use reinas_core::StopReason;
use reinas_simd::{Chunk, Task, Vectors, WORDS, dispatch, dispatch_slicing};

use super::backtracking::placements_in_cell;
use super::by_hits::{ByHits, HitBuffers, tag_bits};
use super::by_lanes::ByLanes;
use super::diagonal_lists::DiagonalLists;
use super::lines::{DARK, LIGHT, Lines, ODD};
use super::lookup_lists::LookupLists;
use super::pairer::{LARGEST_WITH_TAGS, Pairer};
use super::pairing::Pairing;
use super::row_lists::Rows;
use super::sieve::Sieve;
use super::stratum::{RowSet, Stratum};
use super::tables::TableMemory;
use crate::tracker::Shared;

/// Some cells of one choice of rows.
pub(super) struct Panel<'a> {
    lines: &'a Lines,
    stratum: &'a Stratum,
    rows: RowSet,
    odd_sets: Range<usize>,
    /// The position of the set of even columns in each lane.
    even_sets: Vec<u16>,
}

/// Cuts some sets of even columns into panels of about equal width. A count can be saved only
/// between panels, so it is as well that they are narrow on the largest boards.
pub(super) fn panels(size: usize, sets: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let widest = if size <= LARGEST_WITH_TAGS {
        1 << tag_bits(size)
    } else {
        WORDS
    };
    let panels = sets.len().div_ceil(widest).max(1);
    let width = sets
        .len()
        .div_ceil(panels)
        .next_multiple_of(WORDS)
        .max(WORDS);
    sets.clone()
        .step_by(width)
        .map(move |start| start..sets.end.min(start + width))
}

impl<'a> Panel<'a> {
    /// The lanes are given to `even_sets` in the order that they have in `longest_first`. Lists of
    /// similar length then share a vector, so that little of it is padding.
    pub(super) fn new(rows: [Rows<'a>; 2], even_sets: Range<usize>, longest_first: &[u16]) -> Self {
        let Rows { lines, stratum, .. } = rows[ODD];
        let rows = rows.map(|rows| rows.position);
        let mut lanes = Vec::with_capacity(even_sets.len());
        lanes.extend(
            longest_first
                .iter()
                .filter(|&&set| even_sets.contains(&set.into())),
        );
        Self {
            lines,
            stratum,
            rows,
            odd_sets: stratum.viable_columns(lines, rows, ODD, even_sets.end),
            even_sets: lanes,
        }
    }
}

/// The buffers with which one thread counts panels.
pub(super) struct PanelCounter<'a> {
    shared: &'a Shared,
    sieve: Sieve,
    tables: TableMemory,
    hits: HitBuffers,
    /// The placements of each colour in each cell, as [`Pairing::counts`] lays them out.
    counts: [Vec<Chunk>; 2],
    /// A count of at least this much is not trusted. Only tests lower it.
    pub(super) saturated: i16,
}

impl<'a> PanelCounter<'a> {
    pub(super) fn new(shared: &'a Shared) -> Self {
        Self {
            shared,
            sieve: Sieve::default(),
            tables: TableMemory::new(),
            hits: HitBuffers::new(),
            counts: Default::default(),
            saturated: i16::MAX,
        }
    }

    pub(super) fn bytes(&self) -> usize {
        let counts = 2 * size_of::<Chunk>() * self.counts[LIGHT].capacity();
        self.sieve.bytes() + TableMemory::BYTES + self.hits.bytes() + counts
    }

    /// Gives back the memory that grows with a panel.
    pub(super) fn free_buffers(&mut self) {
        (self.sieve, self.hits, self.counts) =
            (Sieve::default(), HitBuffers::new(), Default::default());
    }

    /// Sets the counts of both colours to 0.
    pub(super) fn clear(&mut self, panel: &Panel<'_>) {
        let chunks = panel.even_sets.len().div_ceil(WORDS) * panel.odd_sets.end;
        for counts in &mut self.counts {
            counts.clear();
            counts.resize(chunks, Chunk([0; WORDS]));
        }
    }

    /// Adds the placements of `colour` that pair its two classes to their cells, and returns the
    /// number of look-ups made. The class on the even columns is that of the rows of the parity
    /// `EVEN ^ colour`, and the class on the odd columns that of the rows of `ODD ^ colour`.
    pub(super) fn pair(
        &mut self,
        panel: &Panel<'_>,
        colour: usize,
        even: &DiagonalLists,
        odd: &LookupLists,
    ) -> Result<u64, StopReason> {
        if panel.odd_sets.is_empty() {
            return Ok(0);
        }
        let pairing = Pairing {
            board_size: panel.lines.size,
            odd,
            odd_sets: panel.odd_sets.clone(),
            even,
            even_sets: &panel.even_sets,
            counts: &mut self.counts[colour],
            sieve: &mut self.sieve,
            tables: &mut self.tables,
            meter: &self.shared.meter,
        };
        match odd.pairer {
            Pairer::Lanes(_) => dispatch_slicing(self.shared.kernel, ByLanes(pairing)),
            Pairer::Hits(_) => {
                dispatch_slicing(self.shared.kernel, ByHits(pairing, &mut self.hits))
            }
        }
    }

    /// The solutions that the panel stands for, once both colours are [paired](Self::pair).
    pub(super) fn multiply(&self, panel: &Panel<'_>) -> u128 {
        // A cell's weight depends on its odd columns only through whether they tie.
        let Range { start, end } = panel.odd_sets;
        let first_tie = panel.stratum.ties(panel.rows[ODD]).start.clamp(start, end);
        let mut solutions = 0;
        for odd_sets in [start..first_tie, first_tie..end]
            .into_iter()
            .filter(|sets| !sets.is_empty())
        {
            for (block, even_sets) in panel.even_sets.chunks(WORDS).enumerate() {
                let [light, dark] = [LIGHT, DARK]
                    .map(|colour| &self.counts[colour][block * end..][odd_sets.clone()]);
                let (sums, greatest) = dispatch(self.shared.kernel, Products { light, dark });
                for (lane, &even_set) in even_sets.iter().enumerate() {
                    let sum = if greatest[lane] < self.saturated {
                        sums[lane].into()
                    } else {
                        self.recount_lane(panel, even_set, odd_sets.clone(), |colour, index| {
                            [light, dark][colour][index].0[lane]
                        })
                    };
                    let columns = [even_set.into(), odd_sets.start];
                    solutions += sum * u128::from(panel.stratum.weight(panel.rows, columns));
                }
            }
        }
        solutions
    }

    /// Adds up the products of one lane, and counts each saturated cell again.
    #[cold]
    fn recount_lane(
        &self,
        panel: &Panel<'_>,
        even_set: u16,
        odd_sets: Range<usize>,
        count: impl Fn(usize, usize) -> i16,
    ) -> u128 {
        let product = |(index, odd_set)| -> u128 {
            let exact = |colour| match count(colour, index) {
                count if count < self.saturated => count as u128,
                _ => placements_in_cell(
                    panel.lines,
                    panel.stratum,
                    colour,
                    panel.rows,
                    [even_set.into(), odd_set],
                )
                .into(),
            };
            exact(LIGHT) * exact(DARK)
        };
        odd_sets.enumerate().map(product).sum()
    }
}

/// The task of finding, for each lane, the sum of its products and its greatest count.
struct Products<'a> {
    light: &'a [Chunk],
    dark: &'a [Chunk],
}

impl Task for Products<'_> {
    type Output = ([u64; WORDS], [i16; WORDS]);

    #[inline(always)]
    fn run<V: Vectors>(self, _: V) -> Self::Output {
        // The compiler vectorises this loop with the back end's instructions.
        let (mut sums, mut greatest) = ([0; WORDS], [0; WORDS]);
        for (Chunk(light), Chunk(dark)) in self.light.iter().zip(self.dark) {
            for lane in 0..WORDS {
                sums[lane] +=
                    u64::from(u32::from(light[lane] as u16) * u32::from(dark[lane] as u16));
                greatest[lane] = light[lane].max(dark[lane]).max(greatest[lane]);
            }
        }
        (sums, greatest)
    }
}
