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

use reinas_core::{Branch, Details, LineSet, Observer, Step, StepKind, StopReason};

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

    /// For [`dlx`]: the number of items, of which the first are the variables. Two choices clash
    /// exactly when they share one.
    fn item_count(&self) -> usize;

    /// The items that `choice` covers.
    fn items(&self, choice: Choice) -> [usize; 4];

    /// Whether a solution must cover `item`; any other is covered at most once.
    fn needs(&self, item: usize) -> bool;

    /// The `state` and the `cells` of a [`Step`] that has made `choices`, in that order.
    fn picture(&self, choices: &[Choice]) -> (Vec<u32>, Vec<usize>);

    /// For a replay: the square or cell of `choice`.
    fn cell(&self, choice: Choice) -> usize {
        choice.0
    }

    /// For a replay: what people call `item`.
    fn name(&self, item: usize) -> String {
        format!("item {item}")
    }

    /// For a replay: the `domains` of [`Details`], from the values that each variable has left.
    fn picture_domains(&self, domains: Vec<LineSet>) -> Vec<LineSet> {
        domains
    }

    /// The verified solution that has these `choices`.
    fn solution(&self, choices: &[Choice]) -> Self::Solution;
}

/// Fills in the domains from the choices that are `left`, and the `branch`, which is an item.
fn explain(
    model: &impl Model,
    left: impl Iterator<Item = Choice>,
    branch: Option<usize>,
    details: &mut Details,
) {
    if model.values() > LineSet::CAPACITY {
        return;
    }
    let covers = |choice: Choice| branch.is_some_and(|item| model.items(choice).contains(&item));
    let mut domains = vec![LineSet::EMPTY; model.variables()];
    let mut options = 0;
    for (variable, value) in left {
        domains[variable] = domains[variable].with(value);
        options += usize::from(covers((variable, value)));
    }
    details.domains = model.picture_domains(domains);

    let spanned = all_choices(model).filter(|&choice| covers(choice));
    let mut cells: Vec<_> = spanned.map(|choice| model.cell(choice)).collect();
    cells.dedup();
    details.branch = branch.map(|item| Branch::new(model.name(item), cells, options));
}

fn all_choices(model: &impl Model) -> impl Iterator<Item = Choice> {
    let values = model.values();
    (0..model.variables()).flat_map(move |variable| (0..values).map(move |value| (variable, value)))
}

impl<O: Observer> Bookkeeping<O> {
    /// Counts the expansion of the state that has made `choices`.
    fn enter(&mut self, choices: &[Choice]) -> Result<(), StopReason> {
        self.stats
            .note_open(choices.len() + 1, size_of_val(choices));
        self.count_expansion()
    }

    fn show_choices(
        &mut self,
        kind: StepKind,
        model: &impl Model,
        choices: &[Choice],
        explain: impl FnOnce(&mut Details),
    ) {
        if self.observer.wants_steps() {
            let (state, cells) = model.picture(choices);
            let step = Step::new(kind, &state, self.stats).with_table(&[], &cells, &[]);
            self.send(step, explain);
        }
    }
}
