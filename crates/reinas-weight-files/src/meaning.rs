//! Turning cells into exact weights.

use reinas_core::decimal;
use reinas_tables::ParseError;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::Row;

use crate::entry::Entry;
use crate::frame::Framed;
use crate::number::{self, DecimalMark, is_forbidden, no_number};

fn cells(board: &Framed) -> impl Iterator<Item = (&Row, usize, &str)> + Clone {
    board.rows.iter().flat_map(|row| {
        row.cells()
            .enumerate()
            .map(move |(index, cell)| (row, index, cell))
    })
}

/// Reads the weights of all `boards`. One decimal mark holds for the whole file.
pub(crate) fn weights(
    boards: &[Framed],
    mark: Option<DecimalMark>,
    reading: &mut Reading,
) -> Result<Vec<Entry>> {
    let all = || boards.iter().flat_map(cells);
    let texts = || all().map(|(.., cell)| cell);
    let mark = match mark {
        _ if reading.is_sheet && !texts().any(|cell| cell.contains(',')) => DecimalMark::Point,
        Some(mark) => mark,
        None => DecimalMark::infer(texts(), boards[0].separator, reading).map_err(|position| {
            let (row, index, cell) = all().nth(position).expect("the position is a cell's");
            row.error_at(index, format!("{} could be a decimal or have a thousands separator; say --decimal point or --decimal comma", quoted(cell)))
        })?,
    };
    let mut currency = None;
    for (row, index, cell) in all() {
        let own = number::currency(cell);
        if own.is_some() && *currency.get_or_insert(own) != own {
            return Err(row.error_at(
                index,
                format!(
                    "{} is in another currency than the cells before it",
                    quoted(cell)
                ),
            ));
        }
    }
    if currency == Some(Some("%")) {
        reading.remark("a percent sign divides by 100");
    }
    if texts().any(|cell| cell.starts_with('-') && is_forbidden(cell)) {
        reading.remark("minus infinity forbids its square, as infinity does");
    }
    boards
        .iter()
        .map(|board| entry(board, mark, reading))
        .collect()
}

fn entry(board: &Framed, mark: DecimalMark, reading: &mut Reading) -> Result<Entry> {
    let size = board.rows.len();
    let line = board.rows[0].line;
    let mut numbers = vec![None; size * size];
    for (position, (row, index, cell)) in cells(board).enumerate() {
        let number = number::parse(cell, mark);
        let fault = match number {
            Some(number) if !number.fits() => {
                format!("{} is larger than the limit of 10^15", quoted(cell))
            }
            None if number::parse(cell, mark.other()).is_some() => format!(
                "{} does not use the decimal {mark} of the other cells",
                quoted(cell)
            ),
            None if position == 0 && size > 3 && !is_forbidden(cell) => {
                no_number(cell) + "; if the first row and column are labels, say --format labelled"
            }
            None if !is_forbidden(cell) => no_number(cell),
            _ => {
                let square = board.order.square(position / size, index);
                numbers[square.row * size + square.column] = number;
                continue;
            }
        };
        return Err(row.error_at(index, fault));
    }
    let scaled = decimal::weights(size, &numbers).map_err(|error| ParseError::at(line, error))?;
    if let Some(places) = scaled.rounded_to {
        reading.remark(format!(
            "the weights have more digits than fit, and are rounded to {places} decimal places"
        ));
    }
    Ok(Entry {
        weights: scaled.weights,
        line,
    })
}
