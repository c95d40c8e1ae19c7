//! Counting by colours.
//!
//! The split by colours comes from two public programs: ColorSplit by Sergii Cherepanov
//! (<https://github.com/SergeyChere/colorsplit-nqueens>) and pnqueens by Peter Allen Webb
//! (<https://github.com/peterallenwebb/pnqueens>). Both backtrack over each colour. Here each colour
//! is split once more, so that it can be counted on vectors.
//!
//! # The idea
//!
//! A queen on a light square never shares a diagonal with one on a dark square. Once it is settled
//! which rows and which columns hold the light queens, the two colours are therefore independent.
//! Such a choice of rows and columns is a *cell*, and
//!
//! ```text
//! solutions = the sum over all cells of (light placements) × (dark placements).
//! ```
//!
//! One product stands for many solutions, and for more of them the larger the board is. That is why
//! the time grows about 6 times for each N, while the solutions grow 8 to 11 times.
//!
//! A light queen stands on an even row and an even column, or on an odd row and an odd column. These
//! are the two *classes* of that colour, and the dark queens have the two mixed ones. The classes of
//! a colour share no row and no column. So the placements of a colour in a cell are the pairs of a
//! placement of each class that share no diagonal, and a class has few enough placements to list.
//!
//! # An example
//!
//! A solution of the 5x5 board, with rows and columns counted from 0, has these classes:
//!
//! ```text
//!     0 1 2 3 4
//! 0   A . . . .      A  light: even rows {0, 2} and even columns {0, 4}
//! 1   . . D . .      B  light: odd rows {3} and odd columns {1}
//! 2   . . . . A      C  dark: the other even rows {4} and the other odd columns {3}
//! 3   . B . . .      D  dark: the other odd rows {1} and the other even columns {2}
//! 4   . . . C .
//! ```
//!
//! In its cell, A has two placements: (0,0) with (2,4), and (0,4) with (2,0). The second shares a
//! diagonal with B at (3,1), so there is one light placement. C and D have one placement each, and
//! these fit together. The cell therefore has 1 × 1 solutions.
//!
//! # Why it is right
//!
//! Every solution lies in exactly one cell, since its light queens name the cell. Conversely, take
//! any light and any dark placement of one cell. They use complementary rows and columns, and
//! diagonals of different colours, so together they are a solution.
//!
//! # Where to read on
//!
//! | File | Its part |
//! |---|---|
//! | [`stratum`] | which cells are counted, and for how many mirror images each stands |
//! | [`diagonal_lists`], [`lookup_lists`] | the placements of a class |
//! | [`sieve`], [`slices`], [`tables`] | finding the partners of a placement among 512 at a time |
//! | [`by_lanes`], [`by_hits`] | the two kernels, which count a colour in many cells at once |
//! | [`panel`] | the products |
//! | [`plan`], [`counter`], [`sampler`] | jobs, and the estimate |

mod backtracking;
mod by_hits;
mod by_lanes;
mod class;
mod counter;
mod diagonal_lists;
mod lines;
mod lookup_lists;
mod pairer;
mod pairing;
mod panel;
mod plan;
pub(crate) mod probes;
mod row_lists;
mod sampler;
mod sieve;
mod slices;
mod strata;
mod stratum;
mod tables;

pub(crate) use backtracking::Backtracker;
pub(crate) use counter::{Counter, is_place_in};
pub(crate) use lines::LARGEST_FOR_COLOURS;
pub(crate) use plan::RowSetJobs;
pub(crate) use sampler::Sampler;
pub(crate) use strata::Strata;
