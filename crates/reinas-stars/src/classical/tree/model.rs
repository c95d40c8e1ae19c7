//! A board with regions as a constraint problem.
//!
//! Each missing star of each row is a variable, and its value is its column. With one star for each
//! row, that is the usual model of a variable for each row. With more, the stars of a row are taken
//! from left to right, so that a solution has only one assignment.
//!
//! Two stars clash if they touch, if they are out of order in their row, or if they share a column
//! or a region that lacks only one star. A column or a region that lacks more is no matter of two
//! stars: the star that fills it crowds out its other squares.
//!
//! The model only keeps columns and regions from getting too many stars. None can then have too
//! few, since the rows hold exactly as many stars as the columns need, and as the regions need.

use reinas_constraints::{Choice, Model};
use reinas_core::{LineSet, Square};
use reinas_regions::{Puzzle, Squares, Unit, verified};

use crate::classical::remainder::{Remainder, columns_in};

/// The stars that a puzzle lacks, as the variables of a model.
pub(super) struct MissingStars {
    remainder: Remainder,
    /// The squares of each column, and then of each region.
    units: Vec<Squares>,
    /// For each square, row by row, the squares on which a star would clash with a star on it.
    clashes: Vec<Squares>,
}

impl MissingStars {
    /// There is no model if the given stars already break a rule.
    pub(super) fn of(puzzle: &Puzzle) -> Option<Self> {
        let remainder = Remainder::of(puzzle)?;
        let units: Vec<_> = (0..remainder.room.len())
            .map(|place| puzzle.squares_of(remainder.unit(place)))
            .collect();
        let clashes_of = |square: Square| {
            let touching = Squares::from(square).with_neighbours(puzzle.size());
            let own = remainder.units_of(square).into_iter();
            own.filter(|&unit| remainder.room[unit] == 1)
                .fold(touching, |all, unit| all | units[unit])
        };
        // Only open squares are ever values, and among them clashing is mutual.
        let clashes = puzzle.squares().map(clashes_of);
        Some(Self {
            clashes: clashes.map(|squares| squares & remainder.open).collect(),
            units,
            remainder,
        })
    }

    fn square(&self, (star, column): Choice) -> Square {
        Square::new(self.remainder.rows[star], column)
    }

    /// The columns in which the variable `other` would clash with `choice`, as bits.
    fn clashing_columns(&self, choice @ (star, column): Choice, other: usize) -> u32 {
        let rows = &self.remainder.rows;
        let to_the_left = (1 << column) - 1;
        let out_of_order = if rows[other] != rows[star] {
            0
        } else if other > star {
            to_the_left
        } else {
            !to_the_left
        };
        let open = self.remainder.open.rows()[rows[other]];
        self.clashes[self.cell(choice)].rows()[rows[other]] | out_of_order & open
    }

    /// The items of the four 2x2 blocks that hold `square`. Two squares touch exactly when they
    /// share a block. Blocks reach over the edge of the board, so every square has four.
    fn blocks(&self, Square { row, column }: Square) -> [usize; 4] {
        let blocks_in_a_row = self.values() + 1;
        let first = self.variables() + self.units.len() + row * blocks_in_a_row + column;
        [0, 1, blocks_in_a_row, blocks_in_a_row + 1].map(|offset| first + offset)
    }

    /// What people call a variable: its row, or its place in a row that lacks several stars.
    fn star_name(&self, star: usize) -> String {
        let Remainder { puzzle, rows, .. } = &self.remainder;
        let row = puzzle.unit_name(Unit::Row(rows[star]));
        let in_row = |stars: &[usize]| stars.iter().filter(|&&own| own == rows[star]).count();
        let place = in_row(&rows[..=star]);
        match in_row(rows) {
            1 => row,
            missing if missing == puzzle.stars_per_unit() => format!("star {place} of {row}"),
            _ => format!("missing star {place} of {row}"),
        }
    }
}

impl Model for MissingStars {
    type Solution = Squares;

    const FURTHER_ITEMS: usize = 3;

    fn variables(&self) -> usize {
        self.remainder.rows.len()
    }

    fn values(&self) -> usize {
        self.remainder.size()
    }

    fn allows(&self, choice: Choice) -> bool {
        self.remainder.open.contains(self.square(choice))
    }

    fn neighbours(&self, star: usize) -> impl Iterator<Item = usize> {
        (0..self.variables()).filter(move |&other| other != star)
    }

    fn clashing(&self, choice: Choice, neighbour: usize) -> impl Iterator<Item = usize> {
        columns_in(self.clashing_columns(choice, neighbour))
    }

    fn crowded_out(&self, earlier: &[Choice], choice: Choice) -> impl Iterator<Item = Choice> {
        let Remainder { rows, room, .. } = &self.remainder;
        let mut filled = Squares::EMPTY;
        for unit in self.remainder.units_of(self.square(choice)) {
            let is_inside = |&&other: &&Choice| self.units[unit].contains(self.square(other));
            if room[unit] > 1 && earlier.iter().filter(is_inside).count() + 1 == room[unit] {
                filled |= self.units[unit];
            }
        }
        self.neighbours(choice.0).flat_map(move |other| {
            let columns = filled.rows()[rows[other]] & !self.clashing_columns(choice, other);
            columns_in(columns).map(move |column| (other, column))
        })
    }

    /// The items are the missing stars, the columns, the regions and the blocks. They state the
    /// puzzle only if each row, column and region takes one star.
    fn item_count(&self) -> usize {
        self.variables() + self.units.len() + (self.values() + 1).pow(2)
    }

    fn items(&self, choice: Choice) -> [usize; 4] {
        let square = self.square(choice);
        let units = self.remainder.units_of(square);
        let [column, region] = units.map(|unit| self.variables() + unit);
        [choice.0, column, region, self.blocks(square)[0]]
    }

    fn further_items(&self, choice: Choice) -> impl Iterator<Item = usize> {
        self.blocks(self.square(choice)).into_iter().skip(1)
    }

    fn needs(&self, item: usize) -> bool {
        let lacks_a_star = |unit| self.remainder.room.get(unit).is_some_and(|&room| room > 0);
        item.checked_sub(self.variables()).is_none_or(lacks_a_star)
    }

    fn picture(&self, choices: &[Choice]) -> (Vec<u32>, Vec<usize>) {
        let stars = choices.iter().map(|&choice| self.square(choice));
        let newest = choices.last().map(|&choice| self.cell(choice));
        (self.remainder.state(stars), newest.into_iter().collect())
    }

    fn cell(&self, choice: Choice) -> usize {
        self.remainder.number(self.square(choice))
    }

    fn name(&self, item: usize) -> String {
        match item.checked_sub(self.variables()) {
            Some(unit) => self.remainder.puzzle.unit_name(self.remainder.unit(unit)),
            None => self.star_name(item),
        }
    }

    /// A row has the columns that are left to any of its stars.
    fn picture_domains(&self, domains: Vec<LineSet>) -> Vec<LineSet> {
        let mut columns = vec![LineSet::EMPTY; self.values()];
        for star in self.remainder.puzzle.given().iter() {
            columns[star.row] = columns[star.row].with(star.column);
        }
        for (&row, domain) in self.remainder.rows.iter().zip(domains) {
            columns[row] = columns[row] | domain;
        }
        columns
    }

    fn solution(&self, choices: &[Choice]) -> Squares {
        let puzzle = &self.remainder.puzzle;
        let placed: Squares = choices.iter().map(|&choice| self.square(choice)).collect();
        verified(puzzle, placed | *puzzle.given())
    }
}
