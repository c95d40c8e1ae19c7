//! The options that several methods share.

use crate::kernel::Kernel;
use crate::options::declaration::{Declaration, ValueKind};

/// Declares `start`, the first state of a local search for queens.
pub fn start() -> Declaration {
    Declaration::new(
        "start",
        ValueKind::Rows,
        "The first state of a local search, as each column's row",
    )
    .with_default_in_words("random")
}

/// Declares `restarts`, which limits the fresh starts of a local search for queens.
pub fn restarts() -> Declaration {
    Declaration::integer("restarts", 0..=u64::MAX, "Fresh starts of a local search")
        .with_default_in_words("until solved; none for random-sampling")
}

/// Declares `max-steps`, which limits the steps of a local search for queens.
pub fn max_steps() -> Declaration {
    Declaration::integer(
        "max-steps",
        0..=u64::MAX,
        "Steps of a local search, restarts included",
    )
    .with_default_in_words("grows with N")
}

/// Declares `kernel`, which chooses the vector instructions of a fast solver.
pub fn kernel() -> Declaration {
    let names = ["auto"]
        .into_iter()
        .chain(Kernel::ALL.iter().map(|kernel| kernel.name()));
    Declaration::choice("kernel", names, "The vector instructions to use")
        .with_default_in_words("auto, the best that the CPU has")
}
