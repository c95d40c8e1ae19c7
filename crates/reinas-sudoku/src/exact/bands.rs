//! One round of propagation on sixteen 9x9 grids at once.
//!
//! A word holds one digit's candidates in one band: three rows of nine bits. Within a band a digit takes each row and each
//! box once, so the 3x3 table of row-box crossings must hold a permutation, and crossings in none are struck. The same
//! holds for bands and columns within a stack. That covers hidden singles and locked candidates with shifts and masks
//! alone, and as no lane looks at another, the compiler vectorises the loops over lanes.

pub(super) const LANES: usize = 16;
/// All 27 cells of a band.
pub(super) const BAND: u32 = 0o777_777_777;
/// The first cell of each row of a band, and of each crossing.
const ROW_STARTS: u32 = 0o001_001_001;
const CROSSING_STARTS: u32 = 0o111_111_111;

type Words = [[u32; LANES]; 3];

#[derive(Default)]
#[repr(C, align(64))]
pub(super) struct Grids {
    /// By digit, band and lane.
    pub(super) candidates: [Words; 9],
    /// The cells with one candidate, and those with two.
    pub(super) singles: Words,
    pub(super) pairs: Words,
    /// After a round: not 0 where it met a contradiction, and where it found a new single.
    pub(super) failed: [u32; LANES],
    pub(super) progressed: [u32; LANES],
    /// The cells that are a digit's last place in a row.
    last_places: [Words; 9],
}

/// Each row replaced by the next.
#[inline(always)]
fn next_row(band: u32) -> u32 {
    (band >> 9 | band << 18) & BAND
}

/// Within each group of three fields of `width` bits, each field replaced by the next. `last` marks the third fields.
#[inline(always)]
fn next_field(band: u32, width: u32, last: u32) -> u32 {
    (band >> width) & !last | (band << (2 * width)) & last
}

/// The entries of 3x3 tables whose opposite 2x2 minor holds a permutation. A table's rows lie nine bits apart and its
/// columns `width` bits.
#[inline(always)]
fn completable(tables: u32, width: u32, last: u32) -> u32 {
    let one_on = next_field(tables, width, last);
    let two_on = next_field(one_on, width, last);
    tables & next_row(one_on & next_row(two_on) | two_on & next_row(one_on))
}

/// All cells of the rows in which `band` has any.
#[inline(always)]
fn rows_with_any(band: u32) -> u32 {
    let tops =
        ((band & (0xff * ROW_STARTS)).wrapping_add(0xff * ROW_STARTS) | band) & ROW_STARTS << 8;
    (tops << 1).wrapping_sub(tops >> 8)
}

#[inline(always)]
fn columns_with_any(band: u32) -> u32 {
    (band | band >> 9 | band >> 18) & 0o777
}

/// Strikes what one digit's own places rule out, in one band.
#[inline(always)]
fn narrow_band(band: u32, singles: u32) -> u32 {
    let placed = band & singles;
    let band = band & (placed | !rows_with_any(placed));
    let crossings = completable(
        (band | band >> 1 | band >> 2) & CROSSING_STARTS,
        3,
        0o700_700_700,
    );
    band & (crossings << 3).wrapping_sub(crossings)
}

impl Grids {
    #[inline(always)]
    pub(super) fn round(&mut self) {
        let mut taken = Words::default();
        let mut failed = [0; LANES];
        for (candidates, last_places) in self.candidates.iter_mut().zip(&mut self.last_places) {
            for lane in 0..LANES {
                let mut bands = [0; 3];
                let mut columns = 0;
                for band in 0..3 {
                    bands[band] = narrow_band(
                        candidates[band][lane] & !taken[band][lane],
                        self.singles[band][lane],
                    );
                    columns |= columns_with_any(bands[band]) << (9 * band);
                }
                let columns = completable(columns, 1, 0o444_444_444);
                for band in 0..3 {
                    let allowed = columns >> (9 * band) & 0o777;
                    let cells = bands[band] & (allowed | allowed << 9 | allowed << 18);
                    // A borrow out of an empty row clears nothing that matters, as the grid has failed by then.
                    let crowded = rows_with_any(cells & cells.wrapping_sub(ROW_STARTS));
                    failed[lane] |= cells.wrapping_sub(ROW_STARTS) & !cells & ROW_STARTS << 8;
                    // A row with a single keeps nothing else, unless it has two of the same digit.
                    failed[lane] |= cells & crowded & self.singles[band][lane];
                    candidates[band][lane] = cells;
                    last_places[band][lane] = cells & !crowded;
                    taken[band][lane] |= cells & !crowded;
                }
            }
        }
        self.progressed = [0; LANES];
        for band in 0..3 {
            let [mut once, mut twice, mut thrice] = [[0; LANES]; 3];
            for (candidates, last_places) in self.candidates.iter_mut().zip(&self.last_places) {
                for lane in 0..LANES {
                    let cells =
                        candidates[band][lane] & (last_places[band][lane] | !taken[band][lane]);
                    candidates[band][lane] = cells;
                    thrice[lane] |= twice[lane] & cells;
                    twice[lane] |= once[lane] & cells;
                    once[lane] |= cells;
                }
            }
            for lane in 0..LANES {
                failed[lane] |= once[lane] ^ BAND;
                self.progressed[lane] |= (BAND & !twice[lane]) ^ self.singles[band][lane];
                self.singles[band][lane] = BAND & !twice[lane];
                self.pairs[band][lane] = twice[lane] & !thrice[lane];
            }
        }
        self.failed = failed;
    }
}
