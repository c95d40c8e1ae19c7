//! Looking for a placement that costs just what the linear relaxation does.
//!
//! Such a placement uses only squares with no reduced cost, and every diagonal that has a price.
//! Patterned weights leave hundreds of those squares, and finding it is then the job of a [`Dive`].

use reinas_completion::diagonals::dive::{Dive, Ending};
use reinas_completion::diagonals::region::Region;
use reinas_core::{Stats, StopReason, seeded_rng};

use super::simplex::Simplex;
use super::solver::PERTURBATION;
use super::splits;
use crate::shared::Shared;

/// A reduced cost below this comes from the perturbation alone.
const TIE: f64 = 20.0 * PERTURBATION;

/// If the relaxation uses only whole diagonals, a dive has a fair chance, and gets this many
/// states: a few milliseconds.
const STATES_IF_WHOLE: u64 = 50_000;
/// Any other dive is only a cheap attempt.
const STATES: u64 = 1000;

/// Searches `region` and offers any placement that it finds. Returns whether it proved that there
/// is none.
fn dive(region: &Region, states: u64, seed: u64, shared: &Shared<'_>) -> Result<bool, StopReason> {
    let mut stats = Stats::default();
    let ending = Dive::new(shared.kernel, seeded_rng(seed, 0), shared.meter, &mut stats)
        .search(region, states)?;
    if let Ending::Found(rows) = &ending {
        shared.offer(rows);
    }
    // A state is half as much work as pricing a node, and the way down scales all squares N times.
    shared.add_effort(stats.expanded / 2 + (region.size * region.cells.len()) as u64 / 8);
    shared.account(&mut stats)?;
    Ok(matches!(ending, Ending::Exhausted))
}

/// Tries to prove that `region` holds no placement, and returns whether it did.
pub(super) fn refute(region: &Region, shared: &Shared<'_>) -> Result<bool, StopReason> {
    dive(region, STATES_IF_WHOLE, 0, shared)
}

/// Looks for a placement among the squares whose reduced cost is about 0, and returns true if they
/// hold none. That is only a hint, because the squares were chosen in floating point. Each `seed`
/// gives a different dive.
pub(super) fn among_ties(
    simplex: &Simplex,
    size: usize,
    seed: u64,
    shared: &Shared<'_>,
) -> Result<bool, StopReason> {
    let ties = simplex
        .nonbasic
        .iter()
        .filter(|(_, reduced)| *reduced < TIE);
    let mut cells: Vec<_> = ties.map(|&(cell, _)| cell).collect();
    if cells.len() < size {
        return Ok(false);
    }
    cells.extend(simplex.fractions().map(|(cell, _)| cell));

    // Once the relaxation uses whole diagonals, they obey the moment test, and are the best guess.
    let usage = splits::usage(size, simplex);
    let is_whole = splits::fractional(size, simplex, &usage).is_empty();
    let is_used = |line: usize| usage[line] > 0.5;
    let may_be_used =
        |line: usize| simplex.constraints[line].high > 0 && (!is_whole || is_used(line));
    cells.retain(|cell| cell.iter().all(|&line| may_be_used(line.into())));
    let mut region = Region::new(size, cells);
    for (line, needs_queen) in region.needs_queen.iter_mut().enumerate() {
        let limits = &simplex.constraints[line];
        *needs_queen = limits.low == 1 || limits.dual < -TIE || (is_whole && is_used(line));
    }

    dive(
        &region,
        if is_whole { STATES_IF_WHOLE } else { STATES },
        seed,
        shared,
    )
}
