//! What is left of a board once some queens stand, in terms of its free lines alone.

use std::collections::HashMap;

use reinas_completion::diagonals::{Analysis, analyse};
use reinas_core::{Board, Error, LineSet, Meter, OpenSquares, Square};

/// The most columns without a given queen that can be counted.
pub const MAX_FREE_LINES: usize = 32;

/// A square as indices into the free rows and free columns.
pub(crate) type Cell = (usize, usize);

/// For each free row, a bit for each free column.
type Cells = [u32; MAX_FREE_LINES];

#[derive(Clone, Copy)]
pub(crate) enum Line {
    Row(usize),
    Column(usize),
}

/// The free rows and columns of a board, and the squares on them where a queen may still stand.
#[derive(Clone, Copy)]
pub(crate) struct Residual {
    pub(crate) rows: LineSet,
    pub(crate) columns: LineSet,
    allowed: Cells,
}

impl Residual {
    pub(crate) fn allows(&self, (row, column): Cell) -> bool {
        self.allowed[row] >> column & 1 == 1
    }

    /// The same board with its rows and columns swapped.
    pub(crate) fn transposed(&self) -> Self {
        let mut allowed = Cells::default();
        for row in self.rows.iter() {
            for column in reinas_simd::bits(self.allowed[row]) {
                allowed[column] |= 1 << row;
            }
        }
        Self {
            rows: self.columns,
            columns: self.rows,
            allowed,
        }
    }

    fn rows_of(&self, column: usize) -> u32 {
        (0..)
            .zip(self.allowed)
            .fold(0, |rows, (row, bits)| rows | (bits >> column & 1) << row)
    }

    /// The number of allowed squares in `row`.
    pub(crate) fn choices(&self, row: usize) -> u32 {
        self.allowed[row].count_ones()
    }

    /// The row with the fewest allowed squares, or `None` once every row has its queen.
    pub(crate) fn most_constrained_row(&self) -> Option<Line> {
        self.rows
            .iter()
            .min_by_key(|&row| self.choices(row))
            .map(Line::Row)
    }

    pub(crate) fn is_free(&self, line: Line) -> bool {
        match line {
            Line::Row(row) => self.rows.contains(row),
            Line::Column(column) => self.columns.contains(column),
        }
    }

    #[inline]
    pub(crate) fn squares_of(&self, line: Line) -> impl Iterator<Item = Cell> + use<> {
        let crossing = match line {
            Line::Row(row) => self.allowed[row],
            Line::Column(column) => self.rows_of(column),
        };
        reinas_simd::bits(crossing).map(move |other| match line {
            Line::Row(row) => (row, other),
            Line::Column(column) => (other, column),
        })
    }
}

/// The free lines of a board, and which of their crossings attack which.
pub(crate) struct Geometry {
    pub(crate) rows: Vec<usize>,
    pub(crate) columns: Vec<usize>,
    /// The board before any job's queens are placed. It is `None` if the board is known to have no
    /// solution.
    pub(crate) start: Option<Residual>,
    attacked: Vec<Cells>,
    /// Each cell's two diagonals, numbered `0..diagonal_count` across both directions.
    diagonals: Vec<[u16; 2]>,
    pub(crate) diagonal_count: usize,
}

impl Geometry {
    pub(crate) fn new(board: &Board) -> Result<Self, Error> {
        let free = board.size().saturating_sub(board.queens().len());
        Error::check_limit(
            "N, less the given queens, for counting",
            free,
            MAX_FREE_LINES,
        )?;
        let open = OpenSquares::new(board);
        let sound = board.clash().is_none();
        let rows: Vec<_> = open.free_rows().filter(|_| sound).collect();
        let columns: Vec<_> = open.free_columns().filter(|_| sound).collect();
        let squares: Vec<_> = rows
            .iter()
            .flat_map(|&row| columns.iter().map(move |&column| Square::new(row, column)))
            .collect();
        let cells_where = |test: &dyn Fn(Square) -> bool| {
            let mut cells = Cells::default();
            for (index, &square) in squares.iter().enumerate() {
                cells[index / free] |= u32::from(test(square)) << (index % free);
            }
            cells
        };
        let attacked = squares
            .iter()
            .map(|queen| cells_where(&|square| queen.attacks(square)))
            .collect();
        let all = LineSet::below(free);
        let start = sound.then(|| Residual {
            rows: all,
            columns: all,
            allowed: cells_where(&|square| open.contains(square)),
        });
        let mut numbers = HashMap::new();
        let mut number = |diagonal| {
            let next = numbers.len() as u16;
            *numbers.entry(diagonal).or_insert(next)
        };
        let diagonals = squares
            .iter()
            .map(|at| {
                [
                    number((0, at.diagonal(board.size()))),
                    number((1, at.antidiagonal())),
                ]
            })
            .collect();
        Ok(Self {
            rows,
            columns,
            start,
            attacked,
            diagonals,
            diagonal_count: numbers.len(),
        })
    }

    /// Removes the squares that, by the moment test on diagonals, no solution can use.
    pub(crate) fn narrow(&mut self, board: &Board, meter: &Meter) {
        // The analysis fails only when a limit is reached, which the first job will then report.
        let Ok(analysis) = analyse(board, meter) else {
            return;
        };
        let Analysis::RulesOut(squares) = analysis else {
            self.start = None;
            return;
        };
        for square in squares {
            if let Some((row, column)) = self.cell(square)
                && let Some(start) = &mut self.start
            {
                start.allowed[row] &= !(1 << column);
            }
        }
    }

    pub(crate) fn place(&self, residual: &Residual, (row, column): Cell) -> Residual {
        let attacked = &self.attacked[row * self.columns.len() + column];
        Residual {
            rows: residual.rows.without(row),
            columns: residual.columns.without(column),
            allowed: std::array::from_fn(|row| residual.allowed[row] & !attacked[row]),
        }
    }

    /// What is left of the board once `queens` are placed. Returns `None` if one of them is not
    /// allowed.
    pub(crate) fn after(&self, queens: &[Square]) -> Option<Residual> {
        queens.iter().try_fold(self.start?, |residual, &queen| {
            self.cell(queen)
                .filter(|&cell| residual.allows(cell))
                .map(|cell| self.place(&residual, cell))
        })
    }

    #[inline]
    pub(crate) fn diagonals(&self, (row, column): Cell) -> [usize; 2] {
        self.diagonals[row * self.columns.len() + column].map(usize::from)
    }

    pub(crate) fn square(&self, (row, column): Cell) -> Square {
        Square::new(self.rows[row], self.columns[column])
    }

    pub(crate) fn cell(&self, square: Square) -> Option<Cell> {
        Some((
            self.rows.binary_search(&square.row).ok()?,
            self.columns.binary_search(&square.column).ok()?,
        ))
    }
}
