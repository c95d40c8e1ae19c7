//! The cost of a state: its attacking pairs.

use reinas_core::{Error, Placement, Square};

/// A placement with the number of queens on each line, which gives the cost of any move in constant
/// time. Naming a square off the board panics.
///
/// ```
/// use reinas_core::Square;
/// use reinas_stochastic::Conflicts;
///
/// let state = Conflicts::new(&[2, 0, 3, 3].into())?;
/// assert_eq!(state.cost(), 1);
/// assert_eq!(state.cost_after(Square::new(1, 3)), 0);
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Conflicts {
    rows: Vec<u32>,
    on_row: Vec<u32>,
    on_diagonal: Vec<u32>,
    on_antidiagonal: Vec<u32>,
    cost: u64,
}

impl Conflicts {
    /// Counts the lines of `placement`.
    pub fn new(placement: &Placement) -> Result<Self, Error> {
        let size = placement.size();
        if let Some(square) = placement.squares().find(|queen| queen.row >= size) {
            return Err(Error::OffBoard { square, size });
        }
        let mut state = Self::empty(size);
        for queen in placement.squares() {
            state.put(queen);
        }
        Ok(state)
    }

    /// A board on which every column still has to get its queen by [`put`](Self::put).
    pub(crate) fn empty(size: usize) -> Self {
        Self {
            rows: vec![0; size],
            on_row: vec![0; size],
            on_diagonal: vec![0; 2 * size],
            on_antidiagonal: vec![0; 2 * size],
            cost: 0,
        }
    }

    /// The row of each column's queen.
    pub fn rows(&self) -> &[u32] {
        &self.rows
    }

    /// The number of attacking pairs. Queens attack through one another: five in a row cost ten.
    pub fn cost(&self) -> u64 {
        self.cost
    }

    /// The number of other queens that attack the queen of `column`.
    #[inline]
    pub fn attackers(&self, column: usize) -> u64 {
        // She stands on her own row and both her diagonals.
        self.queens_through(self.queen(column)) - 3
    }

    /// The cost after the queen of `to.column` moves to `to.row`.
    #[inline]
    pub fn cost_after(&self, to: Square) -> u64 {
        if to == self.queen(to.column) {
            self.cost
        } else {
            self.cost - self.attackers(to.column) + self.queens_through(to)
        }
    }

    /// Moves the queen of `to.column` to `to.row`.
    #[inline]
    pub fn move_queen(&mut self, to: Square) {
        let from = self.queen(to.column);
        self.cost -= self.attackers(to.column);
        for count in self.counts(from) {
            *count -= 1;
        }
        self.put(to);
    }

    #[inline]
    pub(crate) fn put(&mut self, queen: Square) {
        self.cost += self.queens_through(queen);
        for count in self.counts(queen) {
            *count += 1;
        }
        self.rows[queen.column] = queen.row as u32;
    }

    /// Becomes the state with these `rows`, of which there are as many as before.
    pub(crate) fn put_all(&mut self, rows: &[u32]) {
        for counts in [
            &mut self.on_row,
            &mut self.on_diagonal,
            &mut self.on_antidiagonal,
        ] {
            counts.fill(0);
        }
        self.cost = 0;
        for (column, &row) in rows.iter().enumerate() {
            self.put(Square::new(row as usize, column));
        }
    }

    #[inline]
    pub(crate) fn queen(&self, column: usize) -> Square {
        Square::new(self.rows[column] as usize, column)
    }

    /// Counts the [`queens_through`](Self::queens_through) each square of `column`, in a form that vectorises.
    #[inline]
    pub(crate) fn queens_through_column(&self, column: usize) -> impl Iterator<Item = u32> + '_ {
        let lines = column..column + self.rows.len();
        let diagonals = self.on_diagonal[lines.clone()]
            .iter()
            .rev()
            .zip(&self.on_antidiagonal[lines]);
        self.on_row
            .iter()
            .zip(diagonals)
            .map(|(row, (diagonal, antidiagonal))| row + diagonal + antidiagonal)
    }

    /// The queens on the row and the diagonals of `square`; one that stands on it counts three times.
    #[inline]
    fn queens_through(&self, square: Square) -> u64 {
        (self.on_row[square.row]
            + self.on_diagonal[square.diagonal(self.rows.len())]
            + self.on_antidiagonal[square.antidiagonal()])
        .into()
    }

    #[inline]
    fn counts(&mut self, square: Square) -> [&mut u32; 3] {
        [
            &mut self.on_row[square.row],
            &mut self.on_diagonal[square.diagonal(self.rows.len())],
            &mut self.on_antidiagonal[square.antidiagonal()],
        ]
    }
}

/// `matrix[row][column]` is the cost after the queen of `column` moves to `row`. It takes time in N².
pub fn cost_matrix(state: &Conflicts) -> Vec<Vec<u64>> {
    let size = state.rows.len();
    (0..size)
        .map(|row| {
            (0..size)
                .map(|column| state.cost_after(Square::new(row, column)))
                .collect()
        })
        .collect()
}
