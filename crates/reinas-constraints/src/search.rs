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

use reinas_core::{Budget, Meter, Observer, StepKind, StopReason};

use crate::domains::Domains;
use crate::showing::{ChoiceBooks, all_choices, explain};
use crate::{Choice, Model, arc_consistency, fewest_values, forward_check, least_constraining};
use reinas_core::Search;
use reinas_core::bookkeeping::{Bookkeeping, Resumable, Resumed, WORK_OF_A_SQUARE};

/// The three choices that [`search`] leaves open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Strategy {
    fewest_values_first: bool,
    least_constraining_first: bool,
    inference: Inference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Inference {
    None,
    ForwardCheck,
    ArcConsistency,
}

impl Strategy {
    /// Variables and values in order, and no inference.
    pub const BACKTRACKING: Self = Self {
        fewest_values_first: false,
        least_constraining_first: false,
        inference: Inference::None,
    };
    /// Each choice strikes the values that clash with it.
    pub const FORWARD_CHECKING: Self = Self {
        inference: Inference::ForwardCheck,
        ..Self::BACKTRACKING
    };
    /// Forward checking that takes the variable with the fewest values next, ties to the first.
    pub const MRV: Self = Self {
        fewest_values_first: true,
        ..Self::FORWARD_CHECKING
    };
    /// Variables in order, with AC-3 after each choice.
    pub const MAC: Self = Self {
        inference: Inference::ArcConsistency,
        ..Self::BACKTRACKING
    };

    /// Tries first the value that strikes the fewest from other domains, ties to the lowest.
    #[must_use]
    pub const fn with_least_constraining_values(self) -> Self {
        Self {
            least_constraining_first: true,
            ..self
        }
    }
}

/// The solutions of `model`. The root and each child entered are `expanded`, each child made is
/// `generated`, and one with an emptied domain is `pruned`.
///
/// ```
/// use reinas_core::{Board, Budget};
/// use reinas_exact::classical::constraints::{Strategy, search};
/// use reinas_exact::classical::{Queens, Search};
///
/// let queens = Queens::owning(Board::new(8)?);
/// let outcome = search(queens, Strategy::MRV, &Budget::unlimited(), ()).count_solutions();
/// assert_eq!((outcome.value, outcome.stats.expanded), (Some(92), 1069));
/// # Ok::<(), reinas_core::Error>(())
/// ```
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
    /// The next to try is last.
    untried: Vec<usize>,
    /// The domains before its variable got a value.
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
    /// None once every variable has a value.
    fn select(&self) -> Option<usize> {
        if self.strategy.fewest_values_first {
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
        if self.strategy.least_constraining_first {
            least_constraining::sort(&self.model, &self.domains, variable, &mut untried, meter)?;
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

    /// Whether every domain keeps a value after `choice`.
    fn infer(&mut self, choice: Choice, meter: &Meter) -> Result<bool, StopReason> {
        let Self { model, domains, .. } = self;
        Ok(match self.strategy.inference {
            Inference::None => true,
            Inference::ForwardCheck => forward_check::infer(model, domains, choice),
            Inference::ArcConsistency => {
                arc_consistency::infer(model, domains, choice, self.choices.len() == 1, meter)?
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
            self.choices.push(choice);
            self.is_entering = self.infer(choice, &books.meter)?;
            let kind = books.count_child(self.is_entering);
            self.show(kind, books);
        }
    }
}
