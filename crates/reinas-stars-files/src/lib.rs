#![doc = include_str!("../README.md")]

mod answers;
mod block;
mod cells;
mod columns;
mod draft;
mod entry;
mod grid;
mod heading;
mod keys;
mod marks;
mod one_line;
mod queue;
mod reader;
mod saved;
mod text;
mod values;
mod write;

pub use answers::read_answers;
pub use entry::{Entry, Options};
pub use reader::Reader;
pub use reinas_tables::{CellRange, Format, ParseError, Source};
pub use saved::puzzlink::to_puzzlink;
pub use write::{to_csv, to_line, to_picture, to_text};
