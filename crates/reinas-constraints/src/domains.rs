//! The domain of each variable, which is the set of values that it has left. Strikes can be undone.

use reinas_core::{Meter, StopReason, WideLineSet};

use crate::model::{Choice, Model};

/// Up to this many choices, filling the domains takes no time to speak of.
const FEW_CHOICES: usize = 10_000;

pub(crate) struct Domains {
    values: Vec<WideLineSet>,
    sizes: Vec<usize>,
    /// The value of each variable that has one.
    pub(crate) assigned: Vec<Option<usize>>,
    /// What has been struck, oldest first.
    struck: Vec<Choice>,
}

impl Domains {
    pub(crate) fn new(model: &impl Model, meter: &Meter) -> Result<Self, StopReason> {
        let variables = model.variables();
        let mut values = vec![WideLineSet::new(model.values()); variables];
        let mut sizes = vec![0; variables];
        for variable in 0..variables {
            if variables * model.values() > FEW_CHOICES {
                meter.check_clock()?;
            }
            for value in (0..model.values()).filter(|&value| model.allows((variable, value))) {
                values[variable].insert(value);
                sizes[variable] += 1;
            }
        }
        Ok(Self {
            values,
            sizes,
            assigned: vec![None; variables],
            struck: Vec::new(),
        })
    }

    /// The variables with no value yet, in order.
    pub(crate) fn open(&self) -> impl Iterator<Item = usize> {
        (0..self.assigned.len()).filter(|&variable| self.is_open(variable))
    }

    pub(crate) fn is_open(&self, variable: usize) -> bool {
        self.assigned[variable].is_none()
    }

    pub(crate) fn size(&self, variable: usize) -> usize {
        self.sizes[variable]
    }

    pub(crate) fn contains(&self, (variable, value): Choice) -> bool {
        self.values[variable].contains(value)
    }

    /// The least value of `variable` that is `from` or more.
    pub(crate) fn first_from(&self, variable: usize, from: usize) -> Option<usize> {
        self.values[variable].first_from(from)
    }

    /// The values of `variable`, ascending.
    pub(crate) fn of(&self, variable: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.first_from(variable, 0), move |&value| {
            self.first_from(variable, value + 1)
        })
    }

    pub(crate) fn strike(&mut self, (variable, value): Choice) {
        if self.values[variable].remove(value) {
            self.sizes[variable] -= 1;
            self.struck.push((variable, value));
        }
    }

    /// Names the present moment, for [`restore`](Self::restore).
    pub(crate) fn mark(&self) -> usize {
        self.struck.len()
    }

    /// What has been struck since `mark`.
    pub(crate) fn struck_since(&self, mark: usize) -> &[Choice] {
        &self.struck[mark..]
    }

    pub(crate) fn restore(&mut self, mark: usize) {
        for (variable, value) in self.struck.drain(mark..) {
            self.values[variable].insert(value);
            self.sizes[variable] += 1;
        }
    }
}
