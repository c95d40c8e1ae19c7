#![doc = include_str!("../README.md")]

mod alphabet;
mod block;
mod cell_lists;
mod columns;
mod entry;
mod line_kind;
mod lone_numbers;
mod meaning;
mod notation;
mod one_solution;
mod options;
mod picked;
mod reader;
mod record;
mod saved;
mod search;
mod sheet_readings;
mod shown;
mod style;
mod text;
mod values;
mod window;

pub use alphabet::Alphabet;
pub use entry::Entry;
pub use options::Options;
pub use reader::Reader;
pub use reinas_grid::cell_name;
pub use reinas_tables::{CellRange, Format, ParseError, Source};
pub use style::Style;
