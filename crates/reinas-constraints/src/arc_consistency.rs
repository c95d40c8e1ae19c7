//! Maintaining arc consistency, by AC-3.
//!
//! ```text
//! strike what clashes with the new choice, and queue the variables that lost a value
//! while the queue holds a variable Y:
//!     for each open neighbour X of Y:
//!         strike each value of X that clashes with all values of Y
//!         if X has none left: fail
//!         if X lost one: queue it
//! ```
//!
//! A variable in the queue stands for all the arcs that point to it.

use std::collections::VecDeque;

use reinas_core::{Meter, StopReason};

use crate::domains::Domains;
use crate::forward_check;
use crate::model::{Choice, Model};

/// The clock is read after this many variables of one queue.
const BETWEEN_CHECKS: usize = 64;

/// The arcs that are checked after a choice.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Arcs {
    All,
    /// Only the arcs that point to a variable that has lost a value are checked.
    Changed,
}

/// Makes the `arcs` consistent, and says whether every open variable keeps a value.
pub(crate) fn infer(
    model: &impl Model,
    domains: &mut Domains,
    earlier: &[Choice],
    choice: Choice,
    arcs: Arcs,
    meter: &Meter,
) -> Result<bool, StopReason> {
    let before = domains.mark();
    if !forward_check::infer(model, domains, earlier, choice) {
        return Ok(false);
    }
    let mut queue: Vec<_> = if arcs == Arcs::All {
        domains.open().collect()
    } else {
        domains
            .struck_since(before)
            .iter()
            .map(|&(variable, _)| variable)
            .collect()
    };
    queue.dedup();
    let mut queue = VecDeque::from(queue);
    let mut taken = 0_usize;
    while let Some(changed) = queue.pop_front() {
        taken += 1;
        if taken.is_multiple_of(BETWEEN_CHECKS) {
            meter.check_clock()?;
        }
        for variable in model.neighbours(changed) {
            if domains.is_open(variable) && revise(model, domains, variable, changed) {
                if domains.size(variable) == 0 {
                    return Ok(false);
                }
                if !queue.contains(&variable) {
                    queue.push_back(variable);
                }
            }
        }
    }
    Ok(true)
}

/// Strikes the values of `variable` that no value of `other` supports, and says whether there were any.
fn revise(model: &impl Model, domains: &mut Domains, variable: usize, other: usize) -> bool {
    let size_before = domains.size(variable);
    // A value that clashes with all of `other` clashes with its first.
    let Some(first) = domains.first_from(other, 0) else {
        return false;
    };
    for value in model.clashing((other, first), variable) {
        let clashing = model.clashing((variable, value), other);
        if clashing
            .filter(|&own| domains.contains((other, own)))
            .count()
            == domains.size(other)
        {
            domains.strike((variable, value));
        }
    }
    domains.size(variable) < size_before
}
