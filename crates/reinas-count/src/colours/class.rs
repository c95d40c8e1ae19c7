//! The squares on which one class of queens stands, once its rows are chosen.

use reinas_core::Square;

use super::lines::{Lines, MAX_LINES, Set, all_of, members, share_of};

/// For each row of a [`Class`], a set of its columns.
pub(super) type Squares = [Set; MAX_LINES];

/// The squares where some rows of one parity cross all columns of one parity. A *placement* of the
/// class has one queen in each of those rows, and no two of its queens attack each other.
#[derive(Clone)]
pub(super) struct Class {
    /// The number of rows. The most central one comes first.
    pub(super) rows: usize,
    /// The number of columns.
    pub(super) columns: usize,
    /// The squares where a queen may stand.
    pub(super) open: Squares,
    /// The numbers of the two diagonals through each square.
    pub(super) diagonals: [[[u8; 2]; MAX_LINES]; MAX_LINES],
    /// An exclusive or with this set turns the columns of a placement into the columns that hold
    /// light queens, and back.
    pub(super) to_light: Set,
}

impl Class {
    /// Makes the class of queens whose rows and columns have the given parities. `light_rows` says
    /// which rows of that parity hold light queens.
    pub(super) fn new(
        lines: &Lines,
        [row_parity, column_parity]: [usize; 2],
        light_rows: Set,
    ) -> Self {
        let colour = row_parity ^ column_parity;
        let (all_rows, columns) = (&lines.rows[row_parity], &lines.columns[column_parity]);
        let own_rows = share_of(colour, all_rows, light_rows);
        let mut rows: Vec<_> = members(own_rows).map(|index| all_rows[index]).collect();
        rows.sort_by_key(|&row| lines.offset(row).abs());
        let mut class = Self {
            rows: rows.len(),
            columns: columns.len(),
            open: Squares::default(),
            diagonals: Default::default(),
            to_light: share_of(colour, columns, all_of(columns)) ^ all_of(columns),
        };
        for (i, &row) in rows.iter().enumerate() {
            for (j, &column) in columns.iter().enumerate() {
                let square = Square::new(row, column);
                class.open[i] |= Set::from(lines.is_open(square)) << j;
                class.diagonals[i][j] = lines.diagonals(square);
            }
        }
        class
    }

    /// Divides the placements by their queen in the first row. A class with no rows is its own part.
    pub(super) fn parts(&self) -> Vec<Self> {
        let part = |column: usize| {
            let mut part = self.clone();
            part.open[0] = 1 << column;
            part
        };
        match self.rows {
            0 => vec![self.clone()],
            _ => members(self.open[0]).map(part).collect(),
        }
    }

    /// The two diagonals through a square as a set, which is cut into its low and its high half.
    #[inline(always)]
    pub(super) fn diagonal_bits(&self, row: usize, column: usize) -> [u32; 2] {
        let [down, up] = self.diagonals[row][column];
        let bits = 1_u64 << down | 1 << up;
        [bits as u32, (bits >> 32) as u32]
    }

    /// The squares that each square attacks. The entry of a square is `row * MAX_LINES + column`.
    pub(super) fn attacks(&self) -> Vec<Squares> {
        let squares =
            || (0..self.rows).flat_map(|row| (0..self.columns).map(move |column| (row, column)));
        let mut on_diagonal = [Squares::default(); u64::BITS as usize];
        for (row, column) in squares() {
            for number in self.diagonals[row][column] {
                on_diagonal[usize::from(number)][row] |= 1 << column;
            }
        }
        let mut attacks = vec![Squares::default(); self.rows * MAX_LINES];
        for (row, column) in squares() {
            let [down, up] =
                self.diagonals[row][column].map(|number| on_diagonal[usize::from(number)]);
            attacks[row * MAX_LINES + column] =
                std::array::from_fn(|other| down[other] | up[other] | 1 << column);
        }
        attacks
    }
}
