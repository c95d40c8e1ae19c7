//! Boards, placements and weights as people save them, and as reinas writes them.

mod board;
mod limits;
mod placement;
mod weights;
#[cfg(feature = "workbooks")]
mod workbooks;
