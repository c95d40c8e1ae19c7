//! The code of the techniques, one to a file.
//!
//! In the diagrams a letter is an open square of the region of that name, `*` is a square that
//! gets a star, `x` is one that gets a cross, and `.` is any other.

pub(crate) mod block_cover;
pub(crate) mod borrowed_blocks;
pub(crate) mod confined_unit;
pub(crate) mod crowded_unit;
pub(crate) mod finned_count;
pub(crate) mod last_squares;
pub(crate) mod overcounting;
pub(crate) mod region_shares;
pub(crate) mod scattered_count;
pub(crate) mod squeeze;
pub(crate) mod starved_unit;
pub(crate) mod touching_square;
pub(crate) mod undercounting;
pub(crate) mod what_if;
pub(crate) mod wide_count;
