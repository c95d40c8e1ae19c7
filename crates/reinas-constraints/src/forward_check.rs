//! Forward checking: strike what clashes with the new choice.

use crate::crowding;
use crate::domains::Domains;
use crate::model::{Choice, Model};

/// Strikes the values that clash with `choice`, or that it crowds out after the `earlier` choices.
/// Says whether every open variable keeps a value.
pub(crate) fn infer(
    model: &impl Model,
    domains: &mut Domains,
    earlier: &[Choice],
    choice: Choice,
) -> bool {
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
    crowding::strike(model, domains, earlier, choice)
}
