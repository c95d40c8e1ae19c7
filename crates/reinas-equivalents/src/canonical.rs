//! The least form of a 9x9 grid, by branch and bound over its rows.
//!
//! The search chooses which line of the grid becomes the first row, which the second, and so on. An
//! [`Arrangement`] holds what these rows have settled about the columns and the digits. Forms compare
//! row by row, so only the lines that give the least next row are followed, and only if that row is no
//! greater than the one in the best form so far.
//!
//! A symmetric grid has many paths to its least form: the empty grid has 2,592. If a path ends in the
//! same form as an earlier one, a symmetry of the grid maps one path to the other. It also maps the
//! two branches at which the paths part to each other. The earlier branch has been searched in full,
//! so the rest of the later one is skipped, as in McKay's canonical labelling of graphs.

use std::collections::BTreeSet;
use std::ops::ControlFlow::{self, Break, Continue};

use reinas_core::{Error, LineSet};
use reinas_grid::{Grid, Shape};

use crate::arrangement::{Arrangement, Remainder};
use crate::row::{Key, Line, cells_of};

/// How many bands the search starts before it remembers dead ends. Most puzzles start far fewer.
const BANDS_BEFORE_MEMO: u32 = 64;

/// The canonical form of a 9x9 grid: the least of all equivalent grids, read row by row with 0 for a
/// blank. Two grids are equivalent exactly if their canonical forms are equal.
///
/// The givens may clash. Any other shape than [`Shape::CLASSIC`] is an error.
pub fn canonical(grid: &Grid) -> Result<Grid, Error> {
    match grid.cells().try_into() {
        Ok(cells) => Grid::new(Shape::CLASSIC, canonical_cells(cells).into()),
        Err(_) => Err(Error::Invalid(format!(
            "only a 9x9 Sudoku has a canonical form, and this one is {0}x{0}",
            grid.shape().size()
        ))),
    }
}

/// The [`canonical`] form of 81 cells. A cell above 9 is read as 9.
///
/// It allocates only where very many orders of the rows and columns tie, as in a symmetric grid.
pub fn canonical_cells(cells: &[u8; 81]) -> [u8; 81] {
    let mut search = Search {
        lines: &Line::all_of(cells),
        best: [Key::MAX; 9],
        improved: false,
        shared_levels: 0,
        bands_started: 0,
        paths_finished: 0,
        dead_ends: BTreeSet::new(),
    };
    let _ = search.extend(&Arrangement::open(), 0, LineSet::below(18));
    cells_of(&search.best)
}

struct Search<'a> {
    lines: &'a [Line; 18],
    /// The rows of the best form so far.
    best: [Key; 9],
    /// Whether the current path has lowered a row of the best form.
    improved: bool,
    /// How many choices the current path shares with the path that found the best form.
    shared_levels: usize,
    bands_started: u32,
    paths_finished: u32,
    /// Remainders that only give greater forms when they follow the first bands of the best form.
    dead_ends: BTreeSet<Remainder>,
}

impl Search<'_> {
    /// Tries the ways to go on from `depth` rows with the `unused` lines. A break holds the level at
    /// which the search is to go on.
    fn extend(
        &mut self,
        arrangement: &Arrangement,
        depth: usize,
        unused: LineSet,
    ) -> ControlFlow<usize> {
        match depth {
            9 => self.finish_path(),
            3 | 6 => self.start_band(arrangement, depth, unused),
            _ => self.add_row(arrangement, depth, unused),
        }
    }

    /// Adds the first row of a later band, unless the same remainder has been a dead end before. Only
    /// dead ends are kept, because a path that repeats the best form reveals a symmetry.
    fn start_band(
        &mut self,
        arrangement: &Arrangement,
        depth: usize,
        unused: LineSet,
    ) -> ControlFlow<usize> {
        self.bands_started += 1;
        if self.bands_started <= BANDS_BEFORE_MEMO {
            return self.add_row(arrangement, depth, unused);
        }
        let remainder = arrangement.remainder(self.lines, unused);
        if !self.dead_ends.contains(&remainder) {
            let finished = self.paths_finished;
            self.add_row(arrangement, depth, unused)?;
            if self.paths_finished == finished {
                self.dead_ends.insert(remainder);
            }
        }
        Continue(())
    }

    /// Follows each line and each arrangement that give the least next row.
    fn add_row(
        &mut self,
        arrangement: &Arrangement,
        depth: usize,
        unused: LineSet,
    ) -> ControlFlow<usize> {
        let (key, least_lines) = self.least_row(arrangement, candidates(depth, unused));
        if key > self.best[depth] {
            return Continue(());
        }
        if key < self.best[depth] {
            self.best[depth..].fill(Key::MAX);
            self.best[depth] = key;
            self.improved = true;
            self.dead_ends.clear();
        }
        for line in least_lines.iter() {
            self.branch(2 * depth, |search| {
                // The first row decides whether the grid is transposed.
                let unused = unused.without(line) & LineSet::below(9).raised(line / 9 * 9);
                arrangement.each_refinement(&search.lines[line], key, &mut |next| {
                    search.branch(2 * depth + 1, |search| {
                        search.extend(next, depth + 1, unused)
                    })
                })
            })?;
        }
        Continue(())
    }

    /// Searches one branch of the choice at `level`. Each row has two levels: the choice of its line,
    /// and then that of its arrangement.
    fn branch(
        &mut self,
        level: usize,
        search: impl FnOnce(&mut Self) -> ControlFlow<usize>,
    ) -> ControlFlow<usize> {
        self.shared_levels = self.shared_levels.min(level);
        match search(self) {
            Break(target) if target < level => Break(target),
            _ => Continue(()),
        }
    }

    /// The least row that any of the `candidates` can become, and those that can.
    fn least_row(&self, arrangement: &Arrangement, candidates: LineSet) -> (Key, LineSet) {
        let mut least = Key::MAX;
        let mut lines = 0;
        for line in candidates.iter() {
            let key = arrangement.least_key(&self.lines[line]);
            lines = if key < least { 0 } else { lines };
            lines |= u64::from(key <= least) << line;
            least = least.min(key);
        }
        (least, lines.into())
    }

    /// Ends a path of nine rows, which has either found the best form or repeated it.
    fn finish_path(&mut self) -> ControlFlow<usize> {
        self.paths_finished += 1;
        if std::mem::take(&mut self.improved) {
            self.shared_levels = usize::MAX;
            Continue(())
        } else {
            Break(self.shared_levels)
        }
    }
}

/// The lines that may follow `depth` rows: the rest of the current band, or any that starts a new one.
fn candidates(depth: usize, unused: LineSet) -> LineSet {
    if depth.is_multiple_of(3) {
        return unused;
    }
    const FIRST_OF_EACH_BAND: u64 = 0o111111;
    let first = |offset| unused.lowered(offset) & FIRST_OF_EACH_BAND.into();
    let untouched = first(0) & first(1) & first(2);
    unused - (untouched | untouched.raised(1) | untouched.raised(2))
}
