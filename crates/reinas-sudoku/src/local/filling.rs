//! The state of a local search, its fitness, and a block's cost table.

use rand::seq::SliceRandom;
use reinas_core::{ChaCha8Rng, Error, LineSet};
use reinas_grid::{Grid, Puzzle};

use super::assignment::CostTable;

/// A full grid in which each block holds a permutation of its missing digits around its givens.
///
/// Its fitness sums over the pairs of equal digits in a row or column: 1 for two filled cells, the penalty where one is a
/// given. A digit that the pencil marks rule out costs the penalty too.
#[derive(Clone, Debug)]
pub struct Filling {
    grid: Grid,
    penalty: i64,
    allowed: Vec<LineSet>,
    unopposed: Vec<LineSet>,
    free_cells: Vec<Vec<usize>>,
    missing_digits: Vec<Vec<u8>>,
    /// Where each cell's row and column start in the two lists below, which have an entry for each line and digit.
    lines_of: Vec<[usize; 2]>,
    filled: Vec<i64>,
    given: Vec<i64>,
    fitness: i64,
}

impl Filling {
    /// Fills each block of `puzzle` at random. It is an error if givens clash.
    pub fn random(
        puzzle: &Puzzle,
        given_penalty: u32,
        rng: &mut ChaCha8Rng,
    ) -> Result<Self, Error> {
        puzzle
            .clash()
            .map_or(Ok(()), |clash| Err(Error::Invalid(clash.to_string())))?;
        let shape = puzzle.shape();
        let givens = &puzzle.givens().cells();
        let blocks = shape.units().split_off(2 * shape.size());
        let missing = |cells: &Vec<usize>| {
            (1..=shape.size() as u8)
                .filter(|&digit| cells.iter().all(|&cell| givens[cell] != digit))
                .collect()
        };
        let mut filling = Self {
            grid: puzzle.givens().clone(),
            penalty: given_penalty.max(1).into(),
            allowed: (0..givens.len()).map(|cell| puzzle.allowed(cell)).collect(),
            unopposed: Vec::new(),
            free_cells: blocks
                .iter()
                .map(|cells| {
                    cells
                        .iter()
                        .copied()
                        .filter(|&cell| givens[cell] == 0)
                        .collect()
                })
                .collect(),
            missing_digits: blocks.iter().map(missing).collect(),
            lines_of: (0..givens.len())
                .map(|cell| [0, 1].map(|line| shape.units_of(cell)[line] * shape.size()))
                .collect(),
            filled: vec![0; 2 * givens.len()],
            given: vec![0; 2 * givens.len()],
            fitness: 0,
        };
        for cell in (0..givens.len()).filter(|&cell| givens[cell] != 0) {
            for slot in filling.slots(cell, givens[cell]) {
                filling.given[slot] = 1;
            }
        }
        for cell in 0..givens.len() {
            let is_unopposed = |&digit: &usize| {
                filling
                    .slots(cell, digit as u8)
                    .iter()
                    .all(|&slot| filling.given[slot] == 0)
            };
            let digits = filling.allowed[cell].iter().filter(is_unopposed).collect();
            filling.unopposed.push(digits);
        }
        for block in 0..shape.size() {
            let mut order: Vec<_> = (0..filling.free_cells[block].len()).collect();
            order.shuffle(rng);
            filling.put_block(block, &order);
        }
        Ok(filling)
    }

    /// The grid as it is filled now.
    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    /// The fitness of the grid, which is 0 when it is solved.
    pub fn fitness(&self) -> i64 {
        self.fitness
    }

    /// The cells of `block` that hold no given.
    pub fn free_cells(&self, block: usize) -> &[usize] {
        &self.free_cells[block]
    }

    /// The digits that those cells share, ascending.
    pub fn missing_digits(&self, block: usize) -> &[u8] {
        &self.missing_digits[block]
    }

    /// The cost of each missing digit in each free cell of `block`, against the rest of the grid.
    ///
    /// No two cells of a block are equal, so its cells never clash with one another and their costs simply add up.
    pub fn cost_table(&mut self, block: usize) -> CostTable {
        let current = self.assignment(block);
        self.lift_block(block);
        let cells = &self.free_cells[block];
        let digits = &self.missing_digits[block];
        let table = CostTable::from_fn(cells.len(), |cell, digit| {
            self.cost_of(cells[cell], digits[digit])
        });
        self.put_block(block, &current);
        table
    }

    /// For each free cell of `block`, the index of the missing digit that it holds.
    pub fn assignment(&self, block: usize) -> Vec<usize> {
        let index = |&cell: &usize| {
            self.missing_digits[block].partition_point(|&digit| digit < self.grid.cells()[cell])
        };
        self.free_cells[block].iter().map(index).collect()
    }

    /// Refills `block`.
    ///
    /// # Panics
    ///
    /// If `assignment` is not a permutation of the indices of its missing digits.
    pub fn assign(&mut self, block: usize, assignment: &[usize]) {
        let size = self.free_cells[block].len();
        assert!(
            assignment.len() == size
                && assignment.iter().copied().collect::<LineSet>() == LineSet::below(size),
            "not a permutation"
        );
        self.lift_block(block);
        self.put_block(block, assignment);
    }

    /// Lists every swap of two free cells, as their block and the cells.
    pub(super) fn all_swaps(&self) -> Vec<(usize, usize, usize)> {
        let mut swaps = Vec::new();
        for block in 0..self.grid().shape().size() {
            let cells = self.free_cells(block);
            swaps.extend(
                (0..cells.len()).flat_map(|b| (0..b).map(move |a| (block, cells[a], cells[b]))),
            );
        }
        swaps
    }

    /// Swaps two free cells of one block.
    pub(super) fn swap(&mut self, a: usize, b: usize) {
        let first = self.lift(a);
        let second = self.lift(b);
        self.put(a, second);
        self.put(b, first);
    }

    /// The numbers of the pairs (row, digit) and (column, digit) that `digit` in `cell` would supply.
    #[inline]
    pub(super) fn slots(&self, cell: usize, digit: u8) -> [usize; 2] {
        self.lines_of[cell].map(|line| line + usize::from(digit) - 1)
    }

    /// Whether a line lacks a digit.
    #[inline]
    pub(super) fn lacks(&self, slot: usize) -> bool {
        self.filled[slot] + self.given[slot] == 0
    }

    /// The digits of `cell` that neither its marks nor a given in its lines rule out.
    pub(super) fn allowed(&self, cell: usize) -> LineSet {
        self.unopposed[cell]
    }

    pub(super) fn lift_block(&mut self, block: usize) {
        for index in 0..self.free_cells[block].len() {
            self.lift(self.free_cells[block][index]);
        }
    }

    pub(super) fn put_block(&mut self, block: usize, assignment: &[usize]) {
        for (index, &digit) in assignment.iter().enumerate() {
            self.put(
                self.free_cells[block][index],
                self.missing_digits[block][digit],
            );
        }
    }

    /// What `digit` in the lifted `cell` would add to the fitness.
    #[inline]
    fn cost_of(&self, cell: usize, digit: u8) -> i64 {
        let [row, column] = self.slots(cell, digit);
        let penalties = self.given[row]
            + self.given[column]
            + i64::from(!self.allowed[cell].contains(digit.into()));
        self.filled[row] + self.filled[column] + self.penalty * penalties
    }

    #[inline]
    fn lift(&mut self, cell: usize) -> u8 {
        let digit = self.grid.cells()[cell];
        for slot in self.slots(cell, digit) {
            self.filled[slot] -= 1;
        }
        self.fitness -= self.cost_of(cell, digit);
        digit
    }

    #[inline]
    fn put(&mut self, cell: usize, digit: u8) {
        self.fitness += self.cost_of(cell, digit);
        for slot in self.slots(cell, digit) {
            self.filled[slot] += 1;
        }
        self.grid.cells_mut()[cell] = digit;
    }
}
