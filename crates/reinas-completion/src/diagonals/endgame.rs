//! Exhaustive search of a region whose open squares fit in the bits of one number.
//!
//! Each line that needs a queen is stored as the set of its open squares. A state branches on the
//! line with the fewest. Placing a queen removes the lines that it fills, and removes the squares
//! that it attacks from the other lines.

use reinas_core::{Meter, Stats, StopReason};
use reinas_simd::{Task, Vectors};

use super::region::{Cell, Region};

type SquareSet = u128;

pub(super) const MAX_SQUARES: usize = SquareSet::BITS as usize;
/// Roughly how many instructions one state takes.
const WORK_OF_A_STATE: usize = 512;

/// The task of adding the missing queens to `queens`. Its result says whether it succeeded.
pub(super) struct Endgame<'a> {
    pub(super) region: &'a Region,
    pub(super) queens: &'a mut Vec<Cell>,
    pub(super) states_left: &'a mut u64,
    pub(super) meter: &'a Meter,
    pub(super) stats: &'a mut Stats,
}

/// A state on the path.
struct Level {
    /// Where its lines start and end in the list of all levels' lines.
    start: usize,
    end: usize,
    untried: SquareSet,
    queen: usize,
}

/// The search uses no vectors. It is a task so that it is compiled with the CPU's instruction for
/// counting bits.
impl Task for Endgame<'_> {
    type Output = Result<bool, StopReason>;

    #[inline(always)]
    fn run<V: Vectors>(self, _: V) -> Self::Output {
        let cells = &self.region.cells;
        let (attacked, mut lines) = square_sets(self.region);
        let Some(&untried) = lines.iter().min_by_key(|squares| squares.count_ones()) else {
            return Ok(true);
        };
        let mut path = vec![Level {
            start: 0,
            end: lines.len(),
            untried,
            queen: 0,
        }];
        // Each queen fills at least two lines.
        lines.resize(lines.len() * (lines.len() / 2 + 2), 0);

        while let Some(level) = path.last_mut() {
            if level.untried == 0 {
                path.pop();
                continue;
            }
            if *self.states_left == 0 {
                break;
            }
            *self.states_left -= 1;
            self.meter.tick(self.stats.expanded, WORK_OF_A_STATE)?;
            self.stats.expanded += 1;
            self.stats.generated += 1;
            level.queen = level.untried.trailing_zeros() as usize;
            level.untried &= level.untried - 1;

            let own = 1 << level.queen;
            let left = !attacked[level.queen];
            let (parents, children) = lines.split_at_mut(level.end);
            let mut kept = 0;
            // The key of a line has its number of squares in the high half, and its index in the
            // low half.
            let mut least_key = u32::MAX;
            for &line in &parents[level.start..] {
                let is_filled = line & own != 0;
                children[kept] = line & left;
                let key = (line & left).count_ones() << 16 | kept as u32;
                least_key = least_key.min(if is_filled { u32::MAX } else { key });
                kept += usize::from(!is_filled);
            }
            if kept == 0 {
                self.queens
                    .extend(path.iter().map(|level| cells[level.queen]));
                return Ok(true);
            }
            let untried = children[usize::from(least_key as u16)];
            let start = level.end;
            self.stats.pruned += u64::from(untried == 0);
            path.push(Level {
                start,
                end: start + kept,
                untried,
                queen: 0,
            });
        }
        Ok(false)
    }
}

/// The squares that a queen on each square of `region` attacks, and the squares of each line that
/// needs a queen.
#[inline(always)]
fn square_sets(region: &Region) -> (Vec<SquareSet>, Vec<SquareSet>) {
    let Region {
        cells, needs_queen, ..
    } = region;
    let mut on_line = vec![0 as SquareSet; needs_queen.len()];
    for (index, cell) in cells.iter().enumerate() {
        for &line in cell {
            on_line[usize::from(line)] |= 1 << index;
        }
    }
    let attacks = |cell: &Cell| {
        cell.iter()
            .fold(0, |all, &line| all | on_line[usize::from(line)])
    };
    let attacked: Vec<_> = cells.iter().map(attacks).collect();
    let needy = on_line
        .iter()
        .zip(needs_queen)
        .filter(|(_, needs_queen)| **needs_queen);
    (attacked, needy.map(|(&squares, _)| squares).collect())
}
