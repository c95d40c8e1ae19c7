//! Reading workbooks. The chosen sheet becomes lines of cells between tabs, numbered as its rows
//! are.

use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use reinas_core::Meter;
use zip::ZipArchive;

use super::line::Line;
use super::ods;
use super::sheets::{Archive, MOST_ENTRIES, Sheets, Visibility, choose, damaged, too_large};
use crate::error::{ParseError, Result, quoted};
use crate::reading::Reading;

/// The most bytes of a workbook. A board of 1000x1000 takes 15 MiB as a file, and 60 to 130 MiB
/// unpacked.
pub(super) const MOST_BYTES: usize = 32 << 20;
const MOST_UNPACKED: u64 = 256 << 20;
/// The limit on a table of strings is lower, since it is held whole, at several times its size.
const MOST_UNPACKED_STRINGS: u64 = 64 << 20;

pub(super) fn read(
    file: &[u8],
    wanted: Option<&str>,
    meter: Option<Meter>,
    reading: &mut Reading,
) -> Result<Vec<Line>> {
    let mut archive = ZipArchive::new(Cursor::new(file)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    let empty = Sheets::new(meter);
    let sheets = match archive.index_for_name("content.xml") {
        Some(_) => ods::read(&mut archive, empty)?,
        None => xlsx(file, empty)?,
    };
    let sheet = choose(sheets.sheets, wanted)?;
    reading.container = Some(format!("the sheet {}", quoted(&sheet.name)));
    reading.is_sheet = true;
    sheet.into_lines()
}

/// Refuses an archive that unpacks to too much. The sizes that it states may be false, so each
/// entry is also unpacked and thrown away.
fn check_unpacked_size(archive: &mut Archive<'_>) -> Result<()> {
    let refusal = |limit: u64| {
        ParseError::new(
            "",
            format!(
                "the workbook unpacks to more than the limit of {} MiB",
                limit >> 20
            ),
        )
    };
    if archive.len() > MOST_ENTRIES {
        return Err(too_large());
    }
    let mut left = MOST_UNPACKED;
    for index in 0..archive.len() {
        let is_strings = archive.name_for_index(index).is_some_and(|name| {
            name.is_ok_and(|name| !name.contains("sheet") && !name.contains("content"))
        });
        let entry = archive.by_index(index).map_err(damaged)?;
        let limit = if is_strings {
            MOST_UNPACKED_STRINGS
        } else {
            MOST_UNPACKED
        };
        let most = left.min(limit);
        if entry.size() > most {
            return Err(refusal(limit));
        }
        let size =
            std::io::copy(&mut entry.take(most + 1), &mut std::io::sink()).map_err(damaged)?;
        if size > most {
            return Err(refusal(limit));
        }
        left -= size;
    }
    Ok(())
}

/// Reads an Excel workbook cell by cell. A whole range would take memory for all the empty cells
/// between two far corners.
fn xlsx(file: &[u8], mut sheets: Sheets) -> Result<Sheets> {
    let mut workbook = Xlsx::new(Cursor::new(file)).map_err(damaged)?;
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ != SheetType::WorkSheet {
            continue;
        }
        let visibility = match sheet.visible {
            SheetVisible::Visible => Visibility::Shown,
            _ => Visibility::Hidden,
        };
        sheets.start(&sheet.name, visibility)?;
        let mut cells = workbook
            .worksheet_cells_reader(&sheet.name)
            .map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let text = match cell.get_value() {
                DataRef::Empty => continue,
                DataRef::Int(number) => number.to_string(),
                DataRef::Float(number) => number.to_string(),
                DataRef::String(text) => text.clone(),
                DataRef::SharedString(text) => (*text).into(),
                DataRef::Bool(truth) => truth.to_string(),
                DataRef::Error(error) => error.to_string(),
                _ => "#DATE!".into(),
            };
            let (row, column) = cell.get_position();
            sheets.add(row as usize, column as usize, &text)?;
        }
    }
    Ok(sheets)
}
