//! Rows as CSV, and the statistics and tables that sum them up.

mod row;
mod sample;
mod summary;

use reinas_statistics::Row;

/// The rows of a CSV file.
fn rows(text: &str) -> Result<Vec<Row>, csv::Error> {
    csv::Reader::from_reader(text.as_bytes())
        .deserialize()
        .collect()
}
