//! Forward checking: strike what clashes with the new choice.

use crate::domains::Domains;
use crate::model::{Choice, Model};

/// Strikes the values that clash with `choice`, and says whether every open neighbour keeps a value.
pub(crate) fn infer(model: &impl Model, domains: &mut Domains, choice: Choice) -> bool {
    for neighbour in model.neighbours(choice.0) {
        if domains.is_open(neighbour) {
            for value in model.clashing(choice, neighbour) {
                domains.strike((neighbour, value));
            }
            if domains.size(neighbour) == 0 {
                return false;
            }
        }
    }
    true
}
