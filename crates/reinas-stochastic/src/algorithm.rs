//! What the file of a local search has to say about it.

use reinas_core::description::Description;
use reinas_core::options::Settings;
use reinas_core::{Board, Error, Outcome, Placement};

use crate::halt::Halt;
use crate::run::Run;
use crate::walk::Walk;

/// A step of this much work has the clock read every time, which suits steps of unknown length.
pub(crate) const UNKNOWN_WORK: usize = 1 << 16;

/// A whole run, restarts included, that needs no [`Walk`].
pub(crate) type Shortcut = fn(Run<'_>) -> Outcome<Placement>;

/// A local search. The type that implements this holds the values of the search's own options.
pub(crate) trait Algorithm: Sized {
    /// The name, source, pseudocode and options of the search.
    const DESCRIPTION: Description;

    /// The fresh starts that are allowed unless the user gives `restarts`.
    const DEFAULT_RESTARTS: u64 = u64::MAX;

    /// Reads the search's own options, for a board of `size`.
    fn new(settings: &Settings, size: usize) -> Result<Self, Error>;

    /// Returns the step limit that holds unless the user gives `max-steps`; `size` is at least 1.
    /// It should be hundreds of times what an empty board needs, and yet end a board with no
    /// solution in seconds.
    fn default_max_steps(&self, size: u64) -> u64;

    /// Improves the walk's fresh state until it is solved or the search gives up on it.
    fn attempt(&self, walk: &mut Walk<'_>) -> Result<(), Halt>;

    /// Puts the walk in a fresh state.
    fn start(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        walk.start_randomly()
    }

    /// Estimates the work of a step, in squares rated. It decides how often the clock is read.
    fn work_of_a_step(&self, _size: usize) -> usize {
        UNKNOWN_WORK
    }

    /// Counts the states that the search holds besides the present one, for the memory limit.
    fn states_held(&self) -> usize {
        0
    }

    /// Offers a quicker way to search `board`. It is taken unless the user gives `start`.
    fn shortcut(&self, _board: &Board) -> Option<Shortcut> {
        None
    }
}
