//! The methods for weighted boards. A new one is one row of [`table`].

use std::sync::LazyLock;

use reinas_core::{Board, Error, Outcome, Placement, Status, Weights};
use reinas_exact::weighted::{self, Bound, Elaborate, Horizontal, Simple};

use crate::call::Call;
use crate::method::{Family, Method};
use crate::options::{self, Declaration};
use crate::problem::{Problem, fault};
use crate::table::{BuiltIn, Table};
use crate::teaching::weighted as taught;

/// Past this many free columns, a proof on random weights takes many minutes.
const MAX_FREE_TO_PROVE: usize = 55;

/// The bounds of best-first search, weakest first.
pub static BOUNDS: &[(&str, &(dyn Bound + Sync))] = &[
    ("simple", &Simple),
    ("horizontal", &Horizontal),
    ("elaborate", &Elaborate),
];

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
    /// The weights.
    pub weights: Weights,
    /// The given queens and blocked squares.
    pub board: Board,
    /// Whether the greatest sum is wanted.
    pub maximize: bool,
}

impl WeightedBoard {
    /// The least sum on an empty board. [`From`] does the same.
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

    /// The same problem as the solvers of [`reinas_exact::weighted`] take it.
    pub fn as_problem(&self) -> Result<weighted::Problem<'_>, Error> {
        let problem = if self.maximize {
            weighted::Problem::maximize(&self.weights)
        } else {
            weighted::Problem::minimize(&self.weights)
        };
        problem.on(&self.board)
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
        self.board.check(outcome)?;
        match outcome
            .value
            .as_ref()
            .and_then(|placement| self.weights.cost(placement))
        {
            None => Err(fault("a queen stands on a forbidden square")),
            Some(cost) if outcome.cost != Some(cost) => Err(fault(format!(
                "the placement costs {cost}, which is not the outcome's cost"
            ))),
            Some(_) => Ok(()),
        }
    }
}

impl BuiltIn for WeightedBoard {
    fn methods() -> &'static Table<Self> {
        static TABLE: LazyLock<Table<WeightedBoard>> = LazyLock::new(table);
        &TABLE
    }
}

fn table() -> Table<WeightedBoard> {
    let bound = Declaration::choice(
        "bound",
        BOUNDS.iter().map(|&(name, _)| name),
        "The bound of best-first search",
    )
    .with_known_default("elaborate");
    Table::of_built_in([
        Method::new(
            "auto",
            "vectorised Lagrangian branch and bound on all cores",
            Family::Fast,
            auto,
        )
        .with_option(options::kernel()),
        Method::new(
            "best-first",
            "best-first branch and bound with a classical bound",
            Family::Tree,
            best_first,
        )
        .taught_as(taught::BEST_FIRST)
        .with_option(bound)
        .with_out_of_memory_advice(
            "--method auto needs very little memory; or raise --memory-limit",
        ),
        Method::new(
            "brute-force",
            "prices every solution",
            Family::Tree,
            brute_force,
        )
        .taught_as(taught::BRUTE_FORCE),
    ])
}

fn auto(board: &WeightedBoard, call: &mut Call<'_>) -> Result<Outcome<Placement>, Error> {
    let engine = crate::threads::engine_for(board.weights.size(), call.engine()?)?;
    weighted::optimize(
        &board.as_problem()?,
        &engine,
        &call.budget,
        &mut *call.observer,
    )
}

fn best_first(board: &WeightedBoard, call: &mut Call<'_>) -> Result<Outcome<Placement>, Error> {
    let name: &str = call.option("bound")?;
    let bound: &dyn Bound = match (
        &call.own_bound,
        BOUNDS.iter().find(|&&(known, _)| known == name),
    ) {
        (Some(own), _) => own.as_ref(),
        (None, Some(&(_, named))) => named,
        (None, None) => return Err(Error::Invalid(format!("there is no bound {name:?}"))),
    };
    let outcome = weighted::best_first(
        &board.as_problem()?,
        bound,
        &call.budget,
        &mut *call.observer,
    )?;
    // On a rounded table, `auto` has already checked any placement that was found.
    let is_checked = board.weights.is_rounded() && outcome.value.is_some();
    if call.own_bound.is_some() && outcome.status.stop_reason().is_none() && !is_checked {
        return confirmed(outcome, board, call);
    }
    Ok(outcome)
}

/// A bound that is not optimistic proves nothing, and nobody can tell by looking at it. So `auto`,
/// which takes no time at these sizes, has the last word.
fn confirmed(
    mut outcome: Outcome<Placement>,
    board: &WeightedBoard,
    call: &Call<'_>,
) -> Result<Outcome<Placement>, Error> {
    let engine = call.engine()?.with_threads(1);
    let budget = call.budget.after(outcome.elapsed).with_nodes(u64::MAX);
    let proved = weighted::optimize(&board.as_problem()?, &engine, &budget, ())?;
    if proved.status.stop_reason().is_some() {
        outcome.status = proved.status;
    } else if proved.cost != outcome.cost {
        outcome.status = if outcome.value.is_some() {
            Status::Solved
        } else {
            Status::Stuck
        };
    }
    outcome.bound = proved.bound;
    Ok(outcome)
}

fn brute_force(board: &WeightedBoard, call: &mut Call<'_>) -> Result<Outcome<Placement>, Error> {
    Ok(weighted::brute_force(
        &board.as_problem()?,
        &call.budget,
        &mut *call.observer,
    ))
}
