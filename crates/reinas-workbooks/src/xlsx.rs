//! Reading Excel's workbooks with calamine, cell by cell. A whole range would take memory for all
//! the empty cells between two far corners.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use crate::archive::Archive;
use crate::collector::Collector;
use crate::error::{Result, damaged};
use crate::sheet::{Cell, Flaw};
use crate::xlsx_layout::Contents;

pub(crate) fn read(
    file: &[u8],
    archive: &mut Archive<'_>,
    collector: &mut Collector,
) -> Result<()> {
    let mut workbook = Xlsx::new(Cursor::new(file)).map_err(damaged)?;
    let contents = Contents::read(archive)?;
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ != SheetType::WorkSheet {
            continue;
        }
        collector.start_sheet(&sheet.name, sheet.visible != SheetVisible::Visible)?;
        let mut cells = workbook
            .worksheet_cells_reader(&sheet.name)
            .map_err(damaged)?;
        let mut has_results = false;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let text = text_of(&cell.value);
            let has_formula = cell.formula.is_some();
            // A library that cannot calculate stores nothing or 0 as the result of each formula,
            // and asks Excel to calculate them on opening the file.
            let has_no_result = matches!(cell.value, DataRef::Empty)
                || (contents.asks_for_calculation && ["", "0"].contains(&text.as_str()));
            has_results |= has_formula && !has_no_result;
            collector.add(Cell {
                flaw: (has_formula && has_no_result).then_some(Flaw::NotCalculated),
                ..Cell::new(cell.pos.0 as usize, cell.pos.1 as usize, &text)
            })?;
        }
        collector.revise(|cells, collector| {
            // Where other formulas have their results, a 0 is a result too.
            for cell in cells
                .iter_mut()
                .filter(|cell| has_results && cell.text == "0")
            {
                cell.flaw = None;
            }
            contents.mark_unseen_cells(archive, &sheet.name, cells, collector)
        })?;
    }
    Ok(())
}

fn text_of(value: &DataRef<'_>) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        // A spreadsheet keeps 15 digits. Written out, the zeros after those would pass for real ones.
        DataRef::Float(number)
            if number.abs() >= 1e16 || (*number > 1e15 && number % 10.0 == 0.0) =>
        {
            format!("{number:e}")
        }
        DataRef::Float(number) => number.to_string(),
        DataRef::String(text) => text.clone(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::Error(error) => error.to_string(),
        _ => "#DATE!".into(),
    }
}
