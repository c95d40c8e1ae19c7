//! The parts of a solve that no step changes: above all its units and bands, as sets of squares.

use std::ops::Range;

use reinas_core::{Meter, Square};
use reinas_regions::{Puzzle, Squares, Unit};

use crate::bits::Bits;

/// Some neighbouring rows, or some neighbouring columns.
pub(crate) struct Band<const W: usize> {
    pub(crate) lines: Range<usize>,
    pub(crate) squares: Bits<W>,
}

/// The surroundings of one square.
pub(crate) struct Surroundings<const W: usize> {
    /// Its row, its column and its region. The region of a hole is never read.
    pub(crate) units: [usize; 3],
    /// The square and all that touch it.
    pub(crate) near: Bits<W>,
    /// The block that has the square at its top left.
    pub(crate) block: Bits<W>,
}

/// A puzzle's geometry. Units are numbered in one run: the rows, the columns, then the regions.
pub(crate) struct Board<const W: usize> {
    pub(crate) puzzle: Puzzle,
    /// A slow technique finds nothing once this has run out.
    pub(crate) meter: Meter,
    pub(crate) size: usize,
    pub(crate) units: Vec<Bits<W>>,
    pub(crate) around: Vec<Surroundings<W>>,
    /// Every band but the whole board, narrowest first.
    pub(crate) bands: Vec<Band<W>>,
}

impl<const W: usize> Board<W> {
    pub(crate) fn new(puzzle: &Puzzle, meter: Meter) -> Self {
        let size = puzzle.size();
        let mut units = vec![Bits::EMPTY; 3 * size];
        let mut around = Vec::with_capacity(size * size);
        for (at, square) in puzzle.squares().enumerate() {
            let region = puzzle.region_of(square);
            let own = [
                square.row,
                size + square.column,
                2 * size + region.unwrap_or(0),
            ];
            for unit in own.into_iter().filter(|_| region.is_some()) {
                units[unit] = units[unit] | Bits::of(at);
            }
            around.push(Surroundings {
                units: own,
                near: Bits::EMPTY,
                block: Bits::EMPTY,
            });
        }
        // The lines from `before` lines before each line to the line after it.
        let spans = |before: usize| -> Vec<_> {
            let span = |line: usize| {
                let (start, at) = (line / size * size, line % size);
                let lines = start + at.saturating_sub(before)..start + size.min(at + 2);
                Bits::union(units[lines].iter().copied())
            };
            (0..2 * size).map(span).collect()
        };
        let (twos, threes) = (spans(0), spans(1));
        for square in &mut around {
            let [row, column, _] = square.units;
            (square.near, square.block) = (threes[row] & threes[column], twos[row] & twos[column]);
        }
        let mut bands = Vec::with_capacity(size * (size + 1));
        for width in 1..size {
            for first in (0..=size - width).chain(size..=2 * size - width) {
                let lines = first..first + width;
                let squares = Bits::union(units[lines.clone()].iter().copied());
                bands.push(Band { lines, squares });
            }
        }
        Self {
            puzzle: puzzle.clone(),
            meter,
            size,
            units,
            around,
            bands,
        }
    }

    pub(crate) fn all_units(&self) -> Range<usize> {
        0..3 * self.size
    }

    pub(crate) fn regions(&self) -> Range<usize> {
        2 * self.size..3 * self.size
    }

    /// The numbers of the bands that have from `least` to `most` lines.
    pub(crate) fn bands_of(&self, least: usize, most: usize) -> Range<usize> {
        let start = self.bands.partition_point(|band| band.lines.len() < least);
        start..self.bands.partition_point(|band| band.lines.len() <= most)
    }

    pub(crate) fn unit(&self, unit: usize) -> Unit {
        [Unit::Row, Unit::Column, Unit::Region][unit / self.size](unit % self.size)
    }

    /// The squares of all these units.
    pub(crate) fn squares_of(&self, units: impl IntoIterator<Item = usize>) -> Bits<W> {
        Bits::union(units.into_iter().map(|unit| self.units[unit]))
    }

    pub(crate) fn square(&self, at: usize) -> Square {
        Square::new(at / self.size, at % self.size)
    }

    pub(crate) fn to_bits(&self, squares: &Squares) -> Bits<W> {
        Bits::union(
            squares
                .iter()
                .map(|square| Bits::of(square.row * self.size + square.column)),
        )
    }

    pub(crate) fn to_squares(&self, bits: Bits<W>) -> Squares {
        bits.iter().map(|at| self.square(at)).collect()
    }
}
