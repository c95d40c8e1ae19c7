//! Encodings, containers and their limits, as `read_squares` sees them.

mod arrays;
mod limits;
mod picking;
mod records;
mod squares;
#[cfg(feature = "workbooks")]
mod workbooks;

use reinas_tables::read_squares;
use reinas_test_files::source;

/// Why `bytes` are refused.
fn cause(bytes: &[u8]) -> String {
    read_squares(&mut source(bytes)).unwrap_err().cause
}
