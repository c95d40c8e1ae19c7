//! `reinas._native`, the half of the Python module that is Rust.
//!
//! The package in `python/` turns what users pass into plain values, and the dictionaries that come
//! back from here into results. This half builds requests and runs them without the GIL.
#![cfg(feature = "module")]

mod batches;
mod callbacks;
mod compare;
mod generate;
mod interrupt;
mod listing;
mod problem;
mod report;
mod searches;
mod settings;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

/// Bad input is a `ValueError` with our own message.
fn invalid(cause: impl ToString) -> PyErr {
    PyValueError::new_err(reinas_formats::escape_message(&cause.to_string()))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        batches::{count_many, pack, rate_many, solve_many, unpack},
        callbacks::State,
        compare::compare,
        generate::generate,
        listing::Listing,
        problem::Problem,
        searches::{count, explain, methods, rate, solve, verify},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
