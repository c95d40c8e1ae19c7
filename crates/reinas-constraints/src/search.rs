//! Backtracking search for any model.
//!
//! ```text
//! extend():
//!     if every variable has a value: report the solution
//!     select a variable that has none
//!     for each of its values, in order, that clashes with no choice made:
//!         give it that value
//!         if inference empties no domain: extend()
//!         take back the value and what was inferred
//! ```

use reinas_core::bookkeeping::{Bookkeeping, Resumable, Resumed, WORK_OF_A_SQUARE};
use reinas_core::{Budget, Meter, Observer, Search, StepKind, StopReason};

use crate::arc_consistency::{self, Arcs};
use crate::domains::Domains;
use crate::model::{Choice, Model};
use crate::showing::{ChoiceBooks, all_choices, explain};
use crate::strategy::{Inference, Strategy, ValueOrder, VariableOrder};
use crate::{crowding, fewest_values, forward_check, least_constraining};

/// Lists the solutions of `model`. The root and each child entered are `expanded`, each child made is
/// `generated`, and one with an emptied domain is `pruned`.
///
/// The [crate's documentation](crate) has an example.
pub fn search<M: Model, O: Observer>(
    model: M,
    strategy: Strategy,
    budget: &Budget,
    observer: O,
) -> impl Search<Item = M::Solution> + use<M, O> {
    let choices = model.variables().saturating_mul(model.values());
    // At worst every choice is struck, or waits its turn.
    let bytes = (choices as u64).saturating_mul(2 * size_of::<Choice>() as u64);
    Resumed::new(
        budget,
        observer,
        WORK_OF_A_SQUARE.saturating_mul(choices),
        bytes,
        |meter| {
            Ok(Backtracking {
                domains: Domains::new(&model, meter)?,
                model,
                strategy,
                choices: Vec::new(),
                levels: Vec::new(),
                is_entering: true,
            })
        },
    )
}

/// One call of `extend`.
struct Level {
    variable: usize,
    /// The values that are still to try, with the next one last.
    untried: Vec<usize>,
    /// The mark that restores the domains to what they were before the variable got a value.
    mark: usize,
}

struct Backtracking<M> {
    model: M,
    strategy: Strategy,
    domains: Domains,
    choices: Vec<Choice>,
    levels: Vec<Level>,
    is_entering: bool,
}

impl<M: Model> Backtracking<M> {
    /// Selects the next variable. There is none once every variable has a value.
    fn select(&self) -> Option<usize> {
        if self.strategy.variables == VariableOrder::FewestValues {
            fewest_values::select(&self.domains)
        } else {
            self.domains.open().next()
        }
    }

    fn next_level(&self, meter: &Meter) -> Result<Option<Level>, StopReason> {
        let Some(variable) = self.select() else {
            return Ok(None);
        };
        let mut untried: Vec<_> = self.domains.of(variable).collect();
        if self.strategy.inference == Inference::None {
            untried.retain(|&value| self.is_consistent((variable, value)));
        }
        if self.strategy.values == ValueOrder::LeastConstraining {
            least_constraining::sort(
                &self.model,
                &self.domains,
                &self.choices,
                variable,
                &mut untried,
                meter,
            )?;
        }
        untried.reverse();
        Ok(Some(Level {
            variable,
            untried,
            mark: self.domains.mark(),
        }))
    }

    fn is_consistent(&self, choice: Choice) -> bool {
        self.model.neighbours(choice.0).all(|neighbour| {
            self.domains.assigned[neighbour].is_none_or(|held| {
                self.model
                    .clashing(choice, neighbour)
                    .all(|value| value != held)
            })
        })
    }

    /// Makes the inferences, and says whether every domain keeps a value after `choice`, which is
    /// not yet among the choices made.
    fn infer(&mut self, choice: Choice, meter: &Meter) -> Result<bool, StopReason> {
        let Self {
            model,
            domains,
            choices,
            ..
        } = self;
        Ok(match self.strategy.inference {
            Inference::None => {
                // Plain backtracking meets an emptied domain only when it comes to that variable.
                crowding::strike(model, domains, choices, choice);
                true
            }
            Inference::ForwardCheck => forward_check::infer(model, domains, choices, choice),
            Inference::ArcConsistency => {
                // Before the first choice no arc has been checked, so after it all are.
                let arcs = if choices.is_empty() {
                    Arcs::All
                } else {
                    Arcs::Changed
                };
                arc_consistency::infer(model, domains, choices, choice, arcs, meter)?
            }
        })
    }

    /// Shows the observer the domains, and the variable that has died or else the next.
    fn show(&self, kind: StepKind, books: &mut Bookkeeping<impl Observer>) {
        books.show_choices(kind, &self.model, &self.choices, |details| {
            let domains = &self.domains;
            let is_left = |&choice: &Choice| match domains.assigned[choice.0] {
                Some(value) => value == choice.1,
                None => {
                    domains.contains(choice)
                        && (self.strategy.inference != Inference::None
                            || self.is_consistent(choice))
                }
            };
            let branch = match kind {
                StepKind::Prune => domains.open().find(|&open| domains.size(open) == 0),
                _ => self.select(),
            };
            let left = all_choices(&self.model).filter(is_left);
            explain(&self.model, left, branch, details);
        });
    }
}

impl<M: Model> Resumable for Backtracking<M> {
    type Solution = M::Solution;

    fn resume<O: Observer>(
        &mut self,
        books: &mut Bookkeeping<O>,
    ) -> Result<Option<M::Solution>, StopReason> {
        loop {
            if std::mem::take(&mut self.is_entering) {
                books.enter(&self.choices)?;
                self.show(StepKind::Expand, books);
                let Some(level) = self.next_level(&books.meter)? else {
                    self.show(StepKind::Solution, books);
                    return Ok(Some(self.model.solution(&self.choices)));
                };
                self.levels.push(level);
            }

            // Take back the deepest level's value, and try its next.
            self.choices.truncate(self.levels.len().saturating_sub(1));
            let Some(level) = self.levels.last_mut() else {
                return Ok(None);
            };
            self.domains.restore(level.mark);
            self.domains.assigned[level.variable] = level.untried.pop();
            let Some(value) = self.domains.assigned[level.variable] else {
                self.levels.pop();
                continue;
            };
            let choice = (level.variable, value);
            self.is_entering = self.infer(choice, &books.meter)?;
            self.choices.push(choice);
            let kind = books.count_child(self.is_entering);
            self.show(kind, books);
        }
    }
}
