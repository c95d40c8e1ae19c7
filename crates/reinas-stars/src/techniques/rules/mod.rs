//! The code of the techniques, one to a file.
//!
//! In the diagrams a letter is an open square of the region of that name, `*` is a square that
//! gets a star, `x` is one that gets a cross, and `.` is any other.

pub(super) mod block_cover;
pub(super) mod borrowed_blocks;
pub(super) mod confined_unit;
pub(super) mod crowded_unit;
pub(super) mod finned_count;
pub(super) mod last_squares;
pub(super) mod overcounting;
pub(super) mod region_shares;
pub(super) mod scattered_count;
pub(super) mod squeeze;
pub(super) mod starved_unit;
pub(super) mod touching_square;
pub(super) mod undercounting;
pub(super) mod what_if;
pub(super) mod wide_count;
