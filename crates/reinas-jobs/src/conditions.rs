//! What a user adds to a problem after it has been read.

use reinas_methods::{Board, Error, Square};

/// Given queens, blocked squares and the direction of an optimum. They are read once, and laid on
/// any number of problems.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Conditions {
    /// A board with queens and blocked squares, and the name of the file that it came from.
    pub board: Option<(String, Board)>,
    /// Further given queens.
    pub queens: Vec<Square>,
    /// Further blocked squares.
    pub blocked: Vec<Square>,
    /// Whether the greatest sum of weights is wanted instead of the least.
    pub maximize: bool,
}

impl Conditions {
    /// The board that they describe, which must be of `size` where that is known.
    pub fn to_board(&self, size: Option<usize>) -> Result<Board, Error> {
        let board = match (&self.board, size) {
            (Some((name, board)), Some(size)) if size != board.size() => {
                return Err(Error::Invalid(format!(
                    "{name}: the board is {0}x{0}, but N is {size}",
                    board.size()
                )));
            }
            (Some((_, board)), _) => board.clone(),
            (None, Some(size)) => Board::new(size)?,
            (None, None) => {
                return Err(Error::Invalid(
                    "give the size N, or the file of a board with --board".into(),
                ));
            }
        };
        self.add_squares(board)
    }

    /// `board` with the further queens and blocked squares.
    pub(crate) fn add_squares(&self, mut board: Board) -> Result<Board, Error> {
        for &queen in &self.queens {
            board
                .add_queen(queen)
                .map_err(|error| Error::Invalid(format!("--queen: {error}")))?;
        }
        for &square in &self.blocked {
            board.block(square)?;
        }
        Ok(board)
    }

    pub(crate) fn has_squares(&self) -> bool {
        self.board.is_some() || !self.queens.is_empty() || !self.blocked.is_empty()
    }

    pub(crate) fn refuse_maximize(&self) -> Result<(), Error> {
        match self.maximize {
            true => Err(Error::Invalid("--maximize goes with a weight table".into())),
            false => Ok(()),
        }
    }

    pub(crate) fn misplaced_squares() -> Error {
        Error::Invalid("--board and --queen go with a size or a weight table".into())
    }
}
