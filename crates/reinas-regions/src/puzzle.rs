//! A board with its regions, and what is known of its squares.

use std::sync::Arc;

use reinas_core::{Error, Square};

use crate::squares::Squares;
use crate::unit::Unit;

/// The names of regions that have none of their own.
const LETTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdef";

/// A board of N rows that is cut into N regions. Every row, column and region needs the same number
/// of stars, and no two stars may touch.
///
/// A region need not be connected. A *hole* is a square that belongs to no region and takes no star.
/// Given stars may break the rules; the puzzle then simply has no solution.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Puzzle {
    size: usize,
    stars_per_unit: usize,
    /// The region of each square, row by row.
    regions: Arc<[Option<u8>]>,
    given: Squares,
    crossed: Squares,
    region_names: Option<Arc<[String]>>,
}

impl Puzzle {
    /// The number of rows of the largest board.
    pub const MAX_SIZE: usize = Squares::MAX_SIZE;

    /// Makes a puzzle from a label for each square, row by row, with `None` for a hole. Squares
    /// with equal labels form a region. Regions are numbered in the order in which they first appear.
    ///
    /// It is an error unless the squares make a board with as many regions as rows, and
    /// `stars_per_unit` is from 1 to the number of rows.
    pub fn new<L: PartialEq>(
        labels: impl IntoIterator<Item = Option<L>>,
        stars_per_unit: usize,
    ) -> Result<Self, Error> {
        let labels: Vec<_> = labels.into_iter().collect();
        let size = labels.len().isqrt();
        if size == 0 || size * size != labels.len() {
            return Err(Error::Invalid(format!(
                "{} squares do not make a square board",
                labels.len()
            )));
        }
        Error::check_limit("the size of a board with regions", size, Self::MAX_SIZE)?;
        let mut known = Vec::with_capacity(size);
        let mut number_of = |label| {
            let number = known.iter().position(|other| *other == label);
            number.unwrap_or_else(|| {
                known.push(label);
                known.len() - 1
            }) as u8
        };
        let regions = labels.into_iter().map(|label| label.map(&mut number_of));
        let puzzle = Self {
            size,
            stars_per_unit: 1,
            regions: regions.collect(),
            given: Squares::EMPTY,
            crossed: Squares::EMPTY,
            region_names: None,
        };
        if known.len() != size {
            return Err(Error::Invalid(format!(
                "a board of {size}x{size} needs {size} regions, but this one has {}",
                known.len()
            )));
        }
        puzzle.with_stars_per_unit(stars_per_unit)
    }

    /// Sets the number of stars for each row, column and region, which is from 1 to the size.
    pub fn with_stars_per_unit(mut self, stars: usize) -> Result<Self, Error> {
        if !(1..=self.size).contains(&stars) {
            return Err(Error::Invalid(format!(
                "a row of {0} squares takes from 1 to {0} stars, not {stars}",
                self.size
            )));
        }
        self.stars_per_unit = stars;
        Ok(self)
    }

    /// Sets the stars that every solution must have. It is an error if one is off the board.
    pub fn with_given(mut self, stars: Squares) -> Result<Self, Error> {
        self.given = self.on_board(stars)?;
        Ok(self)
    }

    /// Sets the squares that are crossed out, and so take no star. It is an error if one is off the board.
    pub fn with_crossed(mut self, squares: Squares) -> Result<Self, Error> {
        self.crossed = self.on_board(squares)?;
        Ok(self)
    }

    /// Sets what messages call the regions, in the order of their numbers.
    pub fn with_region_names(mut self, names: Vec<String>) -> Result<Self, Error> {
        Error::check_size("the list of region names", names.len(), self.size)?;
        let are_usual = (0..)
            .zip(&names)
            .all(|(at, name)| *name == LETTERS[at..=at]);
        self.region_names = (!are_usual).then(|| names.into());
        Ok(self)
    }

    /// Calls the regions by the letters from A again.
    #[must_use]
    pub fn without_region_names(mut self) -> Self {
        self.region_names = None;
        self
    }

    fn on_board(&self, squares: Squares) -> Result<Squares, Error> {
        let size = self.size;
        match (squares - Squares::board(size)).iter().next() {
            Some(square) => Err(Error::OffBoard { square, size }),
            None => Ok(squares),
        }
    }

    /// The number of rows, of columns and of regions.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The number of stars that each row, column and region needs.
    pub fn stars_per_unit(&self) -> usize {
        self.stars_per_unit
    }

    /// The number of each square's region, row by row, or `None` for a hole.
    pub fn regions(&self) -> &[Option<u8>] {
        &self.regions
    }

    /// The number of the region of `square`, or `None` for a hole or a square off the board.
    #[inline]
    pub fn region_of(&self, Square { row, column }: Square) -> Option<usize> {
        (row.max(column) < self.size)
            .then(|| self.regions[row * self.size + column])?
            .map(usize::from)
    }

    /// What messages call a region. Unless names were set, that is a letter from A to Z and then from a.
    pub fn region_name(&self, region: usize) -> &str {
        match &self.region_names {
            Some(names) => &names[region],
            None => &LETTERS[region..=region],
        }
    }

    /// The stars that are given.
    pub fn given(&self) -> &Squares {
        &self.given
    }

    /// The squares that are crossed out.
    pub fn crossed(&self) -> &Squares {
        &self.crossed
    }

    /// Every square of the board, holes included, in reading order.
    pub fn squares(&self) -> impl Iterator<Item = Square> + Clone + use<> {
        let size = self.size;
        (0..size).flat_map(move |row| (0..size).map(move |column| Square::new(row, column)))
    }

    /// The squares that belong to no region.
    pub fn holes(&self) -> Squares {
        let is_hole = |&square: &Square| self.region_of(square).is_none();
        self.squares().filter(is_hole).collect()
    }

    /// The squares of `unit`, without its holes.
    pub fn squares_of(&self, unit: Unit) -> Squares {
        let is_inside = |&square: &Square| self.units_of(square).any(|own| own == unit);
        self.squares().filter(is_inside).collect()
    }

    /// The row, the column and the region of `square`. A hole has none of them.
    pub fn units_of(&self, square: Square) -> impl Iterator<Item = Unit> + use<> {
        let units = move |region| {
            [
                Unit::Row(square.row),
                Unit::Column(square.column),
                Unit::Region(region),
            ]
        };
        self.region_of(square).into_iter().flat_map(units)
    }

    /// What messages call `unit`, as in "row 3" or "region B". People count lines from 1.
    pub fn unit_name(&self, unit: Unit) -> String {
        match unit {
            Unit::Row(row) => format!("row {}", row + 1),
            Unit::Column(column) => format!("column {}", column + 1),
            Unit::Region(region) => format!("region {}", self.region_name(region)),
        }
    }
}
