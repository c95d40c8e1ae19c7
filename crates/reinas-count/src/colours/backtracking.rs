//! Counting each colour by plain backtracking, with no classes, lists, vectors or pruning.
//!
//! It rechecks finished jobs, and counts the rare cells whose placements are too many for 16 bits.

use reinas_core::{Square, StopReason};

use super::lines::{DARK, EVEN, LIGHT, Lines, ODD, Set, all_of, members, share_of};
use super::strata::Strata;
use super::stratum::{RowSet, Stratum};
use crate::cursor::Cursor;
use crate::job::Job;
use crate::tracker::{JobCounter, Save, Shared, Tracker};

/// What a queen on some square takes, or what several queens take together.
#[derive(Clone, Copy)]
struct Choice {
    /// A bit for its column: an even one in the low half, and an odd one in the high half.
    column: u32,
    diagonals: u64,
}

/// The squares of `colour` in each of its rows, as far as they lie in `columns` of each parity.
fn choices(
    lines: &Lines,
    stratum: &Stratum,
    colour: usize,
    rows: RowSet,
    columns: [Set; 2],
) -> Vec<Vec<Choice>> {
    let mut own_rows = Vec::new();
    for parity in [EVEN, ODD] {
        let set = share_of(
            colour,
            &lines.rows[parity],
            stratum.rows[parity][rows[parity]],
        );
        own_rows.extend(members(set).map(|index| lines.rows[parity][index]));
    }
    // Queens on central rows attack the most, so that dead ends show early.
    own_rows.sort_by_key(|&row| lines.offset(row).abs());
    let choices_in = |row: usize| {
        let parity = (row % 2) ^ colour;
        let choice = |index: usize| {
            let square = Square::new(row, lines.columns[parity][index]);
            let [down, up] = lines.diagonals(square);
            lines.is_open(square).then_some(Choice {
                column: 1 << (index + 16 * parity),
                diagonals: 1 << down | 1 << up,
            })
        };
        members(columns[parity]).filter_map(choice).collect()
    };
    own_rows.into_iter().map(choices_in).collect()
}

/// What is taken after each queen of `row` that avoids what is `taken` already.
#[inline]
fn safe_after(row: &[Choice], taken: Choice) -> impl Iterator<Item = Choice> {
    let is_safe = |choice: &Choice| {
        u64::from(choice.column & taken.column) | choice.diagonals & taken.diagonals == 0
    };
    let safe = row
        .iter()
        .rev()
        .fold(0, |safe, choice| safe << 1 | Set::from(is_safe(choice)));
    members(safe).map(move |index| Choice {
        column: taken.column | row[index].column,
        diagonals: taken.diagonals | row[index].diagonals,
    })
}

/// Shows `visit` the columns of each placement on `rows` that avoids what is `taken`.
fn backtrack(rows: &[Vec<Choice>], taken: Choice, visit: &mut impl FnMut(u32)) {
    match rows.split_first() {
        Some((row, rest)) => safe_after(row, taken).for_each(|taken| backtrack(rest, taken, visit)),
        None => visit(taken.column),
    }
}

const NOTHING: Choice = Choice {
    column: 0,
    diagonals: 0,
};

/// The number of placements of `colour` in one cell. `columns` has a position for each parity.
pub(super) fn placements_in_cell(
    lines: &Lines,
    stratum: &Stratum,
    colour: usize,
    rows: RowSet,
    columns: [usize; 2],
) -> u64 {
    let columns = [EVEN, ODD].map(|parity| {
        share_of(
            colour,
            &lines.columns[parity],
            stratum.columns[parity][columns[parity]],
        )
    });
    let mut placements = 0;
    backtrack(
        &choices(lines, stratum, colour, rows, columns),
        NOTHING,
        &mut |_| placements += 1,
    );
    placements
}

/// Counts jobs on one thread by backtracking. It always starts a job from its beginning.
pub(crate) struct Backtracker<'a> {
    strata: &'a Strata,
    tracker: Tracker<'a>,
    /// The light placements of each cell of one choice of rows.
    light: Vec<u64>,
}

impl JobCounter for Backtracker<'_> {
    fn count_job(&mut self, job: &Job, _: &Cursor, _: Save<'_>) -> Result<u128, StopReason> {
        self.tracker.begin(Cursor::default())?;
        let (stratum, row_sets) = self.strata.of(job);
        let counted = (0..row_sets.count())
            .try_for_each(|index| self.count_rows(stratum, row_sets.get(index)));
        self.tracker.end(counted)
    }

    fn bytes(&self) -> u64 {
        size_of_val(&self.light[..]) as u64
    }
}

impl<'a> Backtracker<'a> {
    pub(crate) fn new(shared: &'a Shared, strata: &'a Strata) -> Self {
        Self {
            strata,
            tracker: Tracker::new(shared),
            light: Vec::new(),
        }
    }

    /// Fills a table with the light placements, and adds up its entries at the dark ones.
    fn count_rows(&mut self, stratum: &Stratum, rows: RowSet) -> Result<(), StopReason> {
        if rows[EVEN] >= stratum.even_sets(rows[ODD], &stratum.rows[EVEN]) {
            return Ok(());
        }
        let lines = &self.strata.lines;
        let ends = [
            stratum.even_sets(rows[ODD], &stratum.columns[EVEN]),
            stratum.ties(rows[ODD]).end,
        ];
        self.tracker
            .shared
            .check_memory(8 * ends[EVEN] as u64 * ends[ODD] as u64)?;
        self.light.clear();
        self.light.resize(ends[EVEN] * ends[ODD], 0);
        for colour in [LIGHT, DARK] {
            let all_columns = lines.columns.each_ref().map(|columns| all_of(columns));
            let choices = choices(lines, stratum, colour, rows, all_columns);
            // The search is cut after two rows, so that the limits are checked often.
            let (first, rest) = choices.split_at(choices.len().min(2));
            for taken in beginnings(first) {
                self.tracker.pause(0, &|_| {})?;
                backtrack(rest, taken, &mut |columns| {
                    let cell = [EVEN, ODD].map(|parity| {
                        let light = share_of(
                            colour,
                            &lines.columns[parity],
                            (columns >> (16 * parity)) as Set,
                        );
                        usize::from(stratum.positions[parity][usize::from(light)])
                    });
                    self.tracker.unreported += 1;
                    if cell[EVEN] < ends[EVEN] && cell[ODD] < ends[ODD] {
                        let light = &mut self.light[cell[ODD] * ends[EVEN] + cell[EVEN]];
                        match colour {
                            LIGHT => *light += 1,
                            _ => {
                                self.tracker.cursor.solutions +=
                                    u128::from(*light) * u128::from(stratum.weight(rows, cell))
                            }
                        }
                    }
                });
            }
        }
        Ok(())
    }
}

/// What each placement on `rows` takes.
fn beginnings(rows: &[Vec<Choice>]) -> Vec<Choice> {
    rows.iter().fold(vec![NOTHING], |all, row| {
        all.into_iter()
            .flat_map(|taken| safe_after(row, taken))
            .collect()
    })
}
