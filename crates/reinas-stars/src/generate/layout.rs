//! Regions around a known solution, and the changes that keep it a solution.
//!
//! Every region is connected and holds K of the stars, from first to last. The rows of the board are
//! such regions, so they are the start. Two changes lead on from there: a square moves across a
//! border, or two neighbouring regions are joined and cut apart in another place.

use rand::RngExt;
use rand::seq::IndexedRandom;
use reinas_core::{ChaCha8Rng, Square};
use reinas_regions::{Puzzle, Squares};

/// How often each region is cut anew, on average, before no trace of the rows is left.
const CUTS_FOR_A_REGION: usize = 8;

/// A board that is cut into connected regions, each with its share of the stars.
#[derive(Clone)]
pub(super) struct Layout {
    size: usize,
    stars_per_unit: usize,
    solution: Squares,
    /// The region of each square, row by row.
    labels: Vec<u8>,
    regions: Vec<Squares>,
}

impl Layout {
    /// Draws regions for `solution`, which has the same number of stars in each row.
    pub(super) fn random(size: usize, solution: Squares, rng: &mut ChaCha8Rng) -> Self {
        let row = |row| (0..size).map(|column| Square::new(row, column)).collect();
        let mut layout = Self {
            size,
            stars_per_unit: solution.len() / size,
            solution,
            labels: (0..size * size).map(|at| (at / size) as u8).collect(),
            regions: (0..size).map(row).collect(),
        };
        let mut cuts = 0;
        // The draws are limited too, since a board of one square has no border to cut at.
        for _ in 0..4 * CUTS_FOR_A_REGION * size {
            let square = layout.random_square(rng);
            if let Some(other) = layout.random_region_beside(square, rng) {
                cuts += usize::from(layout.cut_anew(square, other, rng));
            }
            if cuts == CUTS_FOR_A_REGION * size {
                break;
            }
        }
        layout
    }

    pub(super) fn size(&self) -> usize {
        self.size
    }

    pub(super) fn solution(&self) -> Squares {
        self.solution
    }

    pub(super) fn regions(&self) -> &[Squares] {
        &self.regions
    }

    pub(super) fn region_of(&self, square: Square) -> usize {
        self.labels[self.index(square)].into()
    }

    pub(super) fn puzzle(&self) -> Puzzle {
        Puzzle::new(self.labels.iter().map(Some), self.stars_per_unit)
            .expect("every region holds a star, so none is empty")
    }

    /// Those of the `squares` that have no star, and so may change their region.
    pub(super) fn without_stars(&self, squares: Squares) -> Vec<Square> {
        (squares - self.solution).iter().collect()
    }

    fn random_square(&self, rng: &mut ChaCha8Rng) -> Square {
        let row = rng.random_range(0..self.size);
        Square::new(row, rng.random_range(0..self.size))
    }

    /// One of the other regions that share a side with `square`, if there is any.
    pub(super) fn random_region_beside(
        &self,
        square: Square,
        rng: &mut ChaCha8Rng,
    ) -> Option<usize> {
        let own = self.region_of(square);
        let beside = self.sides(square).map(|side| self.region_of(side));
        let others: Vec<_> = beside.filter(|&region| region != own).collect();
        others.choose(rng).copied()
    }

    /// The squares that have to leave the region together with `square`, since they hang on it. There
    /// is no answer if a star is among them.
    pub(super) fn piece_at(&self, square: Square) -> Option<Squares> {
        let region = self.regions[self.region_of(square)];
        let star = (region & self.solution).iter().next()?;
        let piece = region - reachable(star, region - square.into());
        (piece & self.solution).is_empty().then_some(piece)
    }

    /// Moves `piece` out of the one region that holds it, and into `region`.
    pub(super) fn give(&mut self, piece: Squares, region: usize) {
        for square in piece.iter() {
            let (old, at) = (self.region_of(square), self.index(square));
            self.regions[old].remove(square);
            self.regions[region].insert(square);
            self.labels[at] = region as u8;
        }
    }

    /// Joins the region of `root` with its neighbour `other`, grows a random spanning tree of the two,
    /// and cuts off a branch with half of the stars. Both parts of a tree are connected. It returns
    /// false, and changes nothing, if the tree has no such branch.
    pub(super) fn cut_anew(&mut self, root: Square, other: usize, rng: &mut ChaCha8Rng) -> bool {
        let own = self.region_of(root);
        let both = self.regions[own] | self.regions[other];
        let tree = self.spanning_tree(root, both, rng);
        let is_star = |&(square, _): &_| usize::from(self.solution.contains(square));
        let mut stars_in_branch: Vec<_> = tree.iter().map(is_star).collect();
        for (node, &(_, parent)) in tree.iter().enumerate().skip(1).rev() {
            stars_in_branch[parent] += stars_in_branch[node];
        }
        let has_half = |&node: &usize| stars_in_branch[node] == self.stars_per_unit;
        let cuts: Vec<_> = (1..tree.len()).filter(has_half).collect();
        let Some(&cut) = cuts.choose(rng) else {
            return false;
        };
        let mut branch = Squares::EMPTY;
        for (node, &(square, parent)) in tree.iter().enumerate().skip(cut) {
            if node == cut || branch.contains(tree[parent].0) {
                branch.insert(square);
            }
        }
        self.give(branch, other);
        self.give(both - branch, own);
        true
    }

    /// Lists each of the connected `squares` with the place of its parent, which is earlier in the list.
    fn spanning_tree(
        &self,
        root: Square,
        mut squares: Squares,
        rng: &mut ChaCha8Rng,
    ) -> Vec<(Square, usize)> {
        let mut tree = Vec::with_capacity(squares.len());
        let mut frontier = Vec::with_capacity(squares.len());
        frontier.push((root, 0));
        while !frontier.is_empty() {
            let (square, parent) = frontier.swap_remove(rng.random_range(0..frontier.len()));
            if squares.contains(square) {
                squares.remove(square);
                let sides = self.sides(square).filter(|&side| squares.contains(side));
                frontier.extend(sides.map(|side| (side, tree.len())));
                tree.push((square, parent));
            }
        }
        tree
    }

    /// The squares of the board that share a side with this one.
    pub(super) fn sides(
        &self,
        Square { row, column }: Square,
    ) -> impl Iterator<Item = Square> + use<> {
        let size = self.size;
        let sides = [
            Square::new(row.wrapping_sub(1), column),
            Square::new(row, column.wrapping_sub(1)),
            Square::new(row, column + 1),
            Square::new(row + 1, column),
        ];
        sides
            .into_iter()
            .filter(move |side| side.row.max(side.column) < size)
    }

    fn index(&self, square: Square) -> usize {
        square.row * self.size + square.column
    }
}

/// The squares that can be reached from `start` by steps across sides, without leaving `within`.
fn reachable(start: Square, within: Squares) -> Squares {
    let mut reached = Squares::from(start) & within;
    loop {
        let rows = reached.rows();
        let row_at = |row: usize| rows.get(row).copied().unwrap_or(0);
        let grown = within
            & Squares::from_rows(std::array::from_fn(|row| {
                let here = rows[row];
                here | here << 1 | here >> 1 | row_at(row.wrapping_sub(1)) | row_at(row + 1)
            }));
        if grown == reached {
            return reached;
        }
        reached = grown;
    }
}
