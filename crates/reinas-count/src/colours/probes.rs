//! Entry points through which the tests reach the parts of a count by colours.

use reinas_core::{Board, Budget};
use reinas_threads::Engine;

use super::counter::Counter;
use super::lines::{EVEN, Lines, ODD, Set, members};
pub use super::pairer::Pairer;
use super::strata::Strata;
pub use super::stratum::Shortcuts;
use crate::cursor::Cursor;
use crate::job::{Job, RowSets};
use crate::tracker::{JobCounter, Shared};

/// A way to count by colours that a test chooses.
#[derive(Clone, Copy, Debug)]
pub struct Setup {
    /// The engine, of which only the kernel matters.
    pub engine: Engine,
    /// The rules that may leave cells out.
    pub shortcuts: Shortcuts,
    /// The kernel for every colour, in place of the best.
    pub pairer: Option<Pairer>,
    /// A colour's count in a cell is made again by backtracking if it is at least this much.
    pub saturated: i16,
}

/// A cell that is counted. Each set has a bit for each line of the board that holds a light queen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WeightedCell {
    /// The rows of the light queens.
    pub rows: u32,
    /// The columns of the light queens.
    pub columns: u32,
    /// The number of cells that it stands for.
    pub weight: u32,
}

fn on_board(lines: &[Vec<usize>; 2], sets: &[Vec<Set>; 2], positions: [usize; 2]) -> u32 {
    let of_parity = |parity: usize| {
        members(sets[parity][positions[parity]]).map(move |index| 1 << lines[parity][index])
    };
    of_parity(EVEN).chain(of_parity(ODD)).sum()
}

impl Setup {
    fn count_jobs(&self, strata: &Strata, jobs: impl Iterator<Item = Job>) -> u128 {
        let shared = Shared::new(&self.engine, &Budget::unlimited());
        let mut counter = Counter::new(&shared, strata);
        (counter.pairer, counter.panels.saturated) = (self.pairer, self.saturated);
        let count = |job| counter.count_job(&job, &Cursor::default(), &|_| {});
        jobs.map(count)
            .sum::<Result<_, _>>()
            .expect("there is no limit")
    }

    /// Counts the solutions of `board`.
    pub fn count(&self, board: &Board) -> u128 {
        let strata = Strata::with(board, self.shortcuts).expect("the board is small enough");
        self.count_jobs(&strata, strata.whole_jobs())
    }

    /// Counts the solutions whose light queens stand on `rows`, which has a bit for each row.
    pub fn count_row_set(&self, board: &Board, rows: u32) -> u128 {
        let shortcuts = Shortcuts {
            symmetry: false,
            ..self.shortcuts
        };
        let strata = Strata::with(board, shortcuts).expect("the board is small enough");
        let jobs = strata.iter().filter_map(|stratum| {
            let [even, odd] = [EVEN, ODD].map(|parity| {
                let lines = strata.lines.rows[parity].iter().enumerate();
                let set: Set = lines
                    .map(|(index, row)| ((rows >> row & 1) as Set) << index)
                    .sum();
                let position = stratum.rows[parity]
                    .iter()
                    .position(|&other| other == set)? as u16;
                Some(position..position + 1)
            });
            Some(Job::of_row_sets(
                0,
                RowSets::new(stratum.odd_queens as u16, odd?, even?),
            ))
        });
        self.count_jobs(&strata, jobs)
    }
}

/// Every cell of `board` that `shortcuts` leave to be counted.
pub fn weighted_cells(board: &Board, shortcuts: Shortcuts) -> Vec<WeightedCell> {
    let strata = Strata::with(board, shortcuts).expect("the board is small enough");
    let lines: &Lines = &strata.lines;
    let mut cells = Vec::new();
    for job in strata.whole_jobs() {
        let (stratum, row_sets) = strata.of(&job);
        for rows in (0..row_sets.count()).map(|index| row_sets.get(index)) {
            for even in stratum.even_columns(lines, rows) {
                cells.extend(
                    stratum
                        .viable_columns(lines, rows, ODD, even + 1)
                        .map(|odd| WeightedCell {
                            rows: on_board(&lines.rows, &stratum.rows, rows),
                            columns: on_board(&lines.columns, &stratum.columns, [even, odd]),
                            weight: stratum.weight(rows, [even, odd]),
                        }),
                );
            }
        }
    }
    cells
}
