//! A *stratum* is all cells that have the same number of queens in each class. This file gives their
//! order, their weights under the board's symmetries, and which of them can be skipped.
//!
//! A cell is four sets: the odd and the even rows, and the odd and the even columns, that hold light
//! queens. Each kind of set has a fixed order, in which a set has a *position*. Checkpoints store
//! positions, so these orders are part of their format. Sets are ordered by their *spread*, which
//! is the sum of the squared distances of their lines from the centre of the board.
//!
//! # Symmetry
//!
//! On a board of even size, a mirror swaps the colours, so only the strata where the light queens
//! are not fewer are counted. The transposition and the half turn keep the colours and permute the
//! four sets, so that each set can be brought into the place of the odd rows. Only the cells whose
//! odd rows come last of the four are counted. If both colours have as many queens, the mirror also
//! turns each set into its complement, which is called its *twin* and stands next to it in the order.
//!
//! On a board of odd size, a mirror keeps each line's parity, and the twin of a set is its mirror
//! image. One mirror allows the odd rows to be the later of two twins, and the other mirror the even
//! columns. The transposition allows the odd columns not to come after the odd rows.
//!
//! A set that equals the odd rows or their twin *ties* with them, and lowers the cell's weight.

use std::cmp::Ordering;
use std::ops::Range;

use super::lines::{DARK, EVEN, LIGHT, Lines, ODD, Set, all_of, members, sets_of_size, share_of};
use super::lookup_lists::UNLISTED;

/// The rules that let a count leave cells out. Only tests turn them off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortcuts {
    /// Whether one cell stands for its images. The board must have all eight symmetries.
    pub symmetry: bool,
    /// Whether cells are skipped in which the queens of a colour stand too close together.
    pub moments: bool,
}

/// How the symmetries act on the cells of a stratum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Symmetry {
    Unused,
    OddSize,
    EvenSize,
    /// The size is even, and both colours have as many queens.
    Balanced,
}

impl Symmetry {
    fn twin(self, set: Set, lines: &[usize]) -> Set {
        match self {
            Self::Unused | Self::EvenSize => set,
            Self::Balanced => set ^ all_of(lines),
            Self::OddSize => {
                members(set).fold(0, |twin, index| twin | 1 << (lines.len() - 1 - index))
            }
        }
    }
}

/// The positions of the light queens' rows, for each parity.
pub(super) type RowSet = [usize; 2];

/// All cells that have a given number of queens on odd rows and odd columns.
pub(super) struct Stratum {
    /// The number of light queens on odd rows.
    pub(super) odd_queens: usize,
    /// The number of queens of each colour.
    queens: [usize; 2],
    /// The colour that has more queens.
    pub(super) fuller: usize,
    /// For each parity, the sets of rows that are counted, in order.
    pub(super) rows: [Vec<Set>; 2],
    /// For each parity, the sets of columns that are counted, in order.
    pub(super) columns: [Vec<Set>; 2],
    /// For each parity, the position of each set of columns.
    pub(super) positions: [Vec<u16>; 2],
    symmetry: Symmetry,
    /// For each set of odd rows, the positions of the sets that tie with it.
    ties: Vec<Range<usize>>,
    /// On a board of odd size, the positions that each set of even columns and its twin once had.
    mirrored: Vec<Range<usize>>,
    /// For each parity and set of columns, the spread of the fuller colour's columns, which never
    /// falls along the order. It is `None` if no cell is skipped for its spread.
    spreads: Option<[Vec<i64>; 2]>,
}

impl Stratum {
    /// Returns `None` if the board has no such cells, or if a mirror image stands for them.
    pub(super) fn new(lines: &Lines, odd_queens: usize, shortcuts: Shortcuts) -> Option<Self> {
        // Every line holds one queen, so the size of one class gives those of the other three.
        let dark_on_odd_rows = lines.rows[ODD].len().checked_sub(odd_queens)?;
        let dark_on_even_rows = lines.columns[ODD].len().checked_sub(odd_queens)?;
        let light = [
            lines.rows[EVEN].len().checked_sub(dark_on_even_rows)?,
            odd_queens,
        ];
        let queens = [
            light[EVEN] + light[ODD],
            dark_on_even_rows + dark_on_odd_rows,
        ];
        let symmetry = match queens[LIGHT].cmp(&queens[DARK]) {
            _ if !shortcuts.symmetry || queens == [0, 0] => Symmetry::Unused,
            _ if lines.size % 2 == 1 => Symmetry::OddSize,
            Ordering::Less => return None,
            Ordering::Equal => Symmetry::Balanced,
            Ordering::Greater => Symmetry::EvenSize,
        };
        let fuller = usize::from(queens[DARK] > queens[LIGHT]);
        let spread = |list: &[usize], set| lines.spread(list, share_of(fuller, list, set));
        let ordered = |lists: &[Vec<usize>; 2]| {
            [EVEN, ODD].map(|parity| {
                let key = |set| (spread(&lists[parity], set), set);
                let mut sets = sets_of_size(lists[parity].len(), light[parity]);
                sets.sort_by_cached_key(|&set| {
                    (
                        key(set).min(key(symmetry.twin(set, &lists[parity]))),
                        key(set),
                    )
                });
                sets
            })
        };
        let (mut rows, mut columns) = (ordered(&lines.rows), ordered(&lines.columns));
        let ties = match symmetry {
            Symmetry::Unused => vec![columns[ODD].len()..columns[ODD].len(); rows[ODD].len()],
            _ => keep_later_twins(&mut rows[ODD], symmetry, &lines.rows[ODD]),
        };
        let mirrored = match symmetry {
            Symmetry::OddSize => {
                keep_later_twins(&mut columns[EVEN], symmetry, &lines.columns[EVEN])
            }
            _ => Vec::new(),
        };
        let positions =
            [EVEN, ODD].map(|parity| positions_of(&columns[parity], lines.columns[parity].len()));
        let spreads = (shortcuts.moments && queens[LIGHT] != queens[DARK]).then(|| {
            [EVEN, ODD].map(|parity| {
                columns[parity]
                    .iter()
                    .map(|&set| spread(&lines.columns[parity], set))
                    .collect()
            })
        });
        Some(Self {
            odd_queens,
            queens,
            fuller,
            rows,
            columns,
            positions,
            symmetry,
            ties,
            mirrored,
            spreads,
        })
    }

    /// How many of the `all` sets of even rows, or of even columns, are counted with the odd rows
    /// at the position `odd_rows`.
    pub(super) fn even_sets(&self, odd_rows: usize, all: &[Set]) -> usize {
        match self.symmetry {
            Symmetry::Unused | Symmetry::OddSize => all.len(),
            Symmetry::EvenSize | Symmetry::Balanced => self.ties[odd_rows].end,
        }
    }

    /// The positions of the sets of odd columns that tie with the odd rows. The sets after them are
    /// not counted.
    pub(super) fn ties(&self, odd_rows: usize) -> Range<usize> {
        self.ties[odd_rows].clone()
    }

    /// The number of cells that a cell stands for. `columns` has a position for each parity.
    #[inline]
    pub(super) fn weight(&self, rows: RowSet, columns: [usize; 2]) -> u32 {
        let ties = &self.ties[rows[ODD]];
        let tied = |position| u32::from(ties.contains(&position));
        match self.symmetry {
            Symmetry::Unused => 1,
            Symmetry::OddSize => {
                (ties.len() * self.mirrored[columns[EVEN]].len()) as u32 * (2 - tied(columns[ODD]))
            }
            // If `t` of the four sets come last, `t` of the eight images are counted, and each
            // weighs `8 / t`. For three, one image takes it all, so that weights are whole numbers.
            _ => match (tied(rows[EVEN]), tied(columns[EVEN]) + tied(columns[ODD])) {
                (0, 0) => 8,
                (0, 1) | (1, 0) => 4,
                (0, _) => 8,
                (_, 1) => 0,
                _ => 2,
            },
        }
    }

    /// The least spread that the columns of the fuller colour must have with these rows.
    ///
    /// The squared deviations of the rows and of the columns must reach
    /// [`least_squared_deviations`], and those of the columns are at most their spread.
    fn least_spread(&self, lines: &Lines, rows: RowSet) -> i64 {
        let n = self.queens[self.fuller] as i64;
        let (sum, squares) = self.row_moments(lines, rows);
        least_squared_deviations(n) - (squares - sum * sum / n)
    }

    /// The sum of the offsets of the fuller colour's rows, and that of their squares.
    fn row_moments(&self, lines: &Lines, rows: RowSet) -> (i64, i64) {
        let offsets = [EVEN, ODD].into_iter().flat_map(|parity| {
            let list = &lines.rows[parity];
            members(share_of(self.fuller, list, self.rows[parity][rows[parity]]))
                .map(|index| lines.offset(list[index]))
        });
        offsets.fold((0, 0), |(sum, squares), offset| {
            (sum + offset, squares + offset * offset)
        })
    }

    /// The sets of columns of `parity` that may give a solution with `rows`, if those of the other
    /// parity come before the position `other_end`.
    pub(super) fn viable_columns(
        &self,
        lines: &Lines,
        rows: RowSet,
        parity: usize,
        other_end: usize,
    ) -> Range<usize> {
        let end = match parity {
            ODD => self.ties[rows[ODD]].end,
            _ => self.even_sets(rows[ODD], &self.columns[EVEN]),
        };
        let Some(spreads) = &self.spreads else {
            return 0..end;
        };
        let least = self.least_spread(lines, rows) - spreads[parity ^ 1][other_end - 1];
        spreads[parity][..end].partition_point(|&spread| spread < least)..end
    }

    /// The sets of even columns that are counted with `rows`. There are none if a symmetry leaves
    /// these rows out.
    pub(super) fn even_columns(&self, lines: &Lines, rows: RowSet) -> Range<usize> {
        if rows[EVEN] >= self.even_sets(rows[ODD], &self.rows[EVEN]) {
            return 0..0;
        }
        self.viable_columns(lines, rows, EVEN, self.ties[rows[ODD]].end)
    }

    /// Whether the row sets of a rectangle may have any cell to count. `first` and `last` are its
    /// corners. The spread of the rows is greatest in the last corner.
    pub(super) fn may_have_cells(&self, lines: &Lines, first: RowSet, last: RowSet) -> bool {
        let even_columns = self.even_sets(last[ODD], &self.columns[EVEN]);
        let is_spread = self.spreads.as_ref().is_none_or(|[even, odd]| {
            let n = self.queens[self.fuller] as i64;
            let columns = even[even_columns - 1] + odd[self.ties[last[ODD]].end - 1];
            self.row_moments(lines, last).1 + columns >= least_squared_deviations(n)
        });
        is_spread && first[EVEN] < self.even_sets(last[ODD], &self.rows[EVEN])
    }
}

/// A lower bound on the squared deviations from their means of the rows and of the columns of `n`
/// queens of one colour, added together.
///
/// The queens take `n` different diagonals in each direction, which lie at least 4 apart in
/// [offsets](Lines::offset). Their squared deviations thus add up to at least `16 n (n² - 1) / 12` in
/// each direction. As `(r + c)² + (r - c)²` is `2 (r² + c²)`, those of the rows and of the columns
/// together add up to at least as much.
fn least_squared_deviations(n: i64) -> i64 {
    4 * n * (n * n - 1) / 3
}

/// The position in `sets` of every possible set of `lines` lines.
fn positions_of(sets: &[Set], lines: usize) -> Vec<u16> {
    let mut positions = vec![UNLISTED; 1 << lines];
    for (position, &set) in sets.iter().enumerate() {
        positions[usize::from(set)] = position as u16;
    }
    positions
}

/// Drops the earlier of each two twins from `sets`. Returns the positions that each remaining set
/// and its twin had.
fn keep_later_twins(sets: &mut Vec<Set>, symmetry: Symmetry, lines: &[usize]) -> Vec<Range<usize>> {
    let mut end = 0;
    let twins = sets.chunk_by(|&set, &next| next == symmetry.twin(set, lines));
    let ranges: Vec<_> = twins
        .map(|twins| {
            end += twins.len();
            end - twins.len()..end
        })
        .collect();
    *sets = ranges.iter().map(|range| sets[range.end - 1]).collect();
    ranges
}
