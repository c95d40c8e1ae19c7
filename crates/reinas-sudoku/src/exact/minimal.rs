//! Making minimal 9x9 puzzles, sixteen at once.
//!
//! Each lane makes a puzzle of its own, by a series of [searches](super::lanes). The first fills a
//! grid from three random boxes, which is then [made uniform](crate::uniform). Each later one takes
//! away some givens and looks for a second solution: if there is one, they go back. Givens that the
//! rest force as singles are taken away with no search.
//!
//! A given that had to go back is needed by every smaller puzzle too, so one pass leaves none to spare.

use rand::seq::SliceRandom;
use reinas_core::ChaCha8Rng;
use reinas_grid::{Grid, Shape};

use super::bands::{BAND, Grids, LANES};
use super::lanes::{BAND_CELLS, PEERS, SINGLES, Saved, bits, decode, guess, restore};
use crate::uniform::randomise;

/// A set of cells, band by band.
type Cells = [u32; 3];

fn band_and_bit(cell: usize) -> (usize, u32) {
    (cell / BAND_CELLS, 1 << (cell % BAND_CELLS))
}

struct Making<'a> {
    /// The puzzle's place in the batch.
    index: usize,
    rng: &'a mut ChaCha8Rng,
    /// None until the first search has ended.
    solution: Option<Grid>,
    /// Where the solution has each digit.
    places: [Cells; 9],
    givens: Cells,
    /// The sets of cells that are still to try, and the one that is being tried.
    untried: Vec<&'a [usize]>,
    removed: &'a [usize],
}

impl Making<'_> {
    fn flip_removed(&mut self) {
        for (band, bit) in self.removed.iter().map(|&cell| band_and_bit(cell)) {
            self.givens[band] ^= bit;
        }
    }

    /// Whether every other digit is given in a unit of `cell`.
    #[inline(always)]
    fn is_naked_single(&self, cell: usize) -> bool {
        let peers = PEERS[32 * (cell / BAND_CELLS) + cell % BAND_CELLS];
        let sees = |places: &&Cells| {
            (0..3).any(|band| places[band] & self.givens[band] & peers[band] != 0)
        };
        self.places.iter().filter(sees).count() == 8
    }

    #[inline(always)]
    fn start(&self) -> Saved {
        let mut saved = Saved::default();
        for (bands, places) in saved.iter_mut().zip(self.places) {
            *bands = [0, 1, 2].map(|band| BAND & (places[band] | !self.givens[band]));
        }
        saved[SINGLES] = self.givens;
        saved
    }

    /// The next search for a second solution; none once the puzzle is minimal.
    #[inline(always)]
    fn next_search(&mut self) -> Option<Saved> {
        loop {
            self.removed = self.untried.pop()?;
            self.flip_removed();
            if self.removed.iter().all(|&cell| self.is_naked_single(cell)) {
                continue;
            }
            let mut saved = self.start();
            // A second solution must differ in a cell that was taken away.
            if let (&[cell], Some(solution)) = (self.removed, &self.solution) {
                let (band, bit) = band_and_bit(cell);
                saved[usize::from(solution.cells()[cell]) - 1][band] &= !bit;
            }
            return Some(saved);
        }
    }

    /// Takes note of the solved grid in `lane`, and says whether that ends the present search.
    #[inline(always)]
    fn meet_solution(&mut self, grids: &Grids, lane: usize) -> bool {
        if self.solution.is_none() {
            let solution = randomise(decode(grids, lane), self.rng);
            self.give_all(solution);
            return true;
        }
        let found = grids
            .candidates
            .each_ref()
            .map(|bands| [0, 1, 2].map(|band| bands[band][lane % LANES]));
        if found != self.places {
            self.flip_removed();
        }
        found != self.places
    }

    /// Makes `solution` the grid to take givens from.
    fn give_all(&mut self, solution: Grid) {
        self.places = [[0; 3]; 9];
        for (cell, &digit) in solution.cells().iter().enumerate() {
            let (band, bit) = band_and_bit(cell);
            self.places[usize::from(digit) - 1][band] |= bit;
        }
        self.givens = [BAND; 3];
        self.solution = Some(solution);
    }

    /// The puzzle and its solution.
    fn finish(self) -> [Grid; 2] {
        let solution = self
            .solution
            .expect("three boxes on a diagonal can always be completed");
        let kept = solution.cells().iter().enumerate().map(|(cell, &digit)| {
            let (band, bit) = band_and_bit(cell);
            if self.givens[band] & bit == 0 {
                0
            } else {
                digit
            }
        });
        [
            Grid::from_fitting_cells(Shape::CLASSIC, kept.collect()),
            solution,
        ]
    }
}

/// The boxes on the diagonal share no unit, so each may be any permutation.
fn begin<'a>(index: usize, rng: &'a mut ChaCha8Rng, orbits: &'a [Vec<usize>]) -> Making<'a> {
    let mut making = Making {
        index,
        rng,
        solution: None,
        places: [[0; 3]; 9],
        givens: [0; 3],
        untried: orbits.iter().map(Vec::as_slice).collect(),
        removed: &[],
    };
    making.untried.shuffle(making.rng);
    for band in 0..3 {
        let mut digits = [0, 1, 2, 3, 4, 5, 6, 7, 8];
        digits.shuffle(making.rng);
        for (position, digit) in digits.into_iter().enumerate() {
            let bit = 1 << (position / 3 * 9 + 3 * band + position % 3);
            making.places[digit][band] |= bit;
            making.givens[band] |= bit;
        }
    }
    making
}

/// A puzzle and its solution from each of `rngs`. The cells of each of `orbits` stay or go together.
#[inline(always)]
pub(super) fn make(rngs: &mut [ChaCha8Rng], orbits: &[Vec<usize>]) -> Vec<[Grid; 2]> {
    let mut made = vec![None; rngs.len()];
    let mut waiting = rngs.iter_mut().enumerate();
    let mut grids = Grids::default();
    let mut lanes: [Option<Making<'_>>; LANES] = Default::default();
    let mut stacks: [Vec<Saved>; LANES] = Default::default();
    // Sets of lanes are bits.
    let mut busy = 0_u32;
    loop {
        for (lane, (index, rng)) in bits(!busy & ((1 << LANES) - 1)).zip(&mut waiting) {
            let making = lanes[lane].insert(begin(index, rng, orbits));
            restore(&mut grids, lane, &making.start());
            busy |= 1 << lane;
        }
        if busy == 0 {
            return made.into_iter().flatten().collect();
        }
        grids.round();
        let (failed, stalled) = grids.failed_and_stalled();
        for lane in bits((failed | stalled) & busy) {
            let Some(making) = &mut lanes[lane] else {
                continue;
            };
            let stack = &mut stacks[lane];
            if failed >> lane & 1 == 0 {
                if (0..3).any(|band| grids.singles[band][lane] != BAND) {
                    guess(&mut grids, lane, stack);
                    continue;
                }
                if making.meet_solution(&grids, lane) {
                    stack.clear();
                }
            }
            match stack.pop().or_else(|| making.next_search()) {
                Some(saved) => restore(&mut grids, lane, &saved),
                None => {
                    let index = making.index;
                    made[index] = lanes[lane].take().map(Making::finish);
                    busy &= !(1 << lane);
                }
            }
        }
    }
}
