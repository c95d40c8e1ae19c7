//! Entry points through which the tests reach single steps of a count. They are no part of the API.

use reinas_core::{Board, Budget, Kernel};

use crate::halves::{Halves, Layout};
use crate::residual::Geometry;

pub use crate::colours::probes::*;
pub use crate::halves::{BLOCK, Slices};

/// Counts the solutions of `board` in a single join. Returns `None` unless the board allows that,
/// and its placements need more than 32 bits.
pub fn count_by_wide_join(board: &Board, kernel: Kernel) -> Option<u64> {
    let geometry = Geometry::new(board).ok()?;
    let layout =
        Layout::new(&geometry, &geometry.start?, |_| true).filter(|layout| layout.is_wide)?;
    let joined = Halves::default().join(&layout, kernel, &Budget::unlimited().start());
    Some(joined.expect("there is no limit").solutions)
}
