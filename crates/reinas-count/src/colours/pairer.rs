//! The choice of a kernel and of the length of a prefix. It changes the speed, but never a result.

/// On a larger board, the diagonals leave too few bits for the tags of [`Pairer::Hits`].
pub(super) const LARGEST_WITH_TAGS: usize = 29;

/// How the two classes of a colour are paired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pairer {
    /// The kernel that gives each set of columns a lane, with prefixes of this many queens.
    Lanes(usize),
    /// The kernel that finds single placements, with prefixes of this many queens.
    Hits(usize),
}

impl Pairer {
    /// The best for a class with `queens` on the odd columns of a board of `size`. A longer prefix
    /// shortens the other class's lists, but fewer placements then share the cost of its tables.
    /// The numbers come from timing the strata of N=18 to 28 with each choice.
    pub(super) fn best(size: usize, queens: usize) -> Self {
        let half = size / 2;
        if matches!(
            (queens, size),
            (6, ..=20) | (7, ..=24) | (8.., ..=LARGEST_WITH_TAGS)
        ) {
            let depth = match size {
                ..=19 => 1,
                20 | 21 => 2,
                23 if queens == 7 => 2,
                22..=25 => 3,
                26 | 27 => 4,
                _ => 5,
            };
            return Self::Hits(depth.min(queens - 4));
        }
        Self::Lanes(match half {
            ..=9 => 0,
            10 | 11 => queens.saturating_sub(5),
            _ => queens.saturating_sub(4).min(half - 10).min(4),
        })
    }

    /// The number of queens in a prefix.
    pub(super) fn depth(self) -> usize {
        let (Self::Lanes(depth) | Self::Hits(depth)) = self;
        depth
    }

    /// The number of placements in a batch.
    pub(super) fn batch(self) -> usize {
        match self {
            Self::Lanes(_) => LANES_BATCH,
            Self::Hits(_) => 1,
        }
    }
}

/// The number of placements whose partners [`Pairer::Lanes`] adds up in a register. If it added
/// each to its cell in memory, every addition would have to wait for the one before it.
pub(super) const LANES_BATCH: usize = 4;
