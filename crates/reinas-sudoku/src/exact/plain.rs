//! Backtracking with singles, for any shape.

use reinas_core::{LineSet, Meter, Stats, StopReason};
use reinas_grid::Grid;

use super::tally::Tally;
use crate::candidates::{Candidates, Rules};

/// A guess spends roughly this many instructions on each cell.
const WORK_OF_A_CELL: usize = 16;

/// A state, and the narrowing of one cell that is still to be made in it.
struct Branch {
    state: Candidates,
    cell: usize,
    digits: LineSet,
}

/// Adds the solutions under `start` to `tally`, trying the digits of `guide` first. Gives up, and
/// returns false, after `patience` dead ends with no solution between them.
pub(crate) fn search(
    rules: &Rules,
    start: Candidates,
    guide: Option<&Grid>,
    patience: u64,
    meter: &Meter,
    stats: &mut Stats,
    tally: &mut Tally<'_>,
) -> Result<bool, StopReason> {
    let state_bytes = size_of_val(&start[..]);
    let mut stack = vec![Branch {
        cell: 0,
        digits: start[0],
        state: start,
    }];
    let mut dead_ends = 0;
    while let Some(Branch {
        mut state,
        cell,
        digits,
    }) = stack.pop()
    {
        if rules.narrow(&mut state, cell, digits).is_none() {
            stats.pruned += 1;
            dead_ends += 1;
            if dead_ends > patience {
                return Ok(false);
            }
            continue;
        }
        let open_cells = (0..state.len()).filter(|&cell| state[cell].len() > 1);
        let Some(cell) = open_cells.min_by_key(|&cell| state[cell].len()) else {
            let has_enough = tally.add(|| rules.grid(&state));
            if has_enough {
                break;
            }
            dead_ends = 0;
            continue;
        };

        meter.tick(stats.expanded, WORK_OF_A_CELL * state.len())?;
        stats.expanded += 1;
        stats.generated += 2;
        let preferred = guide
            .map(|guide| usize::from(guide.cells()[cell]))
            .filter(|&digit| state[cell].contains(digit));
        let guess: LineSet = preferred.or(state[cell].first()).into_iter().collect();
        stack.push(Branch {
            state: state.clone(),
            cell,
            digits: state[cell] - guess,
        });
        stack.push(Branch {
            state,
            cell,
            digits: guess,
        });
        stats.note_open(stack.len(), stack.len() * state_bytes);
    }
    Ok(true)
}
