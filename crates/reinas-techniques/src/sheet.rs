//! A grid with its pencil marks.

use std::ops::RangeInclusive;

use reinas_core::LineSet;
use reinas_grid::Puzzle;

use crate::geometry::Geometry;
use crate::step::{Candidate, Effect};

#[derive(Clone)]
pub(crate) struct Sheet {
    pub(crate) geometry: &'static Geometry,
    /// Each cell's digit, or 0.
    pub(crate) written: Vec<u8>,
    /// Each cell's candidates; none once it has its digit.
    pub(crate) marks: Vec<LineSet>,
    /// For each unit and digit, the positions in the unit where the digit is a candidate.
    places: Vec<LineSet>,
    /// The positions of each unit's open cells.
    open: Vec<LineSet>,
    /// Whether the written digits are known to allow just one solution, even without the pencil marks.
    pub(crate) digits_suffice: bool,
}

impl Sheet {
    pub(crate) fn new(puzzle: &Puzzle) -> Self {
        let geometry = Geometry::of(puzzle.shape());
        let size = geometry.size;
        let written = puzzle.givens().cells().to_vec();
        let given_in = |cells: &Vec<usize>| {
            cells
                .iter()
                .map(|&cell| usize::from(written[cell]))
                .collect()
        };
        let given: Vec<LineSet> = geometry.units.iter().map(given_in).collect();
        let mut sheet = Self {
            geometry,
            marks: vec![LineSet::EMPTY; written.len()],
            places: vec![LineSet::EMPTY; 3 * size * (size + 1)],
            open: vec![LineSet::EMPTY; 3 * size],
            digits_suffice: false,
            written,
        };
        for cell in (0..sheet.marks.len()).filter(|&cell| sheet.written[cell] == 0) {
            let mut digits = puzzle
                .marks()
                .map_or(LineSet::below(size + 1), |marks| marks[cell])
                .without(0);
            for (unit, _) in geometry.units_of[cell] {
                digits = digits - given[unit];
            }
            sheet.marks[cell] = digits;
            for (unit, position) in geometry.units_of[cell] {
                sheet.open[unit] = sheet.open[unit].with(position);
                for digit in digits.iter() {
                    let places = &mut sheet.places[unit * (size + 1) + digit];
                    *places = places.with(position);
                }
            }
        }
        sheet
    }

    pub(crate) fn digits(&self) -> RangeInclusive<usize> {
        1..=self.geometry.size
    }

    pub(crate) fn is_solved(&self) -> bool {
        self.open.iter().all(|open| open.is_empty())
    }

    pub(crate) fn open_cells(&self) -> impl Iterator<Item = usize> {
        (0..self.marks.len()).filter(|&cell| self.written[cell] == 0)
    }

    /// The positions of the open cells of `unit`.
    pub(crate) fn open_in(&self, unit: usize) -> LineSet {
        self.open[unit]
    }

    /// The positions in `unit` where `digit` may go.
    #[inline]
    pub(crate) fn places(&self, unit: usize, digit: usize) -> LineSet {
        self.places[unit * (self.geometry.size + 1) + digit]
    }

    /// The cells at these positions of `unit`.
    #[inline]
    pub(crate) fn cells_at(
        &self,
        unit: usize,
        positions: LineSet,
    ) -> impl Iterator<Item = usize> + use<> {
        let cells = &self.geometry.units[unit];
        positions.iter().map(move |position| cells[position])
    }

    /// The cells of `unit` where `digit` may go.
    #[inline]
    pub(crate) fn cells_of(
        &self,
        unit: usize,
        digit: usize,
    ) -> impl Iterator<Item = usize> + use<> {
        self.cells_at(unit, self.places(unit, digit))
    }

    /// Lists the candidates that `cells` still have among `digits`.
    pub(crate) fn among(
        &self,
        cells: impl IntoIterator<Item = usize>,
        digits: LineSet,
    ) -> impl Iterator<Item = Candidate> {
        cells.into_iter().flat_map(move |cell| {
            (self.marks[cell] & digits)
                .iter()
                .map(move |digit| Candidate::new(cell, digit))
        })
    }

    /// The candidates for `digit` that see all of `cells`, which are at least one.
    pub(crate) fn seeing_all(
        &self,
        cells: &[usize],
        digit: usize,
    ) -> impl Iterator<Item = Candidate> {
        let sees_all = move |&peer: &usize| {
            self.marks[peer].contains(digit)
                && cells[1..]
                    .iter()
                    .all(|&cell| self.geometry.sees(peer, cell))
        };
        self.geometry.peers[cells[0]]
            .iter()
            .copied()
            .filter(sees_all)
            .map(move |peer| Candidate::new(peer, digit))
    }

    #[inline]
    pub(crate) fn strike(&mut self, Candidate { cell, digit }: Candidate) {
        self.marks[cell] = self.marks[cell].without(digit);
        for (unit, position) in self.geometry.units_of[cell] {
            let places = &mut self.places[unit * (self.geometry.size + 1) + digit];
            *places = places.without(position);
        }
    }

    /// Takes on the marks of `other`, which has the same digits written.
    pub(crate) fn copy_marks(&mut self, other: &Self) {
        self.marks.copy_from_slice(&other.marks);
        self.places.copy_from_slice(&other.places);
    }

    pub(crate) fn apply(&mut self, effect: &Effect) {
        for &candidate in &effect.strikes {
            self.strike(candidate);
        }
        let Some(Candidate { cell, digit }) = effect.places else {
            return;
        };
        self.written[cell] = digit as u8;
        for own in self.marks[cell].iter() {
            self.strike(Candidate::new(cell, own));
        }
        for (unit, position) in self.geometry.units_of[cell] {
            self.open[unit] = self.open[unit].without(position);
            for peer in self.cells_of(unit, digit) {
                self.strike(Candidate::new(peer, digit));
            }
        }
    }
}

/// Makes the set of one digit or position.
pub(crate) fn just(member: usize) -> LineSet {
    LineSet::EMPTY.with(member)
}

/// Returns the member of a set that has just one.
#[inline]
pub(crate) fn only(set: LineSet) -> Option<usize> {
    set.first().filter(|&first| set == just(first))
}
