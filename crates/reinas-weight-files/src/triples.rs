//! Weights as a list with one line for each square: its row, its column and its weight.

use reinas_tables::error::{Result, quoted};
use reinas_tables::shape::{Row, placed, whole_number};

use crate::number::is_data;

/// The rows of weights that `rows` list, or `None` if they are no such list. `names` is their heading.
pub(crate) fn read(rows: &[Row], names: Option<&[String]>) -> Result<Option<Vec<Row>>> {
    let size = rows.len().isqrt();
    if size < 2 || size * size != rows.len() || rows.iter().any(|row| row.len() != 3) {
        return Ok(None);
    }
    let names = names.unwrap_or_default().iter().take(2).map(String::as_str);
    let axes = placed::named_axes(names).unwrap_or([0, 1]);
    let Some(base) = rows
        .iter()
        .filter_map(|row| whole_number(row.cell(0)))
        .min()
        .filter(|&base| base <= 1)
    else {
        return Ok(None);
    };
    let mut squares = vec![None; rows.len()];
    for line in rows {
        let place = |index| {
            whole_number(line.cell(index))?
                .checked_sub(base)
                .filter(|&place| place < size)
        };
        let [Some(row), Some(column)] = axes.map(place) else {
            return Ok(None);
        };
        if !is_data(line.cell(2)) {
            return Err(line.error_at(2, format!("{} is not a number", quoted(line.cell(2)))));
        }
        if squares[row * size + column].replace(line).is_some() {
            return Ok(None);
        }
    }
    let lines: Vec<_> = squares.into_iter().flatten().collect();
    let row = |lines: &[&Row]| Row::new(lines[0].line, lines.iter().map(|line| line.cell(2)));
    Ok(Some(lines.chunks(size).map(row).collect()))
}
