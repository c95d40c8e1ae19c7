#![doc = include_str!("../README.md")]

mod alphabet;
mod block;
mod entry;
mod meaning;
mod options;
mod reader;
mod record;
mod style;
mod text;
mod values;
mod window;

pub use alphabet::Alphabet;
pub use entry::Entry;
pub use options::Options;
pub use reader::Reader;
pub use reinas_grid::cell_name;
pub use reinas_tables::{Format, ParseError, Source};
pub use style::Style;
