//! Facts about squares, and sets of them as words of bits.
//!
//! A *fact* says that a square has a star, or that it is empty. A *line* is a row or a column: the
//! rows are the lines from 0, and the columns are the lines from [`COLUMNS`]. Code that is written
//! for rows thus serves for columns too. A square is *live* unless it is known to be empty, and
//! *open* if nothing is known of it.

use reinas_regions::Squares;

/// The number of the line that is the first column.
pub(super) const COLUMNS: usize = Squares::MAX_SIZE;

/// The number of lines of the largest board.
pub(super) const LINES: usize = 2 * COLUMNS;

/// The positions of the bits that are set in `word`, from the lowest.
#[inline(always)]
pub(super) fn bits(word: impl Into<u64>) -> impl Iterator<Item = usize> {
    let mut word = word.into();
    std::iter::from_fn(move || {
        let position = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        position
    })
}

/// A fact, packed as five bits for the row, one bit for "star" and five bits for the column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Fact(u16);

impl Fact {
    #[inline(always)]
    pub(super) fn new(row: usize, column: usize, is_star: bool) -> Self {
        Self((row << 6 | usize::from(is_star) << 5 | column) as u16)
    }

    /// The length of a table that has a place for the [`index`](Self::index) of each fact.
    pub(super) fn table_length(size: usize) -> usize {
        size << 6
    }

    #[inline(always)]
    pub(super) fn index(self) -> usize {
        usize::from(self.0)
    }

    #[inline(always)]
    pub(super) fn row(self) -> usize {
        self.index() >> 6 & 31
    }

    #[inline(always)]
    pub(super) fn column(self) -> usize {
        self.index() & 31
    }

    #[inline(always)]
    pub(super) fn is_star(self) -> bool {
        self.0 & 32 != 0
    }

    #[inline(always)]
    pub(super) fn opposite(self) -> Self {
        Self(self.0 ^ 32)
    }

    #[inline(always)]
    pub(super) fn alone(self) -> Group {
        Group::new(self.row(), self.is_star(), 1 << self.column())
    }
}

/// Facts of one kind about the squares of one line.
#[derive(Clone, Copy, Debug)]
pub(super) struct Group {
    /// The word of a [`FactSet`] that holds these facts: twice the line, plus 1 for stars.
    word: u32,
    pub(super) squares: u32,
}

impl Group {
    #[inline(always)]
    pub(super) fn new(line: usize, is_star: bool, squares: u32) -> Self {
        Self {
            word: 2 * line as u32 + u32::from(is_star),
            squares,
        }
    }

    #[inline(always)]
    pub(super) fn stars(line: usize, squares: u32) -> Self {
        Self::new(line, true, squares)
    }

    #[inline(always)]
    pub(super) fn empties(line: usize, squares: u32) -> Self {
        Self::new(line, false, squares)
    }

    #[inline(always)]
    fn is_stars(self) -> bool {
        self.word & 1 == 1
    }

    /// The facts of this group that `set` has.
    #[inline(always)]
    pub(super) fn within(self, set: &FactSet) -> Self {
        Self {
            squares: self.squares & set.word(self.word),
            ..self
        }
    }

    /// The facts of this group that `set` lacks.
    #[inline(always)]
    pub(super) fn outside(self, set: &FactSet) -> Self {
        Self {
            squares: self.squares & !set.word(self.word),
            ..self
        }
    }

    #[inline(always)]
    pub(super) fn facts(self) -> impl Iterator<Item = Fact> {
        let line = self.word as usize / 2;
        bits(self.squares).map(move |at| match line.checked_sub(COLUMNS) {
            None => Fact::new(line, at, self.is_stars()),
            Some(column) => Fact::new(at, column, self.is_stars()),
        })
    }
}

/// A set of facts. It holds each fact twice, once in its row and once in its column.
#[derive(Clone)]
pub(super) struct FactSet([u32; 2 * LINES]);

impl FactSet {
    pub(super) const NONE: Self = Self([0; 2 * LINES]);

    /// The facts that the squares off a board of `size` are empty.
    pub(super) fn off_board(size: usize) -> Self {
        let board = Squares::board(size);
        let mut set = Self::NONE;
        for line in 0..LINES {
            set.0[2 * line] = !board.rows()[line % COLUMNS];
        }
        set
    }

    #[inline(always)]
    fn word(&self, word: u32) -> u32 {
        self.0[word as usize % (2 * LINES)]
    }

    #[inline(always)]
    pub(super) fn contains(&self, fact: Fact) -> bool {
        fact.alone().within(self).squares != 0
    }

    #[inline(always)]
    pub(super) fn insert(&mut self, fact: Fact) {
        let kind = usize::from(fact.is_star());
        self.0[2 * fact.row() + kind] |= 1 << fact.column();
        self.0[2 * (COLUMNS + fact.column()) + kind] |= 1 << fact.row();
    }

    #[inline(always)]
    pub(super) fn stars(&self, line: usize) -> u32 {
        self.word(2 * line as u32 + 1)
    }

    /// The squares of `line` that have a star or may yet get one.
    #[inline(always)]
    pub(super) fn live(&self, line: usize) -> u32 {
        !self.word(2 * line as u32)
    }

    /// The squares of `line` about which there is no fact.
    #[inline(always)]
    pub(super) fn open(&self, line: usize) -> u32 {
        self.live(line) & !self.stars(line)
    }
}
