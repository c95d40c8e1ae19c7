//! Counting the states of a constraint search, and showing them to its observer.

use reinas_core::bookkeeping::Bookkeeping;
use reinas_core::{Branch, Details, LineSet, Observer, Step, StepKind, StopReason};

use crate::model::{Choice, Model};

/// Fills in the domains from the choices that are `left`, and the `branch`, which is an item.
pub(crate) fn explain(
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

pub(crate) fn all_choices(model: &impl Model) -> impl Iterator<Item = Choice> {
    let values = model.values();
    (0..model.variables()).flat_map(move |variable| (0..values).map(move |value| (variable, value)))
}

/// The bookkeeping of a search whose states are lists of choices.
pub(crate) trait ChoiceBooks {
    /// Counts the expansion of the state that has made `choices`.
    fn enter(&mut self, choices: &[Choice]) -> Result<(), StopReason>;

    /// Shows the state that has made `choices`, with the details that `explain` fills in.
    fn show_choices(
        &mut self,
        kind: StepKind,
        model: &impl Model,
        choices: &[Choice],
        explain: impl FnOnce(&mut Details),
    );
}

impl<O: Observer> ChoiceBooks for Bookkeeping<O> {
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
