//! The readers of boards, weights and placements, with one addition: where a file is refused and is
//! plainly of another kind, the error names the right command.

use reinas_methods::{Board, WeightedBoard, Weights};
use reinas_queens_files::board;
use reinas_queens_files::placement::{self, Queens};
use reinas_queens_files::weights::{self, DecimalMark};
use reinas_tables::{ParseError, Source};

use crate::kind::Kind;
use crate::kinds::Kinds;

/// `error` of the reader of the kind `K`, with the right command if `source` is plainly of another kind.
pub fn advised<K: Kind>(source: &Source<'_>, error: ParseError) -> ParseError {
    Kinds::built_in().advise(source, Some(K::NAMES[0]), error)
}

/// Reads the one board of `source`.
pub fn read_board(source: &mut Source<'_>) -> Result<Board, ParseError> {
    board::read(source).map_err(|error| advised::<Board>(source, error))
}

/// Reads the one table of weights of `source`. `mark` settles a weight such as 1,234.
pub fn read_weights(
    source: &mut Source<'_>,
    mark: Option<DecimalMark>,
) -> Result<Weights, ParseError> {
    weights::read(source, mark).map_err(|error| advised::<WeightedBoard>(source, error))
}

/// Reads every table of weights of `source`.
pub fn read_all_weights(
    source: &mut Source<'_>,
    mark: Option<DecimalMark>,
) -> Result<Vec<weights::Entry>, ParseError> {
    weights::read_all(source, mark).map_err(|error| advised::<WeightedBoard>(source, error))
}

/// The placements of a source, read one at a time. An error ends them.
pub struct Placements<'s, 'a>(placement::Reader<'s, 'a>);

impl<'s, 'a> Placements<'s, 'a> {
    /// A reader of `source`.
    pub fn new(source: &'s mut Source<'a>) -> Self {
        Self(placement::Reader::new(source))
    }

    /// Says whether a plain list gives each row's column, instead of each column's row.
    #[must_use]
    pub fn with_by_row(self, by_row: bool) -> Self {
        Self(self.0.with_by_row(by_row))
    }
}

impl Iterator for Placements<'_, '_> {
    type Item = Result<Queens, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        let queens = self.0.next()?;
        Some(queens.map_err(|error| Kinds::built_in().advise(self.0.source(), None, error)))
    }
}
