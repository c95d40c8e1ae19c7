//! The method `construct`, which writes down a known solution of an empty board.

use reinas_core::{Board, Error, Outcome, Placement};

use crate::call::Call;
use crate::method::{Family, Method};

pub(super) fn row() -> Method<Board> {
    Method::new(
        "construct",
        "the closed form, for empty boards",
        Family::Fast,
        construct,
    )
}

fn construct(board: &Board, call: &mut Call<'_>) -> Result<Outcome<Placement>, Error> {
    if board.is_constrained() {
        return Err(Error::Invalid(
            "the construction takes no given queens or blocked squares; use --method auto".into(),
        ));
    }
    reinas_completion::construct(board.size(), &call.budget)
}
