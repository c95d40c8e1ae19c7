//! A weighted board as a problem, whose answer is the cheapest placement.

use reinas_core::{Board, Error, Outcome, Placement, Status, Weights};
use reinas_weighted::Objective;

use crate::problem::{Problem, fault};

/// Past this many free columns, a proof on random weights takes many minutes.
const MAX_FREE_TO_PROVE: usize = 55;

/// A weighted problem that owns its parts.
///
/// ```
/// use reinas_methods::{Request, WeightedBoard, Weights};
///
/// let weights: Weights = "38 48 39 40\n10 24 22 10\n34 12 43 38\n7 12 1 40".parse()?;
/// let problem = WeightedBoard::from(weights).with_maximize(true);
/// let request = Request::named("best-first")?.with_option("bound", "simple")?;
/// assert_eq!(request.solve(&problem, ())?.cost, Some(99));
/// # Ok::<(), reinas_methods::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WeightedBoard {
    /// The weight of each square.
    pub weights: Weights,
    /// The given queens and blocked squares.
    pub board: Board,
    /// Whether the greatest sum is wanted.
    pub maximize: bool,
}

impl WeightedBoard {
    /// Asks for the least sum on an empty board. [`From`] does the same.
    pub fn new(weights: Weights) -> Result<Self, Error> {
        Ok(weights.into())
    }

    /// Asks for the greatest sum, or the least.
    #[must_use]
    pub fn with_maximize(mut self, maximize: bool) -> Self {
        self.maximize = maximize;
        self
    }

    /// Sets the given queens and blocked squares. It is an error if the sizes differ.
    pub fn with_board(mut self, board: Board) -> Result<Self, Error> {
        Error::check_size("the board", board.size(), self.weights.size())?;
        self.board = board;
        Ok(self)
    }

    /// Whether `auto` can be expected to prove the optimum. If not, give it a time limit.
    pub fn is_proof_in_reach(&self) -> bool {
        self.board.size().saturating_sub(self.board.queens().len()) <= MAX_FREE_TO_PROVE
    }

    /// The cost of `outcome` as a decimal number, for the weights as given.
    pub fn format_cost(&self, outcome: &Outcome<Placement>) -> Option<String> {
        self.weights.format_cost(outcome.value.as_ref()?)
    }

    /// The bound of `outcome` as a decimal number, for the weights as given.
    pub fn format_bound(&self, outcome: &Outcome<Placement>) -> Option<String> {
        match outcome.status {
            Status::Optimal => self.format_cost(outcome),
            _ => outcome.bound.map(|bound| self.weights.format(bound)),
        }
    }

    /// Returns the problem in the form that the solvers take.
    pub fn objective(&self) -> Result<Objective<'_>, Error> {
        let problem = if self.maximize {
            Objective::maximize(&self.weights)
        } else {
            Objective::minimize(&self.weights)
        };
        problem.on(&self.board)
    }

    /// Checks that the placement of `outcome` is a solution, and adds up its weights.
    fn verified_cost(&self, outcome: &Outcome<Placement>) -> Result<i64, Error> {
        self.board.check(outcome)?;
        let placement = outcome.value.as_ref();
        let cost = placement.and_then(|placement| self.weights.cost(placement));
        cost.ok_or_else(|| fault("a queen stands on a forbidden square"))
    }
}

impl From<Weights> for WeightedBoard {
    fn from(weights: Weights) -> Self {
        let board = Board::new(weights.size()).expect("weights are smaller than the largest board");
        Self {
            weights,
            board,
            maximize: false,
        }
    }
}

impl Problem for WeightedBoard {
    type Answer = Placement;

    fn answer_length(&self) -> usize {
        self.weights.size()
    }

    fn warning(&self, status: Status) -> Option<&'static str> {
        match status {
            Status::Solved if self.weights.is_rounded() => Some(
                "the weights have more digits than fit, so this placement is proved best only for rounded weights; give fewer digits for a full proof",
            ),
            Status::Solved | Status::Stuck => {
                Some("the bound is not optimistic, and has lost the optimum")
            }
            _ => None,
        }
    }

    fn decimal_cost(&self, outcome: &Outcome<Placement>) -> Option<String> {
        self.format_cost(outcome)
    }

    fn check(&self, outcome: &Outcome<Placement>) -> Result<(), Error> {
        let cost = self.verified_cost(outcome)?;
        if outcome.cost != Some(cost) {
            return Err(fault(format!(
                "the placement costs {cost}, which is not the outcome's cost"
            )));
        }
        Ok(())
    }

    fn check_listed(&self, outcome: &Outcome<Placement>) -> Result<(), Error> {
        self.verified_cost(outcome).map(drop)
    }
}
