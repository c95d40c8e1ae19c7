//! What a kind of problem must say about itself to have methods.

use reinas_core::{Error, Outcome, Status};

/// What a [`Method`](crate::Method) can be asked: a [`Board`](crate::Board), a
/// [`WeightedBoard`](crate::WeightedBoard) or a [`Puzzle`](crate::sudoku::Puzzle). A kind of
/// problem of your own implements this too, as `examples/own_puzzle.rs` shows.
pub trait Problem: Clone + Send + Sync + 'static {
    /// The type of a solution.
    type Answer: Send + 'static;

    /// Estimates how many numbers one answer holds, which decides how many answers are kept at once.
    fn answer_length(&self) -> usize;

    /// The cost of `outcome` as a decimal number, if its integer `cost` only stands for one.
    fn decimal_cost(&self, _outcome: &Outcome<Self::Answer>) -> Option<String> {
        None
    }

    /// Why a search that has ended as `status` has proved less than its method usually does.
    fn warning(&self, _status: Status) -> Option<&'static str> {
        None
    }

    /// Checks an outcome that claims to solve it. The error says what is wrong with that.
    fn check(&self, outcome: &Outcome<Self::Answer>) -> Result<(), Error>;

    /// Checks one of the solutions that a method lists. Its outcome has no cost.
    #[doc(hidden)]
    fn check_listed(&self, outcome: &Outcome<Self::Answer>) -> Result<(), Error> {
        self.check(outcome)
    }
}

/// Turns a verifier's complaint into an error.
pub(crate) fn fault(violation: impl ToString) -> Error {
    Error::Invalid(violation.to_string())
}
