//! Least-constraining values: try first the value that leaves the other variables the most.

use reinas_core::{Meter, StopReason};

use crate::domains::Domains;
use crate::model::{Choice, Model};

/// With fewer values, rating them all takes no time to speak of.
const MANY_VALUES: usize = 256;

/// Sorts the `values` of `variable` by how many values each would strike after the `earlier`
/// choices, ties to the lowest.
pub(crate) fn sort(
    model: &impl Model,
    domains: &Domains,
    earlier: &[Choice],
    variable: usize,
    values: &mut Vec<usize>,
    meter: &Meter,
) -> Result<(), StopReason> {
    let mut rated = Vec::new();
    for &value in values.iter() {
        if values.len() > MANY_VALUES {
            meter.check_clock()?;
        }
        let mut struck = model
            .crowded_out(earlier, (variable, value))
            .filter(|&other| domains.is_open(other.0) && domains.contains(other))
            .count();
        for neighbour in model
            .neighbours(variable)
            .filter(|&neighbour| domains.is_open(neighbour))
        {
            let clashing = model.clashing((variable, value), neighbour);
            struck += clashing
                .filter(|&other| domains.contains((neighbour, other)))
                .count();
        }
        rated.push((struck, value));
    }
    rated.sort_unstable();
    *values = rated.into_iter().map(|(_, value)| value).collect();
    Ok(())
}
