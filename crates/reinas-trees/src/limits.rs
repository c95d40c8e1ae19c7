//! The limits that keep any input from taking all memory or all of the stack.

/// The most bytes of one value, or of a file that is read whole.
pub const MOST_TEXT: usize = 128 << 20;

/// The most numbers and strings in one value. Eight boards of 1000x1000 fit, in 300 MB.
pub const MOST_NODES: usize = 1 << 23;

/// The deepest nesting. Data sets stay below ten.
pub const MOST_DEPTH: usize = 32;
