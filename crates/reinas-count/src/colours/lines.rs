//! The free lines of a board, divided into even and odd ones, and the squares where they cross.

use reinas_core::{Board, Error, OpenSquares, Square};

/// The largest board that can be counted by colours. Each colour then has at most 64 diagonals,
/// which fit in a `u64`.
pub(crate) const LARGEST_FOR_COLOURS: usize = 32;

/// The most rows or columns of one parity.
pub(super) const MAX_LINES: usize = LARGEST_FOR_COLOURS / 2;

/// A set of lines of one parity. Bit `i` stands for entry `i` of a list in [`Lines`].
pub(super) type Set = u16;

/// The indices of arrays that have an entry for each parity.
pub(super) const EVEN: usize = 0;
pub(super) const ODD: usize = 1;

/// The indices of arrays that have an entry for each colour. A square is light if its row and its
/// column have the same parity, so its colour is the exclusive or of the two.
pub(super) const LIGHT: usize = 0;
pub(super) const DARK: usize = 1;

/// The indices of the lines in `set`, in rising order.
#[inline(always)]
pub(super) fn members(set: Set) -> impl Iterator<Item = usize> {
    reinas_simd::bits(set.into())
}

/// The set of all entries of `lines`.
pub(super) fn all_of(lines: &[usize]) -> Set {
    ((1_u32 << lines.len()) - 1) as Set
}

/// The entries of `lines` that hold queens of `colour`, if those in `light` hold the light ones.
pub(super) fn share_of(colour: usize, lines: &[usize], light: Set) -> Set {
    if colour == LIGHT {
        light
    } else {
        light ^ all_of(lines)
    }
}

/// The rows and columns that have no given queen, for each parity.
///
/// On a board of even size, the odd lines are listed from the far end. A half turn then maps each
/// even line onto the odd line with the same index.
pub(super) struct Lines {
    pub(super) size: usize,
    pub(super) rows: [Vec<usize>; 2],
    pub(super) columns: [Vec<usize>; 2],
    /// For each row of the board, a bit for each column where a queen may stand.
    open: [u32; LARGEST_FOR_COLOURS],
}

impl Lines {
    pub(super) fn new(board: &Board) -> Result<Self, Error> {
        let size = board.size();
        Error::check_limit(
            "the size of a board that is counted by colours",
            size,
            LARGEST_FOR_COLOURS,
        )?;
        let squares = OpenSquares::new(board);
        let by_parity = |lines: Vec<usize>| {
            let (even, mut odd): (Vec<_>, Vec<_>) = lines.iter().partition(|&line| line % 2 == 0);
            if size.is_multiple_of(2) {
                odd.reverse();
            }
            [even, odd]
        };
        let mut open = [0; LARGEST_FOR_COLOURS];
        for row in squares.free_rows() {
            for column in squares.free_columns() {
                open[row] |= u32::from(squares.contains(Square::new(row, column))) << column;
            }
        }
        Ok(Self {
            size,
            rows: by_parity(squares.free_rows().collect()),
            columns: by_parity(squares.free_columns().collect()),
            open,
        })
    }

    pub(super) fn is_open(&self, square: Square) -> bool {
        self.open[square.row] >> square.column & 1 == 1
    }

    /// Twice the signed distance of `line` from the centre, which is always a whole number.
    pub(super) fn offset(&self, line: usize) -> i64 {
        2 * line as i64 + 1 - self.size as i64
    }

    /// The sum of the squared [`offset`](Self::offset)s of the members of `set`.
    pub(super) fn spread(&self, lines: &[usize], set: Set) -> i64 {
        members(set)
            .map(|index| self.offset(lines[index]).pow(2))
            .sum()
    }

    /// The numbers of the two diagonals through `square`, among the `2 * size` that its colour can
    /// have. Every other diagonal of the board has that colour, so halving keeps them apart.
    pub(super) fn diagonals(&self, square: Square) -> [u8; 2] {
        [
            square.diagonal(self.size) / 2,
            self.size + square.antidiagonal() / 2,
        ]
        .map(|number| number as u8)
    }
}

/// All sets of `size` out of the first `lines` lines, in rising order.
pub(super) fn sets_of_size(lines: usize, size: usize) -> Vec<Set> {
    let sets = (0..1_u32 << lines).filter(|set| set.count_ones() as usize == size);
    sets.map(|set| set as Set).collect()
}
