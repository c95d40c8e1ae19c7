//! Minimum remaining values: take next the variable that is nearest to failing.

use crate::domains::Domains;

/// Selects the open variable with the fewest values. Ties go to the first.
pub(crate) fn select(domains: &Domains) -> Option<usize> {
    domains
        .open()
        .min_by_key(|&variable| domains.size(variable))
}
