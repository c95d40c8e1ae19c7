#![doc = include_str!("../README.md")]

mod cost;
mod histogram;
mod row;
#[doc(hidden)]
pub mod sample;
pub mod summary;
mod table;

pub use row::Row;
#[doc(hidden)]
pub use table::number;
pub use table::{Table, duration};
