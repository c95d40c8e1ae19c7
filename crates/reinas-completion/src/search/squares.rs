//! The open squares of a board of any size, with queens that can be placed and taken back.

use std::collections::HashMap;

use reinas_core::{Board, Meter, OpenSquares, Square, StopReason};

/// Roughly the memory for a square, its four lines and its entries in their lists, in buffers that
/// grow by doubling.
const BYTES_PER_SQUARE: u64 = 80;

/// The open squares of a board. A square is *live* while no placed queen attacks it.
///
/// Squares and lines are known by their numbers. The free rows come first among the lines, then the
/// free columns, then the diagonals.
pub(super) struct LiveSquares {
    squares: Vec<Square>,
    lines_of: Vec<[u32; 4]>,
    squares_on: Vec<Vec<u32>>,
    live: Vec<bool>,
    /// The number of live squares in each row and column.
    counts: Vec<usize>,
    /// Whether each row and column has its queen.
    filled: Vec<bool>,
    /// The squares killed, oldest first.
    killed: Vec<u32>,
    /// Each queen, and how many squares were killed before it.
    queens: Vec<(usize, usize)>,
}

impl LiveSquares {
    /// Collects the open squares of `board` that are not in `ruled_out`. The given queens must not
    /// clash, and `ruled_out` must be sorted.
    pub(super) fn new(
        board: &Board,
        ruled_out: &[Square],
        meter: &Meter,
    ) -> Result<Self, StopReason> {
        let free = board.size() - board.queens().len();
        meter.check_memory((free as u64).pow(2).saturating_mul(BYTES_PER_SQUARE))?;
        // Squares are numbered in 32 bits.
        u32::try_from((free as u64).pow(2)).map_err(|_| StopReason::Memory)?;
        let open = OpenSquares::new(board);
        let rows: Vec<_> = open.free_rows().collect();
        let mut squares = Vec::new();
        let mut lines_of = Vec::new();
        let mut squares_on = vec![Vec::new(); 2 * free];
        let mut diagonals = HashMap::new();
        for (column_line, column) in (free..).zip(open.free_columns()) {
            meter.check(0)?;
            for (row_line, square) in rows
                .iter()
                .map(|&row| Square::new(row, column))
                .enumerate()
                .filter(|&(_, square)| {
                    open.contains(square) && ruled_out.binary_search(&square).is_err()
                })
            {
                let [falling, rising] = [
                    (0, square.diagonal(board.size())),
                    (1, square.antidiagonal()),
                ]
                .map(|diagonal| {
                    *diagonals.entry(diagonal).or_insert_with(|| {
                        squares_on.push(Vec::new());
                        squares_on.len() - 1
                    })
                });
                let lines = [row_line, column_line, falling, rising];
                for &line in lines.iter() {
                    squares_on[line].push(squares.len() as u32);
                }
                lines_of.push(lines.map(|line| line as u32));
                squares.push(square);
            }
        }
        let counts = squares_on[..2 * free].iter().map(Vec::len).collect();
        let live = vec![true; squares.len()];
        let filled = vec![false; 2 * free];
        Ok(Self {
            squares,
            lines_of,
            squares_on,
            live,
            counts,
            filled,
            killed: Vec::new(),
            queens: Vec::new(),
        })
    }

    pub(super) fn square(&self, number: usize) -> Square {
        self.squares[number]
    }

    pub(super) fn queens(&self) -> impl Iterator<Item = usize> + '_ {
        self.queens.iter().map(|&(queen, _)| queen)
    }

    /// The rows and columns with no queen.
    pub(super) fn open_lines(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.filled.len()).filter(|&line| !self.filled[line])
    }

    pub(super) fn count(&self, line: usize) -> usize {
        self.counts[line]
    }

    pub(super) fn live_on(&self, line: usize) -> impl Iterator<Item = usize> + '_ {
        self.squares_on[line]
            .iter()
            .map(|&square| square as usize)
            .filter(|&square| self.live[square])
    }

    /// The row and the column of a square.
    pub(super) fn crossing(&self, square: usize) -> [usize; 2] {
        [0, 1].map(|line| self.lines_of[square][line] as usize)
    }

    pub(super) fn place(&mut self, queen: usize) {
        self.queens.push((queen, self.killed.len()));
        for line in self.crossing(queen) {
            self.filled[line] = true;
        }
        for line in self.lines_of[queen] {
            for &square in &self.squares_on[line as usize] {
                if std::mem::take(&mut self.live[square as usize]) {
                    self.killed.push(square);
                    for line in self.crossing(square as usize) {
                        self.counts[line] -= 1;
                    }
                }
            }
        }
    }

    /// Takes the last queen back, if there is one.
    pub(super) fn take_back(&mut self) {
        let Some((queen, killed_before)) = self.queens.pop() else {
            return;
        };
        for line in self.crossing(queen) {
            self.filled[line] = false;
        }
        for square in self.killed.split_off(killed_before) {
            self.live[square as usize] = true;
            for line in self.crossing(square as usize) {
                self.counts[line] += 1;
            }
        }
    }
}
