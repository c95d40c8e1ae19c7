//! `reinas._native`, the half of the Python module that is Rust.
//!
//! The package in `python/` turns what users pass into plain values, and the dictionaries that come
//! back from here into results. This half hands those values to `reinas-jobs`, without the GIL.
#![cfg(feature = "module")]

mod batches;
mod callbacks;
mod compare;
mod generate;
mod interrupt;
mod lines;
mod listing;
mod problem;
mod puzzles;
mod report;
mod searches;
mod settings;
mod show;
mod values;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        batches::{
            are_first_of_class, canonical, count_many, explain_many, pack, rate_many, shuffle,
            solve_many, unpack, verify_many,
        },
        callbacks::State,
        compare::compare,
        generate::{
            generate, generate_blocked, generate_diagonals, generate_stars, generate_weights,
        },
        lines::{pack_plain_lines, plain_lines},
        listing::Listing,
        problem::Problem,
        puzzles::{check, count_puzzle, explain, lesson_page, rate},
        searches::{count, methods, runs, solve, verify},
        show::show,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
    #[pymodule_export]
    const COMPARE_TIME_LIMIT: f64 = reinas_jobs::compare::DEFAULT_TIME_LIMIT.as_secs_f64();
}
