//! The lists that belong to one set of rows, and a store that keeps them for reuse.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use reinas_core::{Kernel, StopReason};
use reinas_simd::dispatch;

use super::class::Class;
use super::diagonal_lists::{Check, DiagonalLists, Listing};
use super::lines::{EVEN, Lines, ODD};
use super::lookup_lists::LookupLists;
use super::pairer::Pairer;
use super::stratum::{RowSet, Stratum};

/// The placements of the two classes that share the rows of one parity. One is light and one dark.
pub(super) struct RowLists {
    pub(super) on_even_columns: DiagonalLists,
    /// The positions of the sets of even columns, by the length of their lists.
    pub(super) longest_first: Vec<u16>,
    pub(super) on_odd_columns: LookupLists,
}

/// The rows of one parity that hold light queens.
#[derive(Clone, Copy)]
pub(super) struct Rows<'a> {
    pub(super) lines: &'a Lines,
    pub(super) stratum: &'a Stratum,
    pub(super) parity: usize,
    pub(super) position: usize,
}

impl<'a> Rows<'a> {
    /// The even and the odd rows of `rows`.
    pub(super) fn both(lines: &'a Lines, stratum: &'a Stratum, rows: RowSet) -> [Self; 2] {
        [EVEN, ODD].map(|parity| Self {
            lines,
            stratum,
            parity,
            position: rows[parity],
        })
    }

    /// The class on these rows and the columns of `parity`.
    pub(super) fn class(self, parity: usize) -> Class {
        Class::new(
            self.lines,
            [self.parity, parity],
            self.stratum.rows[self.parity][self.position],
        )
    }

    /// Lists the class on the even columns, for the sets at the positions `wanted`.
    pub(super) fn list_diagonals(
        self,
        wanted: Range<usize>,
        kernel: Kernel,
        check: Check<'_>,
    ) -> Result<DiagonalLists, StopReason> {
        let (class, light_columns) = (&self.class(EVEN), &self.stratum.columns[EVEN]);
        dispatch(
            kernel,
            Listing {
                class,
                light_columns,
                wanted,
                check,
            },
        )
    }

    /// Lists `class`, which is all or a part of the class on the odd columns. With no `pairer`, it
    /// is laid out for the best.
    pub(super) fn list_lookups(
        self,
        class: Class,
        pairer: Option<Pairer>,
        check: Check<'_>,
    ) -> Result<LookupLists, StopReason> {
        let sets = match self.parity {
            ODD => self.stratum.ties(self.position).end,
            _ => self.stratum.columns[ODD].len(),
        };
        let pairer = pairer.unwrap_or(Pairer::best(self.lines.size, class.rows));
        LookupLists::new(class, pairer, (&self.stratum.positions[ODD], sets), check)
    }

    /// Makes both lists whole.
    pub(super) fn lists(
        self,
        pairer: Option<Pairer>,
        kernel: Kernel,
        check: Check<'_>,
    ) -> Result<RowLists, StopReason> {
        let on_even_columns =
            self.list_diagonals(0..self.stratum.columns[EVEN].len(), kernel, check)?;
        let check_both = |bytes| check(bytes + on_even_columns.bytes());
        let on_odd_columns = self.list_lookups(self.class(ODD), pairer, &check_both)?;
        Ok(RowLists {
            longest_first: on_even_columns.longest_first(),
            on_even_columns,
            on_odd_columns,
        })
    }

    /// What tells these rows from all others of their parity.
    fn key(self) -> (usize, usize) {
        (self.stratum.odd_queens, self.position)
    }
}

impl RowLists {
    pub(super) fn bytes(&self) -> usize {
        self.on_even_columns.bytes() + self.on_odd_columns.bytes()
    }
}

/// Lists that have been made. Making them takes about as long as counting one choice of rows, so
/// each should serve many choices.
#[derive(Default)]
pub(super) struct Store {
    /// The lists of each parity of rows, and their bytes.
    lists: [HashMap<(usize, usize), Arc<RowLists>>; 2],
    bytes: [usize; 2],
}

impl Store {
    pub(super) fn get(&self, rows: Rows<'_>) -> Option<Arc<RowLists>> {
        self.lists[rows.parity].get(&rows.key()).cloned()
    }

    pub(super) fn insert(&mut self, rows: Rows<'_>, lists: &Arc<RowLists>) {
        if self.lists[rows.parity]
            .insert(rows.key(), lists.clone())
            .is_none()
        {
            self.bytes[rows.parity] += lists.bytes();
        }
    }

    pub(super) fn drop_rows(&mut self, parity: usize) {
        self.lists[parity].clear();
        self.bytes[parity] = 0;
    }

    pub(super) fn bytes(&self) -> usize {
        self.bytes[EVEN] + self.bytes[ODD]
    }
}
