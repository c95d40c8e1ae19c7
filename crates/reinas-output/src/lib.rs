#![doc = include_str!("../README.md")]

mod atomic;
mod escape;
mod words;

pub use atomic::AtomicFile;
pub use escape::{escape_csv_text, escape_markup, escape_message, escape_terminal};
pub use words::{listed, plural};
