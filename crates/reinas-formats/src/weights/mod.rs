//! Weight tables.

mod frame;
mod number;
mod rows;

use reinas_core::{Square, Weights};

pub use number::DecimalMark;

use crate::error::quoted;
use crate::{ParseError, Source};
use number::{Decimal, is_forbidden};
use rows::Row;

/// Reads a square table in any common form. `mark` settles whether `1,234` and `1.234` are decimals or thousands, where
/// the file itself does not.
pub fn read(source: &mut Source<'_>, mark: Option<DecimalMark>) -> Result<Weights, ParseError> {
    let (rows, separator) = rows::read(source)?;
    let rows = frame::strip(source, rows)?;
    let at = |row: &Row, index: usize, cause: String| {
        source
            .error(cause)
            .on_line(row.line)
            .in_column(row.skipped + index)
    };
    let cells = || {
        rows.iter().flat_map(|row| {
            row.cells
                .iter()
                .enumerate()
                .map(move |(index, cell)| (row, index, cell.as_str()))
        })
    };

    let mark = match mark {
        Some(mark) => mark,
        None => DecimalMark::infer(cells().map(|(.., cell)| cell), separator).map_err(|position| {
            let (row, index, cell) = cells().nth(position).expect("the position is a cell's");
            at(row, index, format!("{} could be a decimal or have a thousands separator; say --decimal point or --decimal comma", quoted(cell)))
        })?,
    };
    let parse = |(row, index, cell): (&Row, usize, &str)| match Decimal::parse(cell, mark) {
        Some(number) if number.scaled(0).is_none() => Err(at(
            row,
            index,
            format!("{} is larger than the limit of 10^15", quoted(cell)),
        )),
        Some(number) => Ok(Some(number)),
        None if is_forbidden(cell) => Ok(None),
        None if cell.is_empty() => Err(at(
            row,
            index,
            "the cell is empty; write `x` to forbid a square".into(),
        )),
        None if Decimal::parse(cell, mark.other()).is_some() => Err(at(
            row,
            index,
            format!(
                "{} does not use the decimal {mark} of the other cells",
                quoted(cell)
            ),
        )),
        None => Err(at(row, index, format!("{} is not a number", quoted(cell)))),
    };
    let numbers = cells().map(parse).collect::<Result<Vec<_>, _>>()?;
    frame::check_square(source, &rows)?;
    if cells().any(|(.., cell)| cell.starts_with('-') && is_forbidden(cell)) {
        source.note("minus infinity forbids its square, as infinity does");
    }

    let (places, rounded) = number::common_places(&numbers);
    if let Some(kept) = rounded {
        source.note(format!(
            "the weights have more digits than fit, and are rounded to {kept} decimal places"
        ));
    }
    let weight = |square: Square| {
        numbers[square.row * rows.len() + square.column].and_then(|number| number.scaled(places))
    };
    Weights::from_fn(rows.len(), weight)
        .and_then(|weights| weights.with_decimals(places))
        .map_err(|error| source.error(error))
}

/// The table as CSV with no header, with `x` on forbidden squares.
pub fn to_csv(weights: &Weights) -> String {
    let cell = |row, column| {
        weights
            .get(Square::new(row, column))
            .map_or("x".into(), |weight| weights.format(weight))
    };
    (0..weights.size())
        .map(|row| {
            (0..weights.size())
                .map(|column| cell(row, column))
                .collect::<Vec<_>>()
                .join(",")
                + "\n"
        })
        .collect()
}
