//! The limits of a weight, which the table and the numbers that fill it both need.

/// The largest magnitude of a weight, which keeps every sum of N weights within an `i64`.
pub(super) const MAX_WEIGHT: i64 = 1_000_000_000_000_000;
/// The most decimal places that a table may have.
pub(super) const MAX_DECIMALS: u32 = 400;
