//! The stars and the open squares at one moment of a solve.

use std::sync::{Arc, OnceLock};

use reinas_core::Meter;
use reinas_regions::Puzzle;

use crate::bits::Bits;
use crate::board::{Band, Board};

/// The most stars that a unit can have on any board. Two neighbouring rows of 32 squares are 16
/// blocks, which hold 8 stars for each row.
pub(crate) const MOST_STARS: usize = Puzzle::MAX_SIZE / 4;

/// New stars and new crosses.
#[derive(Clone, Copy)]
pub(crate) struct Change<const W: usize> {
    pub(crate) places: Bits<W>,
    pub(crate) strikes: Bits<W>,
}

impl<const W: usize> Change<W> {
    /// The change that puts stars on `places`, unless there are none.
    pub(crate) fn placing(places: Bits<W>) -> Option<Self> {
        (!places.is_empty()).then_some(Self {
            places,
            strikes: Bits::EMPTY,
        })
    }

    /// The change that crosses out `strikes`, unless there are none.
    pub(crate) fn striking(strikes: Bits<W>) -> Option<Self> {
        (!strikes.is_empty()).then_some(Self {
            places: Bits::EMPTY,
            strikes,
        })
    }
}

/// A board with some stars, none of which breaks a rule or rules out an open square.
#[derive(Clone)]
pub(crate) struct Position<const W: usize> {
    pub(crate) board: Arc<Board<W>>,
    pub(crate) stars: Bits<W>,
    pub(crate) open: Bits<W>,
    needs: [u8; 3 * Puzzle::MAX_SIZE],
    /// It is worked out when it is first asked for, and forgotten at each change.
    reach: OnceLock<Reach>,
}

/// Where the regions have open squares, in a form that is quick to hold against many bands.
#[derive(Clone)]
pub(crate) struct Reach {
    /// For each region, a bit for each row in which it has an open square; then the same for columns.
    pub(crate) lines: [[u32; Puzzle::MAX_SIZE]; 2],
    /// The stars that each region needs, or 0 if it has no open square.
    pub(crate) needs: [u32; Puzzle::MAX_SIZE],
}

impl<const W: usize> Position<W> {
    /// The start of a solve. There is none if the givens break a rule, or if two neighbouring rows
    /// have no room for their stars.
    pub(crate) fn new(puzzle: &Puzzle, meter: Meter) -> Option<Self> {
        let (size, stars) = (puzzle.size(), puzzle.stars_per_unit());
        if size > 1 && 2 * stars > size.div_ceil(2) {
            return None;
        }
        let board = Board::new(puzzle, meter);
        let given = board.to_bits(puzzle.given());
        let mut position = Self {
            stars: Bits::EMPTY,
            open: board.squares_of(board.regions()) - board.to_bits(puzzle.crossed()),
            needs: [stars as u8; _],
            reach: OnceLock::new(),
            board: Arc::new(board),
        };
        given.iter().for_each(|star| position.place(star));
        (position.stars == given).then_some(position)
    }

    /// The number of stars that `unit` still needs.
    pub(crate) fn need(&self, unit: usize) -> usize {
        self.needs[unit].into()
    }

    pub(crate) fn need_of(&self, units: impl IntoIterator<Item = usize>) -> usize {
        units.into_iter().map(|unit| self.need(unit)).sum()
    }

    pub(crate) fn open_in(&self, unit: usize) -> Bits<W> {
        self.open & self.board.units[unit]
    }

    pub(crate) fn reach(&self) -> &Reach {
        self.reach.get_or_init(|| {
            let size = self.board.size;
            let mut reach = Reach {
                lines: [[0; _]; 2],
                needs: [0; _],
            };
            for square in self.open.iter() {
                let [row, column, region] = self.board.around[square].units;
                reach.lines[0][region - 2 * size] |= 1 << row;
                reach.lines[1][region - 2 * size] |= 1 << (column - size);
                reach.needs[region - 2 * size] = self.needs[region].into();
            }
            reach
        })
    }

    /// The band of this number, unless a line at its edge is full. A narrower band then says the same.
    pub(crate) fn band(&self, number: usize) -> Option<&Band<W>> {
        let band = &self.board.bands[number];
        (self.need(band.lines.start) > 0 && self.need(band.lines.end - 1) > 0).then_some(band)
    }

    /// A unit that `stars` stars on `squares` would fill, and that has other open squares.
    pub(crate) fn unit_filled_by(&self, squares: Bits<W>, stars: usize) -> Option<usize> {
        let units = self.board.around[squares.first()?].units;
        units.into_iter().find(|&unit| {
            let open = self.open_in(unit);
            squares.is_within(open) && squares != open && self.need(unit) == stars
        })
    }

    /// The open squares that a star on `square` would rule out. Equally, these are the squares on
    /// which a star would rule out `square`.
    pub(crate) fn rivals(&self, square: usize) -> Bits<W> {
        let around = &self.board.around[square];
        let filled = around
            .units
            .into_iter()
            .filter(|&unit| self.need(unit) == 1);
        ((around.near | self.board.squares_of(filled)) & self.open) - Bits::of(square)
    }

    /// The open squares that touch `square`.
    pub(crate) fn neighbours(&self, square: usize) -> Bits<W> {
        (self.board.around[square].near & self.open) - Bits::of(square)
    }

    /// The open squares on which a star would leave fewer than `count` of `squares`, itself included.
    /// A star takes away its `victims`, which are its [`rivals`](Self::rivals) or only its
    /// [`neighbours`](Self::neighbours).
    pub(crate) fn starvers(
        &self,
        squares: Bits<W>,
        count: usize,
        victims: impl Fn(&Self, usize) -> Bits<W>,
    ) -> Bits<W> {
        // `sparing[n]` has the stars that spare at most `n` of the squares seen so far.
        let sparing = &mut [self.open; MOST_STARS][..count];
        for square in squares.iter() {
            let (takers, mut fewer) = (victims(self, square), Bits::EMPTY);
            for stars in sparing.iter_mut() {
                (*stars, fewer) = (*stars & takers | fewer, *stars);
            }
            if sparing.last().is_none_or(|stars| stars.is_empty()) {
                break;
            }
        }
        sparing.last().copied().unwrap_or(Bits::EMPTY)
    }

    /// Puts a star on `square`, if that is open, and crosses out what it rules out.
    pub(crate) fn place(&mut self, square: usize) {
        if self.open.contains(square) {
            self.open = self.open - self.rivals(square) - Bits::of(square);
            self.stars = self.stars | Bits::of(square);
            self.reach.take();
            for unit in self.board.around[square].units {
                self.needs[unit] -= 1;
            }
        }
    }

    /// The position after a star on `square`.
    pub(crate) fn with_star(&self, square: usize) -> Self {
        let mut next = self.clone();
        next.place(square);
        next
    }

    /// Makes `change`. In a what-if its stars may clash, and then the earlier ones are placed.
    pub(crate) fn apply(&mut self, change: Change<W>) {
        self.open = self.open - change.strikes;
        self.reach.take();
        change.places.iter().for_each(|star| self.place(star));
    }

    /// All the stars and crosses that `earlier` did not have.
    pub(crate) fn since(&self, earlier: &Self) -> Change<W> {
        Change {
            places: self.stars - earlier.stars,
            strikes: earlier.open - self.open - self.stars,
        }
    }
}
