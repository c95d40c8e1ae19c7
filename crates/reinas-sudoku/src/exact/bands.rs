//! One round of propagation on sixteen 9x9 grids at once.
//!
//! # The idea
//!
//! A *band* is three rows of the grid. One word holds the cells of a band in which one digit may
//! still go: three rows of nine bits, so that each octal digit of the word is the *crossing* of one
//! row with one box. The digit goes once into each of the band's rows and once into each of its
//! boxes, so the crossings that it takes form a permutation in a 3x3 table. A crossing that lies in
//! no such permutation is struck. The same holds for the table of bands and columns in a stack.
//!
//! # An example
//!
//! ```text
//! places of a digit        crossings    in a permutation    places left
//! 1.. ... ...              1 0 0        1 0 0               1.. ... ...
//! .1. .1. ...              1 1 0        0 1 0               ... .1. ...
//! ..1 1.. .11              1 1 1        0 0 1               ... ... .11
//! ```
//!
//! The first row can only use the first box. That leaves the second row the second box, and the
//! third row the third. One rule has found a hidden single and two locked candidates.
//!
//! # Why it is right
//!
//! A solution's own crossings are a permutation, so none of them is ever struck. The other rules
//! are the plain ones: a digit's last place in a row takes that cell from the other digits, and a
//! cell's last digit takes the row from that digit's other places. A grid fails when a row loses a
//! digit or a cell loses all. A solution is verified before it is reported.
//!
//! It is all shifts and masks, and no lane looks at another, so the compiler vectorises the loops
//! over lanes.

/// This many 32-bit words fill one vector of AVX-512, or two of AVX2.
pub(super) const LANES: usize = 16;
/// All 27 cells of a band.
pub(super) const BAND: u32 = 0o777_777_777;
/// The first cell of each row of a band, and of each crossing.
const ROW_STARTS: u32 = 0o001_001_001;
const CROSSING_STARTS: u32 = 0o111_111_111;

/// The nine cells of a band's first row.
const ROW: u32 = 0o777;
/// The last cell of each row, and all the others.
const ROW_ENDS: u32 = ROW_STARTS << 8;
const BEFORE_ROW_ENDS: u32 = BAND & !ROW_ENDS;
/// The third crossing of each row, and the third column of each box.
const LAST_CROSSINGS: u32 = 0o700_700_700;
const LAST_COLUMNS: u32 = 0o444_444_444;

/// One word for each band and lane.
type Words = [[u32; LANES]; 3];

#[derive(Default)]
#[repr(C, align(64))]
pub(super) struct Grids {
    /// The places of each digit, by digit, band and lane.
    pub(super) candidates: [Words; 9],
    /// The cells with one candidate, and those with two.
    pub(super) singles: Words,
    pub(super) pairs: Words,
    /// After a round, these are not 0 in the lanes that met a contradiction, and that found a new single.
    pub(super) failed: [u32; LANES],
    pub(super) progressed: [u32; LANES],
    /// The cells that are a digit's last place in a row.
    last_places: [Words; 9],
}

/// Replaces each row by the next.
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
    // Any of a row's first eight bits carries into its ninth.
    let carried = (band & BEFORE_ROW_ENDS).wrapping_add(BEFORE_ROW_ENDS);
    let ends = (carried | band) & ROW_ENDS;
    // 2^9 - 1 fills a row.
    (ends << 1).wrapping_sub(ends >> 8)
}

#[inline(always)]
fn columns_with_any(band: u32) -> u32 {
    (band | band >> 9 | band >> 18) & ROW
}

/// Strikes what one digit's own places rule out, in one band.
#[inline(always)]
fn narrow_band(band: u32, singles: u32) -> u32 {
    let placed = band & singles;
    let band = band & (placed | !rows_with_any(placed));
    let occupied = (band | band >> 1 | band >> 2) & CROSSING_STARTS;
    let crossings = completable(occupied, 3, LAST_CROSSINGS);
    // 2^3 - 1 fills a crossing.
    band & (crossings << 3).wrapping_sub(crossings)
}

impl Grids {
    /// After a round: a bit for each lane that met a contradiction, and for each that found no new single.
    #[inline(always)]
    pub(super) fn failed_and_stalled(&self) -> (u32, u32) {
        let mut failed = 0;
        let mut stalled = 0;
        for lane in 0..LANES {
            failed |= u32::from(self.failed[lane] != 0) << lane;
            stalled |= u32::from(self.progressed[lane] == 0) << lane;
        }
        (failed, stalled)
    }

    #[inline(always)]
    pub(super) fn round(&mut self) {
        // First each digit by itself. `taken` gathers the cells that are some digit's last place.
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
                let columns = completable(columns, 1, LAST_COLUMNS);
                for band in 0..3 {
                    let allowed = columns >> (9 * band) & ROW;
                    let cells = bands[band] & (allowed | allowed << 9 | allowed << 18);
                    // Subtracting 1 from each row clears its first place, so rows with more remain.
                    // A borrow out of an empty row clears nothing that matters, as the grid has failed by then.
                    let crowded = rows_with_any(cells & cells.wrapping_sub(ROW_STARTS));
                    // Only in an empty row does the borrow run to the end.
                    failed[lane] |= cells.wrapping_sub(ROW_STARTS) & !cells & ROW_ENDS;
                    // A row with a single keeps nothing else, unless it has two of the same digit.
                    failed[lane] |= cells & crowded & self.singles[band][lane];
                    candidates[band][lane] = cells;
                    last_places[band][lane] = cells & !crowded;
                    taken[band][lane] |= cells & !crowded;
                }
            }
        }
        // Then each cell: it loses the digits that another has displaced, and counts the rest.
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
