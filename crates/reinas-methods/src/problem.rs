use reinas_core::{Error, Outcome};

/// What a [`Method`](crate::Method) can be asked: a [`Board`](crate::Board), a
/// [`WeightedBoard`](crate::WeightedBoard) or a [`Puzzle`](crate::sudoku::Puzzle).
pub trait Problem: Clone + Send + Sync + 'static {
    /// What solves it.
    type Answer: Send + 'static;

    /// Roughly the numbers in one answer, for deciding how many to hold at once.
    fn answer_length(&self) -> usize;

    /// Checks an outcome that claims to solve it. The error says what is wrong with that.
    fn check(&self, outcome: &Outcome<Self::Answer>) -> Result<(), Error>;
}

/// Turns a verifier's complaint into an error.
pub(crate) fn fault(violation: impl ToString) -> Error {
    Error::Invalid(violation.to_string())
}
