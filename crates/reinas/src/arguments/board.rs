//! Given queens and blocked squares.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use reinas_jobs::Conditions;
use reinas_jobs::reading::read_board;
use reinas_methods::Square;
use reinas_tables::Source;

use super::input::InputArguments;
use crate::context::Context;

#[derive(Args)]
pub(crate) struct BoardArguments {
    /// Given queens and blocked squares: a picture of Q, x and . or a list of squares or diagonals
    #[arg(long, value_name = "FILE")]
    board: Option<PathBuf>,
    /// A given queen, counted from 0; may be repeated
    #[arg(long, value_name = "ROW,COL")]
    queen: Vec<Square>,
}

impl BoardArguments {
    /// Reads the board of a command whose options of reading are about some other file.
    pub(crate) fn read(&self, context: &Context) -> Result<Conditions> {
        let source = self.board.as_ref().map(|path| context.open(path));
        self.read_from(context, source.transpose()?)
    }

    /// Reads the board of a command that reads no other file, so that `input` is about this one.
    pub(crate) fn read_as(&self, context: &Context, input: &InputArguments) -> Result<Conditions> {
        if self.board.is_none() {
            input.refuse_without_file()?;
        }
        let source = self.board.as_ref().map(|path| input.open(context, path));
        self.read_from(context, source.transpose()?)
    }

    fn read_from(&self, context: &Context, source: Option<Source<'static>>) -> Result<Conditions> {
        let mut conditions = Conditions::default();
        conditions.queens.clone_from(&self.queen);
        if let Some(source) = source {
            let name = source.name().to_owned();
            let board = context.read(source, read_board)?;
            conditions.board = Some((name, board));
        }
        Ok(conditions)
    }
}
