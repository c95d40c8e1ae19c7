//! The tree searches, each in a file of its own, and their table.
//!
//! To add a search, write a file with a `ROW`, and list that below. Every client then offers it.

pub(super) mod backtracking;
pub(super) mod bfs;
pub(super) mod dfs;
mod dlx;
pub(super) mod forward_checking;
pub(super) mod iddfs;
mod mac;
mod mrv;

use super::tree_search::QueensTreeSearch;

impl QueensTreeSearch {
    /// Every tree search, in the order in which `--help` lists them.
    pub const ALL: &[Self] = &[
        backtracking::ROW,
        forward_checking::ROW,
        mrv::ROW,
        mac::ROW,
        dlx::ROW,
        bfs::ROW,
        dfs::ROW,
        iddfs::ROW,
    ];
}
