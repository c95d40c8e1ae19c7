//! Limits that several choices share, such as two stars in a column.
//!
//! No pair of choices breaks such a limit, so neither a test for clashes nor arc consistency sees
//! it. Every strategy instead strikes what a limit rules out as soon as a choice has reached it.

use crate::domains::Domains;
use crate::model::{Choice, Model};

/// Strikes what `choice` crowds out after the `earlier` ones, and says whether every variable that
/// lost a value keeps one.
pub(crate) fn strike(
    model: &impl Model,
    domains: &mut Domains,
    earlier: &[Choice],
    choice: Choice,
) -> bool {
    let mut all_keep_a_value = true;
    for other in model.crowded_out(earlier, choice) {
        if domains.is_open(other.0) {
            domains.strike(other);
            all_keep_a_value &= domains.size(other.0) > 0;
        }
    }
    all_keep_a_value
}
