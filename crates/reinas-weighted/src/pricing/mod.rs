//! The hot path: bounding one node by subgradient steps, ruling out squares, and choosing the line
//! to branch on.
//!
//! # The idea
//!
//! Let each column take its cheapest square, and several will take the same row or diagonal. So put
//! a price on each line: a square costs its weight plus the prices of its row and its two diagonals,
//! and the sum of all prices is paid back. Raising the prices of crowded lines, and lowering those
//! of empty ones, lifts the bound. One vector holds a row's squares in 32 columns, and along a row
//! the diagonals' prices lie side by side, so pricing them is three additions.
//!
//! # An example
//!
//! ```text
//! weights    no prices      row 0 priced at 4
//! 1  2       1 + 2 = 3      5  6      5 + 6 - 4 = 7
//! 5  9                      5  9
//! ```
//!
//! Looking at rows alone, both columns want row 0, and the bound is 3. With that row priced it is 7,
//! which is what the cheaper way of sharing out the rows, 5 + 2, costs.
//!
//! # Why it is right
//!
//! A placement uses each row once, and each diagonal at most once. It thus pays at most the sum of
//! the prices, as long as no diagonal's is negative, and each of its squares costs at least the
//! cheapest of its column. So any prices within their floors give a true bound: floats steer the
//! steps, but never decide a pruning. Sums saturate only upwards, where that understates a cost.

mod branch;
mod per_line;
mod pricer;
mod raise;

pub(crate) use pricer::Pricer;
pub(crate) use raise::Ascent;
