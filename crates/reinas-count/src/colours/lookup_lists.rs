//! The placements of a class on odd columns, stored as the entries of [`Tables`](super::tables::Tables)
//! that they look up.

use std::ops::Range;

use reinas_core::StopReason;

use super::class::{Class, Squares};
use super::diagonal_lists::Check;
use super::lines::{MAX_LINES, Set, members};
use super::pairer::Pairer;
use super::tables::{EMPTY_ENTRY, MAX_TABLES, entry_codes};

/// The position of a set of columns that the count does not need.
pub(super) const UNLISTED: u16 = u16::MAX;

/// The queens on the most central rows, which some placements have in common.
pub(super) struct Prefix {
    /// The column of each of these queens, in four bits.
    pub(super) queens: u32,
    /// The squares that they leave safe.
    pub(super) open: Squares,
    /// The batches of the placements that have this prefix.
    pub(super) batches: Range<usize>,
}

impl Prefix {
    #[inline(always)]
    pub(super) fn column(&self, row: usize) -> usize {
        (self.queens >> (4 * row)) as usize % MAX_LINES
    }
}

/// The placements of a class, sorted by their prefix and then by their set of columns.
///
/// A *batch* is a fixed number of placements that share both, so that their results can be added
/// up in a register. A batch that is not full is filled with placements that match nothing.
pub(super) struct LookupLists {
    pub(super) class: Class,
    /// The kernel that the lists are laid out for.
    pub(super) pairer: Pairer,
    /// The number of rows in a prefix.
    pub(super) depth: usize,
    /// The number of placements in a batch, which is a power of two.
    batch: usize,
    pub(super) prefixes: Vec<Prefix>,
    /// The position of each batch's set of columns.
    positions: Vec<u16>,
    /// For each placement, one entry for each table.
    entries: Vec<u16>,
}

/// Some batches of one prefix.
#[derive(Clone, Copy)]
pub(super) struct Batches<'a> {
    pub(super) positions: &'a [u16],
    pub(super) entries: &'a [u16],
}

impl LookupLists {
    /// Lists the placements of `class`. `positions` gives the position of each set of light
    /// columns, which is below `sets` or else the placement is left out. The prefix is longer than
    /// `pairer` says if the other rows would need too many tables.
    pub(super) fn new(
        class: Class,
        pairer: Pairer,
        (positions, sets): (&[u16], usize),
        check: Check<'_>,
    ) -> Result<Self, StopReason> {
        let mut lists = Self {
            depth: pairer
                .depth()
                .clamp(class.rows.saturating_sub(2 * MAX_TABLES), class.rows),
            class,
            pairer,
            batch: pairer.batch(),
            prefixes: Vec::new(),
            positions: Vec::new(),
            entries: Vec::new(),
        };
        let mut search = Search::new(&lists.class, lists.depth);
        let mut prefixes = Vec::new();
        search.extend(&search.start, lists.depth, &mut |prefix| {
            prefixes.push(*prefix)
        });
        let (mut found, mut scratch) = (Vec::new(), vec![0; sets]);
        for prefix in prefixes {
            check(lists.bytes())?;
            found.clear();
            search.code_entries(&prefix.open, lists.depth..lists.class.rows);
            let to_light = lists.class.to_light;
            search.extend(
                &Partial { code: 0, ..prefix },
                lists.class.rows,
                &mut |placement| {
                    let position = positions[usize::from(placement.columns ^ to_light)];
                    if usize::from(position) < sets {
                        found.push((position, placement.code));
                    }
                },
            );
            let batches = lists.append(&found, &mut scratch);
            lists.prefixes.push(Prefix {
                queens: prefix.code as u32,
                open: prefix.open,
                batches,
            });
        }
        lists.prefixes.shrink_to_fit();
        lists.positions.shrink_to_fit();
        lists.entries.shrink_to_fit();
        Ok(lists)
    }

    /// Appends the placements of one prefix by a counting sort, and returns their batches. `next`
    /// has a zero for each position, both before and after.
    fn append(&mut self, found: &[(u16, u64)], next: &mut [usize]) -> Range<usize> {
        let (first, tables) = (self.positions.len(), self.tables());
        // A long prefix leaves only a few of the positions, so only those are visited.
        let mut used = Vec::with_capacity(found.len().min(next.len()));
        for &(position, _) in found {
            if next[usize::from(position)] == 0 {
                used.push(position);
            }
            next[usize::from(position)] += 1;
        }
        used.sort_unstable();
        for &position in &used {
            let (start, next) = (self.positions.len(), &mut next[usize::from(position)]);
            let batches = (*next + self.batch - 1) >> self.batch.ilog2();
            self.positions.resize(start + batches, position);
            *next = start * self.batch * tables;
        }
        self.entries
            .resize(self.positions.len() * self.batch * tables, EMPTY_ENTRY);
        for &(position, code) in found {
            let next = &mut next[usize::from(position)];
            for (table, entry) in self.entries[*next..][..tables].iter_mut().enumerate() {
                *entry = (code >> (16 * table)) as u16;
            }
            *next += tables;
        }
        used.iter()
            .for_each(|&position| next[usize::from(position)] = 0);
        first..self.positions.len()
    }

    /// The number of tables that each placement is looked up in.
    #[inline(always)]
    pub(super) fn tables(&self) -> usize {
        (self.class.rows - self.depth).div_ceil(2).max(1)
    }

    /// The batches of `prefix` whose sets of columns have a position in `sets`.
    #[inline(always)]
    pub(super) fn batches(&self, prefix: &Prefix, sets: &Range<usize>) -> Batches<'_> {
        let positions = &self.positions[prefix.batches.clone()];
        // Most often all batches are wanted, which needs no search.
        let first_from = |set: usize| match positions {
            [first, ..] if usize::from(*first) >= set => prefix.batches.start,
            [.., last] if usize::from(*last) < set => prefix.batches.end,
            _ => {
                prefix.batches.start
                    + positions.partition_point(|&position| usize::from(position) < set)
            }
        };
        let (start, end) = (first_from(sets.start), first_from(sets.end));
        let width = self.batch * self.tables();
        Batches {
            positions: &self.positions[start..end],
            entries: &self.entries[start * width..end * width],
        }
    }

    pub(super) fn bytes(&self) -> usize {
        size_of::<Self>()
            + size_of_val(&self.prefixes[..])
            + 2 * (self.positions.len() + self.entries.len())
    }
}

/// A placement of the first rows of a class.
#[derive(Clone, Copy)]
struct Partial {
    rows: usize,
    columns: Set,
    /// The sum of the codes of its squares.
    code: u64,
    /// The squares that are still safe.
    open: Squares,
}

/// Backtracking over the rows of a class.
struct Search {
    start: Partial,
    attacks: Vec<Squares>,
    /// The codes of a prefix add up to [`Prefix::queens`]. Those of the other rows add up to the
    /// entries of the tables, each in 16 bits.
    codes: [[u64; MAX_LINES]; MAX_LINES],
}

impl Search {
    fn new(class: &Class, depth: usize) -> Self {
        let mut codes = [[0; MAX_LINES]; MAX_LINES];
        for (row, codes) in codes[..depth].iter_mut().enumerate() {
            *codes = std::array::from_fn(|column| (column as u64) << (4 * row));
        }
        let start = Partial {
            rows: 0,
            columns: 0,
            code: 0,
            open: class.open,
        };
        Self {
            start,
            attacks: class.attacks(),
            codes,
        }
    }

    /// Sets the codes of the `rows` after a prefix that leaves the squares `open`.
    fn code_entries(&mut self, open: &Squares, rows: Range<usize>) {
        let entries = entry_codes(open, rows.clone());
        for (index, row) in rows.enumerate() {
            self.codes[row] = entries[row].map(|entry| u64::from(entry) << (index / 2 * 16));
        }
    }

    /// Shows `visit` every placement of the first `rows` rows that extends `partial`.
    fn extend(&self, partial: &Partial, rows: usize, visit: &mut impl FnMut(&Partial)) {
        let children = |parent: Partial| {
            members(parent.open[parent.rows]).map(move |column| self.place(&parent, column))
        };
        // Most of the work is in the last two rows, which therefore make no call.
        match rows - partial.rows {
            0 => visit(partial),
            2 => children(*partial).for_each(|child| children(child).for_each(|leaf| visit(&leaf))),
            _ => children(*partial).for_each(|child| self.extend(&child, rows, visit)),
        }
    }

    #[inline(always)]
    fn place(&self, partial: &Partial, column: usize) -> Partial {
        let attacked = &self.attacks[partial.rows * MAX_LINES + column];
        Partial {
            rows: partial.rows + 1,
            columns: partial.columns | 1 << column,
            code: partial.code + self.codes[partial.rows][column],
            open: std::array::from_fn(|row| partial.open[row] & !attacked[row]),
        }
    }
}
