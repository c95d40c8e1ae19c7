//! Boards and placements as people save them, and as reinas writes them.

mod board;
mod limits;
mod placement;
