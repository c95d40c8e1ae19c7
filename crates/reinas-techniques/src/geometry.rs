//! Which cells make up each unit, and which see one another.

use std::ops::Range;
use std::sync::OnceLock;

use reinas_grid::Shape;

/// Units are numbered: the boxes, the columns, then the rows.
pub(crate) struct Geometry {
    pub(crate) size: usize,
    pub(crate) units: Vec<Vec<usize>>,
    /// Each cell's box, row and column, with its position in each.
    pub(crate) units_of: Vec<[(usize, usize); 3]>,
    /// The other cells of those three, each once.
    pub(crate) peers: Vec<Vec<usize>>,
}

impl Geometry {
    pub(crate) fn of(shape: Shape) -> &'static Self {
        // A box has at most six rows and six columns.
        static MADE: [[OnceLock<Geometry>; 7]; 7] = [const { [const { OnceLock::new() }; 7] }; 7];
        MADE[shape.box_rows()][shape.box_columns()].get_or_init(|| Self::new(shape))
    }

    fn new(shape: Shape) -> Self {
        let size = shape.size();
        let mut units = vec![Vec::new(); 3 * size];
        let mut units_of = Vec::new();
        for cell in 0..shape.cell_count() {
            let at = shape.square(cell);
            let block = shape.box_of(at);
            units_of.push([block, 2 * size + at.row, size + at.column].map(|unit| {
                units[unit].push(cell);
                (unit, units[unit].len() - 1)
            }));
        }
        let peers_of = |cell: usize| {
            let mut peers = Vec::new();
            for &other in units_of[cell].iter().flat_map(|&(unit, _)| &units[unit]) {
                if other != cell && !peers.contains(&other) {
                    peers.push(other);
                }
            }
            peers
        };
        Self {
            size,
            peers: (0..shape.cell_count()).map(peers_of).collect(),
            units,
            units_of,
        }
    }

    pub(crate) fn boxes(&self) -> Range<usize> {
        0..self.size
    }

    pub(crate) fn columns(&self) -> Range<usize> {
        self.size..2 * self.size
    }

    pub(crate) fn rows(&self) -> Range<usize> {
        2 * self.size..3 * self.size
    }

    pub(crate) fn all_units(&self) -> Range<usize> {
        0..3 * self.size
    }

    pub(crate) fn box_of(&self, cell: usize) -> usize {
        self.units_of[cell][0].0
    }

    pub(crate) fn row_of(&self, cell: usize) -> usize {
        self.units_of[cell][1].0
    }

    pub(crate) fn column_of(&self, cell: usize) -> usize {
        self.units_of[cell][2].0
    }

    /// Whether two different cells share a unit.
    #[inline]
    pub(crate) fn sees(&self, a: usize, b: usize) -> bool {
        let [own, other] = [&self.units_of[a], &self.units_of[b]];
        (a != b) & ((own[0].0 == other[0].0) | (own[1].0 == other[1].0) | (own[2].0 == other[2].0))
    }

    pub(crate) fn holds(&self, unit: usize, cell: usize) -> bool {
        self.units_of[cell].iter().any(|&(own, _)| own == unit)
    }

    /// The units that hold all of `cells`, which are at least one.
    pub(crate) fn shared_units(&self, cells: &[usize]) -> impl Iterator<Item = usize> {
        let of_first = self.units_of[cells[0]].map(|(unit, _)| unit);
        of_first
            .into_iter()
            .filter(move |&unit| cells.iter().all(|&cell| self.holds(unit, cell)))
    }
}
