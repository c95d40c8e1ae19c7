//! Checking queens that someone else has placed.

use reinas_methods::{Board, Error, Verdict, Violation, Weights};
use reinas_queens_files::placement::Queens;
use serde_json::json;

use crate::conditions::Conditions;
use crate::fields::{Fields, Value};
use crate::report::{Conclusion, Report};

/// What any number of placements are checked against.
#[derive(Clone, Debug)]
pub struct Verifier {
    conditions: Conditions,
    /// The board of all placements. Without one, each gets a board of its own size.
    board: Option<Board>,
    weights: Option<Weights>,
}

impl Verifier {
    /// With `weights`, a placement is also priced, and may not use their forbidden squares.
    pub fn new(conditions: Conditions, weights: Option<Weights>) -> Result<Self, Error> {
        let has_size = weights.is_some() || conditions.board.is_some();
        let board = has_size.then(|| conditions.to_board(weights.as_ref().map(Weights::size)));
        Ok(Self {
            board: board.transpose()?,
            conditions,
            weights,
        })
    }

    /// Checks one placement. It is an error if it has another size than the board.
    pub fn verify(&self, queens: Queens) -> Result<Verification, Error> {
        let size = queens.size();
        let board = match &self.board {
            Some(board) if board.size() != size => {
                return Err(Error::Invalid(format!(
                    "the placement has {size} columns, but the board is {0}x{0}",
                    board.size()
                )));
            }
            Some(board) => board,
            None => &self.conditions.to_board(Some(size))?,
        };
        let weights = self.weights.as_ref();
        let verdict = match queens {
            Queens::Rows(placement) => Verdict::of_placement(placement, board, weights)?,
            Queens::Picture(picture) => Verdict::of_picture(&picture, board, weights)?,
            _ => return Err(Error::Invalid("this form of placement is not known".into())),
        };
        let priced = weights.zip(verdict.placement.as_ref());
        let cost = priced.and_then(|(weights, placement)| weights.format_cost(placement));
        Ok(Verification { verdict, cost })
    }
}

/// The report on one placement.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verification {
    /// What is right and wrong with it.
    pub verdict: Verdict,
    /// The sum of its weights, as a decimal number.
    pub cost: Option<String>,
}

impl Verification {
    /// The word for the verdict: `valid` or `conflict`.
    pub fn status(&self) -> &'static str {
        if self.verdict.is_valid() {
            "valid"
        } else {
            "conflict"
        }
    }
}

impl Report for Verification {
    fn conclusion(&self) -> Conclusion {
        if self.verdict.is_valid() {
            Conclusion::Answered
        } else {
            Conclusion::NoSolution
        }
    }

    fn fields(&self) -> Fields<'_> {
        let violations = self.verdict.violations.iter();
        let pairs = violations.clone().filter_map(|violation| match violation {
            Violation::Attack(a, b) => Some(json!([[a.row, a.column], [b.row, b.column]])),
            _ => None,
        });
        Fields::new(self.status())
            .with_some("rows", self.verdict.placement.as_ref())
            .with_some("cost", self.cost.clone().map(Value::Decimal))
            .with("conflicts", self.verdict.conflicts)
            .with("pairs", Value::Json(pairs.collect()))
            .with(
                "violations",
                Value::Json(violations.map(Violation::to_string).collect()),
            )
    }
}
