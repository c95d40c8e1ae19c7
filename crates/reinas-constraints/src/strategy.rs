//! The decisions that a backtracking search leaves open, and the option that sets one of them.

use reinas_core::Error;
use reinas_core::options::{Declaration, Names, Settings};

/// How [`search`](crate::search()) orders the variables and their values, and what it infers from a choice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Strategy {
    pub(crate) variables: VariableOrder,
    pub(crate) values: ValueOrder,
    pub(crate) inference: Inference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum VariableOrder {
    Ascending,
    FewestValues,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ValueOrder {
    Ascending,
    LeastConstraining,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Inference {
    None,
    ForwardCheck,
    ArcConsistency,
}

const VALUE_ORDERS: Names<ValueOrder> = &[
    ("ascending", ValueOrder::Ascending),
    ("least-constraining", ValueOrder::LeastConstraining),
];

impl Strategy {
    /// Takes the variables and their values in order, and infers nothing.
    pub const BACKTRACKING: Self = Self {
        variables: VariableOrder::Ascending,
        values: ValueOrder::Ascending,
        inference: Inference::None,
    };
    /// Each choice strikes the values that clash with it.
    pub const FORWARD_CHECKING: Self = Self {
        inference: Inference::ForwardCheck,
        ..Self::BACKTRACKING
    };
    /// Checks forward, and takes next the first variable with the minimum of remaining values.
    pub const MRV: Self = Self {
        variables: VariableOrder::FewestValues,
        ..Self::FORWARD_CHECKING
    };
    /// Takes the variables in order, and maintains arc consistency by AC-3 after each choice.
    pub const MAC: Self = Self {
        inference: Inference::ArcConsistency,
        ..Self::BACKTRACKING
    };

    /// Tries first the value that strikes the fewest from other domains, ties to the lowest.
    #[must_use]
    pub const fn with_least_constraining_values(self) -> Self {
        Self {
            values: ValueOrder::LeastConstraining,
            ..self
        }
    }

    /// Declares the option `values`, which chooses the order in which values are tried.
    pub fn options() -> Vec<Declaration> {
        vec![Declaration::first_of(
            "values",
            VALUE_ORDERS,
            "The order in which rows, squares or digits are tried",
        )]
    }

    /// Applies the [`options`](Self::options), where `settings` declares them.
    pub fn with_settings(self, settings: &Settings) -> Result<Self, Error> {
        let values = settings.chosen("values", VALUE_ORDERS)?;
        Ok(Self {
            values: values.unwrap_or(self.values),
            ..self
        })
    }
}
