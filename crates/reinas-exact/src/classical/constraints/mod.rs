//! Constraint satisfaction, written once for any puzzle that is a [`Model`].
//!
//! [`search()`] is the one backtracking loop of the textbooks, with its three choices left open: which
//! variable comes next, in which order its values are tried, and what is inferred from each. The
//! named methods are [`Strategy`] values. [`dlx`] sees the same model as an exact cover.

mod arc_consistency;
mod dancing_links;
mod domains;
mod fewest_values;
mod forward_check;
mod least_constraining;
mod queens;
mod search;

pub use dancing_links::dlx;
pub use search::{Strategy, search};

use reinas_core::{Observer, Step, StepKind};

use super::Bookkeeping;

/// A variable with a value. Both are numbered from 0.
pub type Choice = (usize, usize);

/// A puzzle as variables, their values, and the pairs of choices that clash.
pub trait Model {
    /// What a choice for every variable amounts to.
    type Solution;

    /// The number of variables.
    fn variables(&self) -> usize;

    /// The number of values.
    fn values(&self) -> usize;

    /// Whether the puzzle's givens allow `choice`.
    fn allows(&self, choice: Choice) -> bool;

    /// The other variables that `variable` constrains.
    fn neighbours(&self, variable: usize) -> impl Iterator<Item = usize>;

    /// The values of `neighbour` that clash with `choice`, each once.
    fn clashing(&self, choice: Choice, neighbour: usize) -> impl Iterator<Item = usize>;

    /// For [`dlx`]: the number of items. Two choices clash exactly when they share one.
    fn item_count(&self) -> usize;

    /// The items that `choice` covers.
    fn items(&self, choice: Choice) -> [usize; 4];

    /// Whether a solution must cover `item`; any other is covered at most once.
    fn needs(&self, item: usize) -> bool;

    /// The `state` and the `cells` of a [`Step`] that has made `choices`, in that order.
    fn picture(&self, choices: &[Choice]) -> (Vec<u32>, Vec<usize>);

    /// The verified solution that has these `choices`.
    fn solution(&self, choices: &[Choice]) -> Self::Solution;
}

impl<O: Observer> Bookkeeping<O> {
    fn enter(
        &mut self,
        model: &impl Model,
        choices: &[Choice],
    ) -> Result<(), reinas_core::StopReason> {
        self.stats
            .note_open(choices.len() + 1, size_of_val(choices));
        self.count_expansion()?;
        self.show_choices(StepKind::Expand, model, choices);
        Ok(())
    }

    fn show_choices(&mut self, kind: StepKind, model: &impl Model, choices: &[Choice]) {
        if self.observer.wants_steps() {
            let (state, cells) = model.picture(choices);
            self.observer
                .step(&Step::new(kind, &state, self.stats).with_table(&[], &cells, &[]));
        }
    }
}
