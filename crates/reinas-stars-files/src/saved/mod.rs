//! The forms that other programs write. Each has a signature, and an exact reader.

mod borders;
pub(crate) mod puzzlink;
pub(crate) mod sbn;
pub(crate) mod sized_line;

/// The length of the shortest code of a 4x4 board, which is its SBN.
pub(crate) const SHORTEST: usize = 8;
