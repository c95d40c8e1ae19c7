//! The colours with which cells are filled.
//!
//! A colour is written as six hexadecimal digits, such as `FF0000`. One of Excel's themes or of its
//! old palette goes by its number there, such as `theme4+40` for the fifth colour made 40% lighter.

use std::collections::HashMap;
use std::ops::Range;

use crate::archive::Archive;
use crate::collector::Collector;
use crate::error::Result;
use crate::markup::{self, Attributes, Piece};
use crate::ods::run;
use crate::sheet::Cell;
use crate::xlsx_layout::{Contents, place};

/// A longer run of equal rows or cells is the background of its sheet.
const LONGEST_RUN: usize = 64;
/// The colour of a solid fill that names none.
const BLACK: &str = "000000";

pub(crate) fn of_xlsx(archive: &mut Archive<'_>, collector: &mut Collector) -> Result<()> {
    let contents = Contents::read(archive)?;
    let Some(styles) = &contents.styles else {
        return Ok(());
    };
    let colours = colours_of_styles(archive, styles, collector)?;
    for (name, path) in &contents.paths {
        collector.start_sheet(name, false)?;
        markup::walk(archive, path, |piece| {
            if let Piece::Start("c", cell) = piece
                && let Some(colour) = colours.get(cell.number("s")?.unwrap_or(0))
                && let Some((row, column)) = cell.get("r")?.as_deref().and_then(place)
            {
                collector.add(Cell::new(row, column, colour))?;
            }
            collector.step()
        })?;
    }
    Ok(())
}

/// The colour of each style of a cell, or an empty string if it has no fill.
fn colours_of_styles(
    archive: &mut Archive<'_>,
    path: &str,
    collector: &mut Collector,
) -> Result<Vec<String>> {
    let (mut fills, mut styles) = (Vec::<String>::new(), Vec::new());
    let mut is_in_styles = false;
    markup::walk(archive, path, |piece| {
        match piece {
            Piece::Start("fill", _) => fills.push(String::new()),
            Piece::Start("patternFill", pattern) if pattern.is("patternType", &["solid"])? => {
                fills.pop();
                fills.push(BLACK.into());
            }
            Piece::Start("fgColor", colour) => {
                if let Some(solid) = fills.last_mut().filter(|fill| !fill.is_empty()) {
                    *solid = colour_name(&colour)?;
                }
            }
            Piece::Start("cellXfs", _) => is_in_styles = true,
            Piece::End("cellXfs") => is_in_styles = false,
            Piece::Start("xf", style) if is_in_styles => {
                let fill = fills.get(style.number("fillId")?.unwrap_or(0));
                styles.push(fill.cloned().unwrap_or_default());
            }
            _ => {}
        }
        collector.step()
    })?;
    Ok(styles)
}

fn colour_name(colour: &Attributes<'_>) -> Result<String> {
    let name = match (colour.number("theme")?, colour.number("indexed")?) {
        (Some(number), _) => format!("theme{number}"),
        (_, Some(number)) => format!("palette{number}"),
        _ => digits(&colour.get("rgb")?.unwrap_or_default()),
    };
    let tint = colour.get("tint")?.and_then(|tint| tint.parse().ok());
    Ok(match (100.0 * tint.unwrap_or(0.0_f64)).round() as i8 {
        0 => name,
        percent => format!("{name}{percent:+}"),
    })
}

/// The last six digits of `colour`, without the opacity or the `#` before them. The result is empty
/// for a word such as `transparent`.
fn digits(colour: &str) -> String {
    let digits = colour.get(colour.len().saturating_sub(6)..);
    let digits = digits.filter(|digits| digits.bytes().all(|digit| digit.is_ascii_hexdigit()));
    digits.unwrap_or("").to_ascii_uppercase()
}

pub(crate) fn of_ods(archive: &mut Archive<'_>, collector: &mut Collector) -> Result<()> {
    let (mut colours, mut style) = (HashMap::new(), None);
    // A cell without a style of its own has that of its column.
    let mut column_styles: Vec<(Range<usize>, Option<String>)> = Vec::new();
    let (mut rows, mut columns) = (0..0, 0..0);
    markup::walk(archive, "content.xml", |piece| {
        match piece {
            Piece::Start("style", named) => style = named.get("name")?,
            Piece::Start("table-cell-properties", cell) => {
                let colour = cell.get("background-color")?;
                colours.extend(style.take().zip(colour.as_deref().map(digits)));
            }
            Piece::Start("table", sheet) => {
                collector.start_sheet(&sheet.get("name")?.unwrap_or_default(), false)?;
                (rows, column_styles) = (0..0, Vec::new());
            }
            Piece::Start("table-column", column) => {
                let start = column_styles.last().map_or(0, |(run, _)| run.end);
                let run = run(start, column.number("number-columns-repeated")?);
                column_styles.push((run, column.get("default-cell-style-name")?));
            }
            Piece::Start("table-row", row) => {
                (rows, columns) = (run(rows.end, row.number("number-rows-repeated")?), 0..0);
            }
            Piece::Start("table-cell" | "covered-table-cell", cell) => {
                columns = run(columns.end, cell.number("number-columns-repeated")?);
                let own = cell.get("style-name")?;
                let is_background = rows.len().max(columns.len()) > LONGEST_RUN;
                for column in columns.clone().take_while(|_| !is_background) {
                    let index = column_styles.partition_point(|(run, _)| run.end <= column);
                    let style = own
                        .as_ref()
                        .or_else(|| column_styles.get(index)?.1.as_ref());
                    let colour = style.and_then(|style| colours.get(style));
                    for row in rows.clone() {
                        collector.add(Cell::new(row, column, colour.map_or("", String::as_str)))?;
                    }
                }
            }
            _ => {}
        }
        collector.step()
    })
}
