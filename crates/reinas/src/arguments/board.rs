//! Given queens and blocked squares.

use std::path::PathBuf;

use anyhow::{Context as _, Result, bail};
use clap::Args;
use reinas_formats::{Source, board};
use reinas_methods::{Board, Square};

use super::InputArguments;
use crate::context::Context;

#[derive(Args, Clone)]
pub(crate) struct BoardArguments {
    /// Given queens and blocked squares: a picture of Q, x and . or a list of squares or diagonals
    #[arg(long, value_name = "FILE")]
    board: Option<PathBuf>,
    /// A given queen, counted from 0; may be repeated
    #[arg(long, value_name = "ROW,COL")]
    queen: Vec<Square>,
}

impl BoardArguments {
    pub(crate) fn any(&self) -> bool {
        self.board.is_some() || !self.queen.is_empty()
    }

    pub(crate) fn has_file(&self) -> bool {
        self.board.is_some()
    }

    /// The board of a command that reads no other file, so that `input` is about this one.
    pub(crate) fn load_as(
        &self,
        context: &Context,
        size: Option<usize>,
        input: &InputArguments,
    ) -> Result<Board> {
        let Some(path) = &self.board else {
            input.refuse_without_file()?;
            return self.load(context, size);
        };
        self.read(context, input.open(context, path)?, size)
    }

    /// The board of the file, which must be of `size` where that is known, or else an empty one; and the queens on it.
    pub(crate) fn load(&self, context: &Context, size: Option<usize>) -> Result<Board> {
        match (&self.board, size) {
            (Some(path), _) => self.read(context, context.open(path)?, size),
            (None, Some(size)) => self.with_queens(Board::new(size)?),
            (None, None) => bail!("give the size N, or a board with --board FILE"),
        }
    }

    fn read(
        &self,
        context: &Context,
        source: Source<'static>,
        size: Option<usize>,
    ) -> Result<Board> {
        let name = source.name().to_owned();
        let board = context.read(source, board::read)?;
        if let Some(size) = size
            && size != board.size()
        {
            bail!(
                "{}: the board is {1}x{1}, but N is {size}",
                name,
                board.size()
            );
        }
        self.with_queens(board)
    }

    pub(crate) fn with_queens(&self, mut board: Board) -> Result<Board> {
        for &queen in &self.queen {
            board.add_queen(queen).context("--queen")?;
        }
        Ok(board)
    }
}
