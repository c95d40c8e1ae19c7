//! What the tests of the readers share: text in every encoding, and workbooks.

mod text;
mod workbooks;

pub use text::{savings, source};
pub use workbooks::{Cells, WorkbookFormat, workbook, xlsx, zipped};
